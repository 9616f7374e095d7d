import { isZero, type Vector } from '../linear/integers';
import type { EngineOptions } from '../options';
import { convertExactly } from '../polyhedron/convert-exactly';
import type { Polyhedron, Representation } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { rowCone } from './row-cone';

/** A V-description with nothing implied: a set that is not empty lists a point, and no point is a line. */
export interface Generators {
  readonly points: readonly Vector[];
  readonly rays: readonly Vector[];
  readonly lines: readonly Vector[];
}

/** The polyhedron itself if it has that representation, and else its conversion. */
export async function describedBy(
  representation: Representation,
  polyhedron: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<Polyhedron> {
  if (polyhedron.representation === representation) return polyhedron;
  return (await convertExactly(polyhedron, options, run)).toPolyhedron();
}

/** Of a V-description. */
export function generatorsOf(polyhedron: Polyhedron): Generators {
  const { generators, lines, signed } = rowCone(polyhedron);
  const others = signed.map((index) => generators[index]);
  return {
    points: others.filter((row) => row[0] !== 0n),
    rays: others.filter((row) => row[0] === 0n && !isZero(row)),
    lines: lines.map((index) => generators[index]).filter((row) => !isZero(row)),
  };
}
