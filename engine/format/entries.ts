import { Plain } from '../cloud/kernel/codes';
import {
  COMMA,
  HYPHEN,
  isCommentMark,
  isDigit,
  isLineEnd,
  isSeparator,
  isSpace,
  POINT,
  SEMICOLON,
  SLASH,
  SPACE,
  TAB,
  ZERO,
} from './characters';
import { editDistance, keywordOf } from './keywords';
import { LIMITS } from './limits';
import type { Span } from './lines';
import type { Lookahead } from './lookahead';
import { classify, isNumberKind, skipDigits } from './numbers';
import { Offsets } from './offsets';
import { PlainLines } from './plain-lines';
import { MOST_FINDINGS_OF_A_CODE } from './report';
import { isBetweenDigits, lineEnd, spanning, type Word, wordEnd } from './scanner';

/** Ways to write a matrix that cddlib or lrs may not share. */
export type Trait =
  'decimal' | 'fraction' | 'separator' | 'inner-comma' | 'unicode' | 'comment' | 'double-slash' | 'lrs-line';

/** In characters. */
const SMALL_MATRIX = 1 << 14;

/** One pass over the body of a matrix. It finds where each entry starts, and builds no values. */
export class Entries {
  readonly starts = new Offsets();
  /** For each line with entries, the index of its first; then the number of entries. */
  readonly lineStarts = new Offsets();
  /** The first place of each trait. */
  readonly traits: Partial<Record<Trait, Span>> = {};
  /** The first entries that are no numbers. */
  readonly faulty: Span[] = [];
  /** The first stretches of text that stand beside the rows, not in place of an entry. */
  readonly strays: Span[] = [];
  /** `end`, or a slip for it. */
  closing?: Word;
  /** Where the text after the matrix starts. */
  stop: number;

  private lineStart = 0;
  private faultyOnLine: Word[] = [];
  private plainLines?: { readonly scanner?: PlainLines };

  constructor(
    private readonly text: string,
    readonly body: Span,
    private readonly columns: number | undefined,
    readonly decimalComma: boolean,
    /** Undefined for a bare matrix, which has no `end` and runs to the end of its span. */
    private readonly ahead: Lookahead | undefined,
  ) {
    this.stop = body.end;
    this.scan(body.start);
    this.closeLine();
    this.lineStarts.push(this.starts.length);
  }

  /** The loop itself takes the plain forms of whatever has been met before; the rest goes to `readOther`. */
  private scan(from: number): void {
    const { text, starts, traits, decimalComma } = this;
    let at = from;
    while (at < this.stop) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB) {
        at++;
      } else if (isLineEnd(code)) {
        this.closeLine();
        at = at - from < SMALL_MATRIX ? at + 1 : this.scanPlainLines(at + 1);
      } else {
        const digits = code === HYPHEN ? at + 1 : at;
        let end = skipDigits(text, digits);
        let after = text.charCodeAt(end);
        const isPlain = end > digits;
        if (isPlain && after > SPACE) {
          const next = text.charCodeAt(end + 1);
          const isDecimal =
            traits.decimal !== undefined && (after === POINT || (decimalComma && after === COMMA));
          const isFraction = traits.fraction !== undefined && after === SLASH && next !== ZERO;
          if ((isDecimal || isFraction) && isDigit(next))
            after = text.charCodeAt((end = skipDigits(text, end + 1)));
        }
        const isBlank = after === SPACE || after === TAB || isLineEnd(after);
        const isKnownSeparator =
          after === SEMICOLON ? traits.separator : after === COMMA && !decimalComma && traits['inner-comma'];
        if (isPlain && end - at <= LIMITS.digits && (isBlank || isKnownSeparator)) {
          starts.push(at);
          at = isLineEnd(after) ? end : end + 1;
        } else {
          at = this.readOther(at, code);
        }
      }
    }
  }

  /** Takes whole lines that have only the plain forms of what has been met before. Returns the offset after them. */
  private scanPlainLines(from: number): number {
    const { traits, decimalComma, starts, lineStarts } = this;
    if (!this.plainLines) {
      this.plainLines = { scanner: PlainLines.of(this.text, from) };
      // The rest is most likely as dense as the part before.
      const growth = Math.min((1.25 * (this.stop - this.body.start)) / (from - this.body.start), 1e5);
      for (const offsets of [starts, lineStarts]) offsets.reserve(Math.ceil(growth * offsets.length));
    }
    const plain =
      (traits.decimal ? Plain.Decimals : 0) |
      (traits.fraction ? Plain.Fractions : 0) |
      (traits.separator ? Plain.Semicolons : 0) |
      (decimalComma ? Plain.DecimalCommas : traits['inner-comma'] ? Plain.Commas : 0);
    const end = this.plainLines.scanner?.scan(from, this.stop, plain, starts, lineStarts) ?? from;
    this.lineStart = starts.length;
    return end;
  }

  /** Whatever is not a plain whole number. Returns the offset after it. */
  private readOther(start: number, code: number): number {
    const { text, traits } = this;
    if (isSeparator(code)) {
      const span = { start, end: start + 1 };
      if (code > 127) traits.unicode ??= span;
      else if (!isSpace(code)) traits.separator ??= span;
      if (code === COMMA && isBetweenDigits(text, start)) traits['inner-comma'] ??= span;
      return span.end;
    }
    if (isCommentMark(code)) return this.skipLine(start, 'comment');

    const end = wordEnd(text, start, this.decimalComma);
    const kind = classify(text, start, end);
    if (isNumberKind(kind)) {
      if (kind !== 'integer') traits[kind] ??= { start, end };
      if (code > 127) traits.unicode ??= { start, end };
      if (kind === 'fraction' && text.slice(start, end).includes('//'))
        traits['double-slash'] ??= { start, end };
    } else {
      const word = { start, end, text: text.slice(start, end) };
      const leadsLine = this.starts.length === this.lineStart;
      if (leadsLine && /^(?:[VFRB]#\d|slack\s)/.test(text.slice(start, start + 6))) {
        return this.skipLine(start, 'lrs-line');
      }
      if (this.ahead && this.closes(word, leadsLine)) return this.stop;
      this.faultyOnLine.push(word);
    }
    this.starts.push(start);
    return end;
  }

  private skipLine(start: number, trait: Trait): number {
    const end = lineEnd(this.text, start);
    this.traits[trait] ??= { start, end };
    return end;
  }

  /** Where `end` is missing, the first line that starts with a word closes the matrix. */
  private closes(word: Word, leadsLine: boolean): boolean {
    const isEnd = keywordOf(word.text)?.name === 'end';
    if (!isEnd) {
      if (!leadsLine || !/^\p{L}./u.test(word.text)) return false;
      if (this.ahead?.next(word.start) === 'end') return false;
    }
    if (isEnd || (word.text.length < 5 && editDistance(word.text.toLowerCase(), 'end') === 1)) {
      this.closing = word;
    }
    this.stop = this.closing?.end ?? word.start;
    return true;
  }

  private closeLine(): void {
    if (this.faultyOnLine.length > 0) this.sortOutFaults();
    if (this.starts.length === this.lineStart) return;
    this.lineStarts.push(this.lineStart);
    this.lineStart = this.starts.length;
  }

  /** Words beside a whole row, or on a line of their own, are not counted: one slip gives one finding. */
  private sortOutFaults(): void {
    const { starts, faultyOnLine: words, lineStart } = this;
    this.faultyOnLine = [];
    const count = starts.length - lineStart;
    const numbers = count - words.length;
    const opensWithWord =
      words[0].start === starts.array[lineStart] &&
      (count !== this.columns || keywordOf(words[0].text) !== undefined);
    const isRemark = opensWithWord && (numbers === 0 || /^(?:%|\/\/|\p{L}{3})/u.test(words[0].text));
    if (numbers !== this.columns && !isRemark) {
      this.faulty.push(...words.slice(0, MOST_FINDINGS_OF_A_CODE + 1 - this.faulty.length));
      return;
    }
    const wordStarts = new Set(words.map(({ start }) => start));
    const line = [...starts.array.subarray(lineStart)];
    starts.length = lineStart;
    if (numbers === this.columns) for (const start of line) if (!wordStarts.has(start)) starts.push(start);
    if (this.strays.length > MOST_FINDINGS_OF_A_CODE) return;
    const last = line[line.length - 1];
    const isTail = numbers !== this.columns || words[0].start === line[numbers];
    this.strays.push(isTail ? spanning(words[0], { start: last, end: wordEnd(this.text, last) }) : words[0]);
  }
}
