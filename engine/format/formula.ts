import type { Vector } from '../linear/integers';
import { formatRational, opposite, rational, type Rational } from '../linear/rational';
import type { Representation } from '../polyhedron/polyhedron';

type Row = readonly Rational[] | Vector;

/** "x₁" for 1. */
export function variableName(index: number): string {
  return `x${String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`;
}

/** "(1, −1/2)" */
export function tuple(values: Row): string {
  return `(${rationals(values).map(signed).join(', ')})`;
}

/** What a row says: "2x₁ − x₃ ≤ 5", "point (1, 1/2)", "ray (0, 1)" or "line (1, 0)". */
export function formula(row: Row, representation: Representation, isLinearity: boolean): string {
  const [lead, ...rest] = rationals(row);
  if (representation === 'H') return constraint(lead, rest, isLinearity);
  if (lead.numerator === 0n) return `${isLinearity ? 'line' : 'ray'} ${tuple(rest)}`;
  const point = rest.map((it) => rational(it.numerator * lead.denominator, it.denominator * lead.numerator));
  return `point ${tuple(point)}${isLinearity ? ', with a weight of either sign' : ''}`;
}

/** b + a·x ≥ 0, with the constant on the right and the first coefficient positive. */
function constraint(constant: Rational, coefficients: readonly Rational[], isEquation: boolean): string {
  const first = coefficients.find(({ numerator }) => numerator !== 0n);
  if (!first) return `${signed(constant)} ${isEquation ? '=' : '≥'} 0`;
  const turned = first.numerator < 0n;
  const relation = isEquation ? '=' : turned ? '≤' : '≥';
  const left = linearForm(turned ? coefficients.map(opposite) : coefficients);
  return `${left} ${relation} ${signed(turned ? constant : opposite(constant))}`;
}

function linearForm(coefficients: readonly Rational[]): string {
  const terms = coefficients.flatMap((value, index) => {
    if (value.numerator === 0n) return [];
    const size = formatRational(value.numerator < 0n ? opposite(value) : value);
    const factor = value.denominator !== 1n ? `(${size})` : size === '1' ? '' : size;
    return [value.numerator < 0n ? '−' : '+', factor + variableName(index + 1)];
  });
  return terms.slice(1).join(' ');
}

function rationals(row: Row): Rational[] {
  return row.map((value) => (typeof value === 'bigint' ? rational(value) : value));
}

function signed(value: Rational): string {
  return formatRational(value).replace('-', '−');
}
