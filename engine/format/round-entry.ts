import type { RoundedRows } from '../cloud/packed-rows';
import { COMMA, HYPHEN, isDigit, PLUS, POINT, SLASH, ZERO } from './characters';
import { quotientOf } from './numbers';
import { wordEnd } from './scanner';

/** Each digit past the fifteenth is rounded twice, and two such numbers must stay within `ENTRY_ERROR`. */
const LONGEST_MANTISSA = 1e24;
const LARGEST_EXPONENT = 270;
const LOWER_CASE = 32;
const LETTER_E = 101;

const powers: number[] = [];
const powerOfTen = (exponent: number): number => (powers[exponent] ??= Number(`1e${exponent}`));

/** Reads entries that `classify` accepts straight into doubles, with no string or big integer in between. */
export class EntryRounder {
  /** Where the last run of digits ended. */
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly decimalComma: boolean,
    private readonly into: RoundedRows,
  ) {}

  round(start: number, row: number, column: number): void {
    if (this.roundInDoubles(start, row, column)) return;
    const { text } = this;
    const { numerator, denominator } = quotientOf(text.slice(start, wordEnd(text, start, this.decimalComma)));
    this.into.setQuotient(row, column, numerator, denominator);
  }

  /** False for the rare spellings, and for numbers that are too long. */
  private roundInDoubles(start: number, row: number, column: number): boolean {
    const { text, into } = this;
    const first = text.charCodeAt(start);
    if (first > 127) return false;
    const sign = 1 - 2 * Number(first === HYPHEN);
    let mantissa = this.digits(start + Number(first === HYPHEN) + Number(first === PLUS), 0);
    let mark = text.charCodeAt(this.at);
    if (mark === SLASH) {
      const denominator = this.digits(this.at + 1, 0);
      if (denominator === 0 || mantissa + denominator > LONGEST_MANTISSA) return false;
      into.set(row, column, (sign * mantissa) / denominator, denominator);
      return true;
    }

    let exponent = 0;
    let zeros = 0;
    if (mark === POINT || (mark === COMMA && this.decimalComma && isDigit(text.charCodeAt(this.at + 1)))) {
      const point = this.at;
      mantissa = this.digits(point + 1, mantissa);
      exponent = point + 1 - this.at;
      while (text.charCodeAt(this.at - 1 - zeros) === ZERO) zeros++;
      mark = text.charCodeAt(this.at);
    }
    if ((mark | LOWER_CASE) === LETTER_E) {
      const next = text.charCodeAt(this.at + 1);
      if (next > 127) return false;
      exponent += (next === HYPHEN ? -1 : 1) * this.digits(this.at + (isDigit(next) ? 1 : 2), 0);
    }
    if (mantissa > LONGEST_MANTISSA || Math.abs(exponent) > LARGEST_EXPONENT) return false;
    if (exponent === 0) {
      into.set(row, column, sign * mantissa, 1);
      return true;
    }
    const value = exponent < 0 ? mantissa / powerOfTen(-exponent) : mantissa * powerOfTen(exponent);
    const places = mantissa === 0 ? 0 : -exponent - zeros;
    if (places > 0) into.set(row, column, sign * value, powerOfTen(places));
    // A whole number must be exact, which rounding makes it only while the error is under a half.
    else if (value < 2 ** 45 || value > 2 ** 54) into.set(row, column, sign * Math.round(value), 1);
    else return false;
    return true;
  }

  /** The number that `before` becomes when the digits at the offset are appended. */
  private digits(from: number, before: number): number {
    const { text } = this;
    let value = before;
    let at = from;
    for (
      let digit = text.charCodeAt(at) - ZERO;
      digit >= 0 && digit <= 9;
      digit = text.charCodeAt(++at) - ZERO
    )
      value = value * 10 + digit;
    this.at = at;
    return value;
  }
}
