import type { Vector } from './integers';

/** The entries of a row that are not zero, and their columns in rising order. */
export interface SparseRow<Entry = bigint> {
  readonly columns: number[];
  readonly entries: Entry[];
}

/** The row from column `first` on, which becomes column 0. */
export function sparseRow(row: Vector, first = 0): SparseRow {
  const columns: number[] = [];
  const entries: bigint[] = [];
  for (let column = first; column < row.length; column++) {
    if (!row[column]) continue;
    columns.push(column - first);
    entries.push(row[column]);
  }
  return { columns, entries };
}

export function entryCount(rows: readonly SparseRow<unknown>[]): number {
  return rows.reduce((sum, { columns }) => sum + columns.length, 0);
}

export function sparseDot({ columns, entries }: SparseRow, vector: Vector): bigint {
  let sum = 0n;
  for (let at = 0; at < columns.length; at++) {
    const factor = vector[columns[at]];
    if (factor) sum += entries[at] * factor;
  }
  return sum;
}

/** The sum of the rows, each times its weight. */
export function weightedSum(rows: readonly SparseRow[], weights: Vector, size: number): bigint[] {
  const sum = new Array<bigint>(size).fill(0n);
  rows.forEach(({ columns, entries }, row) => {
    if (weights[row]) columns.forEach((column, at) => (sum[column] += weights[row] * entries[at]));
  });
  return sum;
}

export function transposed<Entry>(rows: readonly SparseRow<Entry>[], size: number): SparseRow<Entry>[] {
  const result = Array.from({ length: size }, (): SparseRow<Entry> => ({ columns: [], entries: [] }));
  rows.forEach(({ columns, entries }, row) => {
    for (let at = 0; at < columns.length; at++) {
      result[columns[at]].columns.push(row);
      result[columns[at]].entries.push(entries[at]);
    }
  });
  return result;
}

/** Sparse rows of doubles in flat arrays. They are written once, entry by entry and row after row. */
export class PackedRows {
  /** Row i lies from `starts[i]` up to `starts[i + 1]`. */
  readonly starts = [0];
  columns: Int32Array;
  values: Float64Array;
  length = 0;

  constructor(capacity: number) {
    this.columns = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  push(column: number, value: number): void {
    if (this.length === this.columns.length) this.grow();
    this.columns[this.length] = column;
    this.values[this.length++] = value;
  }

  endRow(): void {
    this.starts.push(this.length);
  }

  dot(row: number, vector: Float64Array): number {
    const { columns, values } = this;
    const end = this.starts[row + 1];
    let sum = 0;
    for (let at = this.starts[row]; at < end; at++) sum += values[at] * vector[columns[at]];
    return sum;
  }

  /** Adds a multiple of the row to the vector. */
  addTo(vector: Float64Array, row: number, factor: number): void {
    const { columns, values } = this;
    const end = this.starts[row + 1];
    for (let at = this.starts[row]; at < end; at++) vector[columns[at]] += factor * values[at];
  }

  transposed(size: number): PackedRows {
    const { starts, columns, values, length } = this;
    const result = new PackedRows(length);
    const next = new Int32Array(size + 1);
    for (let at = 0; at < length; at++) next[columns[at] + 1]++;
    for (let column = 1; column <= size; column++) result.starts.push((next[column] += next[column - 1]));
    for (let row = 0, at = 0; at < length; at++) {
      while (at >= starts[row + 1]) row++;
      result.columns[next[columns[at]]] = row;
      result.values[next[columns[at]]++] = values[at];
    }
    result.length = length;
    return result;
  }

  private grow(): void {
    const { columns, values, length } = this;
    (this.columns = new Int32Array(4 * length + 16)).set(columns);
    (this.values = new Float64Array(4 * length + 16)).set(values);
  }
}
