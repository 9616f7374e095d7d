// An array that has been read, and its use as a matrix or as a vector.
import type { Span } from '../../format/lines';
import { counted } from '../../words';
import { ReadError } from '../text/reader';
import { checkSize } from '../text/size';
import type { Numbers } from './grid';
import type { Value } from './value';

export interface Literal {
  readonly rows: readonly (readonly Value[])[];
  readonly spans: readonly Span[];
  readonly span: Span;
  /** Numbers in brackets without a semicolon, so its line breaks may only wrap one long list. */
  readonly isList?: boolean;
}

export function matrixOf({ rows, spans, span }: Literal, isLimited = true): Numbers {
  const columns = rows.at(0)?.length ?? 0;
  const odd = rows.findIndex((row) => row.length !== columns);
  if (odd >= 0) {
    const message = `This row has ${counted(rows[odd].length, 'number')}, but the first has ${columns}.`;
    throw new ReadError(message, spans[odd], 'column-count');
  }
  if (isLimited) checkSize(rows.length, columns + 1, span);
  return { rowCount: rows.length, columns, row: (row) => rows[row], rowSpan: (row) => spans[row] ?? span };
}

export function vectorOf({ rows, span, isList }: Literal): Value[] {
  if (isList || rows.length === 1 || rows.every((row) => row.length === 1)) return rows.flat();
  throw new ReadError('This must be one row or one column of numbers.', span, 'column-count');
}
