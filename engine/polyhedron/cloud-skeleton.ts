import type { Hull } from '../cloud/hull';
import type { Rays, Skeleton } from '../ddm/cone';
import type { EngineOptions } from '../options';
import type { Run } from '../run';
import { rowCountOf } from './packed';
import type { Polyhedron } from './polyhedron';
import { thinned, withRows } from './thinned';

/**
 * The skeleton of a cloud's cone: from its hull, or else by `plain` from the rows that thinning left. Undefined for
 * what is no cloud, and where the options ask for the paper's method on every row.
 */
export async function cloudSkeleton(
  polyhedron: Polyhedron,
  options: EngineOptions,
  run: Run,
  plain: (survivors: Polyhedron) => Promise<Skeleton>,
): Promise<Skeleton | undefined> {
  const { order = 'auto', arithmetic = 'exact', algorithm = 'm1', adjacency = 'graph', plusPlus } = options;
  if (order !== 'auto' || arithmetic === 'bigint') return undefined;
  const started = run.seconds;
  const thinning = await thinned(polyhedron, 'facets', run);
  if (!thinning) return undefined;
  const { kept, hull } = thinning;
  const isFree = arithmetic === 'exact' && algorithm === 'm1' && adjacency === 'graph' && plusPlus !== false;
  if (hull && isFree) return skeletonOfHull(hull, polyhedron, run.seconds - started);
  const found = await plain(withRows(polyhedron, kept));
  // Its zero sets know only the kept rows.
  return kept.length === rowCountOf(polyhedron)
    ? found
    : { ...found, rays: { ...found.rays, zeros: undefined } };
}

function skeletonOfHull(hull: Hull, polyhedron: Polyhedron, seconds: number): Skeleton {
  const { made, simplices } = hull.boundary;
  return {
    lines: hull.equations,
    rays: raysOf(hull, polyhedron),
    dimension: polyhedron.variables + 1,
    statistics: {
      totalRays: made,
      totalPairs: Math.floor((made * simplices.size) / 2),
      adjacencyChecks: 0,
      peakRays: hull.boundary.end,
      seconds,
      order: 'quickhull',
      arithmetic: 'exact',
      threads: 1,
    },
  };
}

/** The facets of the cone that the rows generate are the rays of the cone that they bound. */
function raysOf(hull: Hull, polyhedron: Polyhedron): Rays {
  const { unit } = hull.boundary.simplices.cloud;
  const facets = new Int32Array(hull.facetCount);
  const throughOrigin: number[] = [];
  let leadingCount = 0;
  let unitIndex = -1;
  for (let facet = 0; facet < facets.length; facet++) {
    if (hull.side(facet, unit) === 0) {
      throughOrigin.push(facet);
      continue;
    }
    if (hull.isAtInfinity(facet)) unitIndex = leadingCount;
    facets[leadingCount++] = facet;
  }
  facets.set(throughOrigin, leadingCount);
  // In an H-description's cone the unit is the first inequality.
  const inequality = (row: number): number => (row === unit ? 0 : row + 1);
  return {
    count: facets.length,
    leadingCount,
    unitIndex,
    at: (index) => hull.normal(facets[index]),
    zeros(index) {
      const rows = hull.rowsOn(facets[index]);
      return polyhedron.representation === 'H' ? rows.map(inequality) : rows;
    },
  };
}
