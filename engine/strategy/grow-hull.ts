import type { Rays } from '../ddm/cone';
import { RowTable } from '../doubles/row-table';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';

const WORK_TO_READ_ENTRY = 100;

/** The cone that some of a set's generators span. */
export interface InnerHull {
  readonly facets: Pick<Rays, 'count' | 'at'>;
}

/** What `growHull` needs to know about the set. */
export interface Growth<Hull extends InnerHull> {
  hullOf(generators: readonly Vector[]): Promise<Hull>;
  /** A generator of the set on which the facet is negative, or nothing if the facet holds on the whole set. */
  beyond(facet: Vector, hull: Hull): Promise<Vector | undefined>;
  /** Asked after each new generator. */
  shouldGiveUp?(): boolean;
  /**
   * A facet that a generator found in the same round already breaks is passed over. This limits that
   * test to the latest few, at the price that a generator may be found twice.
   */
  readonly mostRecent?: number;
}

/**
 * Adds to `generators` one beyond each facet of their hull, round after round, until no facet has any
 * beyond it. That hull is the set. Gives nothing only after `shouldGiveUp`.
 */
export async function growHull<Hull extends InnerHull>(
  generators: Vector[],
  growth: Growth<Hull>,
  meter: Meter,
): Promise<Hull | undefined> {
  for (;;) {
    const hull = await growth.hullOf([...generators]);
    let added = new RowTable([]);
    for (let index = 0; index < hull.facets.count; index++) {
      if (meter.due) await meter.pause();
      const facet = hull.facets.at(index);
      meter.spend(WORK_TO_READ_ENTRY * facet.length);
      if (added.firstNegative(facet) >= 0) continue;
      const generator = await growth.beyond(facet, hull);
      if (!generator) continue;
      generators.push(generator);
      if (growth.shouldGiveUp?.()) return undefined;
      added = new RowTable([...added.rows, generator].slice(-(growth.mostRecent ?? Infinity)));
    }
    if (added.rows.length === 0) return hull;
  }
}
