import type { TextEdit } from '../finding';
import type { Block } from './block';
import { linearityStatements, restateLinearity } from './linearity';
import { firstWhere, type Span } from './lines';
import { spanning } from './scanner';

const MOST_SINGLE_EDITS = 1000;

/** Removes rows, and keeps the size line and the `linearity` indices true. Comments stay. */
export function removeRows(block: Block, rows: readonly number[]): TextEdit[] {
  const { lines, matrix, sections } = block.syntax;
  const gone = Int32Array.from(rows)
    .sort()
    .filter((row, index, all) => row < matrix.rowCount && row !== all[index - 1]);
  const goneBefore = (row: number): number => firstWhere(gone.length, (index) => gone[index] >= row);
  const edits: TextEdit[] = [];
  const hasComment = ({ start, end }: Span): boolean => /[*#]/.test(lines.text.slice(start, end));
  const remove = (from: number, to: number): void => {
    const span = spanning(matrix.rowSpan(gone[from]), matrix.rowSpan(gone[to - 1]));
    // Very many rows go in runs, so that the edits stay few.
    const isRun =
      gone.length > MOST_SINGLE_EDITS && sections.length === 1 && gone[to - 1] - gone[from] === to - 1 - from;
    if ((to - from === 1 || isRun) && !hasComment(span)) {
      edits.push(lines.remove(span));
    } else if (to - from > 1) {
      remove(from, (from + to) >> 1);
      remove((from + to) >> 1, to);
    } else {
      for (let column = 0; column < matrix.width(gone[from]); column++)
        edits.push(lines.replace(matrix.entrySpan(gone[from], column), ''));
    }
  };
  if (gone.length > 0) remove(0, gone.length);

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
