import { formatRational, rational } from '../linear/rational';
import type { Fix, TextEdit } from '../finding';
import type { Representation } from '../polyhedron/polyhedron';
import { counted, grouped } from '../words';
import type { Matrix } from './matrix';
import { readNumber } from './numbers';
import { fix, quoted, type Report } from './report';
import type { SizeLine } from './size-line';

function addLeadingColumn(size: SizeLine, matrix: Matrix, entry: string, report: Report): Fix {
  const { lines } = report;
  return fix(`Put a ${entry} before each row`, () => [
    lines.replace(size.columnsWord, `${matrix.columns + 1}`),
    ...Array.from({ length: matrix.rowCount }, (_, row) =>
      lines.insert(matrix.rowSpan(row).start, `${entry} `),
    ),
  ]);
}

/** All rows agree on a width that the size line does not give. */
export function reportOtherWidth(
  size: SizeLine,
  matrix: Matrix,
  representation: Representation | undefined,
  report: Report,
): void {
  const { columns } = matrix;
  const { columnsWord } = size;
  const counts = `The size line gives ${counted(size.columns ?? 0, 'column')}, but each row has ${counted(columns, 'number')}.`;
  const setColumns = report.replacement(columnsWord, `${columns}`, `Set the number of columns to ${columns}`);
  if (representation === 'V' && size.columns === columns + 1 && oddRows(matrix).length > 0) {
    const message = `${counts} The leading column seems to be missing: 1 for a point, 0 for a ray.`;
    report.error('missing-leading-column', columnsWord, message, addLeadingColumn(size, matrix, '1', report));
  } else {
    const hint = representation && size.columns === columns - 1 ? ' The leading column counts too.' : '';
    const mayLackColumn = representation !== undefined && size.columns === columns + 1;
    const entry = representation === 'V' ? '1' : '0';
    const others = mayLackColumn ? [addLeadingColumn(size, matrix, entry, report)] : [];
    report.error('column-count', columnsWord, counts + hint, setColumns, ...others);
  }
}

interface OddRow {
  readonly row: number;
  readonly isNegative: boolean;
}

/** The sound rows that lead with neither 0 nor 1. */
function oddRows(matrix: Matrix): OddRow[] {
  const odd: OddRow[] = [];
  for (let row = 0; row < matrix.rowCount; row++) {
    if (matrix.leadsWithBit(row) || matrix.width(row) !== matrix.columns) continue;
    const value = readNumber(matrix.entryText(row, 0));
    if (value && value.numerator !== 0n && value.numerator !== value.denominator) {
      odd.push({ row, isNegative: value.numerator < 0n });
    }
  }
  return odd;
}

/**
 * A V-row leads with 1 or 0. Where one row departs from that, or under a quarter of them, those rows are
 * reported. Where more do, the column is more likely missing. That is an error only if some row leads with a
 * negative number, since every t > 0 has a meaning on which cddlib and lrs agree.
 */
export function checkLeadingColumn(size: SizeLine, matrix: Matrix, report: Report): void {
  const odd = oddRows(matrix);
  const addColumn = addLeadingColumn(size, matrix, '1', report);
  const divideAll = fix('Divide each such row by its leading entry', () =>
    odd.flatMap(({ row }) => divideRow(matrix, row, report)),
  );
  if (odd.length > 1 && odd.length * 4 >= matrix.rowCount) {
    const negative = odd.find(({ isNegative }) => isNegative);
    const { row } = negative ?? odd[0];
    const share = `${grouped(odd.length)} of ${counted(matrix.rowCount, 'row')} lead with neither 1 (a point) nor 0 (a ray)`;
    const span = matrix.entrySpan(row, 0);
    if (negative) {
      const message = `The leading column seems to be missing: ${share}, and a negative entry there has no meaning.`;
      report.error('missing-leading-column', span, message, addColumn);
    } else {
      const message = `The leading column may be missing: ${share}. A row "t v" is read as the point v/t.`;
      report.warning('missing-leading-column', span, message, addColumn, divideAll);
    }
    return;
  }
  for (const { row, isNegative } of odd) {
    const span = matrix.entrySpan(row, 0);
    const leads = `Row ${row + 1} leads with ${quoted(matrix.entryText(row, 0))}`;
    if (isNegative) {
      const message = `${leads}, but the leading column holds 1 for a point or 0 for a ray, and nothing negative.`;
      report.error('negative-leading-entry', span, message, report.replacement(span, '1'), addColumn);
    } else {
      const message = `${leads}, not 1, so it is the point whose coordinates are the other entries divided by that.`;
      const divide = fix('Divide the row by its leading entry', () => divideRow(matrix, row, report));
      report.warning('scaled-point', span, message, divide, addColumn);
    }
  }
}

function divideRow(matrix: Matrix, row: number, report: Report): TextEdit[] {
  return (matrix.values(row) ?? []).map(({ numerator, denominator }, column, [lead]) => {
    const value = rational(numerator * lead.denominator, denominator * lead.numerator);
    return report.lines.replace(matrix.entrySpan(row, column), formatRational(value));
  });
}
