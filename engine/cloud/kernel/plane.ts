// Planes and heights in doubles, each with a proven bound on its error. What a bound leaves open is decided exactly.
import { exactHeight, exactNormal, ExactVector } from './exact';
import { exactRow } from './exact-rows';
import { Numbers } from './heap';
import {
  columns,
  errors,
  exponents,
  factors,
  firstColumn,
  isWhole,
  lengthOf,
  pointAt,
  rowAt,
  width,
} from './rows';
import { axes, Simplex, size, spend } from './simplex';

/** Covers the roundings that are made in computing an error bound. */
const MARGIN: f64 = 1 + 1e-9;
/** A smaller entry of a rounded exact normal is all error, so that no product underflows. */
const NEGLIGIBLE: f64 = 1e-100;

/** The vectors to expand, and a bound on the error of each entry. */
const entries = changetype<Numbers<f64>>(memory.data(2048));
const entryErrors = changetype<Numbers<f64>>(memory.data(2048));
/** Each minor and its error, under the bit set of its columns. */
let minors = changetype<Numbers<f64>>(0);

/** The estimate behind the last answer of `sideOf`. */
export let height: f64 = 0;

export function openPlanes(): void {
  minors = Numbers.make<f64>(2 << columns);
  minors[0] = 1;
}

/** A bound on the relative error of a sum of products, with room for rounded factors. */
function rounding(): f64 {
  return <f64>(columns + 8) * f64.EPSILON;
}

/** Call it once the corners and the orientation are set. */
export function findPlane(simplex: Simplex): void {
  const count = size + 1 - firstColumn;
  const position = shortestCorner(simplex);
  const base = rowAt((simplex.base = simplex.corners[position]));
  let at = 0;
  for (let corner = 0; corner < size; corner++) {
    if (corner == position) continue;
    const row = rowAt(simplex.corners[corner]);
    for (let axis = firstColumn; axis <= size; axis++, at++) {
      const column = axes[axis];
      entries[at] = row[column] - base[column];
      entryErrors[at] = errors[column] * (abs(row[column]) + abs(base[column]));
    }
  }
  for (let axis = 0; firstColumn == 0 && axis <= size; axis++, at++) {
    entries[at] = base[axes[axis]];
    entryErrors[at] = errors[axes[axis]] * abs(entries[at]);
  }
  expand(count);
  // The base has moved to the last row of the determinant, or has gone with the leading column.
  const swaps = (firstColumn == 0 ? size - 1 - position : position) + count - 1;
  let sign = <f64>(simplex.orientation * (1 - 2 * (swaps & 1)));
  for (let axis = 0; axis < count; axis++, sign = -sign) {
    const minor = 2 * (((1 << count) - 1) ^ (1 << axis));
    setEntry(simplex, axes[axis + firstColumn], sign * minors[minor], minors[minor + 1]);
  }
  simplex.isWhole = isWhole;
  simplex.exact = 0;
  spend((count << count) + 60);
}

/** A far corner would swallow the differences between the others. */
function shortestCorner(simplex: Simplex): i32 {
  let position = 0;
  let least: f64 = Infinity;
  for (let corner = 0; corner < size; corner++) {
    const length = lengthOf(simplex.corners[corner]);
    position = select<i32>(corner, position, length < least);
    least = select<f64>(length, least, length < least);
  }
  return position;
}

/** Expands each minor along its last row. Its error grows by what the factors bring, and by its own roundings. */
function expand(count: i32): void {
  const relative = rounding();
  const known = minors;
  for (let set = 1, all = (1 << count) - 1; set < all; set++) {
    const row = (popcnt(set) - 1) * count;
    let value: f64 = 0;
    let error: f64 = 0;
    for (let left = set; left != 0; left &= left - 1) {
      const rest = 2 * (set ^ (left & -left));
      const entry = entries[row + ctz(left)];
      const entryError = entryErrors[row + ctz(left)];
      const minor = known[rest];
      value = entry * minor - value;
      error +=
        (abs(entry) + entryError) * known[rest + 1] + (entryError + relative * abs(entry)) * abs(minor);
    }
    known[2 * set] = value;
    known[2 * set + 1] = error;
  }
}

function setEntry(simplex: Simplex, column: i32, entry: f64, error: f64): void {
  simplex.normal[column - firstColumn] = entry;
  simplex.errors[column - firstColumn] =
    (error + (rounding() + errors[column]) * (abs(entry) + error)) * MARGIN;
}

/** For a simplex that lies in the plane of another. */
export function copyPlane(simplex: Simplex, other: Simplex): void {
  for (let at = 0; at < 2 * width; at++) simplex.normal[at] = other.normal[at];
  simplex.base = other.base;
  simplex.isWhole = other.isWhole;
  simplex.exact = other.exact;
}

/** What the error of a base adds to that of a height, for one entry of the normal. */
export function errorFromBase(base: Numbers<f64>, at: i32, largestEntry: f64): f64 {
  return 2 * errors[firstColumn + at] * abs(base[at]) * largestEntry;
}

/** The sign of the row's height. */
export function sideOf(simplex: Simplex, row: i32): i32 {
  const point = pointAt(row);
  const base = pointAt(simplex.base);
  const normal = simplex.normal;
  const weights = simplex.errors;
  let sum: f64 = 0;
  let bound: f64 = 0;
  for (let at = 0; at < width; at++) {
    const difference = point[at] - base[at];
    sum += normal[at] * difference;
    bound += weights[at] * abs(difference) + errorFromBase(base, at, abs(normal[at]) + weights[at]);
  }
  height = sum;
  if (abs(sum) > bound || bound == 0 || (bound < 1 && simplex.isWhole))
    return <i32>(sum > 0) - <i32>(sum < 0);
  if (simplex.exact != 0) return exactSide(changetype<ExactVector>(simplex.exact), row);
  refine(simplex);
  return sideOf(simplex, row);
}

/** Replaces the plane, which may have lost all its digits to cancellation, by the rounding of the exact one. */
function refine(simplex: Simplex): void {
  const exact = exactNormal(simplex).kept();
  // Heights that were measured before should stay comparable.
  let before: f64 = 0;
  for (let at = 0; at < width; at++) before = max(before, abs(simplex.normal[at]));
  let shift = i32.MAX_VALUE;
  for (let column = firstColumn; column < columns; column++) {
    if (exact.at(column).length > 0)
      shift = min(shift, exponents[column] + exponentOf(factors[column]) - exact.bits(column));
  }
  shift =
    shift == i32.MAX_VALUE ? 0 : shift + (before > 1 ? min(exponentOf(before), 900 - 950 / columns) : 0);
  for (let column = firstColumn; column < columns; column++) {
    const entry = exact.scaled(column, shift - exponents[column]) / factors[column];
    if (abs(entry) < NEGLIGIBLE && exact.at(column).length > 0) setEntry(simplex, column, 0, 2 * NEGLIGIBLE);
    else setEntry(simplex, column, entry, 4 * f64.EPSILON * abs(entry));
  }
  exact.shift = shift;
  simplex.exact = changetype<usize>(exact);
  simplex.isWhole = false;
}

function exactSide(normal: ExactVector, row: i32): i32 {
  const entries = exactRow(row);
  const product = exactHeight(normal, entries);
  // The exact row is another multiple than the one in doubles, and the leading entries tell which.
  const shift = -entries.bits(0);
  if (entries.at(0).length > 0) {
    const lead = (entries.scaled(0, shift) * factors[0]) / rowAt(row)[0];
    height = product.scaled(0, shift + normal.shift - exponents[0]) / lead;
  }
  return product.at(0).sign;
}

function exponentOf(positive: f64): i32 {
  return <i32>(reinterpret<u64>(positive) >> 52) - 1022;
}
