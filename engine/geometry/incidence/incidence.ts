import { isZero } from '../../linear/integers';
import type { Run } from '../../run';
import { contactsOf } from './contacts';
import type { Conversion } from '../../polyhedron/conversion';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/** `linearity` is an equation or a line, declared or not. Of equal rows, the first is the essential one. */
export type Role = 'essential' | 'linearity' | 'redundant';

/** Rows count from 0, and every list rises. */
export interface Incidence {
  /** For each input row, the rows of the conversion that it touches. */
  readonly input: number[][];
  /** For each row of the conversion, the input rows that it touches. */
  readonly output: number[][];
  /** For each input row. The empty set tells nothing about its rows, and they are all called essential. */
  readonly roles: Role[];
}

/** Which generators lie on which inequalities, between a polyhedron and its exact conversion. */
export async function incidence(
  polyhedron: Polyhedron,
  conversion: Conversion,
  run: Run,
): Promise<Incidence> {
  const { cone, ofRays, ofGenerators, linear, essential } = await contactsOf(polyhedron, conversion, run);
  const { first, generators } = cone;
  const roles = generators.map((): Role => (conversion.dimension < 0 ? 'essential' : 'redundant'));
  for (const generator of essential) roles[generator] = 'essential';
  for (const generator of linear) if (!isZero(generators[generator])) roles[generator] = 'linearity';
  return {
    input: ofGenerators.slice(first).map((rays) => rays.filter((ray) => ray < conversion.rowCount)),
    output: ofRays.slice(0, conversion.rowCount).map((set) => asRows(set, first)),
    roles: roles.slice(first),
  };
}

/** Generators of the row cone as input rows. */
export function asRows(generators: readonly number[], first: number): number[] {
  return generators.filter((generator) => generator >= first).map((generator) => generator - first);
}
