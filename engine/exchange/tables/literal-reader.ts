// An array as MATLAB, Julia, Python and numpy write or print it.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { ONE, ZERO } from '../../linear/rational';
import { ReadError } from '../text/reader';
import { checkSize } from '../text/size';
import { indices } from './grid';
import { matrixOf, type Literal } from './literal';
import { elided, ELISIONS, isMeantAsNumber, negative, valueOf, type Value } from './value';

const CLOSING: Partial<Record<string, string>> = { '[': ']', '(': ')', '{': '}' };
const BLANK = /[^\S\r\n]+|[%#].*/y;
const WORD = /[^\s,;[\](){}%#'"]+/y;
const QUOTED = /"[^"\r\n]*"|'[^'\r\n]*'/y;
/** The functions that only pass their argument on, and the element type that Julia puts before a bracket. */
const WRAPPER =
  /((np|numpy|jnp|torch|sympy)\.)?(array|asarray|matrix|Matrix|tensor|sparse|float64|int64|float)\(|(Rational\{\w+\}|Float\d+|Int\d*|BigInt)(?=\[)/y;
const FILLED = /(?:(?:np|numpy)\.)?(eye|zeros|ones)\(\(?(\d+)(?:, ?(\d+))?\)?\)/y;
const PLAIN_LIST =
  /\[ {0,9}(?:("?)-?\d{1,99}(?:\.\d{0,99}|\/[1-9]\d{0,99})?\1(?:, {0,9}| {1,9}|(?=\]))){1,99}\]/y;
const FRACTION = /Fraction\((-?\d+), ?(\d+)\)/y;
const TRANSPOSE = /\.?'|\.T\b/y;
const DEEPEST = 20;

/** Reads arrays from a text. An array may name earlier ones, which are in `known`. */
export class LiteralReader {
  at = 0;
  readonly known = new Map<string, Literal>();
  /** Numbers made so far. Names and `eye` let a short text ask for many. */
  private made = 0;

  constructor(
    readonly text: string,
    /** In MATLAB, [[1 2], [3 4]] is one row. */
    private readonly isMatlab: boolean,
  ) {}

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  skipBlanks(): void {
    // Most calls stand at a digit, a comma or a bracket, and need no pattern.
    while (!'0123456789-,[]"'.includes(this.text[this.at]) && this.take(BLANK));
  }

  /** `mayContinue`: three dots at the end of a line are MATLAB's, and leave nothing out. */
  read(mayContinue: boolean, depth = 0): Literal {
    const start = this.at;
    if (depth > DEEPEST) throw new ReadError('These brackets are nested too deeply.', this.here);
    const isNegated = this.take(/-(?=[[(a-z])(?!inf|np\.inf|nan)/iy) !== null;
    let literal = this.primary(mayContinue, depth);
    while (this.take(TRANSPOSE)) literal = this.transposed(literal);
    if (!isNegated) return literal;
    return this.counting({
      ...literal,
      rows: literal.rows.map((row) => row.map(negative)),
      span: { start, end: this.at },
    });
  }

  get here(): Span {
    return { start: this.at, end: Math.min(this.at + 1, this.text.length) };
  }

  private primary(mayContinue: boolean, depth: number): Literal {
    const { text, at: start } = this;
    if (CLOSING[text[start]]) return this.plainList() ?? this.bracket(mayContinue, depth);
    const wrapper = this.take(WRAPPER);
    if (wrapper) {
      this.take(/\s*/y);
      const inner = this.read(false, depth + 1);
      if (wrapper[0].endsWith('(') && !this.take(/\s*(,\s*dtype\s*=\s*[\w.'"]+\s*)?(,\s*)?\)/y))
        throw this.unexpected('")"');
      return inner;
    }
    const filled = this.take(FILLED);
    if (filled) return this.filled(filled, { start, end: this.at });
    const name = this.take(/\p{L}\w*(?![\w([{])/uy)?.[0];
    const named = this.known.get(name ?? '');
    if (named) return this.counting({ ...named, isList: false });
    this.at = start;
    const fraction = this.take(FRACTION);
    const value = fraction
      ? valueOf(`${fraction[1]}/${fraction[2]}`, { start, end: this.at })
      : this.number();
    const span = { start, end: this.at };
    return { rows: [[value]], spans: [span], span };
  }

  private number(): Value {
    const start = this.at;
    const word = this.take(WORD)?.[0] ?? this.take(QUOTED)?.[0].slice(1, -1);
    if (word === undefined) throw this.unexpected('a number');
    const span = { start, end: this.at };
    if (ELISIONS.includes(word)) throw elided(span);
    if (!isMeantAsNumber(word))
      throw new ReadError(
        `${quoted(word)} is not a number. Formulas are not worked out.`,
        span,
        'bad-number',
      );
    checkSize(0, 0, span, ++this.made);
    return valueOf(word, span);
  }

  private filled([call, kind, first, second]: RegExpExecArray, span: Span): Literal {
    // With one size, MATLAB makes a square, and the others a list.
    const isList = second === undefined && kind !== 'eye' && (!this.isMatlab || call.includes('.'));
    const [rows, columns] = isList ? [1, Number(first)] : [Number(first), Number(second ?? first)];
    checkSize(rows, columns, span, (this.made += rows * Math.max(columns, 1)));
    const entry = (row: number, column: number): Value =>
      kind === 'ones' || (kind === 'eye' && row === column) ? ONE : ZERO;
    const made = indices(rows).map((row) => indices(columns).map((column) => entry(row, column)));
    return { rows: made, spans: made.map(() => span), span, isList };
  }

  /** The common case, which a large array repeats for each row: short numbers on one line. */
  private plainList(): Literal | undefined {
    const start = this.at;
    const list = this.take(PLAIN_LIST)?.[0];
    if (!list) return undefined;
    const span = { start, end: this.at };
    const row = (list.match(/[^\s,"[\]]+/g) ?? []).map((word) => valueOf(word, span));
    checkSize(0, 0, span, (this.made += row.length));
    return { rows: [row], spans: [span], span, isList: true };
  }

  private bracket(mayContinue: boolean, depth: number): Literal {
    const { text, at: start } = this;
    const closing = CLOSING[text[this.at++]];
    const lines: (Literal | Value)[][] = [[]];
    const spans: { start: number; end: number }[] = [];
    let [hasSemicolon, hasComma, isAfterComma] = [false, false, true];
    for (this.skipBlanks(); text[this.at] !== closing; this.skipBlanks()) {
      const line = lines[lines.length - 1];
      const character = text[this.at];
      if (character === undefined)
        throw new ReadError('This bracket is never closed.', { start, end: start + 1 });
      if (character === ',' && isAfterComma) throw this.unexpected('a number');
      if (',;\r\n'.includes(character)) {
        this.at++;
        hasSemicolon ||= character === ';';
        hasComma ||= character === ',';
        isAfterComma ||= character === ',';
        if (character !== ',' && line.length > 0) lines.push([]);
      } else if (!(mayContinue && line.length > 0 && this.take(/\.\.\.[^\S\r\n]*(%.*)?(\r\n?|\n)/y))) {
        const span = (spans[lines.length - 1] ??= this.here);
        line.push(this.element(mayContinue && this.isMatlab, depth));
        span.end = this.at;
        isAfterComma = false;
        if (!/[\s,;\])}%#]|^$/.test(text.charAt(this.at))) throw this.unexpected('a comma or a blank');
      }
    }
    const span = { start, end: ++this.at };
    if (lines[lines.length - 1].length === 0) lines.pop();
    if (lines.every((line): line is Value[] => line.every(isValue)))
      return { rows: lines, spans, span, isList: !hasSemicolon };
    const parts = lines.flat();
    // Julia's [[1, 2] [3, 4]] sets columns side by side.
    const hasColumns = !hasComma && lines.length === 1 && parts.length > 1;
    if (
      !this.isMatlab &&
      !hasSemicolon &&
      parts.every((part): part is Literal => !isValue(part) && part.isList === true)
    ) {
      const stacked = {
        rows: parts.map(({ rows }) => (rows.length === 1 ? rows[0] : rows.flat())),
        spans: parts.map((part) => part.span),
        span,
      };
      if (!hasColumns || !text.slice(start, span.end).includes(',')) return stacked;
      return this.transposed(stacked);
    }
    if (!this.isMatlab && !hasSemicolon && hasComma && parts.length > 1)
      throw new ReadError('This is neither a list of numbers nor a list of rows.', span);
    return this.joined(lines, spans, span);
  }

  private element(mayContinue: boolean, depth: number): Literal | Value {
    const isPlain = /^[-+]?[\d."']/.test(this.text.slice(this.at, this.at + 2));
    if (isPlain) return this.number();
    const literal = this.read(mayContinue, depth + 1);
    return !literal.isList && literal.rows.length === 1 && literal.rows[0].length === 1
      ? literal.rows[0][0]
      : literal;
  }

  /** Blocks side by side, and their lines one above another. */
  private joined(lines: readonly (Literal | Value)[][], lineSpans: readonly Span[], span: Span): Literal {
    const rows: Value[][] = [];
    const spans: Span[] = [];
    for (const [index, line] of lines.entries()) {
      const blocks = line
        .map((part) => (isValue(part) ? [[part]] : this.asBlock(part)))
        .filter((block) => block.length > 0);
      if (blocks.some((block) => block.length !== blocks[0].length))
        throw new ReadError('These blocks differ in height.', lineSpans[index], 'row-count');
      for (const row of indices(blocks.at(0)?.length ?? 0)) {
        rows.push(blocks.flatMap((block) => block[row]));
        spans.push(lineSpans[index]);
      }
    }
    return { rows, spans, span };
  }

  /** In Julia, a list with commas is a column. */
  private asBlock(literal: Literal): Literal['rows'] {
    const { start, end } = literal.span;
    const isColumn = !this.isMatlab && literal.isList && /,|^\w/.test(this.text.slice(start, end));
    return isColumn ? literal.rows.flat().map((value) => [value]) : literal.rows;
  }

  private transposed(literal: Literal): Literal {
    const { columns } = matrixOf(literal, false);
    const rows = indices(columns).map((column) => literal.rows.map((row) => row[column]));
    return this.counting({ rows, spans: rows.map(() => literal.span), span: literal.span });
  }

  private counting(literal: Literal): Literal {
    for (const row of literal.rows) this.made += row.length;
    checkSize(0, 0, this.here, this.made);
    return literal;
  }

  unexpected(wanted: string): ReadError {
    const word = /^\S*/.exec(this.text.slice(this.at, this.at + 24))?.[0];
    return new ReadError(
      `Expected ${wanted}, but ${word ? `found ${quoted(word)}` : 'the line ends'}.`,
      this.here,
    );
  }
}

function isValue(part: Literal | Value): part is Value {
  return 'numerator' in part;
}
