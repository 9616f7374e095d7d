import { gcd, type Vector } from './integers';

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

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
  for (const { denominator } of row) {
    if (multiple % denominator !== 0n) multiple *= denominator / gcd(multiple, denominator);
  }
  return row.map(({ numerator, denominator }) => numerator * (multiple / denominator));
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
  return entries.map((entry) => rational(entry, weight === 0n ? 1n : weight));
}
