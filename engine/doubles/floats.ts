import { bitLength } from '../linear/integers';

/** The double nearest to numerator / denominator · 2^shift, to within three roundings, for any lengths. */
export function quotient(numerator: bigint, denominator: bigint, shift = 0): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (top === 0) return 0;
  if (Math.abs(top) < 1e150 && Math.abs(bottom) < 1e150 && Math.abs(shift) < 1000)
    return (top / bottom) * 2 ** shift;
  const topExcess = bitLength(numerator) - 64;
  const bottomExcess = bitLength(denominator) - 64;
  const ratio = Number(numerator >> BigInt(topExcess)) / Number(denominator >> BigInt(bottomExcess));
  return ratio * 2 ** (topExcess - bottomExcess + shift);
}

/** Of `length` entries of each array, from the given offsets. */
export function floatDot(
  first: Float64Array,
  firstOffset: number,
  second: Float64Array,
  secondOffset: number,
  length: number,
): number {
  // Two sums do not wait for each other, and `| 0` spares the overflow checks.
  let even = 0;
  let odd = 0;
  let left = firstOffset | 0;
  let right = secondOffset | 0;
  const last = (firstOffset + length - 1) | 0;
  for (; left < last; left = (left + 2) | 0, right = (right + 2) | 0) {
    even += first[left] * second[right];
    odd += first[(left + 1) | 0] * second[(right + 1) | 0];
  }
  return left === last ? even + odd + first[left] * second[right] : even + odd;
}

/** A bound on the relative error of a sum of this many products, with room for rounded factors. */
export function roundingBound(terms: number): number {
  return (terms + 8) * Number.EPSILON;
}

/** The binary logarithm of the magnitude, for any length; -Infinity for zero. */
export function logarithm(value: bigint): number {
  const magnitude = Math.abs(Number(value));
  return magnitude === Infinity ? bitLength(value) : Math.log2(magnitude);
}

/** The whole number nearest to value · 2^shift, which may be beyond the range of doubles. */
export function wholeNear(value: number, shift: number): bigint {
  const inDoubles = Math.min(shift, 200);
  return BigInt(Math.round(value * 2 ** inDoubles)) << BigInt(shift - inDoubles);
}

/** Of two middle values, the greater. */
export function median<Value extends number | bigint>(values: readonly Value[]): Value {
  return values.toSorted((a, b) => (a < b ? -1 : a > b ? 1 : 0))[values.length >> 1];
}

/** At most so many items, from all parts of the list. Uneven steps keep it from following a period of the list. */
export function sampleOf<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  const stride = Math.floor(items.length / count);
  return Array.from(
    { length: count },
    (_, at) => items[Math.floor((at * items.length) / count) + Math.floor(((at * Math.SQRT2) % 1) * stride)],
  );
}
