import { LIMITS } from '../../format/limits';
import type { Span } from '../../format/lines';
import { grouped } from '../../words';
import { ReadError } from './reader';

/** Sparse rows and named variables let a short text ask for a huge matrix. */
const MOST_NUMBERS = 20_000_000;

/** Called before a matrix is made. */
export function checkSize(rows: number, columns: number, span: Span, numbers = rows * columns): void {
  if (rows > LIMITS.rows) throw pastLimit('rows', LIMITS.rows, span);
  if (columns > LIMITS.columns) throw pastLimit('columns', LIMITS.columns, span);
  if (numbers > MOST_NUMBERS) throw pastLimit('numbers', MOST_NUMBERS, span);
}

export function pastLimit(what: string, most: number, span: Span): ReadError {
  return new ReadError(`This passes the limit of ${grouped(most)} ${what}.`, span, 'limit');
}
