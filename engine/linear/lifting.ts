// Dixon's p-adic lifting. One factorisation modulo a prime gives the solution digit by digit, in doubles;
// big integers only put the digits together, and check the answer.
import type { Meter } from '../meter';
import { bitLength, isZero, type Vector } from './integers';
import { Digits, digitsOf } from './digits';
import { ModularFactors, residue } from './modular-factors';
import { reconstruct, type Fractions } from './reconstruction';
import { entryCount, PackedRows, sparseDot, transposed, weightedSum, type SparseRow } from './sparse';

/** By so many bits, at least, a fraction must be shorter than the modulus to be worth checking. */
const MARGIN_BITS = 30;
const STEPS_BETWEEN_PAUSES = 8;
const FEWEST_BITS = 150;

/** The digits of a row's entries, kept for the next system that has the row. */
const digitsOfRows = new WeakMap<SparseRow, SparseRow<number[]> & { prime: number }>();

/** A square system of whole numbers. It can be solved if its factors have no dependent row. */
export class LinearSystem {
  /** Solutions share most of their denominator, the determinant. Knowing it halves the digits needed. */
  private denominator = 1n;

  private constructor(
    private readonly rows: readonly SparseRow[],
    private readonly digits: readonly SparseRow<number[]>[],
    readonly factors: ModularFactors,
    private readonly prime: number,
    private readonly meter: Meter,
  ) {}

  static async of(rows: readonly SparseRow[], prime: number, meter: Meter): Promise<LinearSystem> {
    const digits = rows.map((row) => {
      let known = digitsOfRows.get(row);
      if (known?.prime !== prime) {
        known = { prime, columns: row.columns, entries: row.entries.map((entry) => digitsOf(entry, prime)) };
        digitsOfRows.set(row, known);
      }
      return known;
    });
    return new LinearSystem(rows, digits, await ModularFactors.of(digits, prime, meter), prime, meter);
  }

  /** The x with A·x = `right`. */
  solve(right: Vector): Promise<Fractions> {
    return this.lift(
      this.digits,
      right,
      (rest, digit) => this.factors.solve(rest, digit),
      (solution) => this.rows.map((row) => sparseDot(row, solution)),
    );
  }

  /** The weights with which the rows add up to `sum`. */
  express(sum: Vector): Promise<Fractions> {
    return this.lift(
      transposed(this.digits, sum.length),
      sum,
      (rest, digit) => this.factors.solveTransposed(rest, digit),
      (weights) => weightedSum(this.rows, weights, sum.length),
    );
  }

  private async lift(
    matrix: readonly SparseRow<number[]>[],
    right: Vector,
    solveModulo: (rest: Float64Array, digit: Float64Array) => void,
    multiply: (solution: Vector) => Vector,
  ): Promise<Fractions> {
    const { prime, meter } = this;
    if (isZero(right)) return { numerators: [...right], denominator: 1n };
    const residual = new Residual(matrix, right, prime);
    const digit = new Float64Array(right.length);
    const digits = new Digits(right.length, prime);
    const rightBits = right.reduce((most, entry) => (entry ? Math.max(most, bitLength(entry)) : most), 0);
    const spareBits = rightBits + 2 * MARGIN_BITS;
    for (const lengths = this.lengthsToTry(); ;) {
      const bits = lengths.next().value;
      const steps = (1.02 * bits + spareBits) / Math.log2(prime);
      while (digits.length < steps) {
        solveModulo(residual.lowestDigits(digits.length), digit);
        residual.advance(digit);
        digits.push(digit);
        if (digits.length % STEPS_BETWEEN_PAUSES > 0) continue;
        meter.spend(STEPS_BETWEEN_PAUSES * residual.workPerStep);
        if (meter.due) await meter.pause();
      }
      // The margin grows, so that no false fraction can come back for ever.
      const solution = reconstruct(
        right.length,
        (index) => digits.valueAt(index),
        BigInt(prime) ** BigInt(digits.length),
        MARGIN_BITS + (digits.length >> 3),
        this.denominator,
      );
      if (!solution) continue;
      const { numerators, denominator } = solution;
      if (multiply(numerators).some((entry, index) => entry !== denominator * right[index])) continue;
      this.denominator = denominator;
      return solution;
    }
  }

  /**
   * A fraction has at most twice the bits of Hadamard's bound, and half as many if its denominator is known.
   * Dense rows come near that bound unless the solution is plain; sparse ones can stay anywhere below.
   */
  private *lengthsToTry(): Generator<number, never> {
    const { rows, denominator } = this;
    const bound = this.determinantBits();
    const isDense = 2 * entryCount(rows) > rows.length ** 2;
    const least = Math.max(2 * bitLength(denominator), FEWEST_BITS);
    let bits = 2 * bound;
    while (bits > least) bits /= 2;
    if (isDense && bits < bound) {
      yield 0;
      bits = denominator === 1n ? 2 * bound : bound;
    }
    for (; ; bits = 2 * bits + 1) yield bits;
  }

  /** About the logarithm of Hadamard's bound. */
  private determinantBits(): number {
    const digitBits = Math.log2(this.prime);
    let total = 0;
    for (const { entries } of this.digits) {
      let [length, squares] = [0, 0];
      for (const digits of entries) length = Math.max(length, digits.length);
      for (const digits of entries) {
        squares +=
          ((digits[length - 1] ?? 0) + (length > 1 ? (digits[length - 2] ?? 0) / this.prime : 0)) ** 2;
      }
      total += (length - 1) * digitBits + Math.log2(squares) / 2;
    }
    return Math.max(total, 1);
  }
}

/** What the digits so far leave of the right side, divided by their modulus. Each row is a number in base p. */
class Residual {
  /** One row for each place of each row of the matrix, so that a long entry costs only itself. */
  private readonly places: PackedRows;
  private readonly firstPlaces = [0];
  private readonly values: Float64Array;
  private readonly rightDigits: number[][];
  private readonly lowest: Float64Array;

  constructor(
    matrix: readonly SparseRow<number[]>[],
    right: Vector,
    private readonly prime: number,
  ) {
    this.places = new PackedRows(3 * entryCount(matrix));
    for (const { columns, entries } of matrix) {
      for (let place = 0, length = 1; place < length; place++) {
        for (let at = 0; at < columns.length; at++) {
          const digits = entries[at];
          if (digits.length > length) length = digits.length;
          if (place < digits.length && digits[place] !== 0) this.places.push(columns[at], digits[place]);
        }
        this.places.endRow();
      }
      this.firstPlaces.push(this.places.starts.length - 1);
    }
    this.values = new Float64Array(this.places.starts.length);
    this.rightDigits = right.map((entry) => digitsOf(entry, prime));
    this.lowest = new Float64Array(right.length);
  }

  /** With its share of the work in big integers. */
  get workPerStep(): number {
    return 3 * this.places.length + 300 * this.lowest.length;
  }

  /** Takes in the right side's digit for this step, and gives the residual modulo the prime. */
  lowestDigits(step: number): Float64Array {
    const { values, firstPlaces, rightDigits, lowest, prime } = this;
    for (let row = 0; row < lowest.length; row++) {
      if (step < rightDigits[row].length) values[firstPlaces[row]] += rightDigits[row][step];
      lowest[row] = residue(values[firstPlaces[row]], prime);
    }
    return lowest;
  }

  /** Subtracts the matrix times the digit, which clears the lowest place, and drops that place. */
  advance(digit: Float64Array): void {
    const { values, places, firstPlaces, prime } = this;
    for (let row = 0; row < digit.length; row++) {
      const end = firstPlaces[row + 1];
      let place = firstPlaces[row];
      let carry = (values[place] - places.dot(place, digit)) / prime;
      while (++place < end) {
        const value = values[place] - places.dot(place, digit) + carry;
        carry = Math.floor(value / prime + 0.5);
        values[place - 1] = value - carry * prime;
      }
      values[end - 1] = carry;
    }
  }
}
