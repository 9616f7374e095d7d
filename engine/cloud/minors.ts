import { roundingBound } from '../doubles/floats';
import type { Vector } from '../linear/integers';

/**
 * The normal of n − 1 vectors in n columns: its product with q is the determinant of the vectors and q.
 * Minors are expanded along their last row, and each is found once, under the bit set of its columns.
 */
export class Minors {
  /** The vectors, one after another, and a bound on the error of each entry. */
  readonly entries: Float64Array;
  readonly entryErrors: Float64Array;
  private readonly values: Float64Array;
  private readonly errors: Float64Array;
  /** The column sets with two members, then those with three, and so on; and the members of each. */
  private readonly sets: Int32Array;
  private readonly members: Int32Array;
  private readonly ends: Int32Array;
  private readonly exactValues: bigint[];
  private readonly all: number;

  constructor(readonly size: number) {
    this.all = 2 ** size - 1;
    this.entries = new Float64Array(size * size);
    this.entryErrors = new Float64Array(size * size);
    this.values = new Float64Array(this.all + 1).fill(1);
    this.errors = new Float64Array(this.all + 1);
    this.exactValues = new Array<bigint>(this.all + 1).fill(1n);
    const columns = [...Array(size).keys()];
    const membersOf = (set: number): number[] => columns.filter((column) => set & (1 << column));
    const byCount = columns.map((): number[] => []);
    for (let set = 0; set < this.all; set++) byCount[membersOf(set).length].push(set);
    const sets = byCount.slice(2).flat();
    this.sets = Int32Array.from(sets);
    this.members = Int32Array.from(sets.flatMap(membersOf));
    let end = 0;
    this.ends = Int32Array.from(byCount, (some, count) => (end += count < 2 ? 0 : some.length));
  }

  /** Roughly in nanoseconds. */
  get work(): number {
    return 3 * this.members.length + 20 * this.size;
  }

  /** Expands `entries` in doubles. Each error bound grows by what its factors bring, and by its own roundings. */
  expand(): void {
    const { size, entries, entryErrors, values, errors, sets, members, ends } = this;
    const rounding = roundingBound(size);
    if (size === 1) return;
    for (let column = 0; column < size; column++) {
      values[1 << column] = entries[column];
      errors[1 << column] = entryErrors[column] + Number.EPSILON * Math.abs(entries[column]);
    }
    for (let count = 2, index = 0, member = 0; count < size; count++) {
      const row = (count - 1) * size;
      for (const end = ends[count]; index < end; index++) {
        const set = sets[index];
        let value = 0;
        let error = 0;
        for (const last = member + count; member < last; member++) {
          const column = members[member];
          const rest = set ^ (1 << column);
          const entry = entries[row + column];
          const entryError = entryErrors[row + column];
          const minor = values[rest];
          value = entry * minor - value;
          error +=
            (Math.abs(entry) + entryError) * errors[rest] +
            (entryError + rounding * Math.abs(entry)) * Math.abs(minor);
        }
        values[set] = value;
        errors[set] = error;
      }
    }
  }

  /** An entry of the normal, after `expand`. */
  value(column: number): number {
    const minor = this.values[this.all ^ (1 << column)];
    return (this.size - column) & 1 ? minor : -minor;
  }

  error(column: number): number {
    return this.errors[this.all ^ (1 << column)];
  }

  exactNormal(vectors: readonly Vector[]): bigint[] {
    const { size, exactValues: values, sets, members, ends } = this;
    if (size > 1) for (let column = 0; column < size; column++) values[1 << column] = vectors[0][column];
    for (let count = 2, index = 0, member = 0; count < size; count++) {
      const row = vectors[count - 1];
      for (; index < ends[count]; index++) {
        const set = sets[index];
        let value = row[members[member]] * values[set ^ (1 << members[member])];
        for (const last = member++ + count; member < last; member++)
          value = row[members[member]] * values[set ^ (1 << members[member])] - value;
        values[set] = value;
      }
    }
    const normal: bigint[] = [];
    for (let column = 0; column < size; column++) {
      const minor = values[this.all ^ (1 << column)];
      normal.push((size - column) & 1 ? minor : -minor);
    }
    return normal;
  }
}
