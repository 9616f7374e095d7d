// Which rows of a table hold its data, and which one names its columns.
import { quoted } from '../../format/report';
import { counted } from '../../words';
import { ReadError, START, type ReaderInput } from '../text/reader';
import { indices, type Grid } from './grid';
import { relationOf } from './row-list';
import { BLANKS, SAMPLE_ROWS, split, type Cells } from './split';
import { isMeantAsNumber } from './value';

/** The usual names of a column that labels the rows. */
export const LABEL = /^(#|id|idx|index|no\.?|nr\.?|row|name|label|point|vertex|constraint|unnamed: 0)$/i;
const SUMMARY = /^(grand )?(totals?|sum|summe|mean|average):?$/i;
const UNIT = /^[[(].*[\])]$/;

export interface Body {
  readonly first: number;
  /** One past the last row of data. */
  readonly last: number;
  readonly width: number;
  /** One for each column, which may be empty. */
  readonly header?: readonly string[];
}

export function numbersIn(grid: Grid, row: number): number {
  // In a header, an apostrophe marks a name such as 2020 as text.
  return grid.words(row).filter((word) => isMeantAsNumber(word) && !(row === 0 && word[0] === "'")).length;
}

/** The most frequent of the counts that are not 0. Of two as frequent, the later. */
export function usual(counts: readonly number[]): number {
  const times = new Map<number, number>();
  let best = 0;
  for (const count of counts.filter(Boolean)) {
    times.set(count, (times.get(count) ?? 0) + 1);
    if (times.get(count)! >= (times.get(best) ?? 0)) best = count;
  }
  return best;
}

/** Whether the first row gives the numbers of rows and columns below it. */
export function startsWithSize(grid: Grid, first: number): boolean {
  const [rows, columns, more] = grid.words(first);
  const below = grid.rowCount - first - 1;
  return more === undefined && below > 0 && rows === `${below}` && columns === `${grid.width(first + 1)}`;
}

export function findBody(cells: Cells, note: ReaderInput['note']): Body {
  const { grid, separator } = cells;
  const counts = indices(Math.min(grid.rowCount, SAMPLE_ROWS)).map((row) => numbersIn(grid, row));
  const full = usual(counts);
  if (full === 0) throw new ReadError('The table has no row of numbers.', START, 'no-polyhedron');
  let first = counts.findIndex((count) => count >= full);
  // The bounds after a relation, and the row numbers that R and pandas print, need no name.
  const isOneUnnamed = grid.words(first).some(relationOf) || countsRows(grid, first, 0);
  const namesColumns = (row: number): boolean =>
    counts[row] === 0 &&
    grid.width(row) >= (isOneUnnamed && full > 2 ? full - 1 : full) &&
    !/[=:]$/.test(grid.words(row).join(''));
  const headers = indices(first).filter(namesColumns);
  let headerRow = headers.findLast((row) => isNameList(grid.words(row))) ?? headers.at(-1);
  // A row with too few numbers is faulty data, unless it is above the header or reads as a sentence.
  const isSentence = (row: number): boolean =>
    separator === BLANKS ? 2 * counts[row] < grid.width(row) && !isMeantAsNumber(grid.word(row, 0)) : false;
  const faulty = indices(first).find(
    (row) => row > (headers.at(-1) ?? -1) && counts[row] > 0 && !isSentence(row),
  );
  first = faulty ?? first;
  if (headerRow === undefined && hasNumbersAsNames(grid, first)) headerRow = first++;

  for (const row of indices(first).filter((row) => row !== headerRow)) {
    const { start, end } = grid.rowSpan(row);
    const isTitle =
      headerRow === undefined
        ? counts[row] === 0 && (separator === BLANKS || grid.width(row) === 1)
        : row < headerRow;
    const message = `${quoted(grid.text.slice(start, end))} is passed over, as ${isTitle ? 'a title' : 'no row of data'}.`;
    note(isTitle ? 'information' : 'warning', 'passed-over', { start, end }, message);
  }
  const isBelowData = (row: number): boolean =>
    SUMMARY.test(grid.word(row, 0)) || (grid.width(row) < full && numbersIn(grid, row) === 0);
  let last = grid.rowCount;
  while (last > first + 1 && isBelowData(last - 1)) {
    last--;
    note(
      'warning',
      'passed-over',
      grid.rowSpan(last),
      `The row ${quoted(grid.word(last, 0))} is passed over, as a summary or a footnote.`,
    );
  }
  if (startsWithSize(grid, first) && grid.width(first + 1) !== 2) first++;

  const width = usual(indices(Math.min(last - first, SAMPLE_ROWS)).map((row) => grid.width(first + row)));
  const names = headerRow === undefined ? namesInComment(cells, first, width) : grid.words(headerRow);
  return { first, last, ...fitted(names, width, cells, first) };
}

function isNameList(words: readonly string[]): boolean {
  const names = words.filter((word) => word !== '');
  return (
    new Set(names).size === names.length &&
    names.length >= words.length - 1 &&
    !names.some((name) => UNIT.test(name))
  );
}

/** pandas heads the columns ",0,1,2", and a column of labels may stand beside years. */
function hasNumbersAsNames(grid: Grid, row: number): boolean {
  const [corner, ...names] = grid.words(row);
  if (row + 1 === grid.rowCount || grid.word(row + 1, 0) === '' || corner === grid.word(row + 1, 0))
    return false;
  return corner === ''
    ? names.every((name, index) => name === `${index}`)
    : /^(id|name|label)$/i.test(corner);
}

/** numpy's savetxt writes its header as a comment. */
function namesInComment(
  { grid, comments, separator }: Cells,
  first: number,
  width: number,
): string[] | undefined {
  const comment = comments.findLast(({ start }) => start < grid.rowSpan(first).start);
  const line = comment ? grid.text.slice(comment.start, comment.end).replace(/^\s*variables:/, '') : '';
  const lists = [separator, ',', BLANKS]
    .map((mark) => split(line, mark, true).grid)
    .filter(({ rowCount }) => rowCount > 0);
  return lists
    .map((list) => list.words(0))
    .find((words) => words.length === width && !words.some(isMeantAsNumber));
}

function fitted(
  names: string[] | undefined,
  width: number,
  { grid, separator }: Cells,
  first: number,
): Pick<Body, 'width' | 'header'> {
  if (!names) return { width };
  // A spreadsheet's apostrophe keeps a name from being taken for a formula.
  const header = names.map((name) =>
    name
      .replaceAll('""', '"')
      .replace(/^'(?=[=+\-@\t']|[^']*$)/, '')
      .normalize(),
  );
  if (separator !== BLANKS && header.length >= width) return { width: header.length, header };
  if (header.length === width) return { width, header };
  if (relationOf(grid.word(first, width - 2)) && header.length >= width - 2 && header.length < width)
    return { width, header: indices(width).map((column) => header[column] ?? '') };
  // R and pandas print no name above the labels.
  const firstCell = grid.span(first, 0);
  const isLabelled =
    grid.text[firstCell.start - 1] === '"' ||
    !isMeantAsNumber(grid.word(first, 0)) ||
    countsRows(grid, first, 0);
  if (header.length === width - 1 && isLabelled) return { width, header: ['', ...header] };
  if (separator === BLANKS) return { width };
  const message = `The header names ${counted(header.length, 'column')}, but the rows have ${width}.`;
  throw new ReadError(message, grid.rowSpan(first), 'column-count');
}

/** Whether a column holds 0, 1, 2, … or 1, 2, 3, … */
export function countsRows(grid: Grid, first: number, column: number, last = grid.rowCount): boolean {
  const start = grid.word(first, column) === '0' ? 0 : 1;
  for (let row = first; row < last; row++)
    if (grid.word(row, column) !== `${start + row - first}`) return false;
  return true;
}
