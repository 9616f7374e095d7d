import { gcd, primitive, type Vector } from '../linear/integers';
import { sparseRow, type SparseRow } from '../linear/sparse';
import type { Meter } from '../meter';

/** What a row asks of its slack. The opposite role is what optimality asks of its multiplier. */
export const FREE = -1;
export const NONNEGATIVE = 0;
export const ZERO = 1;

/**
 * The rows `b a…` of a linear program, as constants and sparse normals. A free row x_j follows them for
 * each variable, so that there is always a basis, and any objective is a sum of rows.
 */
export interface Constraints {
  readonly variables: number;
  /** The number of given rows. */
  readonly count: number;
  readonly constants: Vector;
  readonly normals: readonly SparseRow[];
  /** Each given column, the constants first, has been divided by its common factor. */
  readonly divisors: Vector;
  /** And each row has been multiplied by this, which is 1 unless the row is a bound on one variable. */
  readonly factors: Vector;
}

export async function constraintsOf(
  rows: readonly Vector[],
  size: number,
  meter: Meter,
): Promise<Constraints> {
  const variables = size - 1;
  const normals = await meter.map(rows, (row) => sparseRow(row, 1));
  const constants = rows.map((row) => row[0]);
  // A bound such as x ≥ 0 is the same row in any unit, so it would hide its column's factor.
  const common = new Array<bigint>(size).fill(0n);
  for (const [row, { columns, entries }] of normals.entries()) {
    if (columns.length < 2) continue;
    if (common[0] !== 1n) common[0] = gcd(common[0], constants[row]);
    for (let at = 0; at < columns.length; at++) {
      if (common[columns[at] + 1] !== 1n) common[columns[at] + 1] = gcd(entries[at], common[columns[at] + 1]);
    }
    if (meter.due) await meter.pause();
  }
  // Short factors are not worth dividing out.
  const divisors = common.map((divisor) => (divisor >> 16n ? divisor : 1n));
  const factors = rows.map(() => 1n);
  if (divisors.some((divisor) => divisor !== 1n)) {
    normals.forEach(({ columns, entries }, row) => {
      const own = [0, ...columns.map((column) => column + 1)].map((column) => divisors[column]);
      if (columns.length < 2) factors[row] = wholeMultiple([constants[row], ...entries], own);
      constants[row] = (constants[row] * factors[row]) / own[0];
      entries.forEach((entry, at) => (entries[at] = (entry * factors[row]) / own[at + 1]));
    });
  }
  for (let column = 0; column < variables; column++) {
    constants.push(0n);
    normals.push({ columns: [column], entries: [1n] });
  }
  return { variables, count: rows.length, constants, normals, divisors, factors };
}

/** The least multiple of the vector whose entries have these divisors. */
function wholeMultiple(vector: Vector, divisors: Vector): bigint {
  let multiple = 1n;
  vector.forEach((entry, at) => {
    const divisor = divisors[at];
    if (divisor !== 1n) multiple *= divisor / gcd(divisor, (multiple * entry) % divisor);
  });
  return multiple;
}

/** A point or direction of the constraints, in the units of the given rows. */
export function inGivenUnits(vector: Vector, { divisors }: Constraints): Vector {
  return primitive(divided(vector, divisors).row);
}

/** A row in the units of the constraints, and the factor that has kept it whole. */
export function inOwnUnits(row: Vector, { divisors }: Constraints): { row: Vector; factor: bigint } {
  return divided(row, divisors);
}

function divided(vector: Vector, divisors: Vector): { row: Vector; factor: bigint } {
  const factor = wholeMultiple(vector, divisors);
  if (divisors.every((divisor) => divisor === 1n)) return { row: vector, factor };
  return { row: vector.map((entry, column) => (entry * factor) / divisors[column]), factor };
}
