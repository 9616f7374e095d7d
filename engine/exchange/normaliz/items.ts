// Reads Normaliz's input into items, each a type and its matrix.
import { LIMITS } from '../../format/limits';
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { opposite, rational, sum, type Rational } from '../../linear/rational';
import type { ReaderInput } from '../text/reader';
import { entriesIn, numberedNames, readChain, relationsOf } from '../text/relations';
import type { Scanner } from '../text/scanner';
import { GOAL, REASONS_TO_REFUSE, RELAXED, SETTING, TYPES, type InputType } from './input-types';
import { known, readMatrix, readRows, readVector, type Matrix } from './matrix';

export interface Item extends Span {
  readonly name: string;
  readonly type: InputType;
  readonly matrix: Matrix;
}

/** The constant first: b + a·x ≥ 0, = 0, or > 0. */
interface Constraint {
  readonly row: Rational[];
  readonly kind: 'inequality' | 'equation' | 'strict';
}

const WORD = /[A-Za-z]\w*/y;

export class ItemReader {
  readonly items: Item[] = [];
  private space: number | undefined;
  private rowCount = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly note: ReaderInput['note'],
  ) {}

  /** Returns the dimension of the ambient space. */
  read(): number {
    const { scanner } = this;
    const isLegacy = scanner.atNumber;
    if (!isLegacy) {
      scanner.expect(/amb_space\b/y, '"amb_space"');
      if (!scanner.take(/auto\b/y)) this.settleSpace(scanner.count('variables', LIMITS.columns - 1), 0);
    }
    while (!scanner.atEnd) {
      if (isLegacy && scanner.atNumber) this.readLegacyItem();
      else this.readItem();
    }
    return known(scanner, this.space);
  }

  private readItem(): void {
    const { scanner, space } = this;
    const start = scanner.skipBlanks();
    const word = scanner.expect(WORD, 'an input type');
    const span = scanner.since(start);
    const ones = (): Matrix => [new Array<Rational>(known(scanner, space)).fill(rational(1n))];
    if (word === 'constraints' || word === 'hom_constraints')
      this.readConstraints(word === 'hom_constraints', span);
    else if (word === 'nonnegative') this.add('signs', ones(), span);
    else if (word === 'total_degree') this.add('grading', ones(), span);
    else if (word === 'no_pos_orth_def') this.add('inequalities', [], span);
    else if (SETTING.test(word)) scanner.number();
    else if (word === 'polynomial') {
      scanner.expect(/[^;]*;/y, 'a polynomial that ends with ";"');
      this.warn(span, 'The polynomial is passed over, so a volume is that of the set, and no integral.');
    } else if (word === 'IntegerHull')
      this.warn(
        span,
        'IntegerHull is passed over: this is the set itself, and not the hull of its lattice points.',
      );
    else if (!GOAL.test(word)) {
      const { extra = 0, isVector } = this.typeNamed(word, start);
      const columns = space === undefined ? undefined : space + extra;
      this.add(word, isVector ? [readVector(scanner, columns)] : readMatrix(scanner, columns), span);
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
    this.add(word, this.typeNamed(word, start).isVector ? [matrix.flat()] : matrix, scanner.since(start));
  }

  private typeNamed(word: string, at: number): InputType {
    const reason = REASONS_TO_REFUSE.get(word);
    const message = `The Normaliz input type ${quoted(word)} has no counterpart.${reason ? ` ${reason}.` : ''}`;
    return TYPES.get(word) ?? this.scanner.fail(message, at);
  }

  private add(name: string, matrix: Matrix, span: Span): void {
    const type = this.typeNamed(name, span.start);
    if (matrix.length > 0) {
      this.settleSpace(matrix[0].length - (type.extra ?? 0), span.start);
      this.rowCount += type.role === 'signs' ? matrix[0].length : matrix.length;
      this.scanner.checkSize(this.rowCount, matrix[0].length);
      if (type.warning) this.warn(span, type.warning);
    }
    this.items.push({ name, type, matrix, ...span });
  }

  private settleSpace(space: number, at: number): void {
    if (space < 1) this.scanner.fail('There must be at least one variable.', at);
    this.scanner.checkSize(1, space + 1);
    this.space ??= space;
    if (space !== this.space)
      this.scanner.fail(`This is for dimension ${space}, but amb_space is ${this.space}.`, at);
  }

  /** In the homogeneous kind, the right side is the coefficient of the last variable. */
  private readConstraints(isHomogeneous: boolean, span: Span): void {
    const { scanner } = this;
    const variables = known(scanner, this.space) - Number(isHomogeneous);
    const count = scanner.count('rows', LIMITS.rows);
    scanner.checkSize(count, variables + 1);
    const readOne = scanner.take(/symbolic\b/y)
      ? this.symbolicReader(variables)
      : () => this.readTabular(variables);
    const warnings = new Map<string, Span>();
    const warnOnce = (message: string, start: number): unknown =>
      warnings.has(message) || warnings.set(message, scanner.since(start));
    for (let done = 0; done < count; done++) {
      const start = scanner.skipBlanks();
      const constraints = readOne();
      if (!constraints) warnOnce(`A congruence is passed over. ${RELAXED}`, start);
      for (const { row, kind } of constraints ?? []) {
        if (kind === 'strict' && isHomogeneous)
          scanner.fail('A homogeneous constraint cannot be strict.', start);
        if (kind === 'strict')
          warnOnce('As in Normaliz, "< b" is read as "<= b - 1", and "> b" as ">= b + 1".', start);
        const [constant, ...coefficients] = row;
        const last = kind === 'strict' ? sum(constant, rational(-1n)) : constant;
        const isPlain = isHomogeneous || last.numerator === 0n;
        const entries = isPlain && !isHomogeneous ? coefficients : [...coefficients, last];
        const name = `${isPlain ? '' : 'inhom_'}${kind === 'equation' ? 'equations' : 'inequalities'}`;
        this.add(name, [entries], span);
      }
    }
    for (const [message, place] of warnings) this.warn(place, message);
  }

  /** It gives nothing for a congruence, as does `readTabular`. */
  private symbolicReader(variables: number): () => Constraint[] | undefined {
    const { scanner } = this;
    const entriesOf = entriesIn(numberedNames(variables), scanner);
    return () => {
      if (scanner.take(/[^;~]*~[^;]*;/y)) return undefined;
      const relations = relationsOf(readChain(scanner, { takesStrict: true }), scanner);
      scanner.expect(/;/y, '";"');
      return relations.map(({ kind, ...relation }) =>
        kind === 'free' ? unbounded(variables) : { row: entriesOf(relation), kind },
      );
    };
  }

  private readTabular(variables: number): Constraint[] | undefined {
    const { scanner } = this;
    const [left] = readRows(scanner, 1, variables);
    const sign = scanner.expect(/[<>]?=|[<>~]/y, '<=, >= or =');
    const isUpper = sign.startsWith('<');
    if (/[<>]/.test(sign) && scanner.take(isUpper ? /\+?inf(inity)?\b/iy : /-inf(inity)?\b/iy))
      return [unbounded(variables)];
    const atLeast = [opposite(scanner.number()), ...left];
    if (sign === '~') return void scanner.expect(/\(\s*-?\d+\s*\)/y, 'the modulus, in brackets');
    const kind = sign === '=' ? 'equation' : sign.endsWith('=') ? 'inequality' : 'strict';
    return [{ row: isUpper ? atLeast.map(opposite) : atLeast, kind }];
  }

  private warn(span: Span, message: string): void {
    this.note('warning', 'passed-over', span, message);
  }
}

/** 0 ≥ 0. It binds nothing, but is an inequality, and so keeps Normaliz from adding x ≥ 0. */
function unbounded(variables: number): Constraint {
  return { row: new Array<Rational>(variables + 1).fill(rational(0n)), kind: 'inequality' };
}
