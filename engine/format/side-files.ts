import type { IndexSet } from '../geometry/incidence/index-sets';
import type { SetFamily, SideFileKind } from '../geometry/incidence/set-family';

const TITLES: Record<SideFileKind, string> = {
  ecd: 'Incidence of generators and inequalities',
  icd: 'Incidence of inequalities and generators',
  ead: 'Adjacency of generators',
  iad: 'Adjacency of inequalities',
};

const PIECE_LENGTH = 1 << 16;

/**
 * One of cddlib's side files, in pieces. A set with more than half of the universe is written as minus
 * its size, and then its complement.
 */
export function* sideFile(kind: SideFileKind, { sets, universe }: SetFamily): Iterable<string> {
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
