import type { Vector } from '../linear/integers';
import { COMMA, HYPHEN, isDigit, POINT, SLASH, ZERO } from './characters';
import { wordEnd } from './scanner';

/** Doubles hold whole numbers of this many digits exactly. */
const MOST_CHARACTERS = 15;
const SHARED = 64;
const sharedIntegers = Array.from({ length: 2 * SHARED + 1 }, (_, index) => BigInt(index - SHARED));

/** The common case of a row's value: short entries, worked out in doubles with no string in between. */
export class ShortRows {
  private readonly numerators: Float64Array;
  private readonly denominators: Float64Array;

  constructor(
    private readonly text: string,
    private readonly columns: number,
    private readonly decimalComma: boolean,
  ) {
    this.numerators = new Float64Array(columns);
    this.denominators = new Float64Array(columns);
  }

  /** The sound row whose first entry is `starts[first]`; undefined where doubles might not be exact. */
  vector(starts: Int32Array, first: number): Vector | undefined {
    const { columns, numerators, denominators } = this;
    let multiple = 1;
    for (let column = 0; column < columns; column++) {
      if (!this.read(starts[first + column], column)) return undefined;
      const denominator = denominators[column];
      if (denominator !== 1) multiple *= denominator / gcd(multiple, denominator);
      if (multiple > Number.MAX_SAFE_INTEGER) return undefined;
    }
    if (multiple > 1) {
      let divisor = 0;
      for (let column = 0; column < columns; column++) {
        numerators[column] *= multiple / denominators[column];
        if (!Number.isSafeInteger(numerators[column])) return undefined;
        if (divisor !== 1) divisor = gcd(Math.abs(numerators[column]), divisor);
      }
      if (divisor > 1) for (let column = 0; column < columns; column++) numerators[column] /= divisor;
    }
    const vector = new Array<bigint>(columns);
    for (let column = 0; column < columns; column++) {
      const value = numerators[column];
      // The smallest values are shared, to save memory.
      vector[column] = Math.abs(value) <= SHARED ? sharedIntegers[value + SHARED] : BigInt(value);
    }
    return vector;
  }

  private read(start: number, column: number): boolean {
    const { text } = this;
    const end = wordEnd(text, start, this.decimalComma);
    if (end - start > MOST_CHARACTERS) return false;
    const isNegative = text.charCodeAt(start) === HYPHEN;
    let numerator = 0;
    let denominator = 1;
    let mark = 0;
    for (let at = isNegative ? start + 1 : start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (!isDigit(code)) {
        if (code !== POINT && code !== COMMA && code !== SLASH) return false;
        mark = code;
        if (mark === SLASH) denominator = 0;
      } else if (mark === SLASH) {
        denominator = denominator * 10 + code - ZERO;
      } else {
        numerator = numerator * 10 + code - ZERO;
        if (mark !== 0) denominator *= 10;
      }
    }
    this.numerators[column] = isNegative ? -numerator : numerator;
    this.denominators[column] = denominator;
    return true;
  }
}

function gcd(first: number, second: number): number {
  return second === 0 ? first : gcd(second, first % second);
}
