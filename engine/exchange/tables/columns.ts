// What each column of a table holds.
import { quoted } from '../../format/report';
import { counted } from '../../words';
import { ReadError, type ReaderInput } from '../text/reader';
import { indices, type Grid } from './grid';
import { countsRows, LABEL, type Body } from './header';
import { relationOf } from './row-list';
import { isMeantAsNumber } from './value';

const KIND = /^(point|vertex|ray|line)$/i;
/** Fewer rows may count up by chance. */
const FEWEST_COUNTED_ROWS = 4;

export interface Columns {
  readonly numeric: readonly number[];
  /** It holds <=, >= or =, and the bounds follow it. */
  readonly relation?: number;
  /** It holds point, ray or line. */
  readonly kind?: number;
}

export function findColumns(grid: Grid, body: Body, { note, variables, rows, rhs }: ReaderInput): Columns {
  const { first, last, width, header } = body;
  checkWidths(grid, body);
  const holdsOnly = (column: number, passes: (word: string) => boolean): boolean => {
    for (let row = first; row < last; row++) if (!passes(grid.word(row, column))) return false;
    return true;
  };
  const all = indices(width);
  const relation = all.find((column) => /^[<>=≤≥⩽⩾]{1,2}$/.test(grid.word(first, column)));
  const kind = all.find(
    (column) =>
      (!header || /^(kind|type)$/i.test(header[column])) && holdsOnly(column, (word) => KIND.test(word)),
  );
  for (let row = first; relation !== undefined && row < last; row++) {
    const word = grid.word(row, relation);
    if (!relationOf(word))
      throw new ReadError(`The relation must be <=, >= or =, not ${quoted(word)}.`, grid.span(row, relation));
  }

  const chosen = variables?.map((name) => header?.indexOf(name) ?? -1);
  if (chosen && !chosen.includes(-1)) {
    const hasBounds = relation !== undefined || (rows === 'inequalities' && !rhs);
    const bounds =
      relation === undefined
        ? all.findLast((column) => isMeantAsNumber(grid.word(first, column)))
        : relation + 1;
    return { numeric: hasBounds && bounds !== undefined ? [...chosen, bounds] : chosen, relation, kind };
  }

  const numeric = all.filter((column) => {
    if (column === relation || column === kind) return false;
    const name = header?.[column];
    const passOver = (severity: 'information' | 'warning', why: string): false => {
      note(
        severity,
        'passed-over',
        grid.span(first, column),
        `Column ${name ? quoted(name) : column + 1} is passed over: ${why}.`,
      );
      return false;
    };
    if (holdsOnly(column, (word) => word === '')) return name ? passOver('warning', 'it is empty') : false;
    const isNamedAsLabels = column === 0 && name !== undefined && (name === '' || LABEL.test(name));
    if (holdsOnly(column, (word) => !isMeantAsNumber(word)))
      return passOver(
        LABEL.test(name ?? '') || (column === 0 && !name) ? 'information' : 'warning',
        'it holds no number',
      );
    // In our own export a variable may have any name.
    const isExport =
      name !== '' && header?.slice(-2).join() === 'relation,bound' && !countsRows(grid, first, 0, last);
    if (isNamedAsLabels && !isExport && width > 1 && variables?.length !== width)
      return passOver(
        'warning',
        'it is taken to label the rows. To keep it, list all columns with --variables',
      );
    if (
      column === 0 &&
      width > 1 &&
      last - first >= FEWEST_COUNTED_ROWS &&
      !variables &&
      countsRows(grid, first, 0, last)
    ) {
      const message =
        'The first column counts the rows, but is read as a variable. If it only labels them, head it "id".';
      note('warning', 'open-meaning', grid.span(first, 0), message);
    }
    return true;
  });
  if (numeric.length === 0)
    throw new ReadError('The table has no column of numbers.', grid.rowSpan(first), 'no-polyhedron');
  if (relation !== undefined && numeric.filter((column) => column > relation).length !== 1)
    throw new ReadError(
      'One column of bounds must follow the relations.',
      grid.span(first, relation),
      'column-count',
    );
  return { numeric, relation, kind };
}

/** A row may end early only below a header, where the cells that it lacks are empty. */
function checkWidths(grid: Grid, { first, last, width, header }: Body): void {
  for (let row = first; row < last; row++) {
    const found = grid.width(row);
    if (found === width || (found < width && header)) continue;
    const message = `This row has ${counted(found, 'cell')}, but the table has ${counted(width, 'column')}.`;
    throw new ReadError(message, grid.rowSpan(row), 'column-count');
  }
}
