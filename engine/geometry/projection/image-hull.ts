import type { EngineOptions } from '../../options';
import { dot, negated, primitive, type Vector } from '../../linear/integers';
import { LinearProgram } from '../../lp/linear-program';
import { Meter } from '../../meter';
import type { Run } from '../../run';
import { convertExactly } from '../../polyhedron/convert-exactly';
import { minimize } from '../minimize';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/** Up to this many vertices, listing them all is quicker than searching for those that show. */
const FEW_VERTICES = 200_000;
/** A facet that one of the latest generators already breaks needs no linear program. */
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
  const program = new LinearProgram(rows, rows[0].length, meter);
  const lowest = async (inequality: Vector): Promise<Vector> =>
    primitive((await program.minimise(rows[0].map((_, column) => inequality[column] ?? 0n)))!.slice(0, size));
  const generators = [await lowest([])];
  const confirmed = new Set<string>();
  for (;;) {
    const inner: Polyhedron = {
      representation: 'V',
      variables: size - 1,
      rows: [...generators],
      linearity: [],
    };
    const hull = (await convertExactly(inner, options, run)).toPolyhedron();
    const claims = [...hull.rows, ...hull.linearity.map((row) => negated(hull.rows[row]))];
    meter.total = claims.length;
    for (const [index, claim] of claims.entries()) {
      meter.done = index;
      if (meter.due) await meter.pause();
      if (confirmed.has(claim.join())) continue;
      const recent = generators.slice(Math.max(inner.rows.length, generators.length - RECENT_GENERATORS));
      if (recent.some((generator) => dot(claim, generator) < 0n)) continue;
      const generator = await lowest(claim);
      if (dot(claim, generator) < 0n) generators.push(generator);
      else confirmed.add(claim.join());
    }
    if (generators.length === inner.rows.length) return [...hull.rows];
  }
}
