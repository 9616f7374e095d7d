import type { Vector } from '../../linear/integers';
import { Meter } from '../../meter';
import type { EngineOptions } from '../../options';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { compareSets, type IndexSet } from '../incidence/index-sets';
import { Lifting } from './lifting';

/** Points count from 0. Of equal points, cells and neighbours name the first. */
export interface Diagram {
  /** The rows of a V-description, or the vertices of an H-description. */
  readonly points: readonly Vector[];
  /** Of the points' affine hull; -1 if there are none. */
  readonly dimension: number;
  /** Each group of equal points. */
  readonly repeated: number[][];
}

export interface Delaunay extends Diagram {
  /** Each is the points on one sphere that has none inside it, or a simplex of those. */
  readonly cells: number[][];
}

export function diagramOf({ points, dimension, rowsOf }: Lifting): Diagram {
  return { points, dimension, repeated: rowsOf.filter((rows) => rows.length > 1) };
}

export async function delaunay(
  polyhedron: Polyhedron,
  triangulate: boolean,
  options: EngineOptions,
  run: Run,
): Promise<Delaunay> {
  const lifting = await Lifting.of(polyhedron, options, run);
  const meter = new Meter(run, 'cells', lifting.cells.length);
  const cells: number[][] = [];
  for (const cell of lifting.cells) {
    const sites = lifting.facets[cell];
    for (const piece of triangulate ? simplicesOf(lifting, sites, lifting.dimension) : [sites]) {
      cells.push(piece.map((site) => lifting.rowOf(site)));
      if (cells.length % 64 === 0 && meter.due) await meter.pause();
    }
    meter.done++;
  }
  return { ...diagramOf(lifting), cells: triangulate ? cells.sort(compareSets) : cells };
}

/** Joins the face's first site to each facet that lacks it. So two cells cut their common face in the same way. */
function* simplicesOf(lifting: Lifting, face: IndexSet, dimension: number): Generator<IndexSet, void, void> {
  if (face.length === dimension + 1) return yield face;
  for (const { sites } of lifting.boundaryOf(face)) {
    if (sites[0] === face[0]) continue;
    for (const simplex of simplicesOf(lifting, sites, dimension - 1)) yield [face[0], ...simplex];
  }
}
