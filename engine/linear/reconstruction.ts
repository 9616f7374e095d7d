import { absolute, bitLength, wide } from './integers';

/** Fractions over one positive denominator, which need not be the least. */
export interface Fractions {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

/**
 * Guesses the fractions that have these residues, or gives nothing if the modulus is too short to tell.
 * A fraction is believed when it is `margin` bits shorter than the modulus, which chance seldom brings.
 * The denominator is built up from `known`, so most residues cost only a product.
 */
export function reconstruct(
  count: number,
  residueAt: (index: number) => bigint,
  modulus: bigint,
  margin: number,
  known: bigint,
): Fractions | undefined {
  const short = modulus >> BigInt(margin);
  const numerators: bigint[] = [];
  let denominator = known;
  for (let index = 0; index < count; index++) {
    let value = (residueAt(index) * denominator) % modulus;
    if (value < 0n) value += modulus;
    if (value <= short) numerators.push(value);
    else if (modulus - value <= short) numerators.push(value - modulus);
    else {
      const [numerator, factor] = shortFraction(value, modulus, margin) ?? [];
      if (numerator === undefined || factor === undefined || denominator * factor > short) return undefined;
      for (let earlier = 0; earlier < index; earlier++) numerators[earlier] *= factor;
      numerators.push(numerator);
      denominator *= factor;
    }
  }
  return { numerators, denominator };
}

/** Doubles hold this many leading bits of two numbers, with room for the sums of Lehmer's test. */
const LEADING_BITS = 50;

/** Runs Euclid's algorithm on the modulus and the value up to the first quotient of `margin` bits. */
function shortFraction(value: bigint, modulus: bigint, margin: number): [bigint, bigint] | undefined {
  const large = 1n << BigInt(margin);
  // Throughout, rest ≡ factor · value and next ≡ nextFactor · value.
  let [rest, next, factor, nextFactor] = [modulus, value, 0n, 1n];
  let shift = Math.max(bitLength(modulus) - LEADING_BITS, 0);
  while (next !== 0n) {
    let top = Number(rest >> BigInt(shift));
    while (shift > 0 && top < 2 ** (LEADING_BITS - 2)) {
      shift = Math.max(shift - (LEADING_BITS - Math.ceil(Math.log2(top + 1))), 0);
      top = Number(rest >> BigInt(shift));
    }
    const steps = leadingSteps(top, Number(next >> BigInt(shift)));
    if (steps) {
      const [a, b, c, d] = steps;
      [rest, next] = [a * rest + b * next, c * rest + d * next];
      [factor, nextFactor] = [a * factor + b * nextFactor, c * factor + d * nextFactor];
      continue;
    }
    const quotient = rest / next;
    if (quotient >= large) return [nextFactor < 0n ? -next : next, absolute(nextFactor)];
    [rest, next] = [next, rest - quotient * next];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return undefined;
}

/** Lehmer's matrix for as many of Euclid's steps as the leading bits settle, if they settle any. */
function leadingSteps(first: number, second: number): bigint[] | undefined {
  let [x, y, a, b, c, d] = [first, second, 1, 0, 0, 1];
  while (y + c > 0 && y + d > 0) {
    const quotient = Math.floor((x + a) / (y + c));
    if (quotient !== Math.floor((x + b) / (y + d))) break;
    const nextC = a - quotient * c;
    const nextD = b - quotient * d;
    const nextY = x - quotient * y;
    a = c;
    b = d;
    x = y;
    c = nextC;
    d = nextD;
    y = nextY;
  }
  return b === 0 ? undefined : [wide(a), wide(b), wide(c), wide(d)];
}
