import type { Meter } from '../../meter';
import { Random } from '../../random';
import type { Group } from '../groups/group';
import { flagsOf, membersOf, SetOrbits, type Flags } from '../groups/set-orbits';

/**
 * Hands over one set from each orbit of the subgroup within the given orbits. Random elements of the whole
 * group find them, and their sizes tell when none is missing.
 */
export async function splitOrbits(
  orbits: SetOrbits,
  subgroup: Group,
  meter: Meter,
  onSet: (set: Flags) => void,
): Promise<void> {
  const { group } = orbits;
  const random = new Random();
  const parts = new SetOrbits(subgroup);
  for (let orbit = 0; orbit < orbits.count; orbit++) {
    if (subgroup.order === group.order) {
      onSet(orbits.flagsOf(orbit));
      if (meter.due) await meter.pause();
      continue;
    }
    const points = membersOf(orbits.flagsOf(orbit));
    for (let left = orbits.sizes[orbit]; left > 0n; group.moveAtRandom(points, random)) {
      const set = flagsOf(points, group.degree);
      const known = parts.count;
      if (parts.add(set) === known) {
        left -= parts.sizes[known];
        onSet(set);
      }
      meter.spend(parts.takeWork() + 1000);
      if (meter.due) await meter.pause();
    }
  }
}
