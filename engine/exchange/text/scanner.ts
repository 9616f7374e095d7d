import type { FailureKind } from '../../errors';
import type { Rational } from '../../linear/rational';
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { exactNumber } from './exact-number';
import { ReadError } from './reader';
import { checkSize, pastLimit } from './size';

const MOST_SHARED_VALUES = 10_000;
const SIGNED_NUMBER = /[-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+|\/\d+)?(?![\w./])/iy;

/** Reads a text from left to right with sticky patterns, and says where it went wrong. */
export class Scanner {
  offset = 0;
  private afterBlanks = -1;
  /** Most numbers of a large model repeat, and sharing their values saves time and memory. */
  private readonly values = new Map<string, Rational>();

  constructor(
    readonly text: string,
    /** What may stand between two items. */
    private readonly blank = /\s*/y,
  ) {}

  get atEnd(): boolean {
    return this.skipBlanks() === this.text.length;
  }

  /** Returns where the next item starts. */
  skipBlanks(): number {
    if (this.offset === this.afterBlanks) return this.offset;
    this.blank.lastIndex = this.offset;
    if (this.blank.test(this.text)) this.offset = this.blank.lastIndex;
    return (this.afterBlanks = this.offset);
  }

  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.skipBlanks();
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.offset += found?.length ?? 0;
    return found;
  }

  expect(pattern: RegExp, wanted: string): string {
    return this.take(pattern) ?? this.unexpected(wanted);
  }

  number(pattern = SIGNED_NUMBER): Rational {
    const start = this.skipBlanks();
    return this.exactValue(this.expect(pattern, 'a number'), start);
  }

  exactValue(word: string, at: number): Rational {
    const known = this.values.get(word);
    if (known) return known;
    const value = exactNumber(word, (message, kind) => this.fail(message, at, kind));
    if (this.values.size < MOST_SHARED_VALUES) this.values.set(word, value);
    return value;
  }

  get atNumber(): boolean {
    return this.peek(SIGNED_NUMBER) !== undefined;
  }

  count(what: string, most: number): number {
    const start = this.skipBlanks();
    const count = Number(this.expect(/\d+(?![\w/]|\.\d)/y, `the number of ${what}`));
    if (count > most) throw pastLimit(what, most, this.since(start));
    return count;
  }

  /** From `start` to what was read last. */
  since(start: number): Span {
    return { start, end: this.offset };
  }

  /** Called before a matrix is made. */
  checkSize(rows: number, columns: number): void {
    checkSize(rows, columns, this.since(this.offset));
  }

  unexpected(wanted: string): never {
    const word = this.peek(/\S{1,24}/y);
    this.fail(
      `Expected ${wanted}, but ${word ? `found ${quoted(word)}` : `the ${this.atEnd ? 'text' : 'line'} ends`}.`,
    );
  }

  fail(message: string, at = this.offset, kind: FailureKind = 'input'): never {
    throw new ReadError(message, { start: at, end: at }, kind === 'limit' ? 'limit' : 'bad-input');
  }
}
