// Units for the variables in which doubles see the most of a matrix. All of it works on the entries' logarithms.
import { PackedRows } from '../linear/sparse';

const MOST_PASSES = 40;
/** In the last passes no entry pulls by more bits than this, so that a rounded zero hardly counts. */
const STRONGEST_PULL = 4;
/** An entry so many bits shorter than the longest of its row is nearly lost to the simplex method in doubles. */
const LOST_BITS = 30;
/** What rounding leaves of a zero is shorter than the true entries beside it by a number of bits in this range. */
const ROUNDED_ZERO = { least: 36, most: 120 };

/**
 * For each column, how many bits longer its entries are than their rows'. Rounded zeros can outnumber a column's
 * true entries and pass for its unit, so if no units show every entry, those that look like one have no say.
 */
export function columnShiftsOf(logarithms: PackedRows, variables: number): Float64Array {
  const shifts = balance(logarithms, variables);
  if (shortfalls(logarithms, shifts).every((bits) => bits < LOST_BITS)) return shifts;
  return balance(withoutRoundedZeros(logarithms, variables), variables);
}

/** By how many bits each entry is shorter than the longest of its row. */
function shortfalls({ starts, columns, values, length }: PackedRows, shifts: Float64Array): Float64Array {
  const bits = new Float64Array(length);
  for (let row = 1; row < starts.length; row++) {
    let top = -Infinity;
    for (let at = starts[row - 1]; at < starts[row]; at++)
      top = Math.max(top, values[at] - shifts[columns[at]]);
    for (let at = starts[row - 1]; at < starts[row]; at++) bits[at] = top - values[at] + shifts[columns[at]];
  }
  return bits;
}

/** Judged in the given units, beside the entry of the same column that counts most in its own row. */
function withoutRoundedZeros(logarithms: PackedRows, variables: number): PackedRows {
  const { starts, columns, values, length } = logarithms;
  const bits = shortfalls(logarithms, new Float64Array(variables));
  const least = new Float64Array(variables).fill(Infinity);
  for (let row = 1; row < starts.length; row++) {
    if (starts[row] - starts[row - 1] < 2) continue;
    for (let at = starts[row - 1]; at < starts[row]; at++)
      least[columns[at]] = Math.min(least[columns[at]], bits[at]);
  }
  const kept = new PackedRows(length);
  for (let row = 1; row < starts.length; row++) {
    for (let at = starts[row - 1]; at < starts[row]; at++) {
      const shortfall = bits[at] - least[columns[at]];
      if (shortfall < ROUNDED_ZERO.least || shortfall > ROUNDED_ZERO.most) kept.push(columns[at], values[at]);
    }
    kept.endRow();
  }
  return kept;
}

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
