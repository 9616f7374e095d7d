// Sets made from several, and what else can be asked of one.
import { center as findCenter, type Center } from '../geometry/center';
import { hull as findHull, intersection, minkowskiSum, type Combination } from '../geometry/combine';
import { delaunay as findDelaunay, type Delaunay } from '../geometry/diagrams/delaunay';
import { Lifting } from '../geometry/diagrams/lifting';
import { voronoi as findVoronoi, type Voronoi } from '../geometry/diagrams/voronoi';
import { faces as findFaces, type Faces } from '../geometry/faces/faces';
import { DELAUNAY_PARAMETERS } from '../operations/delaunay';
import { FACES_PARAMETERS } from '../operations/faces';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { polyhedronOf, type PolyhedronLike } from './conversions';
import { demand, exactRun, type EngineOptions } from './validate';

/** A minimal H-description. Variables are matched by name where the sets have names. */
export async function intersect(
  sets: readonly PolyhedronLike[],
  options: EngineOptions = {},
): Promise<Combination> {
  return intersection(polyhedraOf(sets), options, exactRun(options));
}

/** The closed convex hull of the sets, as a minimal V-description. */
export async function hull(
  sets: readonly PolyhedronLike[],
  options: EngineOptions = {},
): Promise<Combination> {
  return findHull(polyhedraOf(sets), options, exactRun(options));
}

/** The Minkowski sum, as a minimal V-description. */
export async function sum(
  sets: readonly PolyhedronLike[],
  options: EngineOptions = {},
): Promise<Combination> {
  return minkowskiSum(polyhedraOf(sets), options, exactRun(options));
}

/** The f-vector, and with `dimension` the faces of that dimension. */
export async function faces(
  source: PolyhedronLike,
  options: EngineOptions & { readonly dimension?: number } = {},
): Promise<Faces> {
  const run = exactRun(options, FACES_PARAMETERS);
  return findFaces(polyhedronOf(source), options.dimension, options, run);
}

/** The largest ball inside, and the bounding box. */
export async function center(source: PolyhedronLike, options: EngineOptions = {}): Promise<Center> {
  return findCenter(polyhedronOf(source), options, exactRun(options));
}

/** Points on one sphere make one cell, unless `triangulate` cuts it into simplices. */
export async function delaunay(
  source: PolyhedronLike,
  options: EngineOptions & { readonly triangulate?: boolean } = {},
): Promise<Delaunay> {
  const run = exactRun(options, DELAUNAY_PARAMETERS);
  return findDelaunay(polyhedronOf(source), options.triangulate ?? false, options, run);
}

export async function voronoi(source: PolyhedronLike, options: EngineOptions = {}): Promise<Voronoi> {
  const run = exactRun(options);
  return findVoronoi(await Lifting.of(polyhedronOf(source), options, run), run);
}

function polyhedraOf(sets: readonly PolyhedronLike[]): Polyhedron[] {
  demand(Array.isArray(sets) && sets.length > 0, 'Expected an array of polyhedra, such as [first, second].');
  return Array.from(sets, polyhedronOf);
}
