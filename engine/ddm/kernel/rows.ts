import { ROWS_ADDRESS } from './addresses';
import { relativeError, signOfProduct } from './arithmetic';
import { ArithmeticCode } from './codes';
import { charge, Cost } from './cost';
import { allocateCleared } from './heap';
import { List } from './list';
import { state } from './state';
import { SHORT_BOUND, Vector } from './vector';

/** The matrix A. Its doubles are also kept by columns, in groups of 8 rows that are evaluated together. */
@unmanaged
class Rows {
  vectors: List;
  groups: usize;
}

const rows = changetype<Rows>(ROWS_ADDRESS);

/**
 * The signs of a group of rows on a vector: a byte of those not
 * positive, then a byte of the negative ones.
 */
type Signs = u32;

export function notPositiveIn(signs: Signs): u32 {
  return signs & 0xff;
}

export function negativeIn(signs: Signs): u32 {
  return signs >> 8;
}

export function openRows(): void {
  rows.vectors = List.create();
  rows.groups = allocateCleared(<u64>((state.rowCount + 7) >> 3) * groupBytes());
}

export function rowAt(index: i32): Vector {
  return rows.vectors.at<Vector>(index);
}

export function appendRow(row: Vector): void {
  const index = rows.vectors.length;
  rows.vectors.push(row);
  let norm: f64 = 0;
  for (let column = 0; column < state.columns; column++) norm += abs(row.double(column));
  // Scales the norm to under 1, so that one error bound serves all rows. A power of two rounds nothing.
  const exponent = reinterpret<i64>(norm) >> 52;
  const scale = state.arithmetic == ArithmeticCode.Float ? 1 : reinterpret<f64>((2045 - exponent) << 52);
  const group = groupAt(index >> 3);
  store<f64>(group, max(load<f64>(group), row.limbs ? Infinity : norm));
  for (let column = 0; column < state.columns; column++) {
    store<f64>(group + ((<usize>column) << 6) + ((<usize>(index & 7)) << 3), row.double(column) * scale, 16);
  }
}

/** Rows that are not wanted count as positive. */
export function evaluateGroup(index: i32, wanted: u32, vector: Vector): Signs {
  charge(Cost.GroupColumn, state.columns + 2);
  const group = groupAt(index);
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  const end = vector.doubles + ((<usize>state.columns) << 3);
  for (let double = vector.doubles, column = group; double < end; double += 8, column += 64) {
    const entry = v128.load64_splat(double);
    first = f64x2.add(first, f64x2.mul(entry, v128.load(column, 16)));
    second = f64x2.add(second, f64x2.mul(entry, v128.load(column, 32)));
    third = f64x2.add(third, f64x2.mul(entry, v128.load(column, 48)));
    fourth = f64x2.add(fourth, f64x2.mul(entry, v128.load(column, 64)));
  }
  // A value within the margin is zero in floating point. In exact arithmetic its sign is still open.
  let margin: f64 = 0;
  let isSure = true;
  if (state.arithmetic == ArithmeticCode.Float) margin = state.tolerance;
  else if (vector.limbs || load<f64>(group) * vector.magnitude >= SHORT_BOUND) {
    margin = state.arithmetic == ArithmeticCode.Exact ? vector.magnitude * relativeError() : Infinity;
    isSure = false;
  }
  let notPositive = wanted & ~above(first, second, third, fourth, margin);
  if (notPositive == 0) return 0;
  let negative =
    wanted & above(f64x2.neg(first), f64x2.neg(second), f64x2.neg(third), f64x2.neg(fourth), margin);
  for (let unsure = isSure ? 0 : notPositive & ~negative; unsure; unsure &= unsure - 1) {
    const bit = unsure & -unsure;
    // With buckets, a ray needs no sign after the row that cuts it off.
    if (state.usesBuckets && negative & (bit - 1)) break;
    const sign = signOfProduct(rowAt((index << 3) + ctz(bit)), vector);
    if (sign > 0) notPositive ^= bit;
    else if (sign < 0) negative |= bit;
  }
  return notPositive | (negative << 8);
}

function above(first: v128, second: v128, third: v128, fourth: v128, margin: f64): u32 {
  const margins = f64x2.splat(margin);
  return (
    i64x2.bitmask(f64x2.gt(first, margins)) |
    (i64x2.bitmask(f64x2.gt(second, margins)) << 2) |
    (i64x2.bitmask(f64x2.gt(third, margins)) << 4) |
    (i64x2.bitmask(f64x2.gt(fourth, margins)) << 6)
  );
}

/** A group starts with the largest norm of its rows before scaling. */
function groupBytes(): usize {
  return 16 + ((<usize>state.columns) << 6);
}

function groupAt(index: i32): usize {
  return rows.groups + <usize>index * groupBytes();
}
