import { unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { ENTRY_ERROR, followedBy, RoundedRows, type PackedRows } from './packed-rows';

const ROWS_BETWEEN_LOOKS = 1024;
const CACHED_ROWS = 1 << 17;
const SAMPLE = 64;
/** A product of one entry from each column stays between 2^-950 and 2^950, and so far from underflow and overflow. */
const EXPONENT_RANGE = 950;
/** The middle of the exponents that this leaves to one entry. */
const TYPICAL_EXPONENT = 26;

/** How a column of doubles stands for the exact one. */
interface Column {
  /** It has been multiplied by `factor` · 2^`exponent`. */
  readonly factor: number;
  readonly exponent: number;
  readonly isWhole: boolean;
}

/**
 * Rows in doubles, beside the exact ones. Each row and column has a positive factor of its own, which changes
 * the sign of no determinant. An entry that is out of range is NaN, and so its row is always judged exactly.
 */
export class Cloud {
  readonly columns: number;
  /** The row 1 0 … 0, which follows the given ones. */
  readonly unit: number;
  /** The relative error in each column. */
  readonly errors: Float64Array;
  /** Every entry is an exact whole number. */
  readonly isWhole: boolean;
  /** 1 if all rows have the same leading entry, so that their differences need no column 0; else 0. */
  readonly firstColumn: number;
  /** Most rows lead with a positive number and none with a negative, so they can be seen as points. */
  readonly hasPoints: boolean;
  /** Multiplying a normal by these makes it one for the doubles. */
  readonly normalFactors: Vector;
  private readonly cached = new Map<number, Vector>();

  private constructor(
    private readonly rows: PackedRows,
    readonly values: Float64Array,
    scales: readonly Column[],
  ) {
    const { columns, count } = rows;
    this.columns = columns;
    this.unit = count - 1;
    this.errors = Float64Array.from(scales, ({ isWhole }) => (isWhole ? 0 : ENTRY_ERROR));
    this.isWhole = scales.every(({ isWhole }) => isWhole);
    values[this.unit * columns] = values[0] > 0 ? values[0] : scales[0].isWhole ? 1 : 2 ** TYPICAL_EXPONENT;
    const { same, positive, negative } = countLeads(values, columns);
    this.firstColumn = same === count && scales[0].isWhole ? 1 : 0;
    this.hasPoints = negative === 0 && 2 * positive > count;
    const product = scales.reduce((all, { factor }) => all * BigInt(factor), 1n);
    const most = Math.max(...scales.map(({ exponent }) => exponent));
    this.normalFactors = scales.map(
      ({ factor, exponent }) => (product / BigInt(factor)) << BigInt(most - exponent),
    );
  }

  static async of(given: PackedRows, meter: Meter): Promise<Cloud> {
    const { count, columns } = given;
    const rounded = new RoundedRows(count + 1, columns);
    for (let from = 0; from < count; from += ROWS_BETWEEN_LOOKS) {
      given.round(from, Math.min(from + ROWS_BETWEEN_LOOKS, count), rounded);
      if (meter.due) await meter.pause();
    }
    const { values, denominators } = rounded;
    const scales = Array.from(
      denominators,
      (denominator, column) =>
        makeWhole(values, columns, column, denominator) ?? bringIntoRange(values, columns, column),
    );
    return new Cloud(followedBy(given, [unitVector(columns, 0)]), values, scales);
  }

  exact(row: number): Vector {
    let vector = this.cached.get(row);
    if (vector) return vector;
    if (this.cached.size === CACHED_ROWS) this.cached.clear();
    this.cached.set(row, (vector = this.rows.exact(row)));
    return vector;
  }

  /** The exact row, for one use. */
  exactOnce(row: number): Vector {
    return this.rows.exact(row);
  }

  /** Whether the entry is not zero. NaN never stands for zero. */
  has(row: number, column: number): boolean {
    return this.values[row * this.columns + column] !== 0;
  }

  /** What a row's height above a plane is divided by, to say how far away it is. */
  weight(row: number): number {
    return this.hasPoints ? this.values[row * this.columns] : this.length(row);
  }

  /** The sum of the magnitudes after the leading entry. */
  length(row: number): number {
    const { values, columns } = this;
    let sum = 0;
    for (let at = row * columns + 1, end = at + columns - 1; at < end; at++) sum += Math.abs(values[at]);
    return sum;
  }

  /** Whether the first row is lexicographically the greater. */
  follows(first: number, second: number): boolean {
    const { values, columns } = this;
    for (let column = 1; column < columns; column++) {
      const difference = values[first * columns + column] - values[second * columns + column];
      if (difference !== 0) return difference > 0;
    }
    return false;
  }
}

function countLeads(values: Float64Array, columns: number): Record<'same' | 'positive' | 'negative', number> {
  let [same, positive, negative] = [0, 0, 0];
  for (let at = 0; at < values.length; at += columns) {
    if (values[at] === values[0]) same++;
    if (values[at] > 0) positive++;
    else if (values[at] < 0) negative++;
  }
  return { same, positive, negative };
}

/** Clears the column's denominator, if that leaves all but a few of its entries exact. */
function makeWhole(
  values: Float64Array,
  columns: number,
  column: number,
  factor: number,
): Column | undefined {
  if (factor === Infinity) return undefined;
  const limit = factor === 1 ? 2 ** 53 : 1 / (4 * ENTRY_ERROR) / factor;
  const tooLarge = countFrom(limit, values, columns, column);
  if (tooLarge > values.length / columns / 1000) return undefined;
  if (tooLarge > 0 || factor > 1) {
    for (let at = column; at < values.length; at += columns)
      values[at] = Math.abs(values[at]) < limit ? Math.round(values[at] * factor) : NaN;
  }
  return { factor, exponent: 0, isWhole: true };
}

function countFrom(limit: number, values: Float64Array, columns: number, column: number): number {
  let count = 0;
  for (let at = column; at < values.length; at += columns) if (Math.abs(values[at]) >= limit) count++;
  return count;
}

function bringIntoRange(values: Float64Array, columns: number, column: number): Column {
  const sizes = spreadRows(values.length / columns, SAMPLE)
    .map((row) => Math.abs(values[row * columns + column]))
    .filter((size) => size > 0)
    .sort((a, b) => a - b);
  const exponent = Math.min(TYPICAL_EXPONENT - Math.round(Math.log2(sizes[sizes.length >> 1] ?? 1)), 1000);
  const scale = Number(1n << BigInt(Math.abs(exponent)));
  const range = Math.floor(EXPONENT_RANGE / Math.max(columns, 2));
  rescale(values, columns, column, exponent < 0 ? 1 / scale : scale, 2 ** (53 - range), 2 ** range);
  return { factor: 1, exponent, isWhole: false };
}

function rescale(
  values: Float64Array,
  columns: number,
  column: number,
  scale: number,
  least: number,
  most: number,
): void {
  for (let at = column; at < values.length; at += columns) {
    const value = values[at] * scale;
    const size = Math.abs(value);
    values[at] = (size >= least && size <= most) || values[at] === 0 ? value : NaN;
  }
}

/** At most `size` rows from all over, at steps that no grid shares. */
export function spreadRows(count: number, size: number): number[] {
  const golden = (Math.sqrt(5) - 1) / 2;
  return Array.from({ length: Math.min(size, count) }, (_, index) =>
    count <= size ? index : Math.floor(((index * golden) % 1) * count),
  );
}
