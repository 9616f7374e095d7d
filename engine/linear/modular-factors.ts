import type { Meter } from '../meter';
import { entryCount, PackedRows, type SparseRow } from './sparse';

/** The number nearest to zero that differs from the value by a multiple of the prime. */
export function residue(value: number, prime: number): number {
  return value - Math.floor(value / prime + 0.5) * prime;
}

/** The greatest prime below the limit. */
export function primeBelow(limit: number): number {
  for (let candidate = 2 * Math.floor(limit / 2) - 1; ; candidate -= 2) {
    let divisor = 3;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor += 2;
    if (divisor * divisor > candidate) return candidate;
  }
}

/** Modulo a prime below this, a sum of `size` products of residues stays under 2^52, and so is exact. */
export function primeLimit(size: number): number {
  return Math.floor(2 ** 27 / Math.sqrt(size + 4));
}

/** The LU factors of a square matrix modulo a prime. Short rows go first, to keep the factors sparse. */
export class ModularFactors {
  /** The rows that depend on the others, modulo the prime. */
  readonly dependent: number[] = [];
  /** For each step of the elimination: its row, its column and the inverse of its pivot. */
  private readonly pivotRows: number[] = [];
  private readonly pivotColumns: number[] = [];
  private readonly inverses: number[] = [];
  /** Its columns are steps. */
  private readonly lower: PackedRows;
  /** Each row is divided by its pivot, which is left out. */
  private readonly upper: PackedRows;
  private readonly hasPivot: Uint8Array;
  private readonly work: Float64Array;
  private readonly factors: Float64Array;
  /** How many of the rows still to come have an entry in each column. */
  private readonly counts: Int32Array;

  private constructor(
    private readonly size: number,
    private readonly prime: number,
    entries: number,
  ) {
    this.lower = new PackedRows(entries);
    this.upper = new PackedRows(entries);
    this.hasPivot = new Uint8Array(size);
    this.work = new Float64Array(size);
    this.factors = new Float64Array(size);
    this.counts = new Int32Array(size);
  }

  /** Each entry is given by its digits in the prime's base, of which only the first matters here. */
  static async of(
    rows: readonly SparseRow<number[]>[],
    prime: number,
    meter: Meter,
  ): Promise<ModularFactors> {
    const factors = new ModularFactors(rows.length, prime, entryCount(rows));
    for (const { columns } of rows) for (const column of columns) factors.counts[column]++;
    for (const row of [...rows.keys()].sort((a, b) => rows[a].columns.length - rows[b].columns.length)) {
      factors.eliminate(row, rows[row]);
      if (row % 16 === 0 && meter.due) await meter.pause();
    }
    return factors;
  }

  /** As many as the dependent rows. Unit rows in these columns would make the matrix regular. */
  get columnsWithoutPivot(): number[] {
    return [...Array(this.size).keys()].filter((column) => !this.hasPivot[column]);
  }

  /** Solves A·x = `right`. */
  solve(right: Float64Array, solution: Float64Array): void {
    const { size, prime, work, lower, upper, inverses, pivotRows, pivotColumns } = this;
    for (let step = 0; step < size; step++) {
      const rest = residue(right[pivotRows[step]] - lower.dot(step, work), prime);
      work[step] = residue(rest * inverses[step], prime);
    }
    for (let step = size - 1; step >= 0; step--) {
      solution[pivotColumns[step]] = residue(work[step] - upper.dot(step, solution), prime);
    }
  }

  /** Solves x·A = `right`, and overwrites `right`. */
  solveTransposed(right: Float64Array, solution: Float64Array): void {
    const { size, prime, work, lower, upper, inverses, pivotRows, pivotColumns } = this;
    for (let step = 0; step < size; step++) {
      work[step] = residue(right[pivotColumns[step]], prime);
      if (work[step] !== 0) upper.addTo(right, step, -work[step]);
    }
    for (let step = size - 1; step >= 0; step--) {
      const value = residue(residue(work[step], prime) * inverses[step], prime);
      solution[pivotRows[step]] = value;
      if (value !== 0) lower.addTo(work, step, -value);
    }
  }

  private eliminate(row: number, { columns, entries }: SparseRow<number[]>): void {
    const { size, prime, work, factors, counts, lower, upper, pivotColumns } = this;
    const steps = pivotColumns.length;
    if (columns.length === 1 && entries[0][0] !== 0 && !this.hasPivot[columns[0]])
      return this.endStep(row, columns[0], inverseModulo(entries[0][0], prime));
    work.fill(0);
    for (let at = 0; at < columns.length; at++) {
      work[columns[at]] = entries[at][0];
      counts[columns[at]]--;
    }
    for (let step = 0; step < steps; step++) {
      const value = work[pivotColumns[step]];
      factors[step] = value && residue(value, prime);
      if (value === 0) continue;
      work[pivotColumns[step]] = 0;
      upper.addTo(work, step, -factors[step]);
    }
    let pivot = -1;
    for (let column = 0; column < size; column++) {
      if (work[column] === 0 || (work[column] = residue(work[column], prime)) === 0) continue;
      if (pivot < 0 || counts[column] < counts[pivot]) pivot = column;
    }
    if (pivot < 0) return void this.dependent.push(row);
    const inverse = inverseModulo(work[pivot], prime);
    work[pivot] = 0;
    for (let step = 0; step < steps; step++) if (factors[step] !== 0) lower.push(step, factors[step]);
    for (let column = 0; column < size; column++) {
      if (work[column] !== 0) upper.push(column, residue(work[column] * inverse, prime));
    }
    this.endStep(row, pivot, inverse);
  }

  private endStep(row: number, column: number, inverse: number): void {
    this.lower.endRow();
    this.upper.endRow();
    this.pivotRows.push(row);
    this.pivotColumns.push(column);
    this.hasPivot[column] = 1;
    this.inverses.push(inverse);
  }
}

/** As a residue; 0 for 0. */
export function inverseModulo(value: number, prime: number): number {
  let rest = prime;
  let nextRest = value < 0 ? value + prime : value;
  let factor = 0;
  let nextFactor = 1;
  while (nextRest !== 0) {
    const quotient = Math.floor(rest / nextRest);
    const laterRest = rest - quotient * nextRest;
    const laterFactor = factor - quotient * nextFactor;
    rest = nextRest;
    factor = nextFactor;
    nextRest = laterRest;
    nextFactor = laterFactor;
  }
  return residue(factor, prime);
}
