import type { Conversion } from '../../polyhedron/conversion';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { adjacency, generatorNeighbours } from './adjacency';
import { contactsOf } from './contacts';
import { transposed, type IndexSet } from './index-sets';

/** cddlib's endings: `e` is for generators and `i` for inequalities, `cd` for incidence and `ad` for adjacency. */
export type SideFileKind = 'ecd' | 'icd' | 'ead' | 'iad';

/** Sets of numbers below `universe`. */
export interface SetFamily {
  readonly sets: readonly IndexSet[];
  readonly universe: number;
}

/** What a side file lists, by cddlib's conventions. The numbers are rows of the input and of the conversion. */
export async function setFamily(
  kind: SideFileKind,
  polyhedron: Polyhedron,
  conversion: Conversion,
  run: Run,
): Promise<SetFamily> {
  const contacts = await contactsOf(polyhedron, conversion, run);
  const { rows, representation } = polyhedron;
  const { rowCount, linearityCount } = conversion;
  const { first } = contacts.cone;
  // cddlib counts 1 ≥ 0 as one more row after those of an inhomogeneous H-description.
  const inputs = rows.length + Number(representation === 'H' && rows.some((row) => row[0] !== 0n));
  const rowOf = (generator: number): number => (generator < first ? rows.length : generator - first);
  const asInputs = (generators: IndexSet): number[] =>
    generators
      .map(rowOf)
      .filter((row) => row < inputs)
      .sort((a, b) => a - b);
  const isAboutInput = kind.startsWith('i') === (representation === 'H');

  if (kind === 'ecd' || kind === 'icd') {
    const sets = contacts.ofRays.slice(0, rowCount).map(asInputs);
    return isAboutInput ? { sets: transposed(sets, inputs), universe: rowCount } : { sets, universe: inputs };
  }
  if (isAboutInput) {
    // A linearity row neighbours every other row that is not redundant.
    const { linear, essential } = contacts;
    const neighbours = await generatorNeighbours(contacts, run);
    for (const generator of essential) neighbours[generator] = [...neighbours[generator], ...linear];
    for (const generator of linear) {
      neighbours[generator] = [...essential, ...linear].filter((other) => other !== generator);
    }
    return {
      sets: [...neighbours.slice(first), ...neighbours.slice(0, first)].slice(0, inputs).map(asInputs),
      universe: inputs,
    };
  }
  // A linearity row of the output neighbours every row, itself included.
  const all = [...Array(rowCount).keys()];
  const linear = all.slice(0, linearityCount);
  const neighbours = await adjacency(polyhedron, conversion, 'output', run);
  return {
    sets: neighbours.map((others, row) => (row < linearityCount ? all : [...linear, ...others])),
    universe: rowCount,
  };
}
