import { adjacency, generatorNeighbours } from '../geometry/incidence/adjacency';
import { contactsOf } from '../geometry/incidence/contacts';
import type { Conversion } from '../polyhedron/conversion';
import { transposed, type IndexSet } from '../geometry/incidence/index-sets';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';

const TITLES = {
  ecd: 'Incidence of generators and inequalities',
  icd: 'Incidence of inequalities and generators',
  ead: 'Adjacency of generators',
  iad: 'Adjacency of inequalities',
} as const;

export type SideFileKind = keyof typeof TITLES;

const PIECE_LENGTH = 1 << 16;

/** One of cddlib's side files, in pieces. Its numbers are the rows of the input and of the conversion. */
export async function sideFile(
  kind: SideFileKind,
  polyhedron: Polyhedron,
  conversion: Conversion,
  run: Run,
): Promise<Iterable<string>> {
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
    return isAboutInput ? text(kind, transposed(sets, inputs), rowCount) : text(kind, sets, inputs);
  }
  if (isAboutInput) {
    // A linearity row neighbours every other row that is not redundant.
    const { linear, essential } = contacts;
    const neighbours = await generatorNeighbours(contacts, run);
    for (const generator of essential) neighbours[generator] = [...neighbours[generator], ...linear];
    for (const generator of linear) {
      neighbours[generator] = [...essential, ...linear].filter((other) => other !== generator);
    }
    return text(
      kind,
      [...neighbours.slice(first), ...neighbours.slice(0, first)].slice(0, inputs).map(asInputs),
      inputs,
    );
  }
  // A linearity row of the output neighbours every row, itself included.
  const all = [...Array(rowCount).keys()];
  const linear = all.slice(0, linearityCount);
  const neighbours = await adjacency(polyhedron, conversion, 'output', run);
  return text(
    kind,
    neighbours.map((others, row) => (row < linearityCount ? all : [...linear, ...others])),
    rowCount,
  );
}

/** A set with more than half of the universe is written as minus its size, and then its complement. */
function* text(kind: SideFileKind, sets: readonly IndexSet[], universe: number): Iterable<string> {
  let piece = `${kind}_file: ${TITLES[kind]}\nbegin\n  ${sets.length}    ${universe}\n`;
  for (const [index, set] of sets.entries()) {
    const isLarge = 2 * set.length > universe;
    piece += ` ${index + 1} ${isLarge ? -set.length : set.length} : `;
    for (const member of isLarge ? complement(set, universe) : set) piece += `${member + 1} `;
    piece += '\n';
    if (piece.length >= PIECE_LENGTH) {
      yield piece;
      piece = '';
    }
  }
  yield `${piece}end\n`;
}

function complement(set: IndexSet, universe: number): number[] {
  const missing: number[] = [];
  for (let member = 0, passed = 0; member < universe; member++) {
    if (set[passed] === member) passed++;
    else missing.push(member);
  }
  return missing;
}
