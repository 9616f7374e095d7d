// A table of separated cells: CSV, TSV, savetxt, or what a spreadsheet puts on the clipboard.
import { quoted } from '../../format/report';
import { ONE, ZERO } from '../../linear/rational';
import { ReadError, type ReaderInput, type Reading } from '../text/reader';
import { findColumns, type Columns } from './columns';
import { cellReader } from './decimal-mark';
import { indices, type Grid, type Numbers } from './grid';
import { findBody, numbersIn, startsWithSize, usual, type Body } from './header';
import { readingOf, relationOf, RowList, type Relation } from './row-list';
import { separatorOf, split } from './split';
import { elided, ELISIONS, type Value } from './value';

/** A title, a header and a footnote may outnumber the rows of a small table. */
const MOST_OTHER_ROWS = 3;

export interface Table extends Columns, Body {
  readonly grid: Grid;
  readonly numbers: Numbers;
}

/** Whether most of its first lines are rows of as many numbers. */
export function looksLikeCells(text: string): boolean {
  const { grid } = split(text, separatorOf(text), true);
  const counts = indices(grid.rowCount).map((row) => numbersIn(grid, row));
  const full = usual(counts);
  const rows = indices(grid.rowCount).filter((row) => counts[row] === full && 2 * full >= grid.width(row));
  return (
    full > 0 &&
    grid.rowCount - rows.length <= Math.max(rows.length, MOST_OTHER_ROWS) &&
    (full > 1 || rows.length > 1)
  );
}

/** `isSize` says whether a first row of two numbers that fits as a size line is one, if it knows. */
export function tableOf(input: ReaderInput, isSize: (rowsBelow: number) => boolean | undefined): Table {
  const { text, note } = input;
  const cells = split(text, separatorOf(text));
  const { grid, separator, comments } = cells;
  let body = findBody(cells, note);
  const dots = ELISIONS.some((mark) => text.includes(mark))
    ? indices(body.last).find(
        (row) => row >= body.first && grid.words(row).some((word) => ELISIONS.includes(word)),
      )
    : undefined;
  if (dots !== undefined) throw elided(grid.rowSpan(dots));
  for (const comment of comments) {
    if (/^\S.*\d\s*$/.test(text.slice(comment.start, comment.end)))
      note('warning', 'passed-over', comment, 'This line is passed over, as a comment.');
  }
  if (!body.header && startsWithSize(grid, body.first)) {
    const verdict = isSize(body.last - body.first - 1);
    const message =
      'The first row is read as data. If it gives the numbers of rows and columns, add --from skeleton.';
    if (verdict === undefined) note('warning', 'open-meaning', grid.rowSpan(body.first), message);
    if (verdict) body = { ...body, first: body.first + 1 };
  }
  if (separator === ',' && !body.header) warnOfOneColumn(grid, body, input);
  const columns = findColumns(grid, body, input);
  const read = cellReader(grid, [body.first, body.last], columns.numeric, separator, note);
  return { ...body, ...columns, grid, numbers: grid.numbers(columns.numeric, body.first, body.last, read) };
}

export function readCells(input: ReaderInput, bounds: readonly Value[] | undefined): Reading {
  const table = tableOf(input, (rowsBelow) =>
    input.from === 'skeleton' ? true : bounds && bounds.length === rowsBelow,
  );
  const { grid, first, numbers, relation, kind } = table;
  const names = namesOf(table, input);
  const said = relation !== undefined ? 'inequalities' : undefined;
  if (
    (said && (bounds ?? (input.rows ?? said) !== said)) ||
    (kind !== undefined && (bounds ?? input.rows === 'inequalities'))
  )
    throw new ReadError(
      'This column says what the rows are, and the options say otherwise.',
      grid.span(first, relation ?? kind ?? 0),
    );
  if (kind !== undefined) {
    const list = new RowList('V', numbers.columns);
    for (let row = 0; row < numbers.rowCount; row++) {
      const word = grid.word(first + row, kind).toLowerCase();
      list.add(
        [word === 'ray' || word === 'line' ? ZERO : ONE, ...numbers.row(row)],
        numbers.rowSpan(row),
        word === 'line',
      );
    }
    return list.reading(names);
  }
  let rows = input.rows ?? said;
  if (!rows && !bounds && names && areCoordinates(names)) {
    rows = 'points';
    input.note(
      'information',
      'open-meaning',
      numbers.rowSpan(0),
      'The header names coordinates, so the rows are read as points. --rows chooses otherwise.',
    );
  }
  if (rows) warnOfFirstCells(table, rows === 'points', input);
  const relationAt = (row: number): Relation =>
    (relation === undefined ? undefined : relationOf(grid.word(first + row, relation))) ?? '<=';
  return readingOf(numbers, { rows, bounds, relation: relationAt, names });
}

export function areCoordinates(names: readonly string[]): boolean {
  const sorted = names
    .map((name) => name.toLowerCase())
    .sort()
    .join();
  return (
    ['x,y', 'x,y,z'].includes(sorted) ||
    names.every((name, index) => name.toLowerCase().replace('_', '') === `x${index + 1}`)
  );
}

function namesOf(
  { header, numeric, relation, grid, first }: Table,
  { note }: ReaderInput,
): string[] | undefined {
  const names =
    header && numeric.slice(0, relation === undefined ? undefined : -1).map((column) => header[column]);
  if (!names || names.every((name, index) => name === `${index}`)) return undefined;
  const seen = new Set<string>();
  const odd = names.find((name) => name === '' || seen.has(name) || !seen.add(name));
  if (odd === undefined) return names;
  const why = odd === '' ? 'a column has no name' : `two columns are named ${quoted(odd)}`;
  note(
    'warning',
    'passed-over',
    grid.rowSpan(Math.max(first - 1, 0)),
    `The header is passed over, since ${why}.`,
  );
  return undefined;
}

/** Numbers that programs add to a table look like data. */
function warnOfFirstCells(
  { grid, first, last, header, numeric, numbers }: Table,
  arePoints: boolean,
  { note }: ReaderInput,
): void {
  if (header || numbers.columns < 2 || numbers.rowCount < 3) return;
  if (
    grid.words(first).every((word, index) => word === `${index}`) &&
    grid.words(first + 1).every((word) => word.includes('.'))
  ) {
    const message =
      'The first row is read as data. If it only numbers the columns, as pandas does, remove it.';
    note('warning', 'open-meaning', grid.rowSpan(first), message);
  }
  let row = first;
  while (arePoints && row < last && /^1(\.0*(e\+0+)?)?$/.test(grid.word(row, numeric[0]))) row++;
  if (row < last) return;
  const remedy = first > 0 && startsWithSize(grid, first - 1) ? 'add --from latte' : 'remove it';
  const message = `The first column is all 1s, and is read as a coordinate. If it only marks the rows as points, ${remedy}.`;
  note('warning', 'open-meaning', grid.span(first, numeric[0]), message);
}

/** Rows such as 1,234 may be one column, and so may any with one comma below a single name. */
function warnOfOneColumn(grid: Grid, { first, last, width }: Body, { note }: ReaderInput): void {
  const form = first > 0 && grid.width(first - 1) === 1 ? /^-?\d+,\d+$/ : /^-?[1-9]\d{0,2}(,\d{3})+$/;
  for (let row = first; row < last; row++) {
    const { start, end } = grid.rowSpan(row);
    if (!form.test(grid.text.slice(start, end))) return;
  }
  const message = `The commas are taken to separate ${width} columns. If they belong to the numbers, write decimal points, and no marks for thousands.`;
  note('warning', 'ambiguous-comma', grid.rowSpan(first), message);
}
