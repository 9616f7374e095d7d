import type { EngineOptions } from '../options';
import type { Vector } from '../linear/integers';
import { convert } from '../polyhedron/convert';
import { incidence } from '../geometry/incidence/incidence';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';

/** The faces of a set in at most three dimensions. Rows are those of `description`. */
export interface Faces {
  readonly description: Polyhedron;
  /** -1 when the set is empty. */
  readonly dimension: number;
  readonly lines: readonly Vector[];
  /** The points and the extreme rays. */
  readonly generators: readonly Vector[];
  /** For each generator, the rows that are tight on it. */
  readonly tight: readonly (readonly number[])[];
  /** The rows that are tight everywhere. */
  readonly equations: readonly number[];
  readonly facets: readonly { readonly row: number; readonly generators: readonly number[] }[];
  /** Each point with its neighbours, points or rays, once. These are the edges if there are no lines. */
  readonly links: readonly (readonly [point: number, neighbour: number])[];
}

export const isPoint = (generator: Vector): boolean => generator[0] > 0n;

/** @param description An H-description, which need not be minimal. */
export async function findFaces(description: Polyhedron, options: EngineOptions, run: Run): Promise<Faces> {
  const conversion = await convert(description, options, run);
  const { dimension, linearityCount } = conversion;
  const { rows } = conversion.toPolyhedron();
  const [lines, generators] = [rows.slice(0, linearityCount), rows.slice(linearityCount)];
  const base = { description, dimension, lines, generators };
  if (dimension < 0) return { ...base, tight: [], equations: [], facets: [], links: [] };

  const { input, output, roles } = await incidence(description, conversion, run);
  const touched = input.map((list) => list.map((row) => row - linearityCount).filter((row) => row >= 0));
  const tight = output.slice(linearityCount);
  const equations = touched.flatMap((list, row) => (list.length === generators.length ? [row] : []));
  const facets = touched.flatMap((list, row) =>
    roles[row] === 'essential' ? [{ row, generators: list }] : [],
  );

  // Up to three dimensions, two generators are neighbours as soon as they share enough facets.
  const needed = dimension - lines.length - 1;
  const links: [number, number][] = [];
  generators.forEach((generator, point) => {
    if (!isPoint(generator)) return;
    const shared = new Map<number, number>(needed === 0 ? generators.map((_, other) => [other, 0]) : []);
    for (const row of tight[point]) {
      if (roles[row] !== 'essential') continue;
      for (const other of touched[row]) shared.set(other, (shared.get(other) ?? 0) + 1);
    }
    for (const [other, count] of shared) {
      if (count >= needed && (other > point || !isPoint(generators[other]))) links.push([point, other]);
    }
  });
  return { ...base, tight, equations, facets, links };
}
