// PORTA's files, and PANDA's, which add names, maps and rows up to those maps.
import { LIMITS } from '../../format/limits';
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { clearDenominators, opposite, rational, type Rational } from '../../linear/rational';
import { counted } from '../../words';
import { readSum } from '../text/linear-form';
import type { Reader, ReaderInput, Reading } from '../text/reader';
import { entriesIn, isAtMost, numberedNames, readChain, relationsOf } from '../text/relations';
import { Scanner } from '../text/scanner';
import { readingOf, type GivenConstraint } from './description';
import type { AffineMap, GivenRow } from './maps';
import { readNamedSum } from './named-terms';
import { hasPandaKeyword, PANDA_KEYWORD, PORTA_KEYWORD, sectionOf, type Section } from './sections';

/** A keyword above a relation, or above numbers with blanks between them. Any other may be a table's title. */
const PANDA_SECTION =
  /^[ \t]*(reduced.)?(vertices|rays|inequalit|equation|con[vei])\w*:?[ \t]*[\r\n]\s*(?=\S)([-+\d./ \t]+$|[^\r\n=]*[^\r\n,;<>=][<>]?=)/im;

export const panda: Reader = {
  title: 'PANDA',
  endings: ['panda'],
  recognises: (text) => hasPandaKeyword(text) && PANDA_SECTION.test(text),
  read: (input) => new SectionReader(input, true).read(),
};

export const porta: Reader = {
  title: 'PORTA',
  endings: ['ieq', 'poi'],
  recognises: (text) =>
    /^[ \t]*DIM\s*=/m.test(text) || /^[ \t]*(CONV|CONE|INEQUALITIES)_SECTION\b/m.test(text),
  read: (input) =>
    new SectionReader(input, hasPandaKeyword(input.text) || !/\bDIM\s*=/.test(input.text)).read(),
};

const LINE_END = /[\r\n]\s*/y;
const PASSED_OVER: Partial<Record<Section, string>> = {
  bounds:
    "PORTA's bounds serve only its search for integer points, and are passed over. To bound the set, write them as inequalities.",
  elimination: 'ELIMINATION_ORDER is passed over. To eliminate variables, use "project --eliminate".',
};

class SectionReader {
  private readonly scanner: Scanner;
  private variables?: number;
  private names?: ReadonlySet<string>;
  private readonly maps: AffineMap[] = [];
  private readonly generators: GivenRow[] = [];
  private readonly constraints: GivenConstraint[] = [];
  private readonly descriptions = new Map<'H' | 'V', Span>();

  constructor(
    private readonly input: ReaderInput,
    private readonly isPanda: boolean,
  ) {
    this.scanner = new Scanner(input.text, /[^\S\r\n]*/y);
  }

  read(): Reading {
    const { scanner, isPanda } = this;
    // PANDA passes over a title.
    if (isPanda && !this.keyword) this.skipLinesUntil(() => this.keyword);
    for (scanner.take(LINE_END); !(isPanda && scanner.atEnd); scanner.take(LINE_END)) {
      const start = scanner.skipBlanks();
      const keyword = this.keyword ?? scanner.unexpected('a section or END');
      scanner.offset += keyword.length;
      const { section, isReduced } = sectionOf(keyword);
      if (section !== 'end') this.readSection(section, isReduced, scanner.since(start));
      else if (!isPanda || !(scanner.take(LINE_END) && this.keyword)) break;
    }
    const { variables, names, maps, generators, constraints, descriptions } = this;
    return readingOf(
      { isPanda, variables, names, maps, generators, constraints, descriptions },
      scanner,
      this.input,
    );
  }

  private get keyword(): string | undefined {
    return (this.isPanda ? this.scanner.peek(PANDA_KEYWORD) : undefined) ?? this.scanner.peek(PORTA_KEYWORD);
  }

  private skipLinesUntil(stops: () => unknown): void {
    do this.scanner.take(/[^\r\n]*\s*/y);
    while (!this.scanner.atEnd && !stops());
  }

  private readSection(section: Section, isReduced: boolean, span: Span): void {
    const { scanner } = this;
    const warning = PASSED_OVER[section];
    if (warning) this.input.note('warning', 'passed-over', span, warning);
    if (section === 'comment') return this.skipLinesUntil(() => this.keyword);
    if (warning || section === 'valid')
      return this.skipLinesUntil(() => this.keyword ?? scanner.peek(/[A-Z_]{3}/y));
    if (section === 'dimension') {
      scanner.take(/\s*[=:]/y);
      return this.settleVariables(scanner.count('variables', LIMITS.columns - 1), span.start);
    }
    if (section === 'names') return this.readNames(span);

    const representation = section === 'points' || section === 'rays' ? 'V' : 'H';
    if (section !== 'maps' && !this.descriptions.has(representation))
      this.descriptions.set(representation, span);
    for (scanner.take(LINE_END); !scanner.atEnd && !this.keyword; scanner.take(LINE_END)) {
      const unknown = this.names ? undefined : scanner.peek(/[A-Z_]{3,}(?=[ \t]*$)/my);
      if (unknown) scanner.fail(`The section ${unknown} has no counterpart.`);
      if (section !== 'maps') scanner.take(this.isPanda ? /\([^)\r\n]*\)/y : /\([ \t]*\d+[ \t]*\)/y);
      if (section === 'maps') this.readMap();
      else if (representation === 'V') this.readGenerator(section === 'points', isReduced);
      else this.readConstraint(section === 'equations', isReduced);
      scanner.checkSize(this.generators.length + this.constraints.length, (this.variables ?? 0) + 1);
      if (!this.atLineEnd)
        scanner.unexpected(
          `the end of the line${this.variables ? `, as there are ${counted(this.variables, 'variable')}` : ''}`,
        );
    }
  }

  private get atLineEnd(): boolean {
    return this.scanner.atEnd || this.scanner.peek(/[\r\n]/y) !== undefined;
  }

  private settleVariables(count: number, at: number): void {
    if (count < 1) this.scanner.fail('There must be at least one variable.', at);
    this.scanner.checkSize(1, count + 1);
    this.variables ??= count;
    if (count !== this.variables)
      this.scanner.fail(`This is for ${counted(count, 'variable')}, but there are ${this.variables}.`, at);
  }

  private readNames(span: Span): void {
    const { scanner } = this;
    const names = new Set<string>();
    if (this.names) scanner.fail('The variables have names already.', span.start);
    for (scanner.take(LINE_END); !scanner.atEnd && !this.keyword; scanner.take(LINE_END)) {
      for (let name; (name = scanner.take(/\S+/y)); names.add(name))
        if (names.has(name))
          scanner.fail(`The name ${quoted(name)} is repeated.`, scanner.offset - name.length);
    }
    this.settleVariables(names.size, span.start);
    this.names = names;
  }

  private readMap(): void {
    const { scanner } = this;
    const start = scanner.skipBlanks();
    const variables = this.variables ?? scanner.fail('Maps need Names before them.');
    scanner.checkSize((this.maps.length + 1) * variables, variables + 1);
    const names = this.names ?? new Set(numberedNames(variables));
    const entriesOf = entriesIn([...names], scanner);
    const images: Rational[][] = [];
    while (!this.atLineEnd && images.length <= variables)
      images.push(entriesOf({ form: readNamedSum(scanner, names, true), start }));
    if (images.length !== variables)
      scanner.fail(
        `A map lists the images of the ${counted(variables, 'variable')}, each without blanks.`,
        start,
      );
    this.maps.push({ images, ...scanner.since(start) });
  }

  private readNumbers(count: number | undefined): Rational[] {
    const numbers: Rational[] = [];
    while (count === undefined ? this.scanner.atNumber : numbers.length < count)
      numbers.push(this.scanner.number());
    return numbers.length > 0 ? numbers : this.scanner.unexpected('a number');
  }

  private readGenerator(isPoint: boolean, isReduced: boolean): void {
    const start = this.scanner.skipBlanks();
    const entries = this.readNumbers(this.variables);
    this.settleVariables(entries.length, start);
    const row = clearDenominators([rational(isPoint ? 1n : 0n), ...entries]);
    this.generators.push({ row, isReduced, start, end: this.scanner.offset });
  }

  private readConstraint(isEquation: boolean, isReduced: boolean): void {
    const { scanner, names } = this;
    const start = scanner.skipBlanks();
    const hasNumbersAlone = /[-+\d./ \t]+(?:[<>=]+[ \t]*[-+]?(?:[\d./]+|inf\w*)[ \t]*)?$/imy;
    const comparesConstants =
      this.variables !== 1 && (names ?? this.constraints.length > 0) && scanner.peek(/[-+\d./]+[ \t]*[<>=]/y);
    if (this.isPanda && !comparesConstants && scanner.peek(hasNumbersAlone))
      return this.readNumericRow(isEquation, isReduced);
    const chain = readChain(scanner, {
      readSum: () => (names ? readNamedSum(scanner, names) : readSum(scanner)),
    });
    for (const relation of relationsOf(chain, scanner)) {
      if (isEquation && relation.kind !== 'equation')
        scanner.fail('This is among the equations, but is none.', start);
      this.constraints.push({ ...relation, isReduced });
    }
  }

  /** `-1 2 <= 1`, or `-1 2 -1` for the same: a·x + c ≤ 0. */
  private readNumericRow(isAmongEquations: boolean, isReduced: boolean): void {
    const { scanner } = this;
    const start = scanner.skipBlanks();
    const left = this.readNumbers(undefined);
    const sign = scanner.take(/<=|=<|>=|=>|==?/y);
    const isEquation = sign ? /^=+$/.test(sign) : isAmongEquations;
    if (isAmongEquations && !isEquation) scanner.fail('This is among the equations, but is none.', start);
    const coefficients = sign ? left : left.slice(0, -1);
    this.settleVariables(coefficients.length, start);
    if (
      !sign &&
      !this.names &&
      this.constraints.length === 0 &&
      !/\bpanda$/i.test(this.input.from ?? this.input.name)
    ) {
      const message =
        'As in PANDA, the row "a c" means a·x + c ≤ 0. For a table that means a·x ≤ b, give --from table --rows inequalities.';
      this.input.note('warning', 'open-meaning', scanner.since(start), message);
    }
    const isUpper = !sign || isAtMost(sign);
    if (!isEquation && scanner.take(isUpper ? /\+?inf(inity)?/iy : /-inf(inity)?/iy)) return;
    const atLeast = [sign ? opposite(scanner.number()) : left[left.length - 1], ...coefficients];
    const row = clearDenominators(isUpper ? atLeast.map(opposite) : atLeast);
    this.constraints.push({ row, isEquation, isReduced, start, end: scanner.offset });
  }
}
