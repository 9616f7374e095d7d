// From the sections of a PORTA or PANDA file to its polyhedron.
import type { Span } from '../../format/lines';
import { unitVector } from '../../linear/integers';
import { clearDenominators } from '../../linear/rational';
import type { Representation } from '../../polyhedron/polyhedron';
import { inColumnOrder, variablesIn } from '../text/column-order';
import { withCommentedNames } from '../text/commented-names';
import type { ReaderInput, Reading } from '../text/reader';
import { entriesIn, numberedNames, type LinearRelation } from '../text/relations';
import type { Scanner } from '../text/scanner';
import { Expansion, type AffineMap, type GivenRow } from './maps';

/** A relation waits for its row until all the variables are known. */
export type GivenConstraint = GivenRow | (LinearRelation & { readonly isReduced: boolean });

export interface Sections {
  readonly isPanda: boolean;
  readonly variables?: number;
  readonly names?: ReadonlySet<string>;
  readonly maps: readonly AffineMap[];
  readonly generators: readonly GivenRow[];
  readonly constraints: readonly GivenConstraint[];
  /** The first keyword of each description, in the order of the text. */
  readonly descriptions: ReadonlyMap<Representation, Span>;
}

export function readingOf(sections: Sections, scanner: Scanner, { note }: ReaderInput): Reading {
  const { maps, generators, constraints } = sections;
  const representation = chooseDescription(sections, scanner, note);
  const relations = constraints.filter((constraint) => 'form' in constraint);
  const used = sections.variables === undefined ? variablesIn(relations) : [];
  const names = sections.names
    ? [...sections.names]
    : used.length > 0
      ? inColumnOrder(used, scanner, note)
      : undefined;
  const variables =
    sections.variables ?? names?.length ?? scanner.fail('Nothing tells the number of variables.', 0);
  scanner.checkSize(constraints.length, variables + 1);
  const space = { representation, variables, ...(names && { names }) };

  const entriesOf = entriesIn(names ?? numberedNames(variables), scanner);
  const rowsOf = (constraint: GivenConstraint): GivenRow[] => {
    if (!('form' in constraint)) return [constraint];
    const { kind, isReduced, start, end } = constraint;
    const row = clearDenominators(entriesOf(constraint));
    return kind === 'free' ? [] : [{ row, isEquation: kind === 'equation', isReduced, start, end }];
  };
  const given = representation === 'V' ? [...generators] : constraints.flatMap(rowsOf);
  // Rays alone start from the origin.
  if (representation === 'V' && given.every(({ row }) => row[0] === 0n))
    given.unshift({ row: unitVector(variables + 1, 0), start: 0, end: 0 });

  const reduced = given.find(({ isReduced }) => isReduced);
  if (reduced && maps.length === 0)
    scanner.fail('Reduced rows need Maps, which give the others.', reduced.start);
  const { rows, symmetries } =
    maps.length > 0 ? new Expansion(given, maps, space, scanner) : { rows: given, symmetries: undefined };
  const linearity = rows.flatMap(({ isEquation }, row) => (isEquation ? [row] : []));
  return {
    polyhedron: withCommentedNames({ ...space, rows: rows.map(({ row }) => row), linearity }, scanner.text),
    symmetries,
    rowSpan: (row) => rows.at(row),
  };
}

function chooseDescription(
  { isPanda, descriptions, constraints }: Sections,
  scanner: Scanner,
  note: ReaderInput['note'],
): Representation {
  const [first, second] = descriptions;
  if (!isPanda && descriptions.size !== 1)
    scanner.fail('A PORTA file needs either INEQUALITIES_SECTION, or CONV_SECTION and CONE_SECTION.');
  if (!first) scanner.fail('A PANDA file needs Vertices, Rays, Equations or Inequalities.');
  if (!second) return first[0];
  // Equations may stand before the generators that satisfy them.
  const hasInequalities = constraints.some((it) => ('form' in it ? it.kind !== 'equation' : !it.isEquation));
  const chosen = hasInequalities ? first[0] : 'V';
  const [used, passed] = chosen === 'V' ? ['generators', 'constraints'] : ['constraints', 'generators'];
  const message = `The file describes the set twice. Its ${used} are used, and these ${passed} are passed over.`;
  note('warning', 'passed-over', (chosen === first[0] ? second : first)[1], message);
  return chosen;
}
