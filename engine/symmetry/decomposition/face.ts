import type { Meter } from '../../meter';
import type { Group } from '../groups/group';
import { SetOrbits, type Flags } from '../groups/set-orbits';
import type { Tableau } from '../tableau/tableau';

/** A face's orbits of facets as plain data. */
export interface FaceState {
  /** In base64: for each orbit, a bit for each row of one of its facets, and a bit that is 1 if it is finished. */
  readonly facets: string;
}

/**
 * The cone, or a face of it, with the orbits of its facets that are known so far. An orbit is finished once
 * all neighbours of one of its facets are in known orbits, and open until then.
 */
export class Face {
  readonly orbits: SetOrbits;
  finishedCount = 0;
  /** How many facets the known orbits have. */
  facetCount = 0n;
  private openFacetCount = 0n;
  private readonly isFinished: boolean[] = [];
  /** By their incidence, the open orbits that have not been taken. */
  private readonly waiting: number[][] = [];
  private readonly rowOrbits: number[][];
  /** For each orbit of rows, how many open orbits have a facet that misses one of its rows. */
  private readonly missing: Int32Array;

  constructor(
    /** As rows of the whole cone. */
    readonly rows: Int32Array,
    readonly tableau: Tableau,
    readonly group: Group,
  ) {
    this.orbits = new SetOrbits(group);
    this.rowOrbits = group.pointOrbits;
    this.missing = new Int32Array(this.rowOrbits.length);
  }

  /**
   * Whether every orbit is known. By Balinski's theorem the graph of the facets stays connected without any
   * d − 2 of them, where d is the rank, or without any that share a row. So if the open facets are such, a facet
   * that is not known would be joined to the finished ones by a path that avoids them, and there is none.
   */
  get isComplete(): boolean {
    if (this.finishedCount === 0) return false;
    return this.openFacetCount <= Math.max(this.tableau.rank - 2, 0) || this.missing.includes(0);
  }

  /** Returns the facet's orbit. */
  add(facet: Flags): number {
    const orbit = this.orbits.add(facet);
    if (orbit < this.isFinished.length) return orbit;
    this.isFinished.push(false);
    (this.waiting[this.orbits.incidences[orbit]] ??= []).push(orbit);
    this.facetCount += this.orbits.sizes[orbit];
    this.openFacetCount += this.orbits.sizes[orbit];
    this.countMissing(facet, 1);
    return orbit;
  }

  /** The open orbit whose facets touch fewest rows, which is likely the cheapest. */
  take(): number | undefined {
    for (const orbits of this.waiting) {
      for (let orbit; (orbit = orbits?.pop()) !== undefined;) if (!this.isFinished[orbit]) return orbit;
    }
    return undefined;
  }

  finish(orbit: number): void {
    if (this.isFinished[orbit]) return;
    this.isFinished[orbit] = true;
    this.finishedCount++;
    this.openFacetCount -= this.orbits.sizes[orbit];
    this.countMissing(this.orbits.flagsOf(orbit), -1);
  }

  state(): FaceState {
    const { count } = this.tableau;
    const stride = (count >> 3) + 1;
    const bytes = Buffer.alloc(stride * this.orbits.count);
    this.isFinished.forEach((isFinished, orbit) => {
      const flags = this.orbits.flagsOf(orbit);
      for (let row = 0; row <= count; row++)
        bytes[orbit * stride + (row >> 3)] |= (row < count ? flags[row] : Number(isFinished)) << (row & 7);
    });
    return { facets: bytes.toString('base64') };
  }

  async restore({ facets }: FaceState, meter: Meter): Promise<void> {
    const { count } = this.tableau;
    const bytes = Buffer.from(facets, 'base64');
    const flags = new Uint8Array(count);
    for (let start = 0; start < bytes.length; start += (count >> 3) + 1) {
      const bit = (row: number): number => (bytes[start + (row >> 3)] >> (row & 7)) & 1;
      for (let row = 0; row < count; row++) flags[row] = bit(row);
      const orbit = this.add(flags);
      if (bit(count)) this.finish(orbit);
      if (meter.due) await meter.pause();
    }
  }

  private countMissing(facet: Flags, change: number): void {
    this.rowOrbits.forEach((rows, index) => {
      if (rows.some((row) => !facet[row])) this.missing[index] += change;
    });
  }
}
