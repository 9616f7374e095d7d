import type { Meter } from '../../meter';
import { scramble } from '../../random';
import { PointOrbits, type Permutation } from '../groups/permutations';
import type { Colouring } from './colouring';

// A search fixes a row, splits the others by their colours with it, and repeats until every row has a
// label of its own. Two ways down that meet the same labels give a permutation, which is then proved.

export type Proof = (permutation: Permutation) => Promise<boolean>;

export interface Automorphisms {
  readonly generators: Permutation[];
  /** Of the group that they generate. It is absent if the search gave up, and so may have missed some. */
  readonly order?: bigint;
}

/** Colours that are equal by chance are rare. So many false permutations mean that the colours mislead. */
const MOST_FAILED_PROOFS = 32;

/** A row that the first way down has fixed. */
interface Step {
  /** Before it was fixed. */
  readonly labels: Int32Array;
  readonly row: number;
  /** Of the labels after that. */
  readonly signature: number;
  /**
   * How many rows another way has to try here. If it can succeed, it does so with as many rows of the cell as
   * are in the fixed row's orbit. Without this bound a failure would be repeated for every symmetry.
   */
  trials: number;
}

export class Search {
  private failedProofs = 0;

  private constructor(
    readonly colouring: Colouring,
    private readonly steps: readonly Step[],
    /** The row that has each label at the end of the first way. */
    private readonly rowOfLabel: ReadonlyMap<number, number>,
  ) {}

  static async of(colouring: Colouring, meter: Meter): Promise<Search> {
    const steps: Step[] = [];
    let { labels } = colouring;
    for (let row; (row = rowOfLargestCell(labels)) >= 0;) {
      const next = split(colouring, labels, row, meter);
      steps.push({ labels, row, signature: signatureOf(next), trials: Infinity });
      labels = next;
      meter.spend(100 * labels.length);
      if (meter.due) await meter.pause();
    }
    return new Search(colouring, steps, new Map(Array.from(labels, (label, row) => [label, row])));
  }

  /** From the last step to the first, it tries the rows that the generators so far do not reach. */
  async automorphisms(proves: Proof, meter: Meter): Promise<Automorphisms> {
    const { colouring, steps } = this;
    const generators: Permutation[] = [];
    const orbits = new PointOrbits(colouring.count);
    let order = 1n;
    this.failedProofs = 0;
    for (let depth = steps.length - 1; depth >= 0; depth--) {
      const { labels, row } = steps[depth];
      const cell = rowsWith(labels, labels[row]);
      for (const other of cell) {
        // The fixed row is the least of its cell, and the least of every other orbit is tried first.
        if (other === row || orbits.leastWith(other) !== other) continue;
        const found = await this.follow(colouring, labels, depth, other, proves, meter);
        if (this.failedProofs > MOST_FAILED_PROOFS) return { generators };
        if (!found) continue;
        generators.push(found);
        orbits.add(found);
      }
      const alike = cell.filter((other) => orbits.leastWith(other) === row).length;
      steps[depth].trials = cell.length - alike + 1;
      order *= BigInt(alike);
    }
    return { generators, order };
  }

  /** A proved map from these rows to those of another colouring, if there is one. */
  isomorphism(other: Colouring, proves: Proof, meter: Meter): Promise<Permutation | undefined> {
    this.failedProofs = 0;
    return this.match(other, other.labels, 0, proves, meter);
  }

  /** Fixes `row` where the first way has fixed its own, and goes on. */
  private async follow(
    colouring: Colouring,
    labels: Int32Array,
    depth: number,
    row: number,
    proves: Proof,
    meter: Meter,
  ): Promise<Permutation | undefined> {
    const next = split(colouring, labels, row, meter);
    if (meter.due) await meter.pause();
    if (signatureOf(next) !== this.steps[depth].signature) return undefined;
    return this.match(colouring, next, depth + 1, proves, meter);
  }

  private async match(
    colouring: Colouring,
    labels: Int32Array,
    depth: number,
    proves: Proof,
    meter: Meter,
  ): Promise<Permutation | undefined> {
    if (depth === this.steps.length) {
      const permutation = new Int32Array(labels.length).fill(-1);
      labels.forEach((label, row) => (permutation[this.rowOfLabel.get(label) ?? 0] = row));
      if (!permutation.includes(-1) && (await proves(permutation))) return permutation;
      this.failedProofs++;
      return undefined;
    }
    const step = this.steps[depth];
    for (const row of rowsWith(labels, step.labels[step.row]).slice(0, step.trials)) {
      const found = await this.follow(colouring, labels, depth, row, proves, meter);
      if (found || this.failedProofs > MOST_FAILED_PROOFS) return found;
    }
    return undefined;
  }
}

/** A hash of the labels, whatever their order. */
export function signatureOf(labels: Int32Array): number {
  let sum = 0;
  for (let row = 0; row < labels.length; row++) sum = (sum + labels[row]) | 0;
  return sum;
}

function split(colouring: Colouring, labels: Int32Array, fixed: number, meter: Meter): Int32Array {
  const colours = colouring.row(fixed, meter);
  const next = new Int32Array(labels.length);
  for (let row = 0; row < next.length; row++) next[row] = scramble(labels[row] + scramble(colours[row] + 1));
  next[fixed] = scramble(~next[fixed]);
  meter.spend(500 + 10 * next.length);
  return next;
}

function rowsWith(labels: Int32Array, label: number): number[] {
  const rows: number[] = [];
  for (let row = 0; row < labels.length; row++) if (labels[row] === label) rows.push(row);
  return rows;
}

/** The first row with the commonest label, or −1 if no two rows share one. */
function rowOfLargestCell(labels: Int32Array): number {
  const sorted = labels.toSorted();
  let largest = 1;
  let label = 0;
  for (let end = 1; end < sorted.length; end++) {
    if (end < largest || sorted[end] !== sorted[end - largest]) continue;
    largest++;
    label = sorted[end];
  }
  return largest > 1 ? labels.indexOf(label) : -1;
}
