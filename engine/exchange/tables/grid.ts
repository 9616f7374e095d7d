import type { Span } from '../../format/lines';
import { Matrix } from '../../format/matrix';
import { classify, isNumberKind } from '../../format/numbers';
import { Offsets } from '../../format/offsets';
import { evenRows } from '../../format/rows';
import { wordEnd } from '../../format/scanner';
import { checkSize } from '../text/size';
import { valueOf, type Value } from './value';

/** A rectangle of numbers. Their values are built when a row is asked for. */
export interface Numbers {
  readonly rowCount: number;
  readonly columns: number;
  row(row: number): readonly Value[];
  rowSpan(row: number): Span;
  /** The same for the fast path of clouds, if every number is spelt as in our own format. */
  asMatrix?(): Matrix | undefined;
}

/** Where the cells of a text stand, row by row. Rows may differ in width. */
export class Grid {
  private readonly bounds = new Offsets();
  private readonly rowStarts = new Offsets();
  private views?: { readonly bounds: Int32Array; readonly rowStarts: Int32Array };
  private cellsInRow = 0;

  constructor(readonly text: string) {
    this.rowStarts.push(0);
  }

  add(start: number, end: number): void {
    this.bounds.push(start);
    this.bounds.push(end);
    checkSize(this.rowCount, ++this.cellsInRow, { start, end }, this.bounds.length / 2);
  }

  endRow(): void {
    this.rowStarts.push(this.bounds.length / 2);
    this.cellsInRow = 0;
    this.views = undefined;
  }

  get rowCount(): number {
    return this.rowStarts.length - 1;
  }

  private get arrays(): NonNullable<Grid['views']> {
    return (this.views ??= { bounds: this.bounds.array, rowStarts: this.rowStarts.array });
  }

  width(row: number): number {
    const { rowStarts } = this.arrays;
    return rowStarts[row + 1] - rowStarts[row];
  }

  /** A cell past the end of its row is empty. */
  span(row: number, column: number): Span {
    const { bounds, rowStarts } = this.arrays;
    const cell = rowStarts[row] + column;
    if (cell < rowStarts[row + 1]) return { start: bounds[2 * cell], end: bounds[2 * cell + 1] };
    const end = bounds[2 * rowStarts[row + 1] - 1];
    return { start: end, end };
  }

  word(row: number, column: number): string {
    const { start, end } = this.span(row, column);
    return this.text.slice(start, end);
  }

  words(row: number): string[] {
    return Array.from({ length: this.width(row) }, (_, column) => this.word(row, column));
  }

  rowSpan(row: number): Span {
    return { start: this.span(row, 0).start, end: this.span(row, this.width(row) - 1).end };
  }

  /** These columns of the rows from `first` to before `last`. */
  numbers(columns: readonly number[], first = 0, last = this.rowCount, read = valueOf): Numbers {
    return {
      rowCount: last - first,
      columns: columns.length,
      row: (row) =>
        columns.map((column) => {
          const span = this.span(first + row, column);
          return read(this.text.slice(span.start, span.end), span);
        }),
      rowSpan: (row) => this.rowSpan(first + row),
      asMatrix: () => (read === valueOf ? this.matrix(columns, first, last) : undefined),
    };
  }

  private matrix(columns: readonly number[], first: number, last: number): Matrix | undefined {
    const { text } = this;
    const starts = new Int32Array((last - first) * columns.length);
    for (let row = first, cell = 0; row < last; row++) {
      for (const column of columns) {
        const { start, end } = this.span(row, column);
        if (start === end || wordEnd(text, start) !== end || !isNumberKind(classify(text, start, end)))
          return undefined;
        starts[cell++] = start;
      }
    }
    return new Matrix(text, starts, evenRows(starts.length, columns.length), columns.length, false);
  }
}

export function indices(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** The entries of one row or of one column. */
export function entriesOf(numbers: Numbers): Value[] {
  return indices(numbers.rowCount).flatMap((row) => numbers.row(row));
}
