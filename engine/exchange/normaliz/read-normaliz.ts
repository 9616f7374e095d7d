// The set that Normaliz's input items define together: the intersection of what each kind defines.
import { Echelon } from '../../linear/echelon';
import { dot, unitVector, type Vector } from '../../linear/integers';
import { clearDenominators, formatRational, rational, type Rational } from '../../linear/rational';
import { withCommentedNames } from '../text/commented-names';
import { assemble, withOrigin } from '../text/parts';
import type { Reader, ReaderInput, Reading } from '../text/reader';
import { Scanner } from '../text/scanner';
import type { Role } from './input-types';
import { ItemReader, type Item } from './items';
import { withOpenFacets } from './open-facets';

export const normaliz: Reader = {
  title: 'Normaliz',
  endings: ['in'],
  // Normaliz's old layout has numbers first, and then their type.
  recognises: (text) =>
    /\bamb_space\b/.test(text) ||
    /^\s*\d[\d\s./+-]*\s(cone|polytope|integral_|normaliz|in(equal|hom_)|equations)/.test(text),
  read: readNormaliz,
};

/** Rows with our leading column. */
type System = Record<'inequalities' | 'equations' | 'generators' | 'lines', readonly Vector[]>;

function readNormaliz({ text, note }: ReaderInput): Reading {
  // Comments become blanks of the same shape, so that positions stay true.
  const bare = text.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/[^\r\n]/g, ' '));
  const scanner: Scanner = new Scanner(bare);
  const reader = new ItemReader(scanner, note);
  const space = reader.read();
  const items = reader.items.filter(({ matrix }) => matrix.length > 0);
  const isCone = items.every(
    ({ name, type }) => !/^(inhom_|strict_|vertices|poly|dehom|open_)/.test(name) && type.role !== 'offset',
  );
  for (const item of items) warnOfQuestion(item, isCone, note);
  const rowsOf = (role: Role): Vector[] =>
    items.flatMap((item) => (item.type.role === role ? rowsIn(item, scanner) : []));

  let system: System = {
    inequalities: items.flatMap((item) =>
      /^(inequality|signs)$/.test(item.type.role) ? rowsIn(item, scanner) : [],
    ),
    equations: [...rowsOf('equation'), ...spanEquations(items, rowsOf, space)],
    generators: rowsOf('generator'),
    lines: rowsOf('line'),
  };
  const isGenerated = system.generators.length + system.lines.length > 0;
  // Given neither generators nor inequalities, not even a matrix of none, Normaliz takes x ≥ 0.
  const listsInequalities = reader.items.some(({ name }) => name.endsWith('inequalities'));
  if (!isGenerated && !listsInequalities && system.inequalities.length === 0) {
    scanner.checkSize(space, space);
    system.inequalities = Array.from({ length: space }, (_, axis) => unitVector(space + 1, axis + 1));
  }
  const openFacets = items.find(({ type }) => type.role === 'open facets');
  if (openFacets)
    system.generators = withOpenFacets(withOrigin(system.generators, space), openFacets, scanner);

  const slicer = items.find(({ name }) => name === 'polytope' || name === 'dehomogenization');
  if (slicer) {
    checkSlicer(slicer, items, system, scanner);
    system =
      slicer.name === 'polytope'
        ? withLastColumnFirst(system)
        : sliced(system, rowsOf('dehomogenization')[0]);
  }
  const variables = space - Number(slicer?.name === 'polytope');
  if (variables < 1) scanner.fail('There must be at least one variable.', 0);
  const { inequalities, equations, generators, lines } = system;
  const polyhedron = withCommentedNames(assemble('H', variables, equations, inequalities), text);
  if (!isGenerated) return { polyhedron };
  const generated = withCommentedNames(
    assemble('V', variables, lines, withOrigin(generators, variables)),
    text,
  );
  return polyhedron.rows.length === 0 ? { polyhedron: generated } : { polyhedron, within: generated };
}

function rowsIn({ name, type: { role, lead }, matrix, start }: Item, scanner: Scanner): Vector[] {
  const withLead = (row: readonly Rational[]): Vector =>
    clearDenominators(
      lead === undefined ? [...row.slice(-1), ...row.slice(0, -1)] : [rational(lead), ...row],
    );
  const width = matrix[0].length;
  if (role === 'signs') {
    return matrix[0].flatMap(({ numerator, denominator }, axis) => {
      if (denominator !== 1n || numerator ** 2n > 1n) scanner.fail('A sign must be -1, 0 or 1.', start);
      return numerator === 0n
        ? []
        : [
            unitVector(width + 1, 0)
              .with(0, lead ?? 0n)
              .with(axis + 1, numerator),
          ];
    });
  }
  if (name === 'polytope' || name === 'rees_algebra') {
    const raised = matrix.map((row) => withLead([...row, rational(1n)]));
    if (name === 'polytope') return raised;
    scanner.checkSize(width, width);
    return [...Array.from({ length: width }, (_, axis) => unitVector(width + 2, axis + 1)), ...raised];
  }
  const rows = matrix.map(withLead);
  const least = name === 'vertices' ? 1n : 0n;
  if (role === 'generator' && rows.some((row) => row[0] < least))
    scanner.fail('The last entry of a vertex is its denominator, and must be positive.', start);
  return rows;
}

/** The equations of the affine space that the lattice spans. */
function spanEquations(items: readonly Item[], rowsOf: (role: Role) => Vector[], space: number): Vector[] {
  const [lattice, offsets] = [rowsOf('lattice'), rowsOf('offset')];
  const generators = rowsOf('generator');
  // A cone lies in the span of its own lattice, until vertices or an offset move one of them.
  const isMoved = offsets.length > 0 || generators.some((row) => row[0] !== 0n);
  const spansLattice =
    isMoved && items.some(({ name }) => name === 'cone_and_lattice' || name === 'normalization');
  if (lattice.length + offsets.length === 0 && !spansLattice) return [];
  const own = spansLattice ? [...generators.filter((row) => row[0] === 0n), ...rowsOf('line')] : [];
  return new Echelon(space + 1, withOrigin([...offsets, ...lattice, ...own], space)).nullSpace();
}

/** Both `polytope` and `dehomogenization` take a slice of a cone, so all else must be homogeneous. */
function checkSlicer(slicer: Item, items: readonly Item[], system: System, scanner: Scanner): void {
  const rival = items.find(
    ({ name, type: { role } }, at) =>
      role === 'offset' ||
      (role === 'dehomogenization' && items[at] !== slicer) ||
      ((name === 'polytope') !== (slicer.name === 'polytope') &&
        (name === 'polytope' || role === 'generator' || role === 'line')),
  );
  if (rival) scanner.fail(`"${slicer.name}" cannot stand beside "${rival.name}".`, rival.start);
  if (Object.values(system).some((rows) => rows.some((row) => row[0] !== 0n)))
    scanner.fail(`"${slicer.name}" cannot stand beside an inhomogeneous type.`, slicer.start);
}

/** A polytope is the slice of its cone where the last variable is 1, so that column becomes our leading one. */
function withLastColumnFirst({ inequalities, equations, generators }: System): System {
  const turned = (rows: readonly Vector[]): Vector[] =>
    rows.map((row) => [...row.slice(-1), ...row.slice(1, -1)]);
  return {
    inequalities: turned(inequalities),
    equations: turned(equations),
    generators: turned(generators),
    lines: [],
  };
}

/** The part of a cone that satisfies the equation δ(x) = 1. Generators stay generators if none has δ < 0. */
function sliced(system: System, equation: Vector): System {
  const { generators, lines, equations } = system;
  const raised = generators.map((row) => [
    dot(equation, row),
    ...row.slice(1).map((entry) => -equation[0] * entry),
  ]);
  const staysGenerated =
    raised.some(([height]) => height > 0n) &&
    raised.every(([height]) => height >= 0n) &&
    lines.every((line) => dot(equation, line) === 0n);
  return staysGenerated
    ? { ...system, generators: raised }
    : { ...system, equations: [...equations, equation] };
}

/** These leave the set as it is, but ask about another one. */
function warnOfQuestion(item: Item, isCone: boolean, note: ReaderInput['note']): void {
  const [vector] = item.matrix;
  if (item.type.role === 'projection') {
    const kept = vector.flatMap(({ numerator }, axis) => (numerator === 0n ? [] : [axis + 1]));
    note(
      'warning',
      'passed-over',
      item,
      `The projection is passed over. To get it, use "project --keep ${kept.join()}".`,
    );
  }
  if (item.type.role !== 'grading') return;
  const entries = vector.length <= 12 ? vector.map(formatRational).join(' ') : '…';
  const message = isCone
    ? `The grading is passed over, so this is the whole cone. For its slice at degree 1, write "dehomogenization ${entries}" in its place; "volume --relative" measures that slice.`
    : `The grading is passed over. For the slice at degree 1, add "inhom_equations 1 ${entries} -1".`;
  note('warning', 'passed-over', item, message);
}
