import { lowestMember, wordOf } from './bits';
import { OrderCode } from './codes';
import { charge, Cost } from './cost';
import { allocateCleared } from './heap';
import { Ray } from './ray';
import { state } from './state';

// The dynamic orders of section 3 of the paper: mincutoff, maxcutoff, minpairs and maxpairs.

/** How a pending row would divide the rays. */
@unmanaged
class Tally {
  negative: i32;
  notPositive: i32;
}
let tallies: usize = 0;

export function openDynamicOrder(): void {
  tallies = allocateCleared(<u64>state.rowCount * offsetof<Tally>());
}

/** The pending row with the least or greatest |U₋|, or |U₋| · |U₊|. Of equal rows, the first wins. */
export function chooseDynamicRow(): i32 {
  const order = state.order;
  const countsPairs = order == OrderCode.MinPairs || order == OrderCode.MaxPairs;
  const direction: i64 = order == OrderCode.MaxCutoff || order == OrderCode.MaxPairs ? 1 : -1;
  charge(Cost.Tally, state.rowCount);
  let bestRow = -1;
  let bestScore = i64.MIN_VALUE;
  for (let index = 0; index < state.rowWords; index++) {
    for (let rows = wordOf(state.pending, index); rows; rows &= rows - 1) {
      const tally = tallyOf(lowestMember(index, rows));
      const score = direction * tally.negative * (countsPairs ? state.rays - tally.notPositive : 1);
      if (score <= bestScore) continue;
      bestScore = score;
      bestRow = lowestMember(index, rows);
    }
  }
  return bestRow;
}

function tallyOf(row: i32): Tally {
  return changetype<Tally>(tallies + <usize>row * offsetof<Tally>());
}

/** Counts a ray that joins U (1) or leaves it (−1). */
export function tallyRay(ray: Ray, change: i32): void {
  if (state.order == OrderCode.Fixed) return;
  for (let index = 0; index < state.rowWords; index++) {
    const negatives = wordOf(ray.negatives, index);
    charge(Cost.Tally, 1 + <i64>popcnt(ray.word(index) & wordOf(state.pending, index)));
    for (let rows = ray.word(index) & wordOf(state.pending, index); rows; rows &= rows - 1) {
      const tally = tallyOf(lowestMember(index, rows));
      tally.notPositive += change;
      tally.negative += change * <i32>((negatives >> ctz(rows)) & 1);
    }
  }
}
