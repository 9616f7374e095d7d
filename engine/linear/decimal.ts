import { absolute, bitLength, roundedQuotient } from './integers';
import type { Rational } from './rational';

/** Rounded to so many significant digits, and written as JavaScript writes numbers, at any magnitude. */
export function formatDecimal({ numerator, denominator }: Rational, digits = 15): string {
  if (numerator === 0n) return '0';
  const magnitude = absolute(numerator);
  const leading = (exponent: number): string => {
    const shift = digits - 1 - exponent;
    const top = magnitude * 10n ** BigInt(Math.max(shift, 0));
    const bottom = denominator * 10n ** BigInt(Math.max(-shift, 0));
    return String(roundedQuotient(top, bottom));
  };
  // The estimate of the first digit's place is never too high.
  let exponent = Math.floor((bitLength(magnitude) - bitLength(denominator) - 1) * Math.log10(2)) - 1;
  while (leading(exponent).length > digits) exponent++;
  const figures = leading(exponent).replace(/0+$/, '');
  const pointed = (text: string, places: number): string =>
    text.length > places ? `${text.slice(0, places)}.${text.slice(places)}` : text.padEnd(places, '0');

  const sign = numerator < 0n ? '-' : '';
  if (exponent < -6 || exponent >= digits)
    return `${sign}${pointed(figures, 1)}e${exponent < 0 ? '' : '+'}${exponent}`;
  return sign + pointed('0'.repeat(Math.max(-exponent, 0)) + figures, Math.max(exponent, 0) + 1);
}
