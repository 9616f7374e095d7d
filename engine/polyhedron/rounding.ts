// Rows and numbers for `--decimals`.
import { absolute, primitive, roundedQuotient, type Vector } from '../linear/integers';
import type { Rational } from '../linear/rational';
import { counted } from '../words';
import type { Representation } from './polyhedron';

/** Whole coefficients below this are readable as they are, and scaling would only make them inexact. */
const READABLE = 1000n;

/** To so many decimal places, halves away from zero, without trailing zeros. The terms need not be the lowest. */
export function formatRounded({ numerator, denominator }: Rational, decimals: number): string {
  const units = roundedQuotient(absolute(numerator) * 10n ** BigInt(decimals), denominator);
  if (units === 0n) return '0';
  const digits = String(units).padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals);
  const places = digits.slice(whole.length).replace(/0+$/, '');
  return `${numerator < 0n ? '-' : ''}${whole}${places && '.'}${places}`;
}

/** A point with a leading 1. Any other row in small integers if it has them, or else with 1 as its largest coefficient. */
export function roundedRow(vector: Vector, representation: Representation, decimals: number): string[] {
  const isPoint = representation === 'V' && vector[0] !== 0n;
  const row = isPoint ? vector : primitive(vector);
  const largest = row.slice(1).reduce((most, entry) => (absolute(entry) > most ? absolute(entry) : most), 0n);
  const denominator = isPoint ? row[0] : largest < READABLE ? 1n : largest;
  return row.map((numerator) => formatRounded({ numerator, denominator }, decimals));
}

export function roundingRemark(decimals: number): string {
  return `The numbers are rounded to ${counted(decimals, 'decimal place')}.`;
}
