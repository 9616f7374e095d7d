// Aligns the columns of a block that we wrote. It works on bytes, so that it costs less than writing them did.

/** A longer number juts out, so that it does not widen every other row. */
export const WIDEST_COLUMN = 60;
const [SPACE, LINE_END] = [32, 10];
const [OPENING, CLOSING] = ['\nbegin\n', '\nend\n'];

/** Each column to the right. The text stays as it is if that would double it, or pass `mostBytes`. */
export function aligned(text: Buffer, mostBytes: number): Buffer {
  const opening = text.indexOf(OPENING);
  const from = text.indexOf(LINE_END, opening + OPENING.length) + 1;
  const to = text.lastIndexOf(CLOSING) + 1;
  if (opening < 0 || to <= from) return text;
  const columns = Number(text.toString('latin1', opening, from).trim().split(/\s/)[2]);

  const widths = new Int32Array(columns);
  const used = new Float64Array(columns);
  const counts = new Float64Array(columns);
  for (let at = from, start = from, column = 0; at < to; at++) {
    if (text[at] > SPACE) continue;
    if (at - start <= WIDEST_COLUMN) {
      widths[column] = Math.max(widths[column], at - start);
      used[column] += at - start;
      counts[column]++;
    }
    column = text[at] === LINE_END ? 0 : column + 1;
    start = at + 1;
  }
  const size = widths.reduce(
    (sum, width, column) => sum + width * counts[column] - used[column],
    text.length,
  );
  if (size === text.length || size >= 2 * text.length || size > mostBytes) return text;

  const wide = Buffer.alloc(size, SPACE);
  let filled = text.copy(wide, 0, 0, from);
  for (let at = from, start = from, column = 0; at < to; at++) {
    if (text[at] > SPACE) continue;
    // The words of a remark beside a row are in no column.
    if (column < columns) filled += Math.max(widths[column] - (at - start), 0);
    while (start <= at) wide[filled++] = text[start++];
    column = text[at] === LINE_END ? 0 : column + 1;
  }
  text.copy(wide, filled, to);
  return wide;
}
