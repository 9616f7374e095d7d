import type { Meter } from '../../meter';
import { Random } from '../../random';
import type { Flags } from '../groups/set-orbits';
import { anyFacet, normalOf } from '../tableau/facets';
import { Flips } from '../tableau/flips';
import type { Tableau } from '../tableau/tableau';
import type { Face } from './face';

/** The walk ends after so many steps that lead to no smaller facet. */
const MOST_IDLE_STEPS = 3;
/** A facet with no more rows than this for each dimension is cheap enough to start with. */
const FEW_ROWS = 1.4;

/** The first facet found is often the worst. So this walks over ridges while that leads to fewer rows. */
export async function addFirstFacets(face: Face, meter: Meter): Promise<void> {
  const { orbits, tableau } = face;
  const random = new Random(orbits.count);
  let best = face.add(await anyFacet(tableau, random, meter));
  for (let idle = 0; idle < MOST_IDLE_STEPS && orbits.incidences[best] > FEW_ROWS * tableau.rank; idle++) {
    const found = face.add(await overSmallRidge(tableau, orbits.flagsOf(best), random, meter));
    if (orbits.incidences[found] < orbits.incidences[best]) [best, idle] = [found, -1];
  }
}

/** Pivoting ends on large faces. A flip on each level on the way back up leads away from them. */
async function overSmallRidge(tableau: Tableau, flags: Flags, random: Random, meter: Meter): Promise<Flags> {
  const flips = await Flips.of(tableau, flags, meter);
  const { facet } = flips;
  let ridge = await anyFacet(facet, random, meter);
  if (facet.rank > 3 && facet.count > FEW_ROWS * facet.rank)
    ridge = await overSmallRidge(facet, ridge, random, meter);
  return flips.over(normalOf(facet, ridge));
}
