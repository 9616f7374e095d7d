import { MEGABYTE } from '../../memory';
import type { Meter } from '../../meter';
import { cancelled } from '../../run';
import type { Bank, Match } from './bank';
import { convertDirectly, type Budgets } from './direct';
import type { Face } from './face';
import { addFirstFacets } from './first-facets';
import { Helpers } from './helpers';
import { Neighbours } from './neighbours';

export interface Plan extends Budgets {
  readonly threads: number;
  /** A thread is slow for its first second, so threads wait until this much work has been done. */
  readonly workBeforeThreads: number;
}

/** A request to a helper holds facets until the squares of their rows beyond a basis add up to this. */
const WEIGHT_OF_A_REQUEST = 500;
const MOST_FACETS_IN_A_REQUEST = 32;
const MILLISECONDS_BETWEEN_LOOKS = 50;

/**
 * Recursive adjacency decomposition. On one thread it takes one orbit at a time. With helpers it has many on
 * their way, in several faces: the order in which orbits are found then varies, but never what is found.
 */
export class Decomposition {
  private helpers: Helpers | undefined;
  private timer: NodeJS.Timeout | undefined;
  private readonly completions = new WeakMap<Face, Promise<void>>();
  /** Those who wait for a visit to end, or for a helper to have room. */
  private readonly sleepers: (() => void)[] = [];
  private failure: Error | undefined;
  private readonly workBefore: number;

  constructor(
    private readonly bank: Bank,
    private readonly plan: Plan,
    private readonly meter: Meter,
  ) {
    this.workBefore = meter.run.work;
  }

  /** Finds all orbits of the cone's facets. */
  async solve(cone: Face): Promise<void> {
    try {
      await this.complete(cone);
    } finally {
      clearInterval(this.timer);
      this.helpers?.stop(cancelled());
    }
  }

  private async complete(face: Face): Promise<void> {
    if (face.finishedCount === 0) await addFirstFacets(face, this.meter);
    let visits = 0;
    const endVisit = (): void => {
      visits--;
      this.wake();
    };
    while (visits > 0 || !(this.failure || face.isComplete)) {
      const hasRoom = !this.failure && (visits === 0 || this.helpers?.haveRoom);
      const orbits = hasRoom ? this.take(face) : [];
      if (orbits.length > 0) {
        visits++;
        void this.visit(face, orbits).catch(this.fail).finally(endVisit);
      } else await new Promise<void>((resolve) => this.sleepers.push(resolve));
    }
    if (this.failure) throw this.failure;
  }

  private take(face: Face): number[] {
    const orbits: number[] = [];
    const most = this.helpers ? MOST_FACETS_IN_A_REQUEST : 1;
    for (let weight = 0, orbit; weight < WEIGHT_OF_A_REQUEST && orbits.length < most;) {
      if ((orbit = face.take()) === undefined) break;
      orbits.push(orbit);
      weight += (face.orbits.incidences[orbit] - face.tableau.rank + 1) ** 2;
    }
    return orbits;
  }

  /** Finishes the orbits. */
  private async visit(face: Face, orbits: readonly number[]): Promise<void> {
    const { helpers, meter } = this;
    let left = orbits;
    if (helpers) {
      const reply = await helpers.neighboursOf(
        face,
        orbits.map((orbit) => face.orbits.flagsOf(orbit)),
      );
      const { count } = face.tableau;
      for (let at = 0; at < reply.neighbours.length; at += count)
        face.add(reply.neighbours.subarray(at, at + count));
      meter.spend(reply.work + face.orbits.takeWork());
      orbits.forEach((orbit, index) => reply.isHard[index] || face.finish(orbit));
      left = orbits.filter((_, index) => reply.isHard[index]);
      this.wake();
    }
    for (const orbit of left) {
      await this.addNeighbours(face, orbit, helpers !== undefined);
      face.finish(orbit);
    }
    this.startHelpersIfDue();
    if (meter.due) await meter.pause();
  }

  private async addNeighbours(face: Face, orbit: number, isHard: boolean): Promise<void> {
    const { meter, bank } = this;
    const neighbours = await Neighbours.of(face, orbit, meter);
    const { facet, addOver } = neighbours;
    let match: Match | undefined;
    const groupOrder = async (): Promise<bigint | undefined> => {
      match = await bank.matchFor(neighbours.rows, facet);
      return bank.has(match.entry) ? undefined : match.entry.face.group.order;
    };
    if (!isHard && (await convertDirectly(facet, this.plan, meter, groupOrder, addOver))) return;
    match ??= await bank.matchFor(neighbours.rows, facet);
    const { entry } = match;
    bank.add(entry);
    if (!this.completions.has(entry.face)) this.completions.set(entry.face, this.complete(entry.face));
    await this.completions.get(entry.face);
    bank.keep(entry);
    await neighbours.addOverRidgesOf(match);
  }

  private startHelpersIfDue(): void {
    const { plan, meter } = this;
    const { threads, first, forEachOrbit } = plan;
    if (this.helpers || threads < 2 || meter.run.work - this.workBefore < plan.workBeforeThreads) return;
    const maxMemory = meter.run.bytesLeft / MEGABYTE / threads;
    this.helpers = new Helpers(threads, { budgets: { first, forEachOrbit }, maxMemory }, this.bank.keys);
    // The main thread may now have nothing to do for long, but must still report progress and heed the limits.
    this.timer = setInterval(
      () => meter.due && void meter.pause().catch(this.fail),
      MILLISECONDS_BETWEEN_LOOKS,
    );
  }

  private readonly fail = (error: Error): void => {
    this.failure ??= error;
    this.helpers?.stop(this.failure);
  };

  private wake(): void {
    for (const sleeper of this.sleepers.splice(0)) sleeper();
  }
}
