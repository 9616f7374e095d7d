import type { TextEdit } from '../../engine/finding';
import { WIDEST_COLUMN } from '../../engine/format/align';
import type { Block } from '../../engine/format/block';
import { isLineEnd, isSeparator } from '../../engine/format/characters';
import type { Matrix } from '../../engine/format/matrix';
import type { ParsedFile } from '../../engine/format/parse';
import { skipSeparators } from '../../engine/format/scanner';

/**
 * Aligns the columns of each matrix to the right. Only the space between entries changes: values, comments and
 * line breaks stay. A block with errors is left alone, since its columns are a guess.
 */
export function formatting({ blocks }: ParsedFile): TextEdit[] {
  return blocks.filter(({ errors, rowCount }) => errors.length === 0 && rowCount > 0).flatMap(alignColumns);
}

function columnWidths(matrix: Matrix): number[] {
  const widths = new Array<number>(matrix.columns).fill(1);
  let index = 0;
  for (const { start, end } of matrix.entries()) {
    const column = index++ % matrix.columns;
    if (end - start <= WIDEST_COLUMN) widths[column] = Math.max(widths[column], end - start);
  }
  return widths;
}

function alignColumns({ syntax: { lines, matrix } }: Block): TextEdit[] {
  const { text, columns } = matrix;
  const widths = columnWidths(matrix);
  let start = matrix.rowSpan(0).start;
  while (start > 0 && isSeparator(text.charCodeAt(start - 1))) start--;

  const rows: string[] = [];
  let pieces: string[] = [];
  let at = start;
  for (const entry of matrix.entries()) {
    const column = pieces.length;
    const rest = skipSeparators(text, at);
    let lead = ' ';
    if (rest < entry.start) lead = keptBetween(text, at, rest, entry.start) + (column > 0 ? '  ' : '');
    else if (at === start && isLineEnd(text.charCodeAt(start - 1))) lead = '';
    pieces.push(lead + text.slice(entry.start, entry.end).padStart(widths[column]));
    at = entry.end;
    if (pieces.length < columns) continue;
    rows.push(pieces.join(''));
    pieces = [];
  }
  const rest = skipSeparators(text, at);
  const end = rest === text.length || isLineEnd(text.charCodeAt(rest)) ? rest : at;
  const newText = rows.join('');
  return newText === text.slice(start, end) ? [] : [lines.replace({ start, end }, newText)];
}

/** The comments and line breaks between two entries, without the separators at either end. */
function keptBetween(text: string, previous: number, first: number, next: number): string {
  let end = next;
  while (isSeparator(text.charCodeAt(end - 1))) end--;
  const kept = text.slice(isLineEnd(text.charCodeAt(first)) ? first : previous, end);
  return isLineEnd(text.charCodeAt(end - 1)) ? kept : `${kept} `;
}
