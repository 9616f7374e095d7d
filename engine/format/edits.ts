import type { TextEdit } from '../finding';
import type { Block } from './block';
import { linearityStatements, restateLinearity } from './linearity';
import { firstWhere } from './lines';

/** Removes rows, and keeps the size line and the `linearity` indices true. Comments stay. */
export function removeRows(block: Block, rows: readonly number[]): TextEdit[] {
  const { lines, matrix, sections } = block.syntax;
  const gone = [...new Set(rows)]
    .filter((row) => row < matrix.rowCount)
    .sort((first, second) => first - second);
  const goneBefore = (row: number): number => firstWhere(gone.length, (index) => gone[index] >= row);
  const edits = gone.flatMap((row) => {
    const span = matrix.rowSpan(row);
    if (!/[*#]/.test(lines.text.slice(span.start, span.end))) return lines.remove(span);
    return Array.from({ length: matrix.width(row) }, (_, column) =>
      lines.replace(matrix.entrySpan(row, column), ''),
    );
  });

  let first = 0;
  for (const { size, rowCount } of sections) {
    const lost = goneBefore(first + rowCount) - goneBefore(first);
    if (lost > 0) edits.push(lines.replace(size.rowsWord, `${rowCount - lost}`));
    first += rowCount;
  }
  const linearity = block.linearity
    .filter((row) => gone[goneBefore(row)] !== row)
    .map((row) => row - goneBefore(row));
  return linearity.join() === block.linearity.join() ? edits : [...edits, ...setLinearity(block, linearity)];
}

/** Makes rows equations or lines. A bare matrix has no `linearity`, so there the result is empty. */
export function addToLinearity(block: Block, rows: readonly number[]): TextEdit[] {
  const all = new Set([...block.linearity, ...rows.filter((row) => row < block.rowCount)]);
  return setLinearity(
    block,
    [...all].sort((first, second) => first - second),
  );
}

function setLinearity({ syntax }: Block, rows: readonly number[]): TextEdit[] {
  if (syntax.isBare) return [];
  return restateLinearity(linearityStatements(syntax.statements), rows, syntax.begin, syntax.lines);
}
