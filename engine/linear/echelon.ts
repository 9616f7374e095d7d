import { combine, isZero, lcm, negated, primitive, type Vector } from './integers';

/**
 * A subspace in reduced echelon form, built row by row without fractions. Pivots are positive and
 * taken from the right, so that the leading column of a homogeneous row is the last to go.
 */
export class Echelon {
  /** Basis rows by their pivot column. */
  private readonly byPivot = new Map<number, Vector>();

  constructor(
    readonly columns: number,
    rows: Iterable<Vector> = [],
  ) {
    for (const row of rows) {
      if (this.rank === columns) break;
      this.add(row);
    }
  }

  get rank(): number {
    return this.byPivot.size;
  }

  get pivots(): number[] {
    return [...this.byPivot.keys()].sort((a, b) => a - b);
  }

  /** The canonical basis, in the order of `pivots`. */
  get basis(): Vector[] {
    return [...this.byPivot].sort(([a], [b]) => a - b).map(([, row]) => row);
  }

  /** A positive multiple of the row, modulo the subspace, that is zero in every pivot column. */
  reduce(row: Vector): Vector {
    let rest = primitive(row);
    for (const [pivot, base] of this.byPivot) {
      if (rest[pivot] !== 0n) rest = combine(base[pivot], rest, -rest[pivot], base);
    }
    return rest;
  }

  /** Returns whether the row was independent of the earlier ones. */
  add(row: Vector): boolean {
    const rest = this.reduce(row);
    if (isZero(rest)) return false;
    const pivot = rest.findLastIndex((entry) => entry !== 0n);
    const base = rest[pivot] > 0n ? rest : negated(rest);
    for (const [column, other] of this.byPivot) {
      if (other[pivot] !== 0n) this.byPivot.set(column, combine(base[pivot], other, -other[pivot], base));
    }
    this.byPivot.set(pivot, base);
    return true;
  }

  /** A basis of the orthogonal complement: one vector for each column without a pivot, positive there. */
  nullSpace(): Vector[] {
    const vectors: Vector[] = [];
    for (let free = 0; free < this.columns; free++) {
      if (this.byPivot.has(free)) continue;
      let scale = 1n;
      for (const [pivot, base] of this.byPivot) {
        if (base[free] !== 0n) scale = lcm(scale, base[pivot]);
      }
      const vector = new Array<bigint>(this.columns).fill(0n);
      vector[free] = scale;
      for (const [pivot, base] of this.byPivot) vector[pivot] = (-base[free] * scale) / base[pivot];
      vectors.push(primitive(vector));
    }
    return vectors;
  }
}
