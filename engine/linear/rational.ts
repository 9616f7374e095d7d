import { gcd, lcm, type Vector } from './integers';

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const ZERO: Rational = { numerator: 0n, denominator: 1n };
export const ONE: Rational = { numerator: 1n, denominator: 1n };

export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** "3", "-5/2". */
export function formatRational({ numerator, denominator }: Rational): string {
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

/** The row times the least common multiple of its denominators. */
export function clearDenominators(row: readonly Rational[]): Vector {
  let multiple = 1n;
  for (const { denominator } of row) if (denominator !== 1n) multiple = lcm(multiple, denominator);
  return row.map(({ numerator, denominator }) => numerator && numerator * (multiple / denominator));
}

export function opposite({ numerator, denominator }: Rational): Rational {
  return { numerator: -numerator, denominator };
}

export function sum(first: Rational, second: Rational): Rational {
  return rational(
    first.numerator * second.denominator + second.numerator * first.denominator,
    first.denominator * second.denominator,
  );
}

/** Of a homogeneous row `t v…`: the point v/t, or the direction v when t is 0. */
export function coordinates([weight, ...entries]: Vector): Rational[] {
  return overOneDenominator(entries, weight === 0n ? 1n : weight);
}

/** Long numbers make a gcd cost as much as many products. */
const LONG_DENOMINATOR = 1n << 256n;

/** Each numerator over the denominator. What any of them shares with it, their product shares too. */
export function overOneDenominator(numerators: Vector, denominator: bigint): Rational[] {
  if (denominator < LONG_DENOMINATOR) return numerators.map((numerator) => rational(numerator, denominator));
  const all = numerators.reduce((rest, numerator) => (rest * (numerator || 1n)) % denominator, 1n);
  const shared = gcd(all, denominator);
  return numerators.map((numerator) => {
    const divisor = numerator ? gcd(numerator, shared) : denominator;
    return { numerator: numerator / divisor, denominator: denominator / divisor };
  });
}

export function product(first: Rational, second: Rational): Rational {
  const left = rational(first.numerator, second.denominator);
  const right = rational(second.numerator, first.denominator);
  return { numerator: left.numerator * right.numerator, denominator: left.denominator * right.denominator };
}
