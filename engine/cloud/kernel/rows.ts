// The cloud in doubles. Each row and column has a positive factor of its own, which changes the sign of no
// determinant. An entry that is out of range is NaN, and so its row is always judged exactly.
import { wordGcd } from '../../ddm/kernel/gcd';
import { Fate } from './codes';
import { Numbers } from './heap';

export let columns = 0;
/** The row 1 0 … 0, which follows the given ones. */
export let unit = 0;
/** 1 if all rows have the same leading entry, so that their differences need no column 0; else 0. */
export let firstColumn = 0;
/** The columns from the first on. */
export let width = 0;
/** Every entry is an exact whole number. */
export let isWhole = true;
/** Most rows lead with a positive number and none with a negative, so they can be seen as points. */
let arePoints = false;
let values: Numbers<f64> = changetype<Numbers<f64>>(0);
export let fates: Numbers<i32> = changetype<Numbers<i32>>(0);

/** For each column: its relative error, and the `factor` · 2^`exponent` that it has been multiplied by. */
export const errors = changetype<Numbers<f64>>(memory.data(128));
export const factors = changetype<Numbers<f64>>(memory.data(128));
export const exponents = changetype<Numbers<i32>>(memory.data(64));

/** A common denominator of each column's entries; Infinity if no small one is known. */
const denominators = changetype<Numbers<f64>>(memory.data(128));
const EXACT_BELOW: f64 = 9007199254740992;

/** Entries that are not set are zero. */
export function openRows(count: i32, columnCount: i32): void {
  columns = columnCount;
  unit = count;
  fates = Numbers.make<i32>(count + 1);
  for (let row = 0; row <= count; row++) fates[row] = Fate.Open;
  for (let column = 0; column < columns; column++) denominators[column] = 1;
  values = Numbers.make<f64>((count + 1) * columns);
}

/** The value is near a fraction with this denominator. If that is 1, the value is exact below 2⁵³. */
export function setEntry(row: i32, column: i32, value: f64, denominator: f64): void {
  rowAt(row)[column] = value;
  const common = denominators[column];
  if (denominator == 1 || denominator == common || common == Infinity) return;
  const multiple =
    denominator < EXACT_BELOW
      ? common * (denominator / <f64>wordGcd(<u64>common, <u64>denominator))
      : Infinity;
  denominators[column] = multiple < EXACT_BELOW ? multiple : Infinity;
}

export function setLeads(from: i32, to: i32, value: f64): void {
  for (let row = from; row < to; row++) rowAt(row)[0] = value;
}

export function entryAt(row: i32, column: i32): f64 {
  return rowAt(row)[column];
}

export function denominatorOf(column: i32): f64 {
  return denominators[column];
}

export function fateList(): Numbers<i32> {
  return fates;
}

export function rowAt(row: i32): Numbers<f64> {
  return changetype<Numbers<f64>>(changetype<usize>(values) + ((<usize>(row * columns)) << 3));
}

/** The entries from the first column on. */
export function pointAt(row: i32): Numbers<f64> {
  return changetype<Numbers<f64>>(changetype<usize>(rowAt(row)) + ((<usize>firstColumn) << 3));
}

/** How many entries of the column are this large or larger. */
export function countFrom(limit: f64, column: i32): i32 {
  let count = 0;
  for (let row = 0; row < unit; row++) count += <i32>(abs(rowAt(row)[column]) >= limit);
  return count;
}

/** The column's denominator is `factor`, and its entries below `limit` become exact when that is cleared. */
export function makeWhole(column: i32, factor: f64, limit: f64, isAlready: bool): void {
  factors[column] = factor;
  for (let row = 0; row < unit && !isAlready; row++) {
    const value = rowAt(row)[column];
    rowAt(row)[column] = abs(value) < limit ? nearest(value * factor) : NaN;
  }
}

export function rescale(column: i32, exponent: i32, least: f64, most: f64, error: f64): void {
  const scale = NativeMath.scalbn(1, exponent);
  factors[column] = 1;
  exponents[column] = exponent;
  errors[column] = error;
  isWhole = false;
  for (let row = 0; row < unit; row++) {
    const value = rowAt(row)[column];
    const size = abs(value * scale);
    rowAt(row)[column] = (size >= least && size <= most) || value == 0 ? value * scale : NaN;
  }
}

/** Once the columns are scaled. Returns how many rows lead with something other than 0. */
export function closeRows(): i32 {
  const lead = values[0];
  let same = 0;
  let zero = 0;
  let negative = 0;
  for (let row = 0; row < unit; row++) {
    const entry = rowAt(row)[0];
    same += <i32>(entry == lead);
    zero += <i32>(entry == 0);
    negative += <i32>(entry < 0);
  }
  rowAt(unit)[0] = lead > 0 ? lead : 67108864;
  firstColumn = <i32>(same == unit && lead > 0 && errors[0] == 0);
  width = columns - firstColumn;
  arePoints = negative == 0 && 2 * zero < unit;
  return unit - zero;
}

/** The sum of the magnitudes after the leading entry. */
export function lengthOf(row: i32): f64 {
  const entries = rowAt(row);
  let sum: f64 = 0;
  for (let column = 1; column < columns; column++) sum += abs(entries[column]);
  return sum;
}

/** How far the row is from a plane over which it has this height. One that doubles cannot hold is most likely far. */
export function distanceOf(row: i32, height: f64): f64 {
  const distance = abs(height) / (arePoints ? rowAt(row)[0] : lengthOf(row));
  return distance == distance ? distance : Infinity;
}

/** Whether the first row is lexicographically the greater. */
export function follows(first: i32, second: i32): bool {
  for (let column = 1; column < columns; column++) {
    const difference = rowAt(first)[column] - rowAt(second)[column];
    if (difference != 0) return difference > 0;
  }
  return false;
}
