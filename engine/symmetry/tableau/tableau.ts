import { negated, primitive, type Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import { placesIn } from '../groups/permutations';

/** Below this, a difference of two products is below 2⁵², and so exact in a double. */
export const NARROW_BOUND = 2 ** 25;
const LEAST_COST_TO_PAUSE = 10_000;

/** A tableau on its way to another thread. */
export interface TableauData {
  readonly count: number;
  readonly basis: Int32Array;
  readonly narrow: Float64Array | undefined;
  readonly wide: readonly Vector[];
}

/**
 * Vectors in the coordinates of a basis chosen among them. So it is the same in whatever coordinates the
 * vectors were given. A row is `rank` numerators and then a positive denominator, all coprime.
 */
export class Tableau {
  /** The entries of a row. */
  readonly width: number;

  private constructor(
    readonly count: number,
    /** For each column, the row that is its unit vector, or −1. */
    readonly basis: Int32Array,
    /** The rows one after another, while every entry is below the narrow bound. */
    public narrow: Float64Array | undefined,
    private wide: readonly Vector[] = [],
  ) {
    this.width = basis.length + 1;
  }

  static of(rows: readonly Vector[], basis: Int32Array): Tableau {
    const wide = rows.map(primitive);
    const bound = BigInt(NARROW_BOUND);
    if (wide.some((row) => row.some((entry) => entry >= bound || entry <= -bound)))
      return new Tableau(rows.length, basis, undefined, wide);
    const narrow = new Float64Array(rows.length * (basis.length + 1));
    let at = 0;
    for (const row of wide) for (const entry of row) narrow[at++] = Number(entry);
    return new Tableau(rows.length, basis, narrow);
  }

  static from({ count, basis, narrow, wide }: TableauData): Tableau {
    return new Tableau(count, basis, narrow, wide);
  }

  get data(): TableauData {
    const { count, basis, narrow, wide } = this;
    return { count, basis, narrow, wide };
  }

  get rank(): number {
    return this.basis.length;
  }

  /** The work of one look at every entry. */
  get cost(): number {
    return this.count * this.width * (this.narrow ? 1 : 500);
  }

  copy(): Tableau {
    return new Tableau(this.count, this.basis.slice(), this.narrow?.slice(), this.wide);
  }

  /** A copy with one more row. */
  withRow(row: Vector): Tableau {
    const { count, narrow } = this;
    const basis = this.basis.slice();
    const added = Tableau.of([row], basis).narrow;
    if (!narrow || !added)
      return new Tableau(count + 1, basis, undefined, [...this.wideRows(), primitive(row)]);
    const entries = new Float64Array(narrow.length + added.length);
    entries.set(narrow);
    entries.set(added, narrow.length);
    return new Tableau(count + 1, basis, entries);
  }

  wideRows(): Vector[] {
    return Array.from({ length: this.count }, (_, row) => this.row(row));
  }

  entry(row: number, column: number): number | bigint {
    return this.narrow ? this.narrow[row * this.width + column] : this.wide[row][column];
  }

  row(row: number): Vector {
    if (!this.narrow) return this.wide[row];
    const entries: bigint[] = [];
    for (let column = 0; column < this.width; column++) entries.push(BigInt(this.entry(row, column)));
    return entries;
  }

  /** Some of the rows, in some of the columns. */
  part(rows: Int32Array, columns: readonly number[]): Tableau {
    const places = placesIn(rows, this.count);
    const basis = new Int32Array(columns.length).map((_, at) => places[this.basis[columns[at]]]);
    const kept = [...columns, this.rank];
    const { narrow, width } = this;
    if (!narrow) {
      const wide = Array.from(rows, (row) => kept.map((column) => this.wide[row][column]));
      return Tableau.of(wide, basis);
    }
    const entries = new Float64Array(rows.length * kept.length);
    for (let row = 0, at = 0; row < rows.length; row++) {
      for (let column = 0; column < kept.length; column++)
        entries[at++] = narrow[rows[row] * width + kept[column]];
      if (entries[at - 1] !== 1) makeCoprime(entries, at - kept.length, at);
    }
    return new Tableau(rows.length, basis, entries);
  }

  /** Some of the rows, in a basis among them. */
  async spanned(rows: Int32Array, meter: Meter): Promise<Tableau> {
    const copy = this.copy();
    const free = await copy.gather(rows, meter);
    return copy.part(
      rows,
      [...this.basis.keys()].filter((column) => !free.includes(column)),
    );
  }

  /**
   * Takes into the basis each of the rows that is independent of those before it.
   * Returns the columns that none of them took, on which they all vanish.
   */
  async gather(rows: Int32Array, meter: Meter): Promise<number[]> {
    const isTaken = new Uint8Array(this.rank);
    const isWanted = new Uint8Array(this.count);
    for (let at = 0; at < rows.length; at++) isWanted[rows[at]] = 1;
    for (let at = 0; (at = this.takeUntilPivot(rows, at, isWanted, isTaken)) <= rows.length;) {
      meter.spend(this.cost);
      if (this.cost > LEAST_COST_TO_PAUSE && meter.due) await meter.pause();
    }
    meter.spend(this.cost);
    const free: number[] = [];
    for (let column = 0; column < this.rank; column++) if (!isTaken[column]) free.push(column);
    return free;
  }

  /** Returns the place after the row that needed a pivot, or one beyond the end. */
  private takeUntilPivot(rows: Int32Array, from: number, isWanted: Uint8Array, isTaken: Uint8Array): number {
    const { basis, narrow, width } = this;
    for (let at = from; at < rows.length; at++) {
      const row = rows[at];
      let chosen = -1;
      for (let column = 0; column < basis.length; column++) {
        if (isTaken[column] || (narrow ? narrow[row * width + column] === 0 : this.wide[row][column] === 0n))
          continue;
        // A wanted row that leaves the basis may have to be fetched back.
        const isSpare = basis[column] < 0 || !isWanted[basis[column]];
        if (chosen < 0 || isSpare) chosen = column;
        if (isSpare) break;
      }
      if (chosen < 0) continue;
      isTaken[chosen] = 1;
      if (basis[chosen] === row) continue;
      this.pivot(row, chosen);
      return at + 1;
    }
    return rows.length + 1;
  }

  /** Makes the row the unit vector of the column, where it must not be zero. */
  pivot(row: number, column: number): void {
    this.basis[column] = row;
    if (!this.narrow) return this.pivotWide(row, column);
    if (pivotNarrow(this.narrow, this.width, row, column) < NARROW_BOUND) return;
    this.wide = this.wideRows();
    this.narrow = undefined;
  }

  private pivotWide(row: number, column: number): void {
    const { rank } = this;
    const pivot = this.wide[row][column] > 0n ? this.wide[row] : negated(this.wide[row]);
    this.wide = this.wide.map((own) => {
      const factor = own[column];
      if (factor === 0n) return own;
      const next = own.map((entry, at) => entry * pivot[column] - (at < rank ? factor * pivot[at] : 0n));
      next[column] = factor * pivot[rank];
      return primitive(next);
    });
  }
}

/** Returns a bound on the magnitudes in the rows that changed. */
function pivotNarrow(entries: Float64Array, width: number, row: number, column: number): number {
  const rank = width - 1;
  const pivot = entries.slice(row * width, (row + 1) * width);
  if (pivot[column] < 0) for (let at = 0; at < width; at++) pivot[at] = -pivot[at];
  const scale = pivot[column];
  // With this entry the one formula below serves the pivot's column too.
  pivot[column] = scale - pivot[rank];
  let largest = 0;
  for (let start = 0; start < entries.length; start += width) {
    const factor = entries[start + column];
    if (factor === 0) continue;
    let bound = (entries[start + rank] *= scale);
    for (let at = 0; at < rank; at++) {
      const entry = entries[start + at] * scale - factor * pivot[at];
      entries[start + at] = entry;
      bound += Math.abs(entry);
    }
    if (entries[start + rank] !== 1) bound /= makeCoprime(entries, start, start + width);
    if (bound > largest) largest = bound;
  }
  return largest;
}

/** Divides whole numbers below 2⁵², not all zero, by their greatest common divisor, and returns that. */
export function makeCoprime(entries: Float64Array, from: number, to: number): number {
  let divisor = Math.abs(entries[to - 1]);
  for (let at = from; at < to && divisor !== 1; at++) {
    let rest = Math.abs(entries[at]);
    if (divisor === 0) divisor = rest;
    // Euclid's method, without the operator %, which is slow on doubles.
    while (rest !== 0) {
      const remainder = Math.abs(rest - Math.floor(rest / divisor) * divisor);
      if (remainder === 0) break;
      rest = divisor;
      divisor = remainder;
    }
  }
  if (divisor !== 1) for (let at = from; at < to; at++) entries[at] /= divisor;
  return divisor;
}
