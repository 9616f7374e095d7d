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
 * all neighbours of one of its facets are in known orbits, and open until then. An open orbit waits until it
 * is taken.
 */
export class Face {
  readonly orbits: SetOrbits;
  finishedCount = 0;
  /** How many facets the known orbits have. */
  facetCount = 0n;
  private takenCount = 0;
  private waitingFacetCount = 0n;
  private readonly isFinished: boolean[] = [];
  /** By their incidence, the waiting orbits. */
  private readonly waiting: number[][] = [];
  private readonly rowOrbits: number[][];
  /** For each orbit of rows, how many waiting orbits have a facet that misses one of its rows. */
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

  /** Whether every orbit is known. */
  get isComplete(): boolean {
    return this.takenCount === this.finishedCount && this.maySkipWaiting;
  }

  /**
   * By Balinski's theorem the graph of the facets stays connected without any d − 2 of them, where d is the rank,
   * and also without any that share a row. If the waiting facets are such, an unknown facet would be joined to the
   * taken ones by a path that avoids them. So there is none, once the taken ones are finished.
   */
  private get maySkipWaiting(): boolean {
    if (this.takenCount === 0) return false;
    return this.waitingFacetCount <= this.tableau.rank - 2 || this.missing.includes(0);
  }

  /** Returns the facet's orbit. */
  add(facet: Flags): number {
    const orbit = this.orbits.add(facet);
    if (orbit < this.isFinished.length) return orbit;
    this.isFinished.push(false);
    (this.waiting[this.orbits.incidences[orbit]] ??= []).push(orbit);
    this.facetCount += this.orbits.sizes[orbit];
    this.countWaiting(orbit, facet, 1);
    return orbit;
  }

  /** The waiting orbit whose facets touch fewest rows, which is likely the cheapest; nothing if none is needed. */
  take(): number | undefined {
    if (this.maySkipWaiting) return undefined;
    for (const orbits of this.waiting) {
      for (let orbit; (orbit = orbits?.pop()) !== undefined;) {
        if (!this.isFinished[orbit]) return this.stopWaiting(orbit);
      }
    }
    return undefined;
  }

  /** For an orbit that has been taken. */
  finish(orbit: number): void {
    this.isFinished[orbit] = true;
    this.finishedCount++;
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
      if (bit(count) && !this.isFinished[orbit]) this.finish(this.stopWaiting(orbit));
      if (meter.due) await meter.pause();
    }
  }

  private stopWaiting(orbit: number): number {
    this.takenCount++;
    this.countWaiting(orbit, this.orbits.flagsOf(orbit), -1);
    return orbit;
  }

  private countWaiting(orbit: number, facet: Flags, change: number): void {
    this.waitingFacetCount += BigInt(change) * this.orbits.sizes[orbit];
    this.rowOrbits.forEach((rows, index) => {
      if (rows.some((row) => !facet[row])) this.missing[index] += change;
    });
  }
}
