import { wordOf } from './bits';
import { Ray } from './ray';
import { state } from './state';

// PlusPlus, section 5 of the paper: a pair that can never lead to a new ray is left out of E.
// It is asked before the test of adjacency, and so saves that test too.

/** The rows that a mask covers. Its last bit is for rays that no row cuts off. */
const ROWS_IN_MASK = 63;

export function passesPlusPlus(u: Ray, v: Ray): bool {
  if (!state.plusPlus) return true;
  return state.usesBuckets ? plusPlusForFixedOrder(u, v) : plusPlusForDynamicOrder(u, v);
}

/**
 * The first pending row that is negative on either ray must be positive on the other. A pair that is
 * zero on an earlier pending row is dropped too, for that row's step will find it again, in E″.
 */
function plusPlusForFixedOrder(u: Ray, v: Ray): bool {
  return u.cut != v.cut && !sharePendingRow(u, v);
}

/** Some pending row must have opposite signs on the two rays. */
function plusPlusForDynamicOrder(u: Ray, v: Ray): bool {
  for (let index = 0; index < state.rowWords; index++) {
    if (wordOf(u.negatives, index) & ~v.word(index) || wordOf(v.negatives, index) & ~u.word(index))
      return true;
  }
  return false;
}

/** Whether some pending row, up to the first that cuts either ray off, is positive on neither. */
function sharePendingRow(u: Ray, v: Ray): bool {
  // Pending rows come last, so the search ends at the current row.
  const first = (state.row + 1) >> 6;
  for (let i = u.wordCount - 1, j = v.wordCount - 1; (i | j) >= 0;) {
    const index = u.wordIndex(i);
    const other = v.wordIndex(j);
    if (min(index, other) < first) break;
    if (index == other && u.word(i) & v.word(j) & wordOf(state.pending, index)) return true;
    i -= <i32>(index >= other);
    j -= <i32>(other >= index);
  }
  return false;
}

/**
 * PlusPlus for many pairs at once: two rays whose masks share a bit fail it. In a fixed order the bits
 * are the next rows that are not positive on the ray, so a shared one is what `sharePendingRow` seeks.
 */
export function plusPlusMask(ray: Ray): u64 {
  if (!state.usesBuckets) return <u64>(state.plusPlus && !ray.isEverCut);
  const first = state.row + 1;
  let rows: u64 = 0;
  for (let position = ray.wordCount - 1; position >= 0; position--) {
    const shift = (ray.wordIndex(position) << 6) - first;
    if (shift <= -64) break;
    if (shift <= 0) rows |= ray.word(position) >> (<u64>-shift);
    else if (shift < 64) rows |= ray.word(position) << (<u64>shift);
  }
  return (rows & (u64.MAX_VALUE >> 1)) | ((<u64>!ray.isEverCut) << ROWS_IN_MASK);
}

/** Whether the masks cover every pending row, so that a pair whose masks share no bit passes. */
export function masksDecidePlusPlus(): bool {
  return state.usesBuckets && state.rowCount - (state.row + 1) <= ROWS_IN_MASK;
}
