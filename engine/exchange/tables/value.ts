// The value of one cell, exactly.
import type { Span } from '../../format/lines';
import { classify, INFINITY, isNumberKind, quotientOf, type Quotient } from '../../format/numbers';
import { quoted } from '../../format/report';
import { exactNumber } from '../text/exact-number';
import { ReadError } from '../text/reader';

/** An infinity has the denominator 0, and keeps its place, since only a bound may be one. */
export interface Value extends Quotient {
  readonly span?: Span;
}

/** What programs and spreadsheets write where they have no number. */
const MISSING = /^([-+]?((np|numpy|math)\.)?nan|n\/?a|null|none|missing|#[\p{L}/]+0?[!?]|#n\/a)$/iu;
const SHORT_DECIMAL = /^-?\d{1,15}(\.\d{1,22})?$/;
const powersOfTen: bigint[] = [];

/** Whether the word stands for a number, well spelt or not. */
export function isMeantAsNumber(word: string): boolean {
  return /^[^\p{L}\p{Nd}]{0,3}\p{Nd}/u.test(word) || INFINITY.test(word) || MISSING.test(word);
}

/** A word whose decimal mark is the point. */
export function valueOf(word: string, span: Span): Value {
  if (SHORT_DECIMAL.test(word)) {
    const point = word.indexOf('.');
    if (point < 0) return { numerator: BigInt(Number(word)), denominator: 1n };
    const places = word.length - point - 1;
    const digits = word.slice(0, point) + word.slice(point + 1);
    return {
      numerator: BigInt(digits.length <= 15 ? Number(digits) : digits),
      denominator: (powersOfTen[places] ??= 10n ** BigInt(places)),
    };
  }
  if (word.includes(',')) throw new ReadError(`${quoted(word)} is not a number.`, span, 'bad-number');
  if (isNumberKind(classify(word, 0, word.length))) return quotientOf(word);
  if (INFINITY.test(word)) return { numerator: /^[-−]/.test(word) ? -1n : 1n, denominator: 0n, span };
  if (word === '' || MISSING.test(word)) {
    const what = word === '' ? 'This cell is empty' : `${quoted(word)} stands for a missing value`;
    throw new ReadError(`${what}. Give a number, or remove the row.`, span, 'bad-number');
  }
  return exactNumber(word, (message, kind) => {
    throw new ReadError(message, span, kind === 'limit' ? 'limit' : 'bad-number');
  });
}

export function isInfinite({ denominator }: Value): boolean {
  return denominator === 0n;
}

export function finite(value: Value): Value {
  if (!value.span) return value;
  throw new ReadError(
    'Only a bound may be infinite, not a coordinate or a coefficient.',
    value.span,
    'bad-number',
  );
}

export function negative(value: Value): Value {
  return { ...value, numerator: -value.numerator };
}

/** What numpy, pandas and Julia print in place of the middle of a large array. */
export const ELISIONS = ['...', '…', '⋮', '⋱'];

export function elided(span: Span): ReadError {
  const remedy = 'Print all of it, or save it with numpy.savetxt, to_csv or writedlm.';
  return new ReadError(`The dots stand for numbers that were left out in printing. ${remedy}`, span);
}
