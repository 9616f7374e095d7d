import { signOfProduct } from './arithmetic';
import { insert } from './bits';
import { copyBytes } from './heap';
import { List } from './list';
import { evaluateGroup, negativeIn, notPositiveIn, rowAt } from './rows';
import { state } from './state';
import { Vector } from './vector';

// With thousands of rows, such as a cloud of points, a late ray is positive on all but a handful, and it
// keeps a list of those. A row that is positive on both ends of an edge is positive on all of it,
// so a new ray need only be evaluated on the rows in the lists of those two.

const UNKNOWN = -1;

/** In rising order, the pending rows that are not positive on a ray. They are stored after its vector. */
@unmanaged
export class NonPositiveRows {
  /** `UNKNOWN` if there are too many rows to keep. */
  length: i32;

  @inline static after(vector: Vector): NonPositiveRows {
    return changetype<NonPositiveRows>(changetype<usize>(vector) + Vector.size(vector.limbs));
  }

  /** The bytes that `copyFrom` will write. */
  static size(rows: List): usize {
    return 8 + (areTooMany(rows) ? 0 : (<usize>((rows.length + 1) >> 1)) << 3);
  }

  copyFrom(rows: List): void {
    this.length = areTooMany(rows) ? UNKNOWN : rows.length;
    copyBytes(changetype<usize>(this) + 8, rows.items, NonPositiveRows.size(rows) - 8);
  }

  /** Past the end, a row beyond all others. */
  @inline row(index: i32): i32 {
    return index < this.length
      ? load<i32>(changetype<usize>(this) + ((<usize>index) << 2), 8)
      : state.rowCount;
  }
}

/**
 * Lists those rows for a vector between u and v, which are absent for a ray of the first cone.
 * Returns its cut, and adds the rows up to there to the set.
 */
export function findNonPositiveRows(vector: Vector, u: Vector, v: Vector, rows: List, set: usize): i32 {
  rows.length = 0;
  const cut =
    isKnown(u) && isKnown(v)
      ? evaluateOnLists(vector, NonPositiveRows.after(u), NonPositiveRows.after(v), rows)
      : evaluateOnAll(vector, rows);
  for (let index = 0; index < rows.length && rows.at<i32>(index) <= cut; index++) {
    insert(set, rows.at<i32>(index));
  }
  return cut;
}

function isKnown(vector: Vector): bool {
  return changetype<usize>(vector) != 0 && NonPositiveRows.after(vector).length != UNKNOWN;
}

/**
 * More than 4√m of the m rows. Longer lists are slow to merge; a lower
 * bound leaves more rays without one.
 */
function areTooMany(rows: List): bool {
  return <i64>rows.length * rows.length > 16 * <i64>state.rowCount;
}

function evaluateOnLists(vector: Vector, first: NonPositiveRows, second: NonPositiveRows, rows: List): i32 {
  let cut = state.rowCount;
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const row = min(first.row(i), second.row(j));
    i += <i32>(first.row(i) == row);
    j += <i32>(second.row(j) == row);
    const sign = row > state.row ? signOfProduct(rowAt(row), vector) : 1;
    if (sign <= 0) rows.push(row);
    if (sign < 0) cut = min(cut, row);
  }
  return cut;
}

function evaluateOnAll(vector: Vector, rows: List): i32 {
  const rowCount = state.rowCount;
  let cut = rowCount;
  for (let group = (state.row + 1) >> 3; group << 3 < rowCount; group++) {
    const signs = evaluateGroup(group, load<u8>(state.pending + group), vector);
    if (signs == 0) continue;
    if (negativeIn(signs)) cut = min(cut, (group << 3) + ctz(negativeIn(signs)));
    for (let found = notPositiveIn(signs); found; found &= found - 1) rows.push((group << 3) + ctz(found));
    if (cut < rowCount && areTooMany(rows)) break;
  }
  return cut;
}
