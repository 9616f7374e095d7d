import { floatDot, roundingBound } from './floats';
import { bitLength, dot, type Vector } from '../linear/integers';

/** Longer entries are cut to this many bits, so that no sum of products overflows a double. */
const MOST_BITS = 480;
const LARGEST = 2 ** MOST_BITS;

/** Writes the vector as doubles. Returns whether it had to be divided by a power of two to fit. */
function approximate(vector: Vector, floats: Float64Array, offset: number): boolean {
  let fits = true;
  for (let column = 0; column < vector.length; column++) {
    const value = Number(vector[column]);
    floats[offset + column] = value;
    if (Math.abs(value) > LARGEST) fits = false;
  }
  if (fits) return false;
  const excess = BigInt(vector.reduce((most, entry) => Math.max(most, bitLength(entry)), 0) - MOST_BITS);
  vector.forEach((entry, column) => (floats[offset + column] = Number(entry >> excess)));
  return true;
}

/** Exact signs of the products of many rows with one vector: in doubles where an error bound decides. */
export class RowTable {
  private readonly columns: number;
  private readonly floats: Float64Array;
  private readonly isCut: Uint8Array;
  private readonly inverseLengths: Float64Array;
  private readonly probe: Float64Array;
  private probeIsCut = false;
  private probeLength = 0;
  /** The columns in which the probe is not zero. */
  private readonly probeSupport: Int32Array;
  private probeSize = 0;

  constructor(readonly rows: readonly Vector[]) {
    const columns = (this.columns = rows[0]?.length ?? 0);
    const floats = (this.floats = new Float64Array(rows.length * columns));
    this.isCut = new Uint8Array(rows.length);
    this.inverseLengths = new Float64Array(rows.length);
    this.probe = new Float64Array(columns);
    this.probeSupport = new Int32Array(columns);
    rows.forEach((row, index) => {
      const offset = index * columns;
      this.isCut[index] = Number(approximate(row, floats, offset));
      this.inverseLengths[index] = 1 / Math.sqrt(floatDot(floats, offset, floats, offset, columns) || 1);
    });
  }

  /** The rows whose product with the vector is zero. */
  zeros(vector: Vector): number[] {
    this.load(vector);
    const { columns, floats, probe, inverseLengths, doubt } = this;
    const found: number[] = [];
    for (let index = 0; index < inverseLengths.length; index++) {
      const value = floatDot(floats, index * columns, probe, 0, columns) * inverseLengths[index];
      if (Math.abs(value) <= doubt && this.sign(index, vector) === 0) found.push(index);
    }
    return found;
  }

  /** The first row whose product with the vector has an accepted sign (-1, 0 or 1), or -1. */
  find(vector: Vector, accepts: (sign: number, row: number) => boolean): number {
    this.load(vector);
    for (let index = 0; index < this.rows.length; index++) {
      if (accepts(this.sign(index, vector), index)) return index;
    }
    return -1;
  }

  /**
   * The first row, starting at `from`, that is negative on the vector, or -1.
   * With `skipsDoubtful`, a row whose sign only big integers could tell is passed over.
   */
  firstNegative(vector: Vector, from = 0, skipsDoubtful = false): number {
    this.load(vector);
    const { columns, floats, probe, inverseLengths, doubt } = this;
    for (let index = from; index < inverseLengths.length; index++) {
      const value = floatDot(floats, index * columns, probe, 0, columns) * inverseLengths[index];
      if (value > doubt) continue;
      if ((skipsDoubtful ? (this.plainSign(index) ?? 0) : this.sign(index, vector)) < 0) return index;
    }
    return -1;
  }

  /** A row whose product is certainly negative, and about the most so for its length; -1 if none is. */
  mostNegative(vector: Vector, excluded?: Uint8Array): number {
    this.load(vector);
    const { columns, floats, probe, inverseLengths } = this;
    let best = -1;
    let least = 0;
    for (let index = 0; index < inverseLengths.length; index++) {
      if (excluded?.[index]) continue;
      const value = floatDot(floats, index * columns, probe, 0, columns) * inverseLengths[index];
      if (value < least && this.sign(index, vector) < 0) {
        best = index;
        least = value;
      }
    }
    return best >= 0 ? best : this.find(vector, (sign, row) => sign < 0 && !excluded?.[row]);
  }

  /** By Cauchy and Schwarz, no rounding error in the probe's product with a row of length 1 is larger. */
  private get doubt(): number {
    return roundingBound(this.columns) * this.probeLength;
  }

  private load(vector: Vector): void {
    this.probeIsCut = approximate(vector, this.probe, 0);
    this.probeLength = Math.sqrt(floatDot(this.probe, 0, this.probe, 0, this.columns));
    this.probeSize = 0;
    for (let column = 0; column < this.columns; column++) {
      if (this.probe[column] !== 0) this.probeSupport[this.probeSize++] = column;
    }
  }

  private sign(index: number, vector: Vector): number {
    return this.plainSign(index) ?? Math.sign(Number(dot(this.rows[index], vector)));
  }

  /** The sign on the probe, if doubles prove it. */
  private plainSign(index: number): number | undefined {
    const { floats, probe, probeSupport, probeSize, columns } = this;
    const offset = index * columns;
    let sum = 0;
    let magnitude = 0;
    for (let term = 0; term < probeSize; term++) {
      const column = probeSupport[term];
      const product = floats[offset + column] * probe[column];
      sum += product;
      magnitude += Math.abs(product);
    }
    let error = magnitude > Number.MAX_SAFE_INTEGER ? magnitude * roundingBound(columns) : 0;
    // Cutting moves each entry by less than 1, and so the product by less than the other vector's entries.
    if (this.probeIsCut) error += (2 * columns) / this.inverseLengths[index];
    if (this.isCut[index]) error += 2 * columns * (this.probeLength + 1);
    if (sum > error) return 1;
    if (sum < -error) return -1;
    return error === 0 ? 0 : undefined;
  }
}
