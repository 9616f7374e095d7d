import { dot, negated, primitive, unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { RowTable } from '../doubles/row-table';

/** Members of a basis that are no generators. */
const ARTIFICIAL = -1;
const FREE = -2;
const WORK_PER_ENTRY = 150;

/**
 * The revised simplex method on "the target is a nonnegative combination of the generators", in whole
 * numbers: the inverse of the basis is kept times its determinant, so every division is exact (Edmonds).
 * The lexicographic ratio test never returns to a basis, so the method cannot cycle.
 */
export class Simplex {
  /** Each row has the weight of its member as a last entry. */
  private readonly inverse: bigint[][];
  private determinant = 1n;
  private readonly members: number[];
  private readonly vectors: Vector[];
  private readonly size: number;

  /** With `leading: 'free'`, any multiple of the first unit vector may be added to the combination. */
  constructor(
    private readonly generators: RowTable,
    target: Vector,
    leading: 'fixed' | 'free',
    private readonly meter: Meter,
    private readonly excluded?: Uint8Array,
  ) {
    this.size = target.length;
    this.vectors = target.map((_, position) => unitVector(this.size, position));
    this.inverse = this.vectors.map((unit, position) => [...unit, target[position]]);
    this.members = target.map((_, position) => (position === 0 && leading === 'free' ? FREE : ARTIFICIAL));
  }

  /** The generators with a positive weight. They are linearly independent. */
  get support(): number[] {
    return this.members.filter((member, position) => member >= 0 && this.weight(position) > 0n);
  }

  /**
   * Phase one, from a guess at the support that may be quite wrong. Returns nothing if there is a
   * combination; else a vector that is negative on the target and on no generator.
   */
  async separate(guess: readonly number[]): Promise<Vector | undefined> {
    const { members, inverse, size } = this;
    for (const generator of guess) {
      const column = this.express(this.generators.rows[generator]);
      const position = members.findIndex((member, at) => member === ARTIFICIAL && column[at] !== 0n);
      if (position >= 0) this.exchange(position, generator, column);
      if (this.meter.due) await this.meter.pause();
    }
    // A member with a negative weight gives way to its opposite, as an artificial one.
    for (let position = 0; position < size; position++) {
      if (members[position] === FREE || this.weight(position) >= 0n) continue;
      members[position] = ARTIFICIAL;
      inverse[position] = negated(inverse[position]);
      this.vectors[position] = negated(this.vectors[position]);
    }
    const start = [...this.vectors];
    for (;;) {
      const artificial = inverse.filter((_, position) => members[position] === ARTIFICIAL);
      if (artificial.every((row) => row[size] === 0n)) return undefined;
      const prices = members.map((_, column) => artificial.reduce((sum, row) => sum - row[column], 0n));
      const entering = this.generators.mostNegative(prices, this.excluded);
      if (entering < 0) return primitive(prices);
      this.enter(entering, start);
      if (this.meter.due) await this.meter.pause();
    }
  }

  /**
   * Phase two: makes the free weight greatest. Returns the dual solution, a vector that leads with a positive
   * entry, is negative on no generator and zero on the support; or nothing if the weight has no bound.
   */
  async maximise(): Promise<Vector | undefined> {
    const { members, inverse, size, generators } = this;
    // An artificial member that no generator can replace keeps the weight zero by itself.
    for (let position = 0; position < size; position++) {
      if (members[position] !== ARTIFICIAL) continue;
      const generator = generators.find(inverse[position].slice(0, size), (sign) => sign !== 0);
      if (generator >= 0) this.exchange(position, generator, this.express(generators.rows[generator]));
      if (this.meter.due) await this.meter.pause();
    }
    const start = [...this.vectors];
    for (;;) {
      const prices = inverse[0].slice(0, size);
      const entering = generators.mostNegative(prices);
      if (entering < 0) return primitive(prices);
      if (!this.enter(entering, start)) return undefined;
      if (this.meter.due) await this.meter.pause();
    }
  }

  private weight(position: number): bigint {
    return this.inverse[position][this.size];
  }

  /** The vector in terms of the basis, times the determinant. */
  private express(vector: Vector): bigint[] {
    const column = new Array<bigint>(this.size).fill(0n);
    vector.forEach((entry, index) => {
      if (entry === 0n) return;
      for (let position = 0; position < this.size; position++) {
        const factor = this.inverse[position][index];
        if (factor !== 0n) column[position] += factor * entry;
      }
    });
    return column;
  }

  /** The ratio test, with ties broken as if the target were moved into the cone of the basis `start`. */
  private enter(generator: number, start: readonly Vector[]): boolean {
    const column = this.express(this.generators.rows[generator]);
    let tied = [...column.keys()].filter((at) => column[at] > 0n && this.members[at] !== FREE);
    if (tied.length === 0) return false;
    tied = withLeastRatio(tied, column, (position) => this.weight(position));
    for (let index = 0; tied.length > 1; index++) {
      tied =
        start[index] === this.vectors[index]
          ? tied.filter((position) => position !== index)
          : withLeastRatio(tied, column, (position) => dot(start[index], this.inverse[position]));
    }
    this.exchange(tied[0], generator, column);
    return true;
  }

  private exchange(position: number, generator: number, column: Vector): void {
    const { inverse, determinant, size } = this;
    let pivot = column[position];
    if (pivot < 0n) [pivot, inverse[position]] = [-pivot, negated(inverse[position])];
    const pivotRow = inverse[position];
    for (let other = 0; other < size; other++) {
      const factor = column[other];
      if (other === position || (factor === 0n && pivot === determinant)) continue;
      const row = inverse[other];
      for (let index = 0; index <= size; index++) {
        if (factor !== 0n && pivotRow[index] !== 0n) {
          row[index] = (row[index] * pivot - factor * pivotRow[index]) / determinant;
        } else if (row[index] !== 0n && pivot !== determinant) {
          row[index] = (row[index] * pivot) / determinant;
        }
      }
    }
    this.meter.spend(size * (WORK_PER_ENTRY * size + this.generators.rows.length));
    this.determinant = pivot;
    this.members[position] = generator;
    this.vectors[position] = this.generators.rows[generator];
  }
}

function withLeastRatio(
  positions: number[],
  column: Vector,
  numerator: (position: number) => bigint,
): number[] {
  let least: number[] = [];
  let leastNumerator = 0n;
  for (const position of positions) {
    const value = numerator(position);
    const excess = least.length === 0 ? -1n : value * column[least[0]] - leastNumerator * column[position];
    if (excess < 0n) [least, leastNumerator] = [[position], value];
    else if (excess === 0n) least.push(position);
  }
  return least;
}
