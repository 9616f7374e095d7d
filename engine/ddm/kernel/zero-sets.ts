import { bitOf, insert } from './bits';
import { beginTree } from './cluster';
import { allocate } from './heap';
import { List } from './list';
import { makeMembers, summariseZeros } from './members';
import { Ray } from './ray';
import { state } from './state';
import { tree } from './tree';

// Graph.Adj on its own, for a skeleton of which only the zero sets are given. After `openProblem` the driver
// hands over each set, runs the phases of a search, and takes each task's pairs.

/** The rows of the next set, in rising order. */
let rows = changetype<List>(0);

export function openZeroSets(): void {
  rows = List.create();
  for (let row = 0; row < state.rowCount; row++) insert(state.effective, row);
}

/** Returns the address of the `List` for the driver to fill. */
export function zeroSetInput(size: i32): usize {
  rows.resize(size);
  return changetype<usize>(rows);
}

/** Makes a ray without a vector. Its mark is its number, from 0. */
export function acceptZeroSet(): void {
  const ray = changetype<Ray>(allocate(offsetof<Ray>() + ((<u64>min(rows.length, state.rowWords)) << 4)));
  ray.wordCount = 0;
  ray.mark = state.zeroRays.length;
  for (let position = 0; position < rows.length;) {
    const index = rows.at<i32>(position) >> 6;
    let word: u64 = 0;
    while (position < rows.length && rows.at<i32>(position) >> 6 == index)
      word |= bitOf(rows.at<i32>(position++));
    ray.setWord(ray.wordCount++, index, word);
  }
  state.zeroRays.push(ray);
}

export function beginZeroSetSearch(dimension: i32): i32 {
  makeMembers(state.zeroRays, dimension - summariseZeros(state.zeroRays));
  return beginTree();
}

/** Turns the rays of a task's pairs into their numbers, and returns the address of that `List`. */
export function numberPairs(task: i32): usize {
  const pairs = tree.pairs.sibling(task);
  for (let index = 0; index < pairs.length; index++) pairs.put(index, pairs.at<Ray>(index).mark);
  return changetype<usize>(pairs);
}
