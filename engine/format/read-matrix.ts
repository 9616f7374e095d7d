import { counted, grouped } from '../words';
import { checkCommas, checkDoubleSlash, checkNumbers } from './check-numbers';
import { Entries } from './entries';
import { LIMITS } from './limits';
import type { Span } from './lines';
import type { Lookahead } from './lookahead';
import { Matrix } from './matrix';
import { fix, quoted, type Report } from './report';
import { commonWidth, evenRows, fills, likelyRows, lineWidths } from './rows';
import { spanning } from './scanner';
import type { SizeLine } from './size-line';

export interface MatrixReading {
  readonly matrix: Matrix;
  readonly entries: Entries;
  /** Every row has the same width, but not the one on the size line. The caller reports it. */
  readonly hasOtherWidth: boolean;
}

/** Reads the rows in `body`, and reports where they and the size line disagree. */
export function readMatrix(
  size: SizeLine | undefined,
  body: Span,
  ahead: Lookahead | undefined,
  report: Report,
): MatrixReading {
  const { text } = report.lines;
  const rows = size?.rows;
  const stated = size?.columns || undefined;
  const entries = chooseCommas(text, body, rows, stated, ahead);
  const count = entries.starts.length;
  const lineCount = entries.lineStarts.length - 1;
  const width = commonWidth(entries);
  const isFull = stated !== undefined && fills(entries, rows, stated);

  const wraps = width !== undefined && stated !== undefined && (stated % width === 0 || width % stated === 0);
  const isRowALine = lineCount === rows ? rows > 1 : lineCount > 1 && !wraps;
  const hasOtherWidth =
    !isFull && stated !== undefined && isRowALine && width !== undefined && width !== stated;
  const columns = (hasOtherWidth ? width : stated) ?? lineWidths(entries)[0] ?? 0;
  let rowStarts = entries.lineStarts.array;
  if (isFull && width !== columns) rowStarts = evenRows(count, columns);
  else if (!isFull && stated !== undefined && !hasOtherWidth) rowStarts = likelyRows(entries, rows, columns);

  const matrix = new Matrix(text, entries.starts.array, rowStarts, columns, entries.decimalComma);
  checkNumbers(entries, report);
  checkDoubleSlash(entries, matrix, report);
  checkCommas(entries, matrix, isFull, report);
  if (size) checkCounts(size, matrix, count, report);
  if (!isFull) checkWidths(matrix, entries, report);
  else if (size && width !== stated) checkWrapping(size, entries, report);
  return { matrix, entries, hasOtherWidth };
}

// A row on each line is better evidence than a total, which may be right by chance.
const WHOLE_LINES = 4;
const RIGHT_TOTAL = 2;

/** A comma between digits is a decimal comma if that suits the size line better. */
function chooseCommas(
  text: string,
  body: Span,
  rows: number | undefined,
  columns: number | undefined,
  ahead: Lookahead | undefined,
): Entries {
  const separating = new Entries(text, body, columns, false, ahead);
  if (!separating.traits['inner-comma'] || columns === undefined) return separating;

  const suitability = (entries: Entries): number => {
    const widths = commonWidth(entries) === columns ? [columns] : lineWidths(entries);
    const share = widths.filter((width) => width === columns).length / widths.length;

    return (share === 1 ? WHOLE_LINES : share) + (fills(entries, rows, columns) ? RIGHT_TOTAL : 0);
  };
  const score = suitability(separating);
  if (score === WHOLE_LINES + RIGHT_TOTAL) return separating;
  const decimal = new Entries(text, body, columns, true, ahead);
  return suitability(decimal) > score ? decimal : separating;
}

function checkCounts(size: SizeLine, matrix: Matrix, count: number, report: Report): void {
  const { rows, rowsWord, columnsWord } = size;
  const found = matrix.rowCount;
  const setRows = report.replacement(rowsWord, `${found}`, `Set the number of rows to ${found}`);
  if (found > LIMITS.rows) {
    const message = `There are ${grouped(found)} rows, and the limit on rows is ${grouped(LIMITS.rows)}.`;
    report.error('limit', rowsWord, message);
  } else if (rowsWord.text.startsWith('*')) {
    const message = `The rows are not counted (there are ${grouped(found)}), so cddlib and lrs refuse this file.`;
    report.warning('row-count', rowsWord, message, setRows);
  } else if (rows === undefined) {
    report.error('bad-size-line', rowsWord, `${quoted(rowsWord.text)} is no number of rows.`, setRows);
  } else if (rows !== found) {
    const message =
      `The size line gives ${counted(rows, 'row')}, but the matrix has ${grouped(found)}: ` +
      `${counted(count, 'number')} in place of ${grouped(rows * (size.columns ?? matrix.columns))}.`;
    report.error('row-count', rowsWord, message, setRows);
  }
  if (!size.columns && !(size.columns === 0 && rows === 0 && !size.typeWord)) {
    const columns = matrix.columns || 2;
    const setColumns = report.replacement(
      columnsWord,
      `${columns}`,
      `Set the number of columns to ${columns}`,
    );
    report.error(
      'bad-size-line',
      columnsWord,
      `${quoted(columnsWord.text)} is no number of columns.`,
      setColumns,
    );
  }
}

function checkWidths(matrix: Matrix, entries: Entries, report: Report): void {
  const { columns } = matrix;
  const explained = new Set(entries.faulty.map(({ start }) => matrix.rowsBefore(start + 1) - 1));
  const commas = entries.traits['inner-comma'] ? ' Here each comma counts as a separator.' : '';
  const cause = entries.decimalComma ? ' Here a comma between digits counts as a decimal comma.' : commas;
  for (let row = 0; row < matrix.rowCount; row++) {
    const width = matrix.width(row);
    if (width === columns || explained.has(row)) continue;
    const span = matrix.rowSpan(row);
    const message = `Row ${row + 1} has ${counted(width, 'number')}, but there are ${counted(columns, 'column')}.`;
    const repair =
      width < columns
        ? fix(`Fill the row with ${counted(columns - width, 'zero')}`, () => [
            report.lines.insert(span.end, ' 0'.repeat(columns - width)),
          ])
        : fix(`Remove the last ${counted(width - columns, 'number')}`, () => [
            report.lines.replace({ start: matrix.entrySpan(row, columns - 1).end, end: span.end }, ''),
          ]);
    report.error('column-count', span, message + cause, repair);
  }
}

/** The numbers fill the size line, but the lines suggest that other rows were meant. */
function checkWrapping(size: SizeLine, entries: Entries, report: Report): void {
  const { rows, columns = 1 } = size;
  const widths = lineWidths(entries);
  if (rows !== undefined && widths.length === columns && commonWidth(entries) === rows) {
    const message =
      `The numbers are read as ${counted(rows, 'row')} of ${columns}, ` +
      `but they stand on ${counted(columns, 'line')} of ${rows}.`;
    const counts = spanning(size.rowsWord, size.columnsWord);
    const swap = report.replacement(counts, `${columns} ${rows}`, 'Swap the numbers of rows and columns');
    report.warning('column-count', counts, message, swap);
    return;
  }
  const starts = entries.lineStarts.array;
  const borrows = (width: number, line: number): boolean =>
    width % columns !== 0 && (starts[line] % columns) + width > columns;
  if (!widths.some(borrows)) return;
  const lines = new Matrix(report.lines.text, entries.starts.array, starts, columns, entries.decimalComma);
  const line = widths.findIndex(widths.length === rows ? (width) => width !== columns : borrows);
  const message =
    `This line has ${counted(widths[line], 'number')}, but there are ${counted(columns, 'column')}. ` +
    'The total is right, so rows are read across line ends, as cddlib and lrs do.';
  report.warning('column-count', lines.rowSpan(line), message);
}
