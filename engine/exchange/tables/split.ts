// From the text of a table to its cells.
import { isLineEnd, isSpace } from '../../format/characters';
import { LIMITS } from '../../format/limits';
import type { Span } from '../../format/lines';
import { lineEnd } from '../../format/scanner';
import { ReadError } from '../text/reader';
import { Grid } from './grid';

/** Any run of blanks. */
export const BLANKS = ' ';
/** Of two that suit a text equally, the earlier is taken. */
const SEPARATORS = ['\t', ';', '|', ',', BLANKS];
export const SAMPLE_ROWS = 200;
const SAMPLE_CHARACTERS = 1 << 18;
/** A row is gathered as the start and the end of each cell. */
const MOST_BOUNDS = 2 * LIMITS.columns;

/** A spreadsheet's #N/A, or a column named "#", starts no comment. */
const COMMENT = /(#(?![A-Z/]+0?[!?]|N\/A|[,;\t])|%|\*|\/\/)/y;
/** Excel's note of the separator, the rule below a Markdown header, and what Julia prints above a matrix. */
const DECORATION = /(sep=.|(?=.{0,99}[-=]{3})[-|:+= ]+|\d+(×\d+|-element) .*:)[\r\n]/y;
const NUMBER = /^[-+−]?(\d{1,3}([.,\u00a0\u202f\u2009']\d{3})+|\d*)([.,/]\d*)?(e[-+−]?\d+)?$/i;

export interface Cells {
  readonly grid: Grid;
  readonly separator: string;
  /** Each without its mark. */
  readonly comments: readonly Span[];
}

/** The separator is the one that leaves the most digits within numbers. */
export function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  let [best, bestScore] = [BLANKS, 0];
  for (const separator of SEPARATORS) {
    if (separator !== BLANKS && !sample.includes(separator)) continue;
    const { grid } = split(sample, separator, true);
    let score = 0;
    for (let row = 0; row < grid.rowCount; row++) {
      if (grid.width(row) === 1) continue;
      for (const word of grid.words(row)) if (NUMBER.test(word)) score += word.replace(/\D/g, '').length;
    }
    if (score > bestScore) [best, bestScore] = [separator, score];
  }
  return best;
}

/** Empty rows and comments are left out, and cells lose their blanks and quotes. Splitting a sample never fails. */
export function split(text: string, separator: string, isSample = false): Cells {
  const grid = new Grid(text);
  const comments: Span[] = [];
  const mark = separator.charCodeAt(0);
  const byBlanks = separator === BLANKS;
  const isPadding = (code: number): boolean =>
    (code <= 32 || code > 127) && isSpace(code) && (byBlanks || code !== mark);
  const skipPadding = (from: number): number => {
    while (from < text.length && isPadding(text.charCodeAt(from))) from++;
    return from;
  };
  const endsCell = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return at >= text.length || isLineEnd(code) || (byBlanks ? isPadding(code) : code === mark);
  };
  const endsRow = (at: number): boolean => at >= text.length || isLineEnd(text.charCodeAt(at));

  // A label may start with one of the rarer marks of a comment, as **bold** does.
  const isLabelledRow = (at: number): boolean => {
    if (byBlanks || text[at] === '#') return false;
    const [, ...rest] = text.slice(at, lineEnd(text, at)).split(separator);
    return rest.some((cell) => /^[\s"]*[-+−.]*\d/.test(cell));
  };

  /** Returns where the cell's text ends. */
  function takeCell(start: number, cells: number[]): number {
    const close = text[start] === '"' ? closingQuote(text, start) : undefined;
    if (close !== undefined && close >= 0 && (endsCell(close + 1) || endsCell(skipPadding(close + 1)))) {
      const inner = text.slice(start + 1, close);
      const first = close - inner.trimStart().length;
      cells.push(first, first + inner.trim().length);
      return skipPadding(close + 1);
    }
    if (close === -1 && !isSample)
      throw new ReadError('This quotation mark is never closed.', { start, end: start + 1 });
    let at = start;
    while (!endsCell(at)) at++;
    let end = at;
    while (end > start && isPadding(text.charCodeAt(end - 1))) end--;
    cells.push(start, end);
    return skipPadding(at);
  }

  for (let at = 0; at < text.length && !(isSample && grid.rowCount === SAMPLE_ROWS); at++) {
    at = skipPadding(at);
    COMMENT.lastIndex = DECORATION.lastIndex = at;
    const isComment = COMMENT.test(text) && !isLabelledRow(at);
    if (isComment || DECORATION.test(text)) {
      at = lineEnd(text, at);
      if (isComment) comments.push({ start: COMMENT.lastIndex, end: at });
      continue;
    }
    const cells: number[] = [];
    while (
      !endsRow(at) &&
      !(byBlanks && text[at] === '#' && text[at + 1] === ' ') &&
      cells.length <= MOST_BOUNDS
    ) {
      at = takeCell(at, cells);
      if (!byBlanks && !endsRow(at)) at = skipPadding(at + 1);
    }
    at = lineEnd(text, at);
    while (cells.length > 0 && cells.at(-1) === cells.at(-2) && cells.length <= MOST_BOUNDS)
      cells.length -= 2;
    if (isSample) cells.length = Math.min(cells.length, MOST_BOUNDS);
    for (let index = 0; index < cells.length; index += 2) grid.add(cells[index], cells[index + 1]);
    if (cells.length > 0) grid.endRow();
  }
  return { grid, separator, comments };
}

/** A doubled quotation mark stands for one. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
