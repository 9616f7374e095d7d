import { Echelon } from '../linear/echelon';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { RowTable } from '../doubles/row-table';

/** Below 2^26, so that a product of two residues is exact in a double. */
const PRIME = 67_108_859;

export interface Span {
  readonly rank: number;
  /** As many columns as the rank, in which the rows are as independent as they are in all. */
  readonly columns: number[];
  /** A basis of the vectors on which every row is zero. */
  readonly nullSpace: Vector[];
}

/**
 * The exact rank. Rows that are independent modulo a prime are independent, which settles full rank
 * without big numbers. A lower rank is proved by a null space on which every row vanishes.
 */
export async function spanOf(rows: readonly Vector[], size: number, meter: Meter): Promise<Span> {
  const independent = await independentModuloPrime(rows, size, meter);
  if (independent.length === size) return { rank: size, columns: [...independent.keys()], nullSpace: [] };
  const echelon = new Echelon(size);
  const table = new RowTable(rows);
  for (let missing = independent; ;) {
    for (const row of missing) {
      echelon.add(rows[row]);
      if (meter.due) await meter.pause();
    }
    const nullSpace = echelon.nullSpace();
    const found = await meter.map(nullSpace, (vector) => table.find(vector, (sign) => sign !== 0));
    missing = found.filter((row) => row >= 0);
    if (missing.length === 0) return { rank: echelon.rank, columns: echelon.pivots, nullSpace };
  }
}

async function independentModuloPrime(
  rows: readonly Vector[],
  size: number,
  meter: Meter,
): Promise<number[]> {
  const prime = BigInt(PRIME);
  const independent: number[] = [];
  const basis: { pivot: number; base: Float64Array }[] = [];
  let rest = new Float64Array(size);
  for (let index = 0; index < rows.length && basis.length < size; index++) {
    for (let column = 0; column < size; column++) rest[column] = Number(rows[index][column] % prime);
    for (const { pivot, base } of basis) if (rest[pivot] !== 0) eliminate(rest, base, pivot);
    const pivot = rest.findIndex((entry) => entry !== 0);
    if (pivot >= 0) {
      independent.push(index);
      basis.push({ pivot, base: rest });
      rest = new Float64Array(size);
    }
    if (meter.due) await meter.pause();
  }
  return independent;
}

function eliminate(rest: Float64Array, base: Float64Array, pivot: number): void {
  const factor = rest[pivot];
  const scale = base[pivot];
  for (let column = 0; column < rest.length; column++) {
    const value = rest[column] * scale - factor * base[column];
    rest[column] = value - Math.floor(value / PRIME + 0.5) * PRIME;
  }
}

/** The entries of the row in these columns. */
export function restricted(row: Vector, columns: readonly number[]): Vector {
  return columns.map((column) => row[column]);
}
