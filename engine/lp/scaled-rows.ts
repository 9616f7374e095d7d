import { logarithm, quotient } from '../doubles/floats';
import type { Vector } from '../linear/integers';
import { entryCount, PackedRows } from '../linear/sparse';
import { columnShiftsOf } from './balance';
import type { Constraints } from './constraints';

/** No value is greater, so that products do not overflow. */
const LARGEST = 1e100;

/** The normals in doubles, with rows and columns scaled by powers of two to have entries of about 1. */
export class ScaledRows {
  readonly rows: PackedRows;
  readonly columns: PackedRows;
  /** Row i has been divided by 2^shifts[i]. */
  private readonly shifts: number[] = [];

  constructor({ normals, variables }: Constraints) {
    const rows = (this.rows = new PackedRows(entryCount(normals)));
    for (const { columns, entries } of normals) {
      for (let at = 0; at < columns.length; at++) rows.push(columns[at], logarithm(entries[at]));
      rows.endRow();
    }
    const columnShifts = columnShiftsOf(rows, variables);
    normals.forEach(({ columns, entries }, row) => {
      const start = rows.starts[row];
      let top = columns.length > 0 ? -Infinity : 0;
      for (let at = 0; at < columns.length; at++) {
        top = Math.max(top, Math.round(rows.values[start + at]) - columnShifts[columns[at]]);
      }
      for (let at = 0; at < columns.length; at++) {
        rows.values[start + at] = quotient(entries[at], 1n, -top - columnShifts[columns[at]]);
      }
      this.shifts.push(top);
    });
    this.columns = rows.transposed(variables);
  }

  /** Slacks of the rows in their scaled units, times a factor that makes the greatest that `matters` about 1. */
  slacks(values: Vector, matters: (row: number) => boolean): Float64Array {
    return this.scaled(values, -1, matters);
  }

  /** The same for weights of the rows. */
  weights(values: Vector, matters: (row: number) => boolean): Float64Array {
    return this.scaled(values, 1, matters);
  }

  private scaled(values: Vector, power: number, matters: (row: number) => boolean): Float64Array {
    const { shifts } = this;
    let top = -Infinity;
    values.forEach((value, row) => {
      if (value && matters(row)) top = Math.max(top, Math.round(logarithm(value)) + power * shifts[row]);
    });
    const floats = new Float64Array(values.length);
    values.forEach((value, row) => {
      if (value)
        floats[row] = Math.max(-LARGEST, Math.min(quotient(value, 1n, power * shifts[row] - top), LARGEST));
    });
    return floats;
  }
}
