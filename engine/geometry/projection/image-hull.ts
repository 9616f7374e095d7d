import type { EngineOptions } from '../../options';
import type { Vector } from '../../linear/integers';
import type { Run } from '../../run';
import { convertExactly } from '../../polyhedron/convert-exactly';
import { grownHull } from './grown-hull';
import { minimize } from '../minimize';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/** Up to this many vertices, listing them all is quicker than searching for those whose images are vertices. */
const FEW_VERTICES = 200_000;

/**
 * The facets of a full-dimensional polyhedron's image in its first `size` columns, as the convex hull of
 * the images of its generators. It suits images of low dimension.
 */
export async function imageHull(
  rows: readonly Vector[],
  size: number,
  options: EngineOptions,
  run: Run,
): Promise<Vector[]> {
  const variables = rows[0].length - 1;
  if (mostVertices(rows.length, variables) > FEW_VERTICES) return grownHull(rows, size, options, run);
  const source: Polyhedron = { representation: 'H', variables, rows, linearity: [] };
  const generators = (await convertExactly(source, options, run)).toPolyhedron();
  const images = {
    ...generators,
    variables: size - 1,
    rows: generators.rows.map((row) => row.slice(0, size)),
  };
  const { polyhedron } = await minimize(images, run);
  return [...(await convertExactly(polyhedron, options, run)).toPolyhedron().rows];
}

/** McMullen's upper bound, for so many facets. */
function mostVertices(facets: number, dimension: number): number {
  const choose = (all: number, some: number): number =>
    some <= 0 ? 1 : (choose(all - 1, some - 1) * all) / some;
  const half = Math.floor(dimension / 2);
  const rest = Math.ceil(dimension / 2);
  return choose(facets - rest, half) + choose(facets - half - 1, rest - 1);
}
