import { opposite, type Rational } from '../../linear/rational';

/** "2x1 - x3"; empty when every coefficient is zero. */
export function sumOfTerms(
  coefficients: readonly Rational[],
  variable: (number: number) => string,
  format: (value: Rational) => string,
): string {
  const terms = coefficients.map((value, index) => {
    if (value.numerator === 0n) return '';
    const size = format(value.numerator < 0n ? opposite(value) : value);
    return `${value.numerator < 0n ? ' - ' : ' + '}${size === '1' ? '' : size}${variable(index + 1)}`;
  });
  return terms.join('').replace(/^ \+ /, '').replace(/^ - /, '-');
}
