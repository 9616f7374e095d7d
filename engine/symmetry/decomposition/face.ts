import type { Meter } from '../../meter';
import type { Group } from '../groups/group';
import { SetOrbits, type Flags } from '../groups/set-orbits';
import type { Tableau } from '../tableau/tableau';
import { WaitingOrbits } from './waiting';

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
  private readonly isFinished: boolean[] = [];
  private readonly waiting: WaitingOrbits;

  constructor(
    /** As rows of the whole cone. */
    readonly rows: Int32Array,
    readonly tableau: Tableau,
    readonly group: Group,
  ) {
    this.orbits = new SetOrbits(group);
    this.waiting = new WaitingOrbits(tableau, this.orbits);
  }

  /** Whether every orbit is known. */
  get isComplete(): boolean {
    return this.takenCount > 0 && this.takenCount === this.finishedCount && this.waiting.next() === undefined;
  }

  /** Returns the facet's orbit. */
  add(facet: Flags): number {
    const orbit = this.orbits.add(facet);
    if (orbit < this.isFinished.length) return orbit;
    this.isFinished.push(false);
    this.waiting.add(orbit);
    this.facetCount += this.orbits.sizes[orbit];
    return orbit;
  }

  /** The next orbit to flip; nothing if none of the waiting ones is needed. */
  take(): number | undefined {
    const orbit = this.waiting.next();
    if (orbit !== undefined) this.stopWaiting(orbit);
    return orbit;
  }

  /** For an orbit that has been taken. */
  finish(orbit: number): void {
    this.isFinished[orbit] = true;
    this.finishedCount++;
  }

  /** For when it has been proved in another way that every orbit is known. */
  finishAll(): void {
    this.isFinished.forEach((isFinished, orbit) => isFinished || this.finish(this.stopWaiting(orbit)));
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
    this.waiting.remove(orbit);
    return orbit;
  }
}
