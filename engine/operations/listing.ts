// Pieces of the answers that list cells or faces by the numbers of their points.
import type { Diagram } from '../geometry/diagrams/delaunay';
import type { Vector } from '../linear/integers';
import { coordinates, rational, type Rational } from '../linear/rational';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { tupleLine, type Line } from './result';

export const fromOne = (indices: readonly number[]): number[] => indices.map((index) => index + 1);

export const numbered = (indices: readonly number[]): string => fromOne(indices).join(' ') || 'none';

/** As a file has it: a point with a leading 1, and a direction with a leading 0. */
export const asWritten = (row: Vector): Rational[] => [
  rational(row[0] === 0n ? 0n : 1n),
  ...coordinates(row),
];

/** "3: (1, 1/2)", "4: direction (0, 1)" */
export function* generatorLines(
  generators: readonly Vector[],
  polyhedron: Polyhedron,
  chosen: Iterable<number> = generators.keys(),
): Iterable<Line> {
  for (const index of chosen) {
    const label = `${index + 1}: ${generators[index][0] === 0n ? 'direction ' : ''}`;
    yield tupleLine(label, generators[index], polyhedron);
  }
}

/** What the numbers of a diagram's points stand for, where the input does not show it. */
export function* pointLines({ points, repeated }: Diagram, polyhedron: Polyhedron): Iterable<Line> {
  if (repeated.length > 0) yield '\nThese rows are equal, and the first stands for them:';
  yield* repeated.map(numbered);
  if (polyhedron.representation === 'V' || points.length === 0) return;
  yield '\nThe points are the vertices of the set:';
  yield* generatorLines(points, polyhedron);
}

/** The same for JSON. */
export function pointKeys({ points, dimension, repeated }: Diagram, polyhedron: Polyhedron): object {
  return {
    dimension,
    names: polyhedron.names,
    points: polyhedron.representation === 'H' ? points.map(coordinates) : undefined,
    repeated: repeated.map(fromOne),
  };
}
