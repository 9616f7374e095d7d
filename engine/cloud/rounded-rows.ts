import { median, quotient } from '../doubles/floats';
import { lcm, type Vector } from '../linear/integers';
import type { CloudKernel } from './kernel';
import { Plain } from './kernel/codes';

/** The relative error that a rounded entry may have. */
const ENTRY_ERROR = 2 ** -49;
/** A product of one entry from each column stays between 2^-950 and 2^950, and so far from underflow and overflow. */
const EXPONENT_RANGE = 950;
/** The middle of the exponents that this leaves to one entry. */
const TYPICAL_EXPONENT = 26;
const POWERS_OF_TEN = 271;
const SAMPLE = 64;

/** The rows of a cloud as doubles in its kernel, while they are written. Entries that are not set are zero. */
export class RoundedRows {
  constructor(
    private readonly kernel: CloudKernel,
    private readonly count: number,
    private readonly columns: number,
  ) {
    kernel.call.openRows(count, columns);
    const powers = kernel.call.powersOfTen();
    for (let exponent = 0; exponent < POWERS_OF_TEN; exponent++)
      kernel.buffer.writeDoubleLE(Number(`1e${exponent}`), powers + 8 * exponent);
  }

  setQuotient(row: number, column: number, numerator: bigint, denominator: bigint): void {
    const value = denominator === 1n ? Number(numerator) : quotient(numerator, denominator);
    const isNear = numerator === 0n || (Math.abs(value) > 1e-300 && Math.abs(value) < 1e300);
    this.kernel.call.setEntry(row, column, isNear ? value : NaN, Number(denominator));
  }

  /** A point is divided by its leading entry, so that near points have near entries. */
  setRow(row: number, vector: Vector, isPoint: boolean): void {
    if (isPoint) this.kernel.call.setEntry(row, 0, 1, 1);
    for (let column = isPoint ? 1 : 0; column < vector.length; column++)
      this.setQuotient(row, column, vector[column], isPoint ? vector[0] : 1n);
  }

  /**
   * Sets rows from sound entries in a text, which all lie between `start` and `end`. With a `lead`, that is
   * each row's first entry. Returns the indices of the entries that it could not read.
   */
  setFromText(from: number, { text, starts, start, end, decimalComma, lead }: EntriesInText): number[] {
    const { kernel } = this;
    const first = lead === undefined ? 0 : 1;
    const to = from + starts.length / (this.columns - first);
    const origin = kernel.writeText(text.slice(start, end)) - start;
    const offsets = kernel.room('starts', starts.byteLength);
    kernel.integers(offsets, starts.length).set(starts);
    if (lead) kernel.call.setLeads(from, to, lead);
    const plain = decimalComma ? Plain.DecimalCommas : 0;
    return [...kernel.list(kernel.call.roundEntries(origin, plain, offsets, from, to, first))];
  }

  /** Scales each column: to whole numbers, or else into range. Returns how many rows do not lead with 0. */
  close(): number {
    const { call } = this.kernel;
    let multiple = 1n;
    for (let column = 0; column < this.columns; column++) {
      const factor = call.denominatorOf(column);
      if (this.makeWhole(column, factor)) multiple = lcm(multiple, BigInt(factor));
      else this.bringIntoRange(column);
    }
    call.openExactRows(multiple < 2 ** 53 ? Number(multiple) : 0);
    call.openPlanes();
    return call.closeRows();
  }

  /** Clears the column's denominator, if that leaves all but a few of its entries exact. */
  private makeWhole(column: number, factor: number): boolean {
    if (factor === Infinity) return false;
    const limit = factor === 1 ? 2 ** 53 : 1 / (4 * ENTRY_ERROR) / factor;
    const tooLarge = this.kernel.call.countFrom(limit, column);
    if (tooLarge > this.count / 1000) return false;
    this.kernel.call.makeWhole(column, factor, limit, tooLarge === 0 && factor === 1);
    return true;
  }

  private bringIntoRange(column: number): void {
    const { call } = this.kernel;
    const sizes = Array.from({ length: SAMPLE }, (_, index) =>
      Math.abs(call.entryAt(Math.floor((index * this.count) / SAMPLE), column)),
    ).filter((size) => size > 0);
    const exponent = TYPICAL_EXPONENT - (sizes.length > 0 ? Math.round(Math.log2(median(sizes))) : 0);
    const range = Math.floor(EXPONENT_RANGE / Math.max(this.columns, 2));
    call.rescale(column, Math.min(exponent, 1000), 2 ** (53 - range), 2 ** range, ENTRY_ERROR);
  }
}

export interface EntriesInText {
  readonly text: string;
  readonly starts: Int32Array;
  readonly start: number;
  readonly end: number;
  readonly decimalComma: boolean;
  readonly lead?: 0 | 1;
}
