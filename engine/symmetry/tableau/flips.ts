import type { Coordinates } from '../../ddm/transfer';
import type { Meter } from '../../meter';
import { membersOf, type Flags } from '../groups/set-orbits';
import { valuesOf, wholeNumbers } from './facets';
import type { Tableau } from './tableau';

/**
 * A facet f of a cone, ready to be flipped over its ridges. The neighbour over the ridge r is r + t·f, where t
 * is the greatest −r(v)/f(v) among the rows v off the facet.
 */
export class Flips {
  /** The facet as a cone of its own. Its facets are the ridges. */
  readonly facet: Tableau;
  /** The work of one flip. */
  readonly cost: number;
  private readonly neighbour: Flags;
  /** The rows on the facet that are not in the basis, and then the rows off it. */
  private readonly others: Int32Array;
  private readonly firstOff: number;
  /** For those rows, column after column: the facet's own columns, and last f. */
  private readonly entries: Float64Array;
  private readonly largestEntry: number = 0;
  private readonly values: Float64Array;

  private constructor(
    /** All but one of its basis lie on the facet, so that the remaining column is f. */
    private readonly cone: Tableau,
    private readonly column: number,
    readonly rows: Int32Array,
    flags: Flags,
  ) {
    const columns = [...cone.basis.keys()].filter((other) => other !== column);
    this.facet = cone.part(rows, columns);
    this.neighbour = new Uint8Array(cone.count);
    const others: number[] = [];
    const isUnlisted = flags.slice();
    for (const own of columns) isUnlisted[cone.basis[own]] = 0;
    for (const row of rows) if (isUnlisted[row]) others.push(row);
    this.firstOff = others.length;
    for (let row = 0; row < cone.count; row++) if (!flags[row]) others.push(row);
    this.others = new Int32Array(others);
    this.values = new Float64Array(others.length);
    this.entries = new Float64Array(others.length * cone.rank);
    this.cost = 100 + cone.cost / 4;

    const { narrow, width } = cone;
    if (!narrow) return;
    let at = 0;
    for (const own of [...columns, column]) {
      for (const row of others) {
        const entry = (this.entries[at++] = narrow[row * width + own]);
        this.largestEntry = Math.max(this.largestEntry, Math.abs(entry));
      }
    }
  }

  static async of(given: Tableau, facet: Flags, meter: Meter): Promise<Flips> {
    const cone = given.copy();
    const rows = membersOf(facet);
    const [column] = await cone.gather(rows, meter);
    meter.spend(5000 + 6 * cone.cost);
    return new Flips(cone, column, rows, facet);
  }

  /** The neighbour over the ridge with this normal. The next flip writes over it. */
  over(ridge: Coordinates): Flags {
    const isDone = this.cone.narrow && ridge instanceof Float64Array && this.flipInDoubles(ridge);
    if (!isDone) this.flipExactly(ridge);
    return this.neighbour;
  }

  /** Returns false if a product might not be exact. */
  private flipInDoubles(ridge: Float64Array): boolean {
    const { entries, values, others, neighbour, firstOff, column } = this;
    const { basis } = this.cone;
    const count = others.length;
    let magnitude = 0;
    for (let at = 0; at < count; at++) values[at] = 0;
    for (let own = 0; own < ridge.length; own++) {
      const factor = ridge[own];
      neighbour[basis[own < column ? own : own + 1]] = factor === 0 ? 1 : 0;
      if (factor === 0) continue;
      magnitude += Math.abs(factor);
      for (let at = 0, start = own * count; at < count; at++) values[at] += factor * entries[start + at];
    }
    if (magnitude * this.largestEntry * this.largestEntry >= 2 ** 53) return false;

    const heights = ridge.length * count;
    let value = 1;
    let height = 0;
    for (let at = firstOff; at < count; at++) {
      if (values[at] * height >= value * entries[heights + at]) continue;
      value = values[at];
      height = entries[heights + at];
    }
    for (let at = 0; at < count; at++)
      neighbour[others[at]] = values[at] * height === value * entries[heights + at] ? 1 : 0;
    return true;
  }

  private flipExactly(ridge: Coordinates): void {
    const { cone, column } = this;
    const values = valuesOf(cone, wholeNumbers(ridge).toSpliced(column, 0, 0n));
    const heights = values.map((_, row) => BigInt(cone.entry(row, column)));
    const least = this.others
      .subarray(this.firstOff)
      .reduce((a, b) => (values[b] * heights[a] < values[a] * heights[b] ? b : a));
    values.forEach((value, row) => {
      this.neighbour[row] = value * heights[least] === values[least] * heights[row] ? 1 : 0;
    });
  }
}
