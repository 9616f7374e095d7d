import type { PackedRows } from '../cloud/packed-rows';
import type { RoundedRows } from '../cloud/rounded-rows';
import { isZero, primitive, type Vector } from '../linear/integers';
import { clearDenominators } from '../linear/rational';
import { HYPHEN, isDigit, POINT, SPACE, ZERO } from './characters';
import { firstWhere, type Span } from './lines';
import { type Quotient, quotientOf, readNumber } from './numbers';
import { spanning, wordEnd } from './scanner';
import { ShortRows } from './short-rows';

const NOT_PLAIN = /[^-+\d./eE ]/;

/** Where the rows and entries of a matrix stand in the text. Values are built only on demand. */
export class Matrix {
  private shortRows?: ShortRows;

  constructor(
    readonly text: string,
    /** The offset of each entry. */
    private readonly starts: Int32Array,
    /** The index of each row's first entry; then the number of entries. */
    private readonly rowStarts: Int32Array,
    readonly columns: number,
    readonly decimalComma: boolean,
  ) {}

  get rowCount(): number {
    return this.rowStarts.length - 1;
  }

  /** Differs from `columns` in a row that is short or long. */
  width(row: number): number {
    return this.rowStarts[row + 1] - this.rowStarts[row];
  }

  entrySpan(row: number, column: number): Span {
    const start = this.starts[this.rowStarts[row] + column];
    return { start, end: wordEnd(this.text, start, this.decimalComma) };
  }

  entryText(row: number, column: number): string {
    const { start, end } = this.entrySpan(row, column);
    return this.text.slice(start, end);
  }

  /** Whether the row plainly starts with 0 or 1. */
  leadsWithBit(row: number): boolean {
    const start = this.starts[this.rowStarts[row]];
    return (this.text.charCodeAt(start) | 1) === ZERO + 1 && this.text.charCodeAt(start + 1) === SPACE;
  }

  rowSpan(row: number): Span {
    return spanning(this.entrySpan(row, 0), this.entrySpan(row, this.width(row) - 1));
  }

  /** The number of rows that start before the offset. */
  rowsBefore(offset: number): number {
    return firstWhere(this.rowCount, (row) => this.starts[this.rowStarts[row]] >= offset);
  }

  /** Undefined for a faulty row. */
  values(row: number): Quotient[] | undefined {
    if (this.width(row) !== this.columns) return undefined;
    const values = Array.from({ length: this.columns }, (_, column) =>
      readNumber(this.entryText(row, column)),
    );
    return values.every((value) => value !== undefined) ? values : undefined;
  }

  /** A positive multiple of a sound row, in whole numbers. */
  vector(row: number): Vector {
    this.shortRows ??= new ShortRows(this.text, this.columns, this.decimalComma);
    return this.shortRows.vector(this.starts, this.rowStarts[row]) ?? this.longRow(row);
  }

  /** The rows of a sound matrix. With a `lead`, that entry is put before each. */
  packed(lead?: 0 | 1): PackedRows {
    return {
      count: this.rowCount,
      columns: this.columns + (lead === undefined ? 0 : 1),
      exact: (row) => (lead === undefined ? this.vector(row) : this.ledBy(lead, row)),
      text: (row) => this.plainText(lead, row),
      isZero: (row) => lead !== 1 && !this.startsNonzero(row) && isZero(this.vector(row)),
      round: (from, to, into) => this.round(from, to, lead, into),
    };
  }

  /** Whether an entry plainly has a digit other than 0 in its numerator. */
  private startsNonzero(row: number): boolean {
    for (let entry = this.rowStarts[row]; entry < this.rowStarts[row + 1]; entry++) {
      let at = this.starts[entry];
      let code = this.text.charCodeAt(at);
      while (code === HYPHEN || code === ZERO || code === POINT) code = this.text.charCodeAt(++at);
      if (isDigit(code)) return true;
    }
    return false;
  }

  private plainText(lead: 0 | 1 | undefined, row: number): string | undefined {
    let text = `${lead ?? ''}`;
    for (let column = 0; column < this.columns; column++) text += ` ${this.entryText(row, column)}`;
    return NOT_PLAIN.test(text) ? undefined : text;
  }

  private round(from: number, to: number, lead: 0 | 1 | undefined, into: RoundedRows): void {
    const { text, columns, decimalComma } = this;
    if (columns === 0) return;
    const starts = this.starts.subarray(this.rowStarts[from], this.rowStarts[to]);
    // A table's columns may have been chosen in any order.
    const start = Math.min(...starts.subarray(0, columns));
    const end = wordEnd(text, Math.max(...starts.subarray(-columns)), decimalComma);
    for (const index of into.setFromText(from, { text, starts, start, end, decimalComma, lead })) {
      const [row, column] = [from + Math.floor(index / columns), index % columns];
      const { numerator, denominator } = quotientOf(this.entryText(row, column));
      into.setQuotient(row, lead === undefined ? column : column + 1, numerator, denominator);
    }
  }

  private ledBy(lead: 0 | 1, row: number): Vector {
    if (lead === 0) return [0n, ...this.vector(row)];
    return primitive(clearDenominators([{ numerator: 1n, denominator: 1n }, ...(this.values(row) ?? [])]));
  }

  private longRow(row: number): Vector {
    const values: Quotient[] = [];
    for (let column = 0; column < this.columns; column++)
      values.push(quotientOf(this.entryText(row, column)));
    const vector = clearDenominators(values);
    return values.every(({ denominator }) => denominator === 1n) ? vector : primitive(vector);
  }

  /** All entries, in the order of the text. */
  *entries(): Generator<Span> {
    for (const start of this.starts) yield { start, end: wordEnd(this.text, start, this.decimalComma) };
  }

  /** The rows of both, for matrices of one text. */
  followedBy(other: Matrix): Matrix {
    const starts = new Int32Array(this.starts.length + other.starts.length);
    starts.set(this.starts);
    starts.set(other.starts, this.starts.length);
    const rowStarts = new Int32Array(this.rowCount + other.rowStarts.length);
    rowStarts.set(this.rowStarts);
    rowStarts.set(
      other.rowStarts.map((index) => index + this.starts.length),
      this.rowCount,
    );
    const columns = this.rowCount > 0 || other.columns === 0 ? this.columns : other.columns;
    return new Matrix(this.text, starts, rowStarts, columns, this.decimalComma || other.decimalComma);
  }
}
