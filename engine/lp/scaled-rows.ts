import { logarithm, quotient } from '../doubles/floats';
import type { Vector } from '../linear/integers';
import { entryCount, PackedRows } from '../linear/sparse';
import type { Constraints } from './constraints';

const MOST_PASSES = 40;
/** In the last passes no entry pulls by more bits than this, so that a rounded zero hardly counts. */
const STRONGEST_PULL = 4;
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
    const columnShifts = balance(rows, variables);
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

/** From the logarithms of the entries: for each column, how many bits longer they are than their rows'. */
function balance(logarithms: PackedRows, variables: number): Float64Array {
  const shifts = new Float64Array(variables);
  const levels = new Float64Array(logarithms.starts.length - 1);
  for (const pull of [Infinity, STRONGEST_PULL]) {
    for (let pass = 0; pass < MOST_PASSES && adjust(logarithms, levels, shifts, pull) > 0.5; pass++);
  }
  return shifts.map(Math.round);
}

/** Moves each row's level, and then each column's shift, to the mean of its entries. Returns the greatest shift. */
function adjust(logarithms: PackedRows, levels: Float64Array, shifts: Float64Array, pull: number): number {
  const { starts, columns, values } = logarithms;
  const sums = new Float64Array(shifts.length);
  const counts = new Float64Array(shifts.length);
  for (let row = 0; row < levels.length; row++) {
    const start = starts[row];
    const end = starts[row + 1];
    if (end - start < 2) continue;
    let sum = 0;
    for (let at = start; at < end; at++) {
      sum += Math.max(-pull, Math.min(values[at] - shifts[columns[at]] - levels[row], pull));
    }
    levels[row] += sum / (end - start);
    for (let at = start; at < end; at++) {
      sums[columns[at]] += Math.max(-pull, Math.min(values[at] - shifts[columns[at]] - levels[row], pull));
      counts[columns[at]]++;
    }
  }
  let greatest = 0;
  for (let column = 0; column < shifts.length; column++) {
    const move = sums[column] / (counts[column] || 1);
    shifts[column] += move;
    greatest = Math.max(greatest, Math.abs(move));
  }
  return greatest;
}
