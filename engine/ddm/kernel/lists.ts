import { bitOf, contains } from './bits';
import { charge, Cost } from './cost';
import { tallyRay } from './dynamic-order';
import { List } from './list';
import { Ray } from './ray';
import { state } from './state';

// U and E as the paper has them: two lists that each step goes through. This serves dynamic orders,
// runs without PlusPlus, and plain DDM. Only the main thread keeps the lists.

export let allRays = changetype<List>(0);
let edges = changetype<List>(0);

export function openLists(): void {
  allRays = List.create();
  edges = List.create();
  state.zeroRays = List.create();
  state.negativeRays = List.create();
  state.crossingEdges = List.create();
}

export function appendRay(ray: Ray): void {
  allRays.push(ray);
  tallyRay(ray, 1);
}

export function appendEdge(u: Ray, v: Ray): void {
  edges.pushPair(u, v);
}

/** Finds U₀, U₋ and the edges to split. E keeps E₊, less the edges within U₀, which are found again. */
export function partitionByLists(row: i32): void {
  charge(Cost.ListItem, allRays.length);
  for (let index = 0; index < allRays.length; index++) {
    const ray = allRays.at<Ray>(index);
    ray.side = contains(ray.negatives, row) ? -1 : ray.word(row >> 6) & bitOf(row) ? 0 : 1;
    if (ray.side == 0) state.zeroRays.push(ray);
    else if (ray.side < 0) state.negativeRays.push(ray);
  }
  if (state.negativeRays.length == 0 && state.zeroRays.length < 2) return;
  charge(Cost.ListItem, edges.length);
  let kept = 0;
  for (let index = 0; index < edges.length; index += 2) {
    const u = edges.at<Ray>(index);
    const v = edges.at<Ray>(index + 1);
    if (u.side + v.side > 0) {
      edges.put(kept++, u);
      edges.put(kept++, v);
    } else if (u.side * v.side < 0) appendCrossingEdge(u, v);
  }
  edges.length = kept;
}

export function appendCrossingEdge(u: Ray, v: Ray): void {
  if (u.side > 0) state.crossingEdges.pushPair(u, v);
  else state.crossingEdges.pushPair(v, u);
}

export function removeNegativeRays(): void {
  if (state.negativeRays.length == 0) return;
  let kept = 0;
  for (let index = 0; index < allRays.length; index++) {
    const ray = allRays.at<Ray>(index);
    if (ray.side < 0) tallyRay(ray, -1);
    else allRays.put(kept++, ray);
  }
  allRays.length = kept;
}
