import type { Position, Range, TextEdit } from '../finding';

const LINE_END = /\r\n?|\n/g;

/** A stretch of the text, in offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The first index in 0…count at which a condition holds that, once true, stays true. */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Turns offsets into positions and back. Lines end as in LSP: at LF, CR or CRLF. */
export class Lines {
  /** Found only as far as they are asked for: a million cost time, and a sound file needs few. */
  private readonly starts = [0];
  private isComplete = false;
  private readonly hasCarriageReturns: boolean;
  /** The line end that this text uses. */
  readonly lineBreak: string;

  constructor(readonly text: string) {
    this.hasCarriageReturns = text.includes('\r');
    this.lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  /** Past the last line, the end of the text. */
  start(line: number): number {
    while (line >= this.starts.length && !this.isComplete) this.findNextStart();
    return this.starts[line] ?? this.text.length;
  }

  position(offset: number): Position {
    const { starts } = this;
    while (starts[starts.length - 1] < offset && !this.isComplete) this.findNextStart();
    const line = firstWhere(starts.length, (index) => starts[index] > offset) - 1;
    return { line, character: offset - starts[line] };
  }

  private findNextStart(): void {
    const { text, starts } = this;
    let next = (LINE_END.lastIndex = starts[starts.length - 1]);
    if (this.hasCarriageReturns) next = LINE_END.test(text) ? LINE_END.lastIndex : 0;
    else next = text.indexOf('\n', next) + 1;
    if (next > 0) starts.push(next);
    else this.isComplete = true;
  }

  offset({ line, character }: Position): number {
    return Math.min(this.start(line) + character, this.start(line + 1));
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  replace(span: Span, newText: string): TextEdit {
    return { range: this.range(span), newText };
  }

  insert(offset: number, newText: string): TextEdit {
    return this.replace({ start: offset, end: offset }, newText);
  }

  /** Puts a line of its own before the word at the offset. */
  insertLine(offset: number, line: string): TextEdit {
    const lineStart = this.start(this.position(offset).line);
    return this.text.slice(lineStart, offset).trim() === ''
      ? this.insert(lineStart, line + this.lineBreak)
      : this.insert(offset, this.lineBreak + line + this.lineBreak);
  }

  /** Takes the line along when nothing else stands on it. */
  remove(span: Span): TextEdit {
    const start = this.start(this.position(span.start).line);
    const end = this.start(this.position(span.end).line + 1);
    const isBlank = (from: number, to: number): boolean => !/[^\s,;]/.test(this.text.slice(from, to));
    return this.replace(isBlank(start, span.start) && isBlank(span.end, end) ? { start, end } : span, '');
  }
}
