import { isZero, type Vector } from '../linear/integers';
import type { RoundedRows } from './rounded-rows';

/** Many rows, kept as their reader found them. Big integers are made only for the rows that are asked for. */
export interface PackedRows {
  readonly count: number;
  readonly columns: number;
  exact(row: number): Vector;
  isZero(row: number): boolean;
  /** The row's numbers in ASCII, as a file has them, if they are at hand. */
  text?(row: number): string | undefined;
  /** Writes a positive multiple of each row from `from` up to `to`. */
  round(from: number, to: number, into: RoundedRows): void;
}

/** Rows that are big integers already. With `arePoints`, those that lead with a positive number are points. */
export function packVectors(rows: readonly Vector[], columns: number, arePoints: boolean): PackedRows {
  return {
    count: rows.length,
    columns,
    exact: (row) => rows[row],
    isZero: (row) => isZero(rows[row]),
    round(from, to, into) {
      for (let row = from; row < to; row++) into.setRow(row, rows[row], arePoints && rows[row][0] > 0n);
    },
  };
}

export function followedBy(first: PackedRows, rows: readonly Vector[]): PackedRows {
  if (rows.length === 0) return first;
  const { count, columns } = first;
  return {
    count: count + rows.length,
    columns,
    exact: (row) => (row < count ? first.exact(row) : rows[row - count]),
    isZero: (row) => (row < count ? first.isZero(row) : isZero(rows[row - count])),
    text: (row) => (row < count ? first.text?.(row) : undefined),
    round(from, to, into) {
      if (from < count) first.round(from, Math.min(to, count), into);
      for (let row = Math.max(from, count); row < to; row++) into.setRow(row, rows[row - count], false);
    },
  };
}

/** With fewer rows than this, big integers for all of them cost next to nothing. */
const FEWEST_ROWS = 1000;
/** What the kernel has room for. */
const MOST_COLUMNS = 16;
const MOST_ENTRIES = 2 ** 27;

/** A cloud has many times as many rows as a cube of its dimension has corners. */
export function isCloud({ count, columns }: Pick<PackedRows, 'count' | 'columns'>): boolean {
  return (
    columns <= MOST_COLUMNS &&
    count * columns <= MOST_ENTRIES &&
    count >= Math.max(FEWEST_ROWS, 16 * 2 ** columns)
  );
}
