// Lassez's method: push each facet of the hull so far outwards by a linear program, until none moves.
import { BoxTree } from '../../doubles/box-tree';
import { quotient } from '../../doubles/floats';
import { absolute, dot, negated, primitive, type Vector } from '../../linear/integers';
import { constraintsOf } from '../../lp/constraints';
import { Optimizer } from '../../lp/optimizer';
import { SupportSearch, type Sighting } from '../../lp/support-search';
import { Meter } from '../../meter';
import type { EngineOptions } from '../../options';
import { convertExactly } from '../../polyhedron/convert-exactly';
import type { Run } from '../../run';
import { growHull } from '../../strategy/grow-hull';

const RECENT_GENERATORS = 100;
/** The sketch rounds its points to so many bits, and heeds only those beyond a facet by more than the noise. */
const SKETCH_BITS = 36;
const NOISE = 8n;

/**
 * The facets of a full-dimensional polyhedron's image in its first `size` columns. Most of the hulls on the
 * way are thrown away, so the method first runs on rounded points, and then exactly from the vertices found.
 */
export async function grownHull(
  rows: readonly Vector[],
  size: number,
  options: EngineOptions,
  run: Run,
): Promise<Vector[]> {
  const meter = new Meter(run, 'facets', 0);
  const constraints = await constraintsOf(rows, rows[0].length, meter);
  const search = await SupportSearch.of(constraints, meter);
  const generators: Vector[] = [];
  for (const sighting of await sketch(search, size, options, meter)) {
    const point = await search.pointAt(sighting);
    if (point) generators.push(point);
  }

  const optimizer = new Optimizer(constraints, meter);
  const padded = (inequality: Vector): Vector => rows[0].map((_, column) => inequality[column] ?? 0n);
  const lowest = async (inequality: Vector): Promise<Vector> => {
    const solution = await optimizer.minimise(padded(inequality), { anyPoint: true });
    if (solution.kind === 'empty') throw new Error('A set with an interior has no point.');
    return primitive((solution.kind === 'optimal' ? solution.point : solution.ray).slice(0, size));
  };
  if (generators.length === 0) generators.push(await lowest([]));
  return pushOutwards(generators, options, meter, async (facet) => {
    if (await search.proves(padded(facet))) return undefined;
    const generator = await lowest(facet);
    return dot(facet, generator) < 0n ? generator : undefined;
  });
}

/** Most vertices of the image, as doubles see them. */
async function sketch(
  search: SupportSearch,
  size: number,
  options: EngineOptions,
  meter: Meter,
): Promise<Sighting[]> {
  const sightings: Sighting[] = [];
  for (let side = 0; side < 2 * (size - 1); side++) {
    const axis = new Array<number>(size - 1).fill(0).with(side >> 1, side % 2 ? 1 : -1);
    const sighting = await search.sight(axis);
    if (sighting) sightings.push(sighting);
  }
  const reach = Math.max(0, ...sightings.flatMap(({ coordinates }) => [...coordinates.map(Math.abs)]));
  const scale = 2 ** SKETCH_BITS / reach;
  if (!(scale > 0 && scale < Infinity)) return sightings;
  const rounded = ({ coordinates }: Sighting): Vector | undefined => {
    const entries = Array.from(coordinates, (entry) => Math.round(entry * scale));
    return entries.every(Number.isSafeInteger) ? [1n, ...entries.map(BigInt)] : undefined;
  };
  await pushOutwards(sightings.map(rounded) as Vector[], options, meter, async (facet) => {
    const normal = facet.slice(1);
    const length = normal.reduce((sum, entry) => sum + absolute(entry), 0n);
    const sighting = await search.sight(normal.map((entry) => quotient(entry, length || 1n)));
    const point = sighting && rounded(sighting);
    if (!point || dot(facet, point) >= -NOISE * length) return undefined;
    sightings.push(sighting);
    return point;
  });
  return [...new Map(sightings.map((each) => [each.basis.toSorted().join(), each])).values()];
}

/** In the order of a k-d tree of their normals, so that each linear program starts near its end. */
function byDirection(facets: readonly Vector[]): Vector[] {
  const size = facets[0]?.length ?? 1;
  const normals = new Float64Array(facets.length * size);
  facets.forEach((facet, index) => {
    const length = facet.reduce((sum, entry, column) => (column > 0 ? sum + absolute(entry) : sum), 0n) || 1n;
    for (let column = 1; column < size; column++)
      normals[index * size + column] = quotient(facet[column], length);
  });
  return Array.from(
    new BoxTree(normals, size, new Uint8Array(facets.length)).order,
    (index) => facets[index],
  );
}

/** Adds generators while `beyond` finds one for some facet, and returns the last hull's rows. */
async function pushOutwards(
  generators: Vector[],
  options: EngineOptions,
  meter: Meter,
  beyond: (facet: Vector) => Promise<Vector | undefined>,
): Promise<Vector[]> {
  const variables = generators[0].length - 1;
  const confirmed = new Set<string>();
  const hull = await growHull(
    generators,
    {
      hullOf: async (points) => {
        const inner = { representation: 'V', variables, rows: points, linearity: [] } as const;
        const { rows, linearity } = (await convertExactly(inner, options, meter.run)).toPolyhedron();
        // While the hull is flat, each of its equations is pushed both ways.
        const sides = byDirection([...rows, ...linearity.map((row) => negated(rows[row]))]);
        meter.total = sides.length;
        return { rows, facets: { count: sides.length, at: (index: number) => sides[index] } };
      },
      beyond: async (facet) => {
        const key = facet.map((entry) => entry.toString(32)).join();
        if (confirmed.has(key)) return undefined;
        const generator = await beyond(facet);
        if (!generator) meter.done = Math.min(confirmed.add(key).size, meter.total);
        return generator;
      },
      mostRecent: RECENT_GENERATORS,
    },
    meter,
  );
  return [...hull!.rows];
}
