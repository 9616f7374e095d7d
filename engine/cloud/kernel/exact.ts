// Normals and heights in big integers.
import { Long, Sum } from '../../ddm/kernel/long';
import { exactRow } from './exact-rows';
import { allocate, Numbers } from './heap';
import { columns } from './rows';
import { axes, Simplex, size, spend } from './simplex';

/** Big integers side by side, with room for the same number of limbs each. */
@unmanaged
export class ExactVector {
  limbs: i32;
  /** For a normal: the power of 2 that brings it to the size of its plane in doubles. */
  shift: i32;

  static make(length: i32, limbs: i32): ExactVector {
    const vector = changetype<ExactVector>(allocate(8 + <usize>length * Long.size(limbs)));
    vector.limbs = limbs;
    return vector;
  }

  @inline at(index: i32): Long {
    return changetype<Long>(changetype<usize>(this) + 8 + <usize>index * Long.size(this.limbs));
  }

  bits(index: i32): i32 {
    const entry = this.at(index);
    return 32 * entry.length + 32 - <i32>clz(entry.limbOrZero(entry.length - 1));
  }

  /** The entry times 2^shift, to within three roundings. */
  scaled(index: i32, shift: i32): f64 {
    const entry = this.at(index);
    return <f64>entry.sign * NativeMath.scalbn(entry.leading(entry.length), 32 * (entry.length - 3) + shift);
  }

  /** A copy of a row or a normal, which lasts. */
  kept(): ExactVector {
    let limbs = 1;
    for (let column = 0; column < columns; column++) limbs = max(limbs, this.at(column).length);
    const copy = ExactVector.make(columns, limbs);
    for (let column = 0; column < columns; column++) copy.at(column).copyFrom(this.at(column));
    return copy;
  }
}

export let sum = changetype<Sum>(0);
/** Numbers to work with, and a vector that is the answer of the last call. */
export let spare = changetype<ExactVector>(0);
export let result = changetype<ExactVector>(0);
let minors = changetype<ExactVector>(0);
let differences = changetype<ExactVector>(0);
let reservedLimbs = 0;
export const one = changetype<Long>(memory.data<u32>([1, 0, 1, 0], 8));
const rows = changetype<Numbers<ExactVector>>(memory.data(64));

/** Makes room for all that can come of rows whose entries have this many limbs. */
export function reserveFor(rowLimbs: i32): void {
  if (rowLimbs <= reservedLimbs) return;
  reservedLimbs = rowLimbs + (rowLimbs >> 1);
  const limbs = (columns + 1) * (reservedLimbs + 1) + 4;
  sum = changetype<Sum>(allocate(Sum.size(limbs)));
  spare = ExactVector.make(4, limbs);
  result = ExactVector.make(columns, limbs);
  minors = ExactVector.make(1 << columns, limbs);
  minors.at(0).copyFrom(one);
  differences = ExactVector.make(columns * columns, reservedLimbs + 2);
}

export function multiply(first: Long, second: Long, product: Long): Long {
  sum.add(first, second);
  return sum.drain(product);
}

/** Returns the height as the first entry. */
export function exactHeight(normal: ExactVector, row: ExactVector): ExactVector {
  for (let column = 0; column < columns; column++) sum.add(normal.at(column), row.at(column));
  sum.drain(result.at(0));
  spend(10 * columns * normal.limbs);
  return result;
}

/** A positive multiple of the inward normal. */
export function exactNormal(simplex: Simplex): ExactVector {
  let leadAlike = true;
  for (let corner = 0; corner < size; corner++) {
    rows[corner] = exactRow(simplex.corners[corner]);
    leadAlike = leadAlike && arePositiveAndEqual(rows[corner].at(0), rows[0].at(0));
  }
  // Differences need one column fewer, which halves the work, and have shorter entries.
  const first = <i32>leadAlike;
  const count = size + 1 - first;
  for (let corner = first, at = 0; corner < size; corner++) {
    for (let axis = first; axis <= size; axis++, at++) {
      sum.add(one, rows[corner].at(axes[axis]));
      if (leadAlike) sum.subtract(one, rows[0].at(axes[axis]));
      sum.drain(differences.at(at));
    }
  }
  expand(count);
  for (let column = 0; column < columns; column++) result.at(column).setWord(0, false);
  for (let axis = 0; axis < count; axis++) {
    const entry = result.at(axes[axis + first]).copyFrom(minors.at(((1 << count) - 1) ^ (1 << axis)));
    entry.isNegative ^= ((count - 1 - axis) & 1) ^ (<i32>(simplex.orientation < 0));
  }
  if (leadAlike) passThrough(rows[0]);
  spend((10 * count) << count);
  return result;
}

function arePositiveAndEqual(first: Long, second: Long): bool {
  if (first.sign <= 0 || second.sign <= 0 || first.length != second.length) return false;
  for (let index = 0; index < first.length; index++)
    if (first.limb(index) != second.limb(index)) return false;
  return true;
}

function expand(count: i32): void {
  for (let set = 1, all = (1 << count) - 1; set < all; set++) {
    const row = (popcnt(set) - 1) * count;
    for (let left = set; left != 0; left &= left - 1) {
      const entry = differences.at(row + ctz(left));
      const minor = minors.at(set ^ (left & -left));
      if (popcnt(left) & 1) sum.add(entry, minor);
      else sum.subtract(entry, minor);
    }
    sum.drain(minors.at(set));
  }
}

/** Gives the result the leading entry that puts the point on its plane. */
function passThrough(point: ExactVector): void {
  for (let column = 1; column < columns; column++) sum.subtract(point.at(column), result.at(column));
  sum.drain(result.at(0));
  for (let column = 1; column < columns && !point.at(0).isOne; column++)
    multiply(point.at(0), result.at(column), result.at(column));
}
