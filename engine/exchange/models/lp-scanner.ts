// The names, sums and bounds of CPLEX's LP format.
import { quoted } from '../../format/report';
import { ONE, opposite } from '../../linear/rational';
import type { ReaderInput } from '../text/reader';
import { Scanner } from '../text/scanner';
import { INFINITE, KEYWORD, NAME_SYMBOLS } from './lp-words';
import { Model, type Bound, type Terms, type Variable } from './model';

/** Gurobi and others add indices in square brackets to CPLEX's names. */
const NAME = new RegExp(
  `(?![\\d.,;/(])[\\p{L}\\d${NAME_SYMBOLS}]+(?:\\[[^\\s\\]]*\\][\\p{L}\\d${NAME_SYMBOLS}]*)*`,
  'uy',
);
const LABEL = /[^\s:<>=\\+]{1,255}[ \t]*:/y;
const NUMBER = /(?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)/iy;
const SIGN = /[-+−]/y;
const BOUND = new RegExp(`(?:${SIGN.source}\\s*)?(?:${NUMBER.source}|${INFINITE.source})`, 'iy');
/** A bound, and then the comparison that follows it in `1 <= x`. */
const LEADING_BOUND = new RegExp(`${BOUND.source}\\s*[<>=≤≥]`, 'iy');
const LAST_BOUND = new RegExp(`${BOUND.source}[ \\t]*(?:\\\\|$)`, 'imy');

export type Comparison = '<=' | '>=' | '=';

export class LpScanner extends Scanner {
  readonly model: Model;

  constructor({ text, note }: ReaderInput) {
    super(text, /\s*(?:\\.*\s*)*/y);
    this.model = new Model(this, note);
  }

  /** The word that starts a section here. On an indented line, a variable of that name wins. */
  get keyword(): string | undefined {
    const word = this.peek(KEYWORD);
    const indent = word === undefined ? undefined : this.indent;
    return indent === undefined || (indent > 0 && this.model.variables.has(word ?? '')) ? undefined : word;
  }

  get atSectionEnd(): boolean {
    return this.atEnd || this.keyword !== undefined;
  }

  get atLeadingBound(): boolean {
    return this.peek(LEADING_BOUND) !== undefined;
  }

  get atLastBound(): boolean {
    return this.peek(LAST_BOUND) !== undefined;
  }

  /** A constraint ends with its line, or at the next label. Anything else there would be lost from it. */
  endStatement(fault: string): void {
    if (!this.atEnd && this.indent === undefined && !this.peek(LABEL)) this.fail(fault);
  }

  skipLabel(): void {
    if (!this.keyword) this.take(LABEL);
  }

  comparison(): Comparison | undefined {
    const sign = this.take(/<=?|=[<>=]?|>=?|[≤≥]/y);
    return sign === undefined ? sign : /[<≤]/.test(sign) ? '<=' : /[>≥]/.test(sign) ? '>=' : '=';
  }

  expectComparison(): Comparison {
    return this.comparison() ?? this.unexpected('a sign, or <=, >= or =');
  }

  bound(): Bound {
    const start = this.skipBlanks();
    if (!this.peek(BOUND)) this.unexpected('a number, as variables stand on the left');
    const isNegative = this.takeSigns();
    if (this.take(INFINITE)) return isNegative ? -Infinity : Infinity;
    const size = this.number(NUMBER);
    return this.model.asBound(isNegative ? opposite(size) : size, this.since(start));
  }

  variable(): Variable {
    const start = this.skipBlanks();
    const name = this.expect(NAME, 'a number or a variable');
    const known = this.model.variables.get(name);
    if (known) return known;
    if (/^(nan|inf(inity)?)$/i.test(name))
      this.fail(`${quoted(name)} cannot be a coefficient or a variable.`, start);
    if (/[,;]$/.test(name) || name.split('(').length !== name.split(')').length)
      this.fail(
        `${quoted(name)} is no name. The LP format has no lists, semicolons or sums in brackets.`,
        start,
      );
    if (/^(sqrt|abs|exp|log)\(|\/[\d.]+$/.test(name))
      this.model.warn(
        this.since(start),
        `${quoted(name)} is read as one name, since the LP format has no arithmetic.`,
      );
    return this.model.variable(name, start);
  }

  /** `2 x - y + 3`, over any number of lines. It may be empty. */
  terms(): Terms {
    const terms: Terms = { columns: [], values: [] };
    if (this.atSectionEnd || this.peek(/[<>=≤≥]/y)) return terms;
    do {
      const isNegative = this.takeSigns();
      this.refuseQuadratic(/\[/y);
      const size = this.peek(NUMBER) === undefined ? undefined : this.number(NUMBER);
      const hasVariable = !size || this.take(/\*/y) || (this.peek(NAME) && !this.keyword);
      terms.columns.push(hasVariable ? this.variable().column : 0);
      terms.values.push(isNegative ? opposite(size ?? ONE) : (size ?? ONE));
      this.refuseQuadratic(/[[*^]/y);
    } while (this.peek(SIGN));
    // Copies hold no spare room, which would double the memory of a large model.
    return { columns: terms.columns.slice(), values: terms.values.slice() };
  }

  /** How far the next word is from the start of its line, if it is the first there. */
  private get indent(): number | undefined {
    const start = this.skipBlanks();
    let before = start - 1;
    while (before >= 0 && /[^\S\r\n]/.test(this.text[before])) before--;
    return before < 0 || /[\r\n]/.test(this.text[before]) ? start - before - 1 : undefined;
  }

  /** Whether they make a minus. */
  private takeSigns(): boolean {
    let isNegative = false;
    for (let sign; (sign = this.take(SIGN));) isNegative = isNegative !== (sign !== '+');
    return isNegative;
  }

  private refuseQuadratic(mark: RegExp): void {
    if (this.peek(mark)) this.fail('A quadratic term has no counterpart in a polyhedron.');
  }
}
