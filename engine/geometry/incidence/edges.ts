import { adjacentPairs, type ZeroSets } from '../../ddm/adjacent-pairs';
import type { Meter } from '../../meter';
import { intersection, isSubset, transposed, type IndexSet } from './index-sets';

type OnEdge = (first: number, second: number) => void;

/** Measured: the kernel spends as long on a word of a zero set as counting does on so many pairs. */
const PAIRS_FOR_A_WORD = 16;
/** Beyond this, zero sets are held as bits only if that takes no more room than their lists. */
const MOST_WORDS = 2 ** 23;

/**
 * Reports each pair of adjacent rays once, given the zero sets of all extreme rays of an acute cone.
 * The conversion cannot supply these, as PlusPlus drops the edges that no later row will cut.
 */
export function edges(
  sets: readonly IndexSet[],
  dimension: number,
  meter: Meter,
  onEdge: OnEdge,
): Promise<void> {
  const rowCount = sets.reduce((most, set) => Math.max(most, (set.at(-1) ?? 0) + 1), 0);
  const cone = { sets, rowCount, dimension };
  return (isSparse(cone) ? edgesByCounting : adjacentPairs)(cone, meter, onEdge);
}

/**
 * Whether rows vanish on so few rays, as in the hull of many points in
 * space, that bit sets would be mostly 0.
 */
function isSparse({ sets, rowCount, dimension }: ZeroSets): boolean {
  if (sets.length < 2) return true;
  // Counting finds only the pairs that share a zero, and in the plane adjacent rays share none.
  if (dimension <= 2) return false;
  const raysOnRow = new Float64Array(rowCount);
  for (const set of sets) for (const row of set) raysOnRow[row]++;
  const zeros = raysOnRow.reduce((sum, rays) => sum + rays, 0);
  const pairsOnRows = raysOnRow.reduce((sum, rays) => sum + rays * rays, 0);
  const words = sets.length * Math.ceil(rowCount / 64);
  return words > Math.max(MOST_WORDS, zeros) || pairsOnRows < PAIRS_FOR_A_WORD * words;
}

/** Counts common zeros along the lists of the rays on each row. The test is the combinatorial one. */
async function edgesByCounting(
  { sets: given, rowCount, dimension }: ZeroSets,
  meter: Meter,
  onEdge: OnEdge,
): Promise<void> {
  // Each ray looks only at later ones, so those with few zeros, whose pairs need no test, go first.
  const order = [...given.keys()].sort((a, b) => given[a].length - given[b].length);
  const sets = order.map((ray) => given[ray]);
  const raysOnRow = transposed(sets, rowCount);
  const counts = new Int32Array(sets.length);
  /** The ray whose common zeros with this one are in `counts`. */
  const countedFor = new Int32Array(sets.length).fill(-1);

  const laterCandidates = (ray: number): number[] => {
    const found: number[] = [];
    for (const row of sets[ray]) {
      const others = raysOnRow[row];
      for (let at = others.length - 1; others[at] > ray; at--) {
        const other = others[at];
        if (countedFor[other] !== ray) counts[other] = 0;
        countedFor[other] = ray;
        if (++counts[other] === dimension - 2) found.push(other);
      }
    }
    return found;
  };
  const hasWitness = (first: number, second: number): boolean => {
    const common = intersection(sets[first], sets[second]);
    const rarest = common.reduce((best, row) =>
      raysOnRow[row].length < raysOnRow[best].length ? row : best,
    );
    return raysOnRow[rarest].some((ray) => ray !== first && ray !== second && isSubset(common, sets[ray]));
  };

  for (let ray = 0; ray < sets.length; meter.done = ++ray) {
    // If it has just d − 1 zeros they are independent, so any d − 2 of them define an edge.
    const isSimple = sets[ray].length === dimension - 1;
    for (const other of laterCandidates(ray))
      if (isSimple || !hasWitness(ray, other)) onEdge(order[ray], order[other]);
    if (meter.due) await meter.pause();
  }
}
