import { quotient } from '../doubles/floats';
import type { Vector } from '../linear/integers';

/** Many rows, kept as their reader found them. Big integers are made only for the rows that are asked for. */
export interface PackedRows {
  readonly count: number;
  readonly columns: number;
  exact(row: number): Vector;
  /** Writes a positive multiple of each row from `from` up to `to`. */
  round(from: number, to: number, into: RoundedRows): void;
}

/** The relative error that a rounded entry may have. */
export const ENTRY_ERROR = 2 ** -47;

/** Rows in doubles, with what it takes to make a column exact again. Entries that are not set are zero. */
export class RoundedRows {
  /** Row after row. NaN stands for a number that no double is near. */
  readonly values: Float64Array;
  /** For each column, a common denominator of its entries; Infinity if no small one is known. */
  readonly denominators: Float64Array;

  constructor(
    count: number,
    readonly columns: number,
  ) {
    this.values = new Float64Array(count * columns);
    this.denominators = new Float64Array(columns).fill(1);
  }

  /** `value` is within `ENTRY_ERROR` of a fraction with this denominator. If that is 1, it is exact below 2⁵³. */
  set(row: number, column: number, value: number, denominator: number): void {
    this.values[row * this.columns + column] = value;
    const common = this.denominators[column];
    if (common === denominator || common === Infinity) return;
    const multiple = denominator < 2 ** 53 ? common * (denominator / gcd(common, denominator)) : Infinity;
    this.denominators[column] = multiple < 2 ** 53 ? multiple : Infinity;
  }

  setQuotient(row: number, column: number, numerator: bigint, denominator: bigint): void {
    const value = denominator === 1n ? Number(numerator) : quotient(numerator, denominator);
    const isNear = numerator === 0n || (Math.abs(value) > 1e-300 && Math.abs(value) < 1e300);
    this.set(row, column, isNear ? value : NaN, Number(denominator));
  }

  /** A point is divided by its leading entry, so that near points have near entries. */
  setRow(row: number, vector: Vector, isPoint: boolean): void {
    const weight = isPoint ? vector[0] : 1n;
    if (isPoint) this.set(row, 0, 1, 1);
    for (let column = isPoint ? 1 : 0; column < vector.length; column++)
      this.setQuotient(row, column, vector[column], weight);
  }
}

/** Of whole numbers that doubles hold exactly. */
export function gcd(first: number, second: number): number {
  return second === 0 ? first : gcd(second, first % second);
}

/** Rows that are big integers already. With `arePoints`, those that lead with a positive number are points. */
export function packVectors(rows: readonly Vector[], columns: number, arePoints: boolean): PackedRows {
  return {
    count: rows.length,
    columns,
    exact: (row) => rows[row],
    round(from, to, into) {
      for (let row = from; row < to; row++) into.setRow(row, rows[row], arePoints && rows[row][0] > 0n);
    },
  };
}

export function followedBy(first: PackedRows, rows: readonly Vector[]): PackedRows {
  const { count, columns } = first;
  return {
    count: count + rows.length,
    columns,
    exact: (row) => (row < count ? first.exact(row) : rows[row - count]),
    round(from, to, into) {
      if (from < count) first.round(from, Math.min(to, count), into);
      for (let row = Math.max(from, count); row < to; row++) into.setRow(row, rows[row - count], false);
    },
  };
}

/** With fewer rows than this, big integers for all of them cost next to nothing. */
const FEWEST_ROWS = 1000;
const MOST_COLUMNS = 16;

/** A cloud has many times as many rows as a cube of its dimension has corners. */
export function isCloud({ count, columns }: Pick<PackedRows, 'count' | 'columns'>): boolean {
  return columns <= MOST_COLUMNS && count >= Math.max(FEWEST_ROWS, 16 * 2 ** columns);
}
