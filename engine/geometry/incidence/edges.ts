import type { Meter } from '../../meter';
import { intersection, isSubset, type IndexSet } from './index-sets';
import { OverlapIndex } from './overlap-index';

/**
 * Reports each pair of adjacent rays once, given the zero sets of all extreme rays of an acute cone.
 * The conversion cannot supply these, as PlusPlus drops the edges that no later row will cut.
 */
export async function edges(
  zeroSets: readonly IndexSet[],
  rank: number,
  meter: Meter,
  onEdge: (first: number, second: number) => void,
): Promise<void> {
  // Each ray looks only at later ones, so the cheap searches, from few zeros, are the long ones.
  const order = [...zeroSets.keys()].sort((a, b) => compareSets(zeroSets[a], zeroSets[b]));
  const sets = order.map((ray) => zeroSets[ray]);
  const index = new OverlapIndex(sets);
  for (let ray = 0; ray < sets.length; ray++) {
    const zeros = sets[ray];
    const candidates = index.sharing(zeros, rank - 2, ray + 1);
    if (zeros.length === rank - 1) {
      // Its zeros are independent, so any rank − 2 of them define an edge.
      for (const other of candidates) onEdge(order[ray], order[other]);
    } else {
      const meetings = candidates.map((other) => ({ other, common: intersection(zeros, sets[other]) }));
      meetings.sort((a, b) => b.common.length - a.common.length);
      const largest: IndexSet[] = [];
      for (const { other, common } of meetings) {
        if (largest.some((larger) => isSubset(common, larger))) continue;
        largest.push(common);
        if (!index.hasThirdHolder(common, ray, other)) onEdge(order[ray], order[other]);
      }
    }
    meter.done++;
    if (meter.due) await meter.pause();
  }
}

/** By size, and then so that like sets are neighbours. */
function compareSets(first: IndexSet, second: IndexSet): number {
  if (first.length !== second.length) return first.length - second.length;
  let at = 0;
  while (at < first.length - 1 && first[at] === second[at]) at++;
  return first[at] - second[at] || 0;
}
