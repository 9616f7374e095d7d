import type { Vector } from './integers';

/** Doubles while they are provably exact, and big integers after that. */
export type Row = readonly number[] | Vector;

/** Two products below this have an exact difference. */
const EXACT_PRODUCT = 2 ** 52;

export function compact(vector: Vector): Row {
  const doubles = vector.map(Number);
  return doubles.every(Number.isSafeInteger) ? doubles : vector;
}

function isDoubles(row: Row): row is readonly number[] {
  return typeof row[0] === 'number';
}

function widened(row: Row): Vector {
  return isDoubles(row) ? row.map(BigInt) : row;
}

export function restrictedRow(row: Row, columns: readonly number[]): Row {
  return columns.map((column) => row[column]) as Row;
}

/** The product of a row that has only these columns with a row that has all. */
export function dotInColumns(short: Row, full: Row, columns: readonly number[]): bigint {
  if (isDoubles(short) && isDoubles(full)) {
    let sum = 0;
    let magnitude = 0;
    for (let at = 0; at < short.length; at++) {
      const product = short[at] * full[columns[at]];
      sum += product;
      magnitude += Math.abs(product);
    }
    if (magnitude < EXACT_PRODUCT) return BigInt(sum);
  }
  return columns.reduce((sum, column, at) => sum + BigInt(short[at]) * BigInt(full[column]), 0n);
}

interface Level {
  /** A row of `rows` is current if its stamp is the level's. */
  readonly rows: Row[];
  readonly stamps: Float64Array;
  stamp: number;
  pivotRow: Row;
  widePivotRow?: Vector;
  pivotColumn: number;
}

/**
 * Bareiss' fraction-free elimination along a path of pivots that changes at its end, as in a depth-first
 * search. A row at depth k has lost k columns, and its entries are minors of order k + 1. Rows are reduced
 * only when asked for, and shared by all paths with the same start.
 */
export class Elimination {
  private readonly levels: Level[] = [];
  private clock = 0;

  constructor(
    private readonly count: number,
    private source: (index: number) => Row,
  ) {
    this.renew(0);
  }

  restart(source: (index: number) => Row): void {
    this.source = source;
    this.renew(0);
  }

  /** Makes the row, which must not be zero there, the pivot at this depth. Returns its last column that is not zero. */
  pivot(depth: number, index: number): number {
    const level = this.levels[depth];
    const row = this.row(depth, index);
    let column = row.length - 1;
    while (!row[column]) column--;
    level.pivotRow = row;
    level.widePivotRow = undefined;
    level.pivotColumn = column;
    this.renew(depth + 1);
    return column;
  }

  row(depth: number, index: number): Row {
    const level = this.levels[depth];
    if (level.stamps[index] !== level.stamp) {
      level.rows[index] =
        depth === 0 ? this.source(index) : this.reduce(depth - 1, this.row(depth - 1, index));
      level.stamps[index] = level.stamp;
    }
    return level.rows[index];
  }

  private renew(depth: number): void {
    this.levels[depth] ??= {
      rows: new Array<Row>(this.count),
      stamps: new Float64Array(this.count),
      stamp: 0,
      pivotRow: [],
      widePivotRow: undefined,
      pivotColumn: 0,
    };
    this.levels[depth].stamp = ++this.clock;
  }

  private reduce(depth: number, row: Row): Row {
    const level = this.levels[depth];
    const { pivotRow, pivotColumn } = level;
    const earlier = depth === 0 ? undefined : this.levels[depth - 1];
    const divisor = earlier ? earlier.pivotRow[earlier.pivotColumn] : 1;
    if (isDoubles(row) && isDoubles(pivotRow) && typeof divisor === 'number') {
      const reduced = reducedInDoubles(row, pivotRow, pivotColumn, divisor);
      if (reduced) return reduced;
    }
    return reducedExactly(
      widened(row),
      (level.widePivotRow ??= widened(pivotRow)),
      pivotColumn,
      BigInt(divisor),
    );
  }
}

function reducedInDoubles(
  row: readonly number[],
  pivotRow: readonly number[],
  pivotColumn: number,
  divisor: number,
): number[] | undefined {
  const pivot = pivotRow[pivotColumn];
  const factor = row[pivotColumn];
  const reduced: number[] = [];
  for (let column = 0; column < row.length; column++) {
    if (column === pivotColumn) continue;
    const own = row[column] * pivot;
    const other = factor * pivotRow[column];
    if (Math.abs(own) >= EXACT_PRODUCT || Math.abs(other) >= EXACT_PRODUCT) return undefined;
    reduced.push((own - other) / divisor);
  }
  return reduced;
}

function reducedExactly(row: Vector, pivotRow: Vector, pivotColumn: number, divisor: bigint): Vector {
  const pivot = pivotRow[pivotColumn];
  const factor = row[pivotColumn];
  const reduced: bigint[] = [];
  for (let column = 0; column < row.length; column++) {
    if (column !== pivotColumn) reduced.push((row[column] * pivot - factor * pivotRow[column]) / divisor);
  }
  return reduced;
}
