import type { Entries } from './entries';
import { Offsets } from './offsets';

/** The number of entries on each line that has any. */
export function lineWidths({ lineStarts }: Entries): Int32Array {
  const starts = lineStarts.array;
  return starts.subarray(1).map((next, line) => next - starts[line]);
}

/** The width of every line, if they all have the same. */
export function commonWidth({ lineStarts }: Entries): number | undefined {
  const starts = lineStarts.array;
  const width = starts[1] - starts[0];
  for (let line = 2; line < starts.length; line++)
    if (starts[line] - starts[line - 1] !== width) return undefined;
  return starts.length > 1 ? width : undefined;
}

/** Whether the entries fill the size line exactly, as cddlib and lrs count them. */
export function fills(entries: Entries, rows: number | undefined, columns: number): boolean {
  const count = entries.starts.length;
  if (rows !== undefined) return count === rows * columns;
  // With no count of rows to check against, a short row must not borrow from the next.
  return rowsByLines(entries, columns).every((start, row) => start === row * columns);
}

export function evenRows(count: number, columns: number): Int32Array {
  const starts = new Int32Array(Math.ceil(count / columns) + 1);
  for (let row = 0; row < starts.length; row++) starts[row] = Math.min(row * columns, count);
  return starts;
}

/** The rows that the writer most likely meant, when the entries do not fill the size line. */
export function likelyRows(entries: Entries, rows: number | undefined, columns: number): Int32Array {
  if (entries.lineStarts.length - 1 === rows) return entries.lineStarts.array;
  const starts = rowsByLines(entries, columns);
  const uneven = starts.filter((start, row) => row > 0 && start - starts[row - 1] !== columns).length;
  const count = entries.starts.length;
  const isFreelyWrapped = rows !== undefined && uneven > 2 && uneven * 2 > starts.length;
  return isFreelyWrapped ? evenRows(count, columns) : starts;
}

/** Joins wrapped lines into rows, and splits lines that hold several whole rows. */
function rowsByLines(entries: Entries, columns: number): Int32Array {
  const lines = entries.lineStarts.array;
  const last = lines.length - 1;
  const starts = new Offsets();
  for (let line = 0; line < last;) {
    const start = lines[line++];
    const distance = (upTo: number): number => Math.abs(lines[upTo] - start - columns);
    while (line < last && lines[line + 1] - lines[line] < columns && distance(line + 1) < distance(line))
      line++;
    const width = lines[line] - start;
    const step = width % columns === 0 ? columns : width;
    for (let at = start; at < lines[line]; at += step) starts.push(at);
  }
  starts.push(lines[last]);
  return starts.array;
}
