import { bitLength } from '../linear/integers';

/** The double nearest to numerator / denominator · 2^shift, to within three roundings, for any lengths. */
export function quotient(numerator: bigint, denominator: bigint, shift = 0): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (top === 0) return 0;
  if (Math.abs(top) < 1e150 && Math.abs(bottom) < 1e150) return (top / bottom) * 2 ** shift;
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
