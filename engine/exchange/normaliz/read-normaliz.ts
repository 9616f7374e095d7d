import { negated, unitVector, type Vector } from '../../linear/integers';
import { clearDenominators, rational, type Rational } from '../../linear/rational';
import { LIMITS } from '../../format/limits';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { known, readMatrix, readRows, readVector, unitMatrix, type Matrix } from './matrix';
import { assemble } from '../text/parts';
import type { Reader, Reading } from '../text/reader';
import { numberedNames, readRelations, tabulate } from '../text/relations';
import { Scanner } from '../text/scanner';

type Role = 'inequality' | 'equation' | 'generator' | 'line';

interface InputType {
  readonly role: Role;
  /** Columns beyond `amb_space`. */
  readonly extra: number;
  /** Our leading entry, unless the last column holds it. */
  readonly lead?: bigint;
}

const TYPES = new Map<string, InputType>([
  ['cone', { role: 'generator', extra: 0, lead: 0n }],
  ['integral_closure', { role: 'generator', extra: 0, lead: 0n }],
  ['subspace', { role: 'line', extra: 0, lead: 0n }],
  ['vertices', { role: 'generator', extra: 1 }],
  ['polytope', { role: 'generator', extra: -1, lead: 1n }],
  ['inequalities', { role: 'inequality', extra: 0, lead: 0n }],
  ['strict_inequalities', { role: 'inequality', extra: 0, lead: -1n }],
  ['inhom_inequalities', { role: 'inequality', extra: 1 }],
  ['equations', { role: 'equation', extra: 0, lead: 0n }],
  ['inhom_equations', { role: 'equation', extra: 1 }],
]);
const WORD = /[A-Za-z]\w*/y;
/** Goals and options are written like this, and input types in lower case. */
const GOAL = /^[A-Z]\w*[a-z]\w*$|^(HSOP|SCIP|GMP)$/;

export const normaliz: Reader = {
  title: 'Normaliz',
  endings: ['in'],
  // Normaliz's old layout has numbers first, and then their type.
  recognises: (text) =>
    /\bamb_space\b/.test(text) ||
    /^\s*\d[\d\s./+-]*\s(cone|polytope|integral_|normaliz|in(equal|hom_)|equations)/.test(text),
  read: ({ text }) => readNormaliz(text),
};

function readNormaliz(text: string): Reading {
  // Comments become blanks of the same shape, so that positions stay true.
  const bare = text.replace(/\/\*[^]*?(\*\/|$)/g, (comment) => comment.replace(/[^\r\n]/g, ' '));
  const reader = new NormalizReader(new Scanner(bare));
  const { variables, rows } = reader.read();
  const constrained = (inequalities: Vector[], equations: Vector[]): Polyhedron =>
    assemble(
      'H',
      variables,
      [...equations, ...(rows.equation ?? [])],
      [...inequalities, ...(rows.inequality ?? [])],
    );

  if (!rows.generator && !rows.line) {
    // Given neither generators nor inequalities, Normaliz takes x ≥ 0.
    return { polyhedron: constrained(rows.inequality ? [] : reader.orthant(), []) };
  }
  const origin = rows.generator?.some((row) => row[0] !== 0n) ? [] : [unitVector(variables + 1, 0)];
  const generated = assemble('V', variables, rows.line ?? [], [...origin, ...(rows.generator ?? [])]);
  if (!rows.inequality && !rows.equation) return { polyhedron: generated };
  return { polyhedron: constrained([], []), within: generated };
}

class NormalizReader {
  private space: number | undefined;
  private readonly types = new Set<string>();
  private readonly rows: Partial<Record<Role, Vector[]>> = {};

  constructor(private readonly scanner: Scanner) {}

  read(): { variables: number; rows: Partial<Record<Role, Vector[]>> } {
    const { scanner, types, rows } = this;
    const isLegacy = scanner.atNumber;
    if (!isLegacy) {
      scanner.expect(/amb_space\b/y, '"amb_space"');
      if (!scanner.take(/auto\b/y)) this.space = scanner.count('variables', LIMITS.columns - 1);
    }
    while (!scanner.atEnd) {
      if (isLegacy && scanner.atNumber) this.readLegacyItem();
      else this.readItem();
    }
    if (types.has('polytope') && types.size > 1) {
      scanner.fail('"polytope" beside other input types has no counterpart; use "vertices".', 0);
    }
    const variables = known(scanner, this.space) - (types.has('polytope') ? 1 : 0);
    if (variables < 1) scanner.fail('There must be at least one variable.', 0);
    return { variables, rows };
  }

  orthant(): Vector[] {
    return unitMatrix(this.scanner, known(this.scanner, this.space)).map((row) => withLead(0n, row));
  }

  private readItem(): void {
    const { scanner } = this;
    const start = scanner.skipBlanks();
    const word = scanner.expect(WORD, 'an input type');
    if (word === 'constraints' || word === 'hom_constraints')
      this.readConstraints(word === 'hom_constraints');
    else if (word === 'signs' || word === 'strict_signs') this.readSigns(word === 'signs' ? 0n : -1n);
    else if (word === 'nonnegative') this.add('nonnegative', 'inequality', this.orthant());
    // A grading serves to count lattice points, and leaves the set as it is.
    else if (word === 'grading') readVector(scanner, this.space);
    else if (word !== 'total_degree' && !GOAL.test(word)) {
      const { extra } = this.typeNamed(word, start);
      this.addMatrix(
        word,
        readMatrix(scanner, this.space === undefined ? undefined : this.space + extra),
        start,
      );
    }
  }

  /** Rows, columns, the matrix, and then its type. */
  private readLegacyItem(): void {
    const { scanner } = this;
    const matrix = readRows(
      scanner,
      scanner.count('rows', LIMITS.rows),
      scanner.count('columns', LIMITS.columns),
    );
    const start = scanner.skipBlanks();
    const word = scanner.expect(WORD, 'the type of the matrix');
    if (word === 'signs' || word === 'strict_signs')
      this.addSigns(word === 'signs' ? 0n : -1n, matrix.flat());
    else if (word !== 'grading') this.addMatrix(word, matrix, start);
  }

  private typeNamed(word: string, at: number): InputType {
    return TYPES.get(word) ?? this.scanner.fail(`The Normaliz input type "${word}" has no counterpart.`, at);
  }

  private addMatrix(word: string, matrix: Matrix, at: number): void {
    const { role, extra, lead } = this.typeNamed(word, at);
    if (matrix.length > 0) this.settleSpace(matrix[0].length - extra, at);
    const rows = matrix.map((row) =>
      lead === undefined ? clearDenominators([...row.slice(-1), ...row.slice(0, -1)]) : withLead(lead, row),
    );
    if (word === 'vertices' && rows.some((row) => row[0] <= 0n)) {
      this.scanner.fail('The last entry of a vertex is its denominator, and must be positive.', at);
    }
    this.add(word, role, rows);
  }

  private settleSpace(space: number, at: number): void {
    this.space ??= space;
    if (space !== this.space)
      this.scanner.fail(`This is for dimension ${space}, but amb_space is ${this.space}.`, at);
  }

  private readSigns(lead: bigint): void {
    this.addSigns(lead, readVector(this.scanner, this.space));
  }

  private addSigns(lead: bigint, signs: readonly Rational[]): void {
    this.settleSpace(signs.length, this.scanner.offset);
    if (signs.some(({ numerator, denominator }) => denominator !== 1n || numerator ** 2n > 1n)) {
      this.scanner.fail('A sign must be -1, 0 or 1.');
    }
    const rows = this.orthant().flatMap((row, axis) => {
      const sign = signs[axis].numerator;
      return sign === 0n ? [] : [[lead, ...row.slice(1).map((entry) => sign * entry)]];
    });
    if (rows.length > 0) this.add('signs', 'inequality', rows);
  }

  /** In the homogeneous kind, the right side is the coefficient of the last variable. */
  private readConstraints(isHomogeneous: boolean): void {
    const { scanner } = this;
    const space = known(scanner, this.space);
    const count = scanner.count('rows', LIMITS.rows);
    scanner.checkSize(count, space + 1);
    const names = scanner.take(/symbolic\b/y) && numberedNames(space - Number(isHomogeneous));
    for (let done = 0; done < count; done++) {
      const { rows, linearity } = names
        ? this.readSymbolic(names)
        : this.readTabular(space - Number(isHomogeneous));
      rows.forEach((row, index) => {
        const role = linearity.includes(index) ? 'equation' : 'inequality';
        this.add('constraints', role, [isHomogeneous ? [0n, ...row.slice(1), row[0]] : row]);
      });
    }
  }

  private readSymbolic(names: readonly string[]): Polyhedron {
    const polyhedron = tabulate(readRelations(this.scanner), names, this.scanner);
    this.scanner.expect(/;/y, '";"');
    return polyhedron;
  }

  private readTabular(variables: number): Pick<Polyhedron, 'rows' | 'linearity'> {
    const { scanner } = this;
    const [left] = readRows(scanner, 1, variables);
    const start = scanner.skipBlanks();
    const sign = scanner.expect(/[<>]?=|[<>~]/y, '<=, >= or =');
    if (!sign.endsWith('=')) {
      scanner.fail(
        `${sign === '~' ? 'A congruence' : `The strict "${sign}"`} has no counterpart in a polyhedron.`,
        start,
      );
    }
    const [right, ...coefficients] = clearDenominators([scanner.number(), ...left]);
    const atLeast = [-right, ...coefficients];
    return { rows: [sign === '<=' ? negated(atLeast) : atLeast], linearity: sign === '=' ? [0] : [] };
  }

  private add(type: string, role: Role, rows: readonly Vector[]): void {
    this.types.add(type);
    const held = (this.rows[role] ??= []);
    for (const row of rows) held.push(row);
    this.scanner.checkSize(held.length, held[0]?.length ?? 0);
  }
}

function withLead(lead: bigint, row: readonly Rational[]): Vector {
  return clearDenominators([rational(lead), ...row]);
}
