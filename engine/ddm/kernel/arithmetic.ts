import { ArithmeticCode, Failure } from './codes';
import { charge, Cost } from './cost';
import { longGcd, wordGcd } from './gcd';
import { Long } from './long';
import { fail, state } from './state';
import { SHORT_BOUND, Vector } from './vector';
import {
  unreducedEntry,
  reducedEntry,
  reserveLimbs,
  reserveResult,
  result,
  slot,
  Slot,
  sum,
} from './workspace';

/**
 * The doubles of a very long vector are scaled down, and its small entries
 * may become 0. This covers that error.
 */
const UNDERFLOW: f64 = 1e-120;

const SMALLEST_USEFUL_FACTOR: u64 = 1 << 12;

/** For so many more combinations, this thread skips `cancelFactors`. */
let cancellingSuspended = 0;

/** A scalar product in doubles, and beside it the sum of its terms without their signs. */
type Product = v128;

function valueOf(product: Product): f64 {
  return f64x2.extract_lane(product, 0);
}

function termSizeOf(product: Product): f64 {
  return f64x2.extract_lane(product, 1);
}

/** A product of doubles is off by less than this, relative to the sum of its terms without their signs. */
export function relativeError(): f64 {
  return <f64>(state.columns + 8) * f64.EPSILON;
}

/** The sign of row · vector: from doubles if their error cannot change it, or else from big integers. */
export function signOfProduct(row: Vector, vector: Vector): i32 {
  charge(Cost.ProductColumn, state.columns + 8);
  if (state.arithmetic != ArithmeticCode.BigInteger) {
    const product = doubleProduct(row, vector);
    const value = valueOf(product);
    const termSize = termSizeOf(product);
    if (state.arithmetic == ArithmeticCode.Float && abs(value) <= state.tolerance) return 0;
    const isSure =
      state.arithmetic == ArithmeticCode.Float ||
      ((row.limbs | vector.limbs) == 0 && termSize < SHORT_BOUND) ||
      abs(value) > termSize * relativeError() + UNDERFLOW;
    if (isSure) return <i32>(value > 0) - <i32>(value < 0);
  }
  reserveLimbs(row.width + vector.width);
  return longProduct(row, vector, slot(Slot.FirstFactor)).sign;
}

/** Theorem 1: w = (au)v − (av)u, in lowest terms. It stays valid until this thread's next combination. */
export function combine(row: Vector, u: Vector, v: Vector): Vector {
  if (state.arithmetic == ArithmeticCode.Float) combineFloats(row, u, v);
  else if ((row.limbs | u.limbs | v.limbs) != 0 || !combineShort(row, u, v)) combineLong(row, u, v);
  return result;
}

function doubleProduct(row: Vector, vector: Vector): Product {
  const columns = state.columns;
  let values = f64x2.splat(0);
  let sizes = values;
  for (let offset: usize = 0, end = (<usize>(columns & ~1)) << 3; offset < end; offset += 16) {
    const terms = f64x2.mul(v128.load(row.doubles + offset), v128.load(vector.doubles + offset));
    values = f64x2.add(values, terms);
    sizes = f64x2.add(sizes, f64x2.abs(terms));
  }
  const last = columns & 1 ? row.double(columns - 1) * vector.double(columns - 1) : 0;
  return f64x2(
    f64x2.extract_lane(values, 0) + f64x2.extract_lane(values, 1) + last,
    f64x2.extract_lane(sizes, 0) + f64x2.extract_lane(sizes, 1) + abs(last),
  );
}

function longProduct(row: Vector, vector: Vector, product: Long): Long {
  charge(Cost.LimbProduct, <i64>state.columns * (row.width + 1) * (vector.width + 1));
  const left = slot(Slot.Left);
  const right = slot(Slot.Right);
  for (let column = 0, columns = state.columns; column < columns; column++) {
    sum.add(row.entry(column, left), vector.entry(column, right));
  }
  return sum.drain(product);
}

function combineDoubles(au: f64, u: Vector, av: f64, v: Vector): void {
  const w = result;
  for (let column = 0, columns = state.columns; column < columns; column++) {
    w.setDouble(column, au * v.double(column) - av * u.double(column));
  }
  w.limbs = 0;
}

function divideDoubles(divisor: f64): void {
  const w = result;
  for (let column = 0, columns = state.columns; column < columns; column++) {
    w.setDouble(column, w.double(column) / divisor);
  }
}

function combineFloats(row: Vector, u: Vector, v: Vector): void {
  combineDoubles(valueOf(doubleProduct(row, u)), u, valueOf(doubleProduct(row, v)), v);
  const length = sqrt(valueOf(doubleProduct(result, result)));
  if (!(length > 0)) fail(Failure.Inconsistent);
  divideDoubles(length);
  result.measure();
}

/** Returns false, having done nothing, unless a bound proves that doubles are exact. */
function combineShort(row: Vector, u: Vector, v: Vector): bool {
  const onU = doubleProduct(row, u);
  const onV = doubleProduct(row, v);
  if (termSizeOf(onU) >= SHORT_BOUND || termSizeOf(onV) >= SHORT_BOUND) return false;
  let au = valueOf(onU);
  let av = valueOf(onV);
  const shared = <f64>(<i64>wordGcd(wholeSize(au), wholeSize(av)));
  au /= shared;
  av /= shared;
  if (abs(au) * v.magnitude + abs(av) * u.magnitude >= SHORT_BOUND) return false;
  combineDoubles(au, u, av, v);

  let divisor: f64 = 0;
  for (let column = 0, columns = state.columns; column < columns && divisor != 1; column++) {
    const entry = result.double(column);
    // Most entries are multiples of the divisor so far, and one division shows it.
    if (entry == 0 || (divisor != 0 && trunc(entry / divisor) * divisor == entry)) continue;
    divisor = <f64>(<i64>wordGcd(wholeSize(entry), wholeSize(divisor)));
  }
  if (divisor > 1) divideDoubles(divisor);
  result.measure();
  return true;
}

function wholeSize(value: f64): u64 {
  return <i64>abs(value);
}

function combineLong(row: Vector, u: Vector, v: Vector): void {
  charge(Cost.LongEntry, state.columns + 4);
  charge(Cost.LimbProduct, 4 * <i64>(state.columns + 4) * (row.width + u.width) * v.width);
  reserveLimbs(row.width + u.width + v.width + 2);
  const au = longProduct(row, u, slot(Slot.FirstFactor));
  const av = longProduct(row, v, slot(Slot.SecondFactor));
  cancelFactors(au, av);
  const spare = slot(Slot.Left);
  for (let column = 0, columns = state.columns; column < columns; column++) {
    sum.add(au, v.entry(column, spare));
    sum.subtract(av, u.entry(column, spare));
    sum.drain(unreducedEntry(column));
  }
  reduceEntries();
  packReduced();
}

/**
 * Divides au and av by their gcd. In structured input that is most of the new ray's common divisor, and all
 * the products get shorter. In general position it is tiny, so after a tiny one the next 32 are not sought.
 */
function cancelFactors(au: Long, av: Long): void {
  if (cancellingSuspended > 0) {
    cancellingSuspended--;
    return;
  }
  const spare = slot(Slot.Remainder);
  const shared = longGcd(slot(Slot.Divisor).copyFrom(au), spare.copyFrom(av), slot(Slot.Left));
  if (shared.length == 1 && shared.limb(0) < SMALLEST_USEFUL_FACTOR) cancellingSuspended = 32;
  if (shared.isOne) return;
  spare.copyFrom(au).divide(shared, au);
  spare.copyFrom(av).divide(shared, av);
}

/**
 * Divides by the common divisor. One gcd usually finds it; the other
 * entries confirm it as they are divided.
 */
function reduceEntries(): void {
  const columns = state.columns;
  const divisor = slot(Slot.Divisor).setWord(0, false);
  const remainder = slot(Slot.Remainder);
  // Entries before this one were divided by a number that later proved too large.
  let settled = 0;
  for (let column = 0; column < columns; column++) {
    remainder.copyFrom(unreducedEntry(column));
    if (divisor.length) remainder.divide(divisor, reducedEntry(column));
    if (divisor.length && remainder.length == 0) continue;
    longGcd(divisor, remainder, slot(Slot.Left));
    settled = divisor.isOne ? columns : column + 1;
    if (divisor.isOne) break;
  }
  for (let column = 0; column < settled; column++) {
    if (divisor.length == 0 || divisor.isOne) reducedEntry(column).copyFrom(unreducedEntry(column));
    else unreducedEntry(column).divide(divisor, reducedEntry(column));
  }
}

/** Makes `result` from the reduced entries: short again, if they allow it. */
export function packReduced(): Vector {
  const columns = state.columns;
  let limbs = 1;
  for (let column = 0; column < columns; column++) limbs = max(limbs, reducedEntry(column).length);
  reserveResult(limbs);
  const w = result;
  for (let column = 0; column < columns; column++) w.roundToDouble(column, reducedEntry(column), limbs);
  w.measure();
  const isShort = w.magnitude < SHORT_BOUND && state.arithmetic == ArithmeticCode.Exact;
  w.limbs = isShort ? 0 : limbs;
  if (isShort) return w;
  for (let column = 0; column < columns; column++) w.long(column).copyFrom(reducedEntry(column));
  return w;
}
