import type { EngineOptions } from '../../options';
import { dot, negated, primitive, type Vector } from '../../linear/integers';
import { Optimizer } from '../../lp/optimizer';
import { Meter } from '../../meter';
import type { Run } from '../../run';
import { convertExactly } from '../../polyhedron/convert-exactly';
import { growHull } from '../../strategy/grow-hull';
import { minimize } from '../minimize';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/** Up to this many vertices, listing them all is quicker than searching for those whose images are vertices. */
const FEW_VERTICES = 200_000;
const RECENT_GENERATORS = 100;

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

/** Lassez's method: push each facet of the hull so far outwards by a linear program, until none moves. */
export async function grownHull(
  rows: readonly Vector[],
  size: number,
  options: EngineOptions,
  run: Run,
): Promise<Vector[]> {
  const meter = new Meter(run, 'facets', 0);
  const optimizer = await Optimizer.of(rows, rows[0].length, meter);
  const lowest = async (inequality: Vector): Promise<Vector> => {
    const solution = await optimizer.minimise(rows[0].map((_, column) => inequality[column] ?? 0n));
    if (solution.kind === 'empty') throw new Error('A set with an interior has no point.');
    return primitive((solution.kind === 'optimal' ? solution.point : solution.ray).slice(0, size));
  };
  const confirmed = new Set<string>();
  const hull = await growHull(
    [await lowest([])],
    {
      hullOf: async (generators) => {
        const inner: Polyhedron = {
          representation: 'V',
          variables: size - 1,
          rows: generators,
          linearity: [],
        };
        const { rows, linearity } = (await convertExactly(inner, options, run)).toPolyhedron();
        // While the hull is flat, each of its equations is pushed both ways.
        const sides = [...rows, ...linearity.map((row) => negated(rows[row]))];
        meter.total = sides.length;
        return { rows, facets: { count: sides.length, at: (index: number) => sides[index] } };
      },
      beyond: async (facet) => {
        if (confirmed.has(facet.join())) return undefined;
        const generator = await lowest(facet);
        if (dot(facet, generator) < 0n) return generator;
        meter.done = confirmed.add(facet.join()).size;
        return undefined;
      },
      mostRecent: RECENT_GENERATORS,
    },
    meter,
  );
  return [...hull!.rows];
}
