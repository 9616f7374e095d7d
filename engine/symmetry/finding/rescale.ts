import { bitLength } from '../../linear/integers';
import { product, rational, type Rational } from '../../linear/rational';
import type { Permutation } from '../groups/permutations';
import type { Stretch } from './proof';

/**
 * A factor for each row, after which the generators take rows to rows and not just to multiples of them.
 * Where no such rational factors exist, or it misses them, the result is just some other scale.
 */
export function evenScales(generators: readonly Permutation[], stretches: readonly Stretch[]): Rational[] {
  const factors = stretches.map((stretch, index) => ofFiniteOrder(generators[index], stretch));
  const scales = new Array<Rational>(generators[0].length);
  for (let first = 0; first < scales.length; first++) {
    if (scales[first]) continue;
    scales[first] = rational(1n);
    const orbit = [first];
    for (const row of orbit) {
      generators.forEach((generator, index) => {
        if (scales[generator[row]]) return;
        scales[generator[row]] = product(scales[row], factors[index][row]);
        orbit.push(generator[row]);
      });
    }
  }
  return scales;
}

/** Uses each part's free factor to make the product of the factors around a cycle 1. */
function ofFiniteOrder(generator: Permutation, { factors, parts }: Stretch): Rational[] {
  const corrections = new Map([[-1, rational(1n)]]);
  for (const part of parts) {
    if (corrections.has(part)) continue;
    const cycle = [part];
    for (let row = generator[part]; row !== part; row = generator[row]) cycle.push(row);
    const { numerator, denominator } = cycle.map((row) => factors[row]).reduce(product);
    const correction = rational(root(denominator, cycle.length), root(numerator, cycle.length));
    for (const row of cycle) corrections.set(parts[row], correction);
  }
  return factors.map((factor, row) => product(factor, corrections.get(parts[row]) ?? rational(1n)));
}

/** Rounded down, bit by bit. */
function root(value: bigint, degree: number): bigint {
  let result = 0n;
  for (let bit = 1n << BigInt(Math.ceil(bitLength(value) / degree)); bit > 0n; bit >>= 1n)
    if ((result | bit) ** BigInt(degree) <= value) result |= bit;
  return result;
}
