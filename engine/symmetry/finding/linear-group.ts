import type { Meter } from '../../meter';
import type { Group } from '../groups/group';
import { generatedGroup } from '../groups/schreier-sims';
import type { Tableau } from '../tableau/tableau';
import { isLinear } from './proof';
import type { Search } from './search';

/** The linear symmetries of the rows as they are scaled. The search is on their exact colouring. */
export async function linearGroup(
  tableau: Tableau,
  search: Search,
  meter: Meter,
  anchors?: Uint8Array,
): Promise<Group> {
  const { generators, order } = await search.automorphisms(
    async (permutation) =>
      permutation.every((image, row) => anchors?.[image] === anchors?.[row]) &&
      (await isLinear(tableau, tableau, permutation, meter)),
    meter,
  );
  return generatedGroup(tableau.count, generators, order ? { order } : { base: tableau.basis }, meter);
}
