// An objective as users type it: "0 3 2", or "3 wheat + 2 rye".
import { PolyhedraError, type FailureKind } from '../errors';
import { exactNumber } from '../exchange/text/exact-number';
import { unquoted } from '../format/names-comment';
import { quoted } from '../format/report';
import { rational, type Rational } from '../linear/rational';
import { noSuchVariable, variableFinder, type Named } from '../polyhedron/names';

const SIGNS = /[-+−\s]*/y;
const NUMBER = /(?:\d+\/\d+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/iy;
const NUMBER_IN_BRACKETS = new RegExp(`\\(\\s*[-+−]?${NUMBER.source}\\s*\\)`, 'iy');
const QUOTED_NAME = /"(?:[^"\\]|\\.)*"/y;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_.']*/uy;
const GOES_ON = /[\p{L}\p{M}\p{N}_]/uy;

function fail(message: string, kind: FailureKind = 'usage'): never {
  throw new PolyhedraError(kind === 'limit' ? kind : 'usage', `In the objective: ${message}`);
}

/** The constant, and then a coefficient for each variable. */
export function readObjective(text: string, set: Named): Rational[] {
  // Commas separate the numbers only if nothing else does; otherwise they are decimal commas.
  const words = text.trim().split(/[^\s,]\s+[^\s,]/.test(text) ? /\s+/ : /\s*,\s*/);
  const isFormula = /[\p{L}_"]/u.test(text.replace(/(?<=[\d.])e[-+−]?\d/gi, ''));
  // Two numbers in a row are no formula, so a letter after them is a slip in a list.
  const isList = /^\s*[-+−]?[\d./]+[\s,]+[\d./]+(?:[\s,]|$)/.test(text);
  if (isFormula && !isList) return new FormulaReader(text, set).coefficients();
  const coefficients = words.map((word) => exactNumber(word, fail));
  if (coefficients.length === set.variables + 1) return coefficients;
  throw new PolyhedraError(
    'usage',
    `The objective needs ${set.variables + 1} numbers, a constant and then one for each variable, but has ${coefficients.length}.`,
  );
}

/** Names may hold spaces and signs, so it looks for the set's own names, the longest first. */
class FormulaReader {
  private at = 0;
  private readonly names: readonly string[];
  private readonly find: (word: string) => number | undefined;

  constructor(
    private readonly text: string,
    private readonly set: Named,
  ) {
    this.names = (set.names ?? []).toSorted((a, b) => b.length - a.length);
    this.find = variableFinder(set);
  }

  coefficients(): Rational[] {
    const sums = Array.from({ length: this.set.variables + 1 }, () => rational(0n));
    do {
      const isFirst = this.at === 0;
      const signs = this.take(SIGNS) ?? '';
      if (!isFirst && signs === '') this.unexpected('+ or -');
      const [column, { numerator, denominator }] = this.term();
      const sign = (signs.match(/[-−]/g)?.length ?? 0) % 2 === 0 ? 1n : -1n;
      const sum = sums[column];
      sums[column] = rational(
        sum.numerator * denominator + sign * numerator * sum.denominator,
        sum.denominator * denominator,
      );
      this.take(/\s*/y);
    } while (this.at < this.text.length);
    return sums;
  }

  /** A product of numbers and at most one variable, with the column of that variable. */
  private term(): [column: number, factor: Rational] {
    let column = 0;
    let product = rational(1n);
    for (let operator: string | undefined = '*'; ; operator = this.take(/[*·×/]/y)) {
      const start = this.at;
      const variable = this.variable();
      if (variable !== undefined) {
        if (column > 0 || operator === '/') fail(`${quoted(this.text.slice(start).trim())} is not linear.`);
        column = variable + 1;
      } else if (operator === undefined) {
        return [column, product];
      } else {
        const { numerator, denominator } = this.number();
        const [above, below] = operator === '/' ? [denominator, numerator] : [numerator, denominator];
        if (below === 0n) fail('It divides by zero.');
        product = rational(product.numerator * above, product.denominator * below);
      }
    }
  }

  private number(): Rational {
    const word =
      this.take(NUMBER) ?? this.take(NUMBER_IN_BRACKETS) ?? this.unexpected('a number or a variable');
    const [, tail] = /\d(e\d*)/i.exec(word) ?? [];
    if (tail && this.find(tail) !== undefined)
      fail(`${quoted(word)} may be a number or hold the variable ${tail}. Write * before it.`);
    return exactNumber(word.replace(/[()\s]/g, ''), fail);
  }

  private variable(): number | undefined {
    this.take(/\s*/y);
    const { text, at } = this;
    // A name that starts with a digit or a sign needs its quotation marks.
    const own = this.names.find(
      (name) => /^[^\d.+−-]/.test(name) && text.startsWith(name, at) && !this.sees(GOES_ON, at + name.length),
    );
    this.at += own?.length ?? 0;
    const string = own === undefined ? this.take(QUOTED_NAME) : undefined;
    const word = own ?? (string === undefined ? this.take(WORD) : unquoted(string));
    return word === undefined ? undefined : (this.find(word) ?? fail(noSuchVariable(word, this.set)));
  }

  private sees(pattern: RegExp, at: number): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  /** After any spaces. */
  private take(pattern: RegExp): string | undefined {
    const start = this.at + (this.sees(/\s*/y, this.at)?.length ?? 0);
    const found = this.sees(pattern, start);
    if (found !== undefined) this.at = start + found.length;
    return found;
  }

  private unexpected(wanted: string): never {
    const rest = this.text.slice(this.at).trim();
    return fail(`Expected ${wanted} ${rest === '' ? 'at the end' : `before ${quoted(rest)}`}.`);
  }
}
