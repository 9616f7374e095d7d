import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import type { Word } from '../../format/scanner';
import { counted, grouped } from '../../words';
import { Grid, indices, type Numbers } from '../tables/grid';
import { valueOf } from '../tables/value';
import { ReadError } from '../text/reader';
import { checkSize } from '../text/size';

/** The words of a format that states its sizes first, and so needs no line breaks. */
export class Words {
  private readonly pattern: RegExp;
  /** Undefined at the end of the text. */
  next: Word | undefined;

  constructor(
    readonly text: string,
    /** It matches a comment as its first group, and else a word. */
    pattern = /(#.*)|[^\s#]+/g,
  ) {
    this.pattern = new RegExp(pattern);
    this.advance();
  }

  private advance(): void {
    let found = this.pattern.exec(this.text);
    while (found?.[1] !== undefined) found = this.pattern.exec(this.text);
    this.next = found ? { text: found[0], start: found.index, end: this.pattern.lastIndex } : undefined;
  }

  get here(): Span {
    return this.next ?? { start: this.text.length, end: this.text.length };
  }

  take(wanted: string, form = /^/): Word {
    const word = this.next;
    if (!word || !form.test(word.text))
      throw new ReadError(
        `Expected ${wanted}, but ${word ? `found ${quoted(word.text)}` : 'the text ends'}.`,
        this.here,
      );
    this.advance();
    return word;
  }

  count(what: string): number {
    return Number(this.take(what, /^\+?\d+$/).text);
  }

  /** The other words on the line of one that was just taken. */
  restOfLine(last: Span): Word[] {
    const rest: Word[] = [];
    while (this.next && !/[\r\n]/.test(this.text.slice((rest.at(-1) ?? last).end, this.next.start)))
      rest.push(this.take(''));
    return rest;
  }

  grid(rows: number, columns: number, size: Span, afterRow?: (last: Span) => void): Grid {
    checkSize(rows, columns, size);
    if (columns === 0) throw new ReadError('There must be at least one column.', size, 'bad-size-line');
    const grid = new Grid(this.text);
    for (let row = 0; row < rows; row++) {
      let last = size;
      for (let column = 0; column < columns; column++) {
        if (!this.next) {
          const found = `the text ends after ${counted(row * columns + column, 'number')}`;
          throw new ReadError(
            `This promises ${counted(rows, 'row')} of ${grouped(columns)}, but ${found}.`,
            size,
            'row-count',
          );
        }
        last = this.next;
        grid.add(last.start, last.end);
        this.advance();
      }
      grid.endRow();
      afterRow?.(last);
    }
    return grid;
  }

  /** "m n", and then m rows of n numbers. */
  matrix(read = valueOf): Numbers & { readonly grid: Grid } {
    const size = this.here;
    const [rows, columns] = [this.count('the number of rows'), this.count('the number of columns')];
    const grid = this.grid(rows, columns, size);
    return { ...grid.numbers(indices(columns), 0, rows, read), grid };
  }

  end(): void {
    if (this.next)
      throw new ReadError(
        `${quoted(this.next.text)} is more than the sizes above promise.`,
        this.next,
        'row-count',
      );
  }
}
