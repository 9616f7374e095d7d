import type { Meter } from '../../meter';
import { Random } from '../../random';
import { anyFacet, normalOf } from '../tableau/facets';
import { Flips } from '../tableau/flips';
import type { Face } from './face';

const RIDGES_IN_A_SAMPLE = 4;
/** A facet with no more rows than this for each dimension is cheap enough to start with. */
const FEW_ROWS = 1.4;

/** The first facet found is often the worst. So this walks over random ridges while that leads to fewer rows. */
export async function addFirstFacets(face: Face, meter: Meter): Promise<void> {
  const { orbits, tableau } = face;
  const random = new Random();
  let best = face.add(await anyFacet(tableau, random, meter));
  for (let from = -1; from !== best && orbits.incidences[best] > FEW_ROWS * tableau.rank;) {
    from = best;
    const flips = await Flips.of(tableau, orbits.flagsOf(from), meter);
    for (let sample = 0; sample < RIDGES_IN_A_SAMPLE; sample++) {
      const ridge = await anyFacet(flips.facet, random, meter);
      const found = face.add(flips.over(normalOf(flips.facet, ridge)));
      if (orbits.incidences[found] < orbits.incidences[best]) best = found;
    }
  }
}
