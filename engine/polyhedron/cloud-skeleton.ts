import type { Hull } from '../cloud/hull';
import { Counter } from '../cloud/kernel/codes';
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
  const { hull } = thinning;
  const isFree = arithmetic === 'exact' && algorithm === 'm1' && adjacency === 'graph' && plusPlus !== false;
  if (hull && isFree) return skeletonOfHull(hull, polyhedron, run.seconds - started);
  const kept = await thinning.kept();
  const found = await plain(withRows(polyhedron, kept));
  // Its zero sets know only the kept rows.
  return kept.length === rowCountOf(polyhedron)
    ? found
    : { ...found, rays: { ...found.rays, zeros: undefined } };
}

function skeletonOfHull(hull: Hull, polyhedron: Polyhedron, seconds: number): Skeleton {
  const made = hull.counted(Counter.Made);
  return {
    lines: hull.equations,
    rays: raysOf(hull, polyhedron),
    dimension: polyhedron.variables + 1,
    statistics: {
      totalRays: made,
      totalPairs: Math.floor((made * (hull.outline.rank - 1)) / 2),
      adjacencyChecks: 0,
      peakRays: hull.counted(Counter.Peak),
      seconds,
      order: 'quickhull',
      arithmetic: 'exact',
      threads: 1,
    },
  };
}

/** The facets of the cone that the rows generate are the rays of the cone that they bound. */
function raysOf(hull: Hull, polyhedron: Polyhedron): Rays {
  // In an H-description's cone the unit is the first inequality.
  const inequality = (row: number): number => (row === hull.outline.count ? 0 : row + 1);
  return {
    count: hull.facetCount,
    leadingCount: hull.counted(Counter.LeadingFacets),
    unitIndex: hull.facetAtInfinity,
    isInBoundaryOrder: hull.outline.isInOrder,
    at: (index) => hull.normal(index),
    text: (from, to, dehomogenise) => hull.text(from, to, dehomogenise),
    zeros(index) {
      const rows = hull.rowsOn(index);
      return polyhedron.representation === 'H' ? rows.map(inequality) : rows;
    },
  };
}
