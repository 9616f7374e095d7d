import { allocate, allocateCleared, release } from './heap';
import { Long, Sum } from './long';
import { state } from './state';
import { Vector } from './vector';

// This thread's room for arithmetic. It grows with the numbers, so no length is too long.

export enum Slot {
  FirstFactor,
  SecondFactor,
  Divisor,
  Remainder,
  Left,
  Right,
  Count,
}

export let sum = changetype<Sum>(0);
/** Where a new vector is made, before it is copied to its place. */
export let result = changetype<Vector>(0);

let capacity = 0;
let resultLimbs = 0;
let longs: usize = 0;

export function enterWorkspace(): void {
  capacity = resultLimbs = 0;
  longs = 0;
  sum = changetype<Sum>(0);
  result = changetype<Vector>(0);
  reserveLimbs(8);
  reserveResult(2);
}

/** Makes room for numbers of so many limbs. The slots may lose their values; `result` keeps its own. */
export function reserveLimbs(limbs: i32): void {
  // A sum's carry and a division's leading zero each take a limb more.
  if (limbs + 2 <= capacity) return;
  release(longs);
  release(changetype<usize>(sum));
  capacity = limbs + (limbs >> 1) + 2;
  longs = allocate(<u64>(Slot.Count + 2 * state.columns) * Long.size(capacity));
  sum = changetype<Sum>(allocateCleared(Sum.size(capacity)));
}

export function reserveResult(limbs: i32): void {
  if (limbs <= resultLimbs) return;
  release(changetype<usize>(result));
  resultLimbs = limbs;
  result = changetype<Vector>(allocate(Vector.size(limbs)));
}

export function slot(index: i32): Long {
  return changetype<Long>(longs + <usize>index * Long.size(capacity));
}

/** An entry of a new vector, before it is reduced. */
export function unreducedEntry(column: i32): Long {
  return slot(Slot.Count + column);
}

/** The same entry after division by the common divisor. */
export function reducedEntry(column: i32): Long {
  return slot(Slot.Count + state.columns + column);
}
