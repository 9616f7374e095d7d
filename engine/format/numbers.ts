import { COMMA, DASHES, isDigit, isMinus, PLUS, POINT, SLASH, ZERO } from './characters';
import { LIMITS } from './limits';

export type NumberKind = 'integer' | 'fraction' | 'decimal';
export type NumberFault = 'malformed' | 'zero-denominator' | 'too-long' | 'exponent-too-large';

/** A value as it was written: the denominator is positive, but the terms need not be the lowest. */
export interface Quotient {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const INFINITY = /^[-+−]?((np|numpy|math)\.)?(inf(inity)?|∞)$/i;

export function isNumberKind(kind: NumberKind | NumberFault): kind is NumberKind {
  return kind === 'integer' || kind === 'fraction' || kind === 'decimal';
}

/** Judges a word without building its value. A comma that is left inside a word is a decimal comma. */
export function classify(text: string, start: number, end: number): NumberKind | NumberFault {
  const whole = skipSign(text, start);
  let at = skipDigits(text, whole);
  let digits = at - whole;
  const tooLong = end - start > LIMITS.digits;
  if (at === end) return digits === 0 ? 'malformed' : tooLong ? 'too-long' : 'integer';

  const mark = text.charCodeAt(at);
  if (mark === SLASH) {
    // Julia doubles the slash.
    const below = skipSign(text, at + (text.charCodeAt(at + 1) === SLASH ? 2 : 1));
    if (digits === 0 || below === end || skipDigits(text, below) !== end) return 'malformed';
    let significant = below;
    while (text.charCodeAt(significant) === ZERO) significant++;
    return significant === end ? 'zero-denominator' : tooLong ? 'too-long' : 'fraction';
  }
  if (mark === POINT || mark === COMMA) {
    const places = at + 1;
    at = skipDigits(text, places);
    digits += at - places;
  }
  if (digits === 0) return 'malformed';
  if (at < end) {
    const power = skipSign(text, at + 1);
    if (!'eE'.includes(text[at]) || power >= end || skipDigits(text, power) !== end) return 'malformed';
    if (Number(text.slice(power, end)) > LIMITS.exponent) return 'exponent-too-large';
  }
  return tooLong ? 'too-long' : 'decimal';
}

function skipSign(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code === PLUS || isMinus(code) ? at + 1 : at;
}

export function skipDigits(text: string, from: number): number {
  let at = from;
  while (isDigit(text.charCodeAt(at))) at++;
  return at;
}

const smallPowers: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  return exponent < 400 ? (smallPowers[exponent] ??= 10n ** BigInt(exponent)) : 10n ** BigInt(exponent);
}

/** The exact value of a word that `classify` accepts. */
export function quotientOf(word: string): Quotient {
  const plain = word.replace(DASHES, '-');
  const slash = plain.indexOf('/');
  if (slash >= 0) {
    const numerator = BigInt(plain.slice(0, slash));
    const denominator = BigInt(plain.slice(plain.lastIndexOf('/') + 1));
    return denominator < 0n
      ? { numerator: -numerator, denominator: -denominator }
      : { numerator, denominator };
  }
  const mark = plain.search(/[eE]/);
  const mantissa = mark < 0 ? plain : plain.slice(0, mark);
  const point = mantissa.search(/[.,]/);
  const places = point < 0 ? '' : mantissa.slice(point + 1);
  const digits = BigInt(point < 0 ? mantissa : mantissa.slice(0, point) + places);
  const power = (mark < 0 ? 0 : Number(plain.slice(mark + 1))) - places.length;
  if (power === 0) return { numerator: digits, denominator: 1n };
  return power < 0
    ? { numerator: digits, denominator: powerOfTen(-power) }
    : { numerator: digits * powerOfTen(power), denominator: 1n };
}

/** The exact value of any word, if it is a number within the limits. */
export function readNumber(word: string): Quotient | undefined {
  return isNumberKind(classify(word, 0, word.length)) ? quotientOf(word) : undefined;
}
