import { PolyhedraError } from '../errors';
import { csvLines } from '../exchange/export/write-csv';
import { latexLines } from '../exchange/export/write-latex';
import { MEGABYTE } from '../memory';
import type { Run } from '../run';
import type { Entries } from './entries';
import type { CopyFormat } from './view';

/** Of the rows as the file has them. */
const MOST_MEGABYTES = 16;

/** Rows for the clipboard. CSV and LaTeX are those of `export`. */
export function copied(
  entries: Entries,
  rows: readonly number[],
  format: CopyFormat,
  decimals: number | undefined,
  run: Run,
): string {
  const { block, packed, linearity } = entries;
  const spans = rows.map((row) => block.syntax.matrix.rowSpan(row));
  if (spans.reduce((sum, { start, end }) => sum + end - start, 0) > MOST_MEGABYTES * MEGABYTE) {
    const message = `These rows are over ${MOST_MEGABYTES} MB, too much for the clipboard. Choose fewer, or use Export.`;
    throw new PolyhedraError('limit', message);
  }
  if (format === 'text' || rows.length === 0)
    return rows.map((row) => `${entries.formula(row, decimals)}\n`).join('');
  const { representation, variables, names } = block;
  const polyhedron = {
    representation,
    variables,
    names,
    rows: rows.map((row) => packed.exact(row)),
    linearity: rows.flatMap((row, index) => (linearity.has(row) ? index : [])),
  };
  const job = { polyhedron, options: { decimals }, run, written: (index: number) => block.row(rows[index]) };
  const lines = [...(format === 'csv' ? csvLines(job) : latexLines(job))];
  // To directions alone a file adds the origin, below its header. It is none of the rows that were chosen.
  const hasOrigin = representation === 'V' && polyhedron.rows.every(([weight]) => weight === 0n);
  if (format === 'csv' && hasOrigin) lines.splice(1, 1);
  return `${lines.join('\n').replace(/^\ufeff/, '')}\n`;
}
