// Visits each face of a cone once, depth first, and keeps only the faces on the way down to it. The idea is that of
// J. Kliem and C. Stump, "A new face iterator for polyhedra and for more general finite locally branched lattices".
// A face is the set of its rays. Its facets are the largest of its intersections with the other facets of the face
// above it, and those that lie in a face that is finished have been visited already.
import type { Meter } from '../../meter';
import { maximalSets, tracesOn, transposed, type IndexSet } from '../incidence/index-sets';
import { BitWalk, wordsFor } from './bit-walk';
import type { Layer, Visit } from './layer';

/** Past this, lists of indices are quicker than bits: few of the sets meet any one facet. */
const MOST_WORDS_AS_BITS = 4096;

/** Visits the layer's open facets, which have this rank, and all their faces that lie in no finished set. */
export async function walkFaces(layer: Layer, rank: number, visit: Visit, meter: Meter): Promise<void> {
  const bits = new BitWalk(visit);
  const path: number[] = [];

  async function walk(current: Layer): Promise<void> {
    const { sets, origins, finished, rays } = current;
    const depth = path.length;
    // The first layer stays in lists, which gives progress a count.
    if (depth > 0 && sets.length * wordsFor(rays) <= MOST_WORDS_AS_BITS) {
      bits.start(current, rank - depth, path);
      while (bits.advance()) if (meter.due) await meter.pause();
      return;
    }
    const holders = transposed(sets, rays);
    for (let facet = finished; facet < sets.length; facet++) {
      path[depth] = origins[facet];
      visit(rank - depth, path);
      if (rank - depth > 1) await walk(layerBelow(current, facet, holders, rank - depth - 1));
      path.length = depth;
      if (depth === 0) meter.done++;
      if (meter.due) await meter.pause();
    }
  }
  await walk(layer);
}

/** The sets before this facet count as finished. A face of some rank has at least so many rays. */
function layerBelow(layer: Layer, facet: number, holders: readonly IndexSet[], rank: number): Layer {
  const rays = layer.sets[facet].length;
  const traces = [...tracesOn(layer.sets[facet], holders)];
  const before = traces.filter(([set]) => set < facet);
  const after = traces.filter(([set, trace]) => set > facet && trace.length >= rank);
  const all = [...before, ...after];
  const sets = all.map(([, trace]) => trace);
  const finished = maximalSets(sets, [...before.keys()], rays);
  const candidates = [...finished, ...after.map((_, index) => before.length + index)];
  const open = maximalSets(sets, candidates, rays).filter((index) => index >= before.length);
  const kept = [...finished, ...open];
  return {
    sets: kept.map((index) => sets[index]),
    origins: kept.map((index) => layer.origins[all[index][0]]),
    finished: finished.length,
    rays,
  };
}
