import { addMultiple } from '../../doubles/vectors';
import { inverseModulo, primeBelow } from '../../linear/modular-factors';
import type { Meter } from '../../meter';
import { scramble } from '../../random';
import type { Tableau } from '../tableau/tableau';

// With Q = Σ vᵢᵀvᵢ, the pair of rows (i, j) has the colour vᵢ Q⁻¹ vⱼᵀ. The permutations that keep all colours
// are the linear symmetries. Here colours are taken modulo a prime, so equal ones prove nothing.

/** A sum of 2¹¹ products of residues is exact in a double. */
const PRIME_BOUND = 2 ** 21;
const TERMS_IN_A_SUM = 2 ** 11 - 1;
/** Up to so many rows all colours are kept, and each row's label tells of all its colours. */
const MOST_ROWS_TO_KEEP = 600;

/** The colours of all pairs of rows, a row at a time. */
export class Colouring {
  readonly count: number;
  /** For each row, a hash that every symmetry keeps. */
  readonly labels: Int32Array;
  private readonly kept: Int32Array[] = [];
  private readonly sums: Float64Array;

  /** The pair (i, j) has the colour of Σₖ left[k][i] · right[k][j]. */
  private constructor(
    private readonly left: readonly Float64Array[],
    private readonly right: readonly Float64Array[],
    private readonly colourOf: (sum: number) => number,
    anchors?: Uint8Array,
  ) {
    this.count = left[0].length;
    const sums = (this.sums = new Float64Array(this.count));
    left.forEach((column, index) => {
      for (let row = 0; row < sums.length; row++) sums[row] += column[row] * right[index][row];
    });
    this.labels = new Int32Array(this.count).map((_, row) =>
      scramble(2 * colourOf(sums[row]) + (anchors?.[row] ?? 0)),
    );
  }

  static async of(
    left: readonly Float64Array[],
    right: readonly Float64Array[],
    colourOf: (sum: number) => number,
    anchors: Uint8Array | undefined,
    meter: Meter,
  ): Promise<Colouring> {
    const colouring = new Colouring(left, right, colourOf, anchors);
    const { labels, count } = colouring;
    if (count > MOST_ROWS_TO_KEEP || new Set(labels).size === count) return colouring;
    const diagonal = labels.slice();
    for (let row = 0; row < count; row++) {
      const colours = colouring.row(row, meter);
      colouring.kept[row] = colours;
      for (let other = 0; other < count; other++) labels[row] += scramble(diagonal[other] + colours[other]);
    }
    if (meter.due) await meter.pause();
    return colouring;
  }

  row(row: number, meter: Meter): Int32Array {
    if (row < this.kept.length) return this.kept[row];
    const { sums, left, right, count } = this;
    sums.fill(0);
    for (let index = 0; index < left.length; index++) {
      if (left[index][row] !== 0) addMultiple(sums, left[index][row], right[index]);
    }
    const colours = new Int32Array(count);
    for (let other = 0; other < count; other++) colours[other] = this.colourOf(sums[other]);
    meter.spend(count * (left.length + 10));
    return colours;
  }
}

/** The colours of the rows as they are scaled. Anchors get colours of their own. */
export async function exactColouring(
  tableau: Tableau,
  anchors: Uint8Array | undefined,
  meter: Meter,
): Promise<Colouring> {
  for (let prime = primeBelow(PRIME_BOUND); ; prime = primeBelow(prime)) {
    const colouring = await colouringModulo(prime, tableau, anchors, meter);
    if (colouring) return colouring;
  }
}

/** Gram–Schmidt on the columns. It gives nothing if it must divide by a multiple of the prime. */
async function colouringModulo(
  prime: number,
  tableau: Tableau,
  anchors: Uint8Array | undefined,
  meter: Meter,
): Promise<Colouring | undefined> {
  const { count, rank } = tableau;
  const residue = (value: number): number => value - Math.floor(value / prime) * prime;
  const entry = (row: number, column: number): number => {
    const value = tableau.entry(row, column);
    return residue(typeof value === 'number' ? value : Number(value % BigInt(prime)));
  };
  const dot = (first: Float64Array, second: Float64Array): number => {
    let sum = 0;
    for (let from = 0; from < count; from += TERMS_IN_A_SUM) {
      for (let at = from, to = Math.min(from + TERMS_IN_A_SUM, count); at < to; at++)
        sum += first[at] * second[at];
      sum = residue(sum);
    }
    return sum;
  };
  const scales = new Float64Array(count).map((_, row) => inverseModulo(entry(row, rank), prime));
  if (scales.includes(0)) return undefined;
  const left: Float64Array[] = [];
  const right: Float64Array[] = [];
  for (let column = 0; column < rank; column++) {
    const given = new Float64Array(count);
    for (let row = 0; row < count; row++) given[row] = residue(entry(row, column) * scales[row]);
    const rest = given.slice();
    left.forEach((earlier, index) => addMultiple(rest, -dot(earlier, given), right[index]));
    for (let row = 0; row < count; row++) rest[row] = residue(rest[row]);
    const scale = inverseModulo(dot(rest, rest), prime);
    if (scale === 0) return undefined;
    for (let row = 0; row < count; row++) given[row] = residue(rest[row] * scale);
    left.push(given);
    right.push(rest);
    meter.spend(count * (2 * column + 20) + tableau.cost / rank);
    if (meter.due) await meter.pause();
  }
  return Colouring.of(left, right, residue, anchors, meter);
}
