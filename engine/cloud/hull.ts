import { factored, FractionSum, type FactoredFraction } from '../linear/fraction-sum';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { CloudKernel } from './kernel';
import { Counter, Fate } from './kernel/codes';

interface Outline {
  /** Of the rows. */
  readonly count: number;
  readonly rank: number;
  readonly equations: readonly Vector[];
  /** How many rows do not lead with 0. */
  readonly leadingRows: number;
  /** The rows are points in the plane, and the facets come round the boundary. Else those that do not lead with 0 are first. */
  readonly isInOrder: boolean;
}

/** The acute cone that a cloud generates. */
export class Hull {
  /** The equations that hold on a flat cone, in reduced echelon form. Normals are zero in their pivot columns. */
  readonly equations: readonly Vector[];
  readonly facetCount: number;
  private printed = { from: -1, lines: [] as string[] };
  private others?: { readonly touching: number[]; readonly repeats: Map<number, number[]> };

  constructor(
    private readonly kernel: CloudKernel,
    readonly outline: Outline,
  ) {
    this.equations = outline.equations;
    this.facetCount = this.counted(Counter.Facets);
  }

  counted(counter: Counter): number {
    return this.kernel.call.count(counter);
  }

  /** The facet whose normal is 1 0 … 0, or -1. */
  get facetAtInfinity(): number {
    return this.kernel.call.facetAtInfinity();
  }

  /** Inward, in coprime integers. */
  normal(facet: number): Vector {
    const { kernel } = this;
    let { from, lines } = this.printed;
    if (facet < from || facet >= from + lines.length) {
      // Whoever asks in order is served a whole piece at a time.
      kernel.call.printFacets(facet, facet === from + lines.length ? this.facetCount : facet + 1, false);
      ({ from, lines } = this.printed = { from: facet, lines: kernel.printedLines });
    }
    return vectorOf(lines[facet - from]);
  }

  /** The normals, one to a line. With `dehomogenise`, each is divided by its first entry unless that is zero. */
  *text(from: number, to: number, dehomogenise: boolean): Iterable<Uint8Array> {
    for (let next = from; next < to;) {
      next = this.kernel.call.printFacets(next, to, dehomogenise);
      yield new Uint8Array(this.kernel.printed);
    }
  }

  /** The sign of a row's product with the normal. The number after the last row gives that of the leading entry. */
  side(facet: number, row: number): number {
    const { call } = this.kernel;
    return call.sideOf(call.facetAt(facet), row);
  }

  /** The facet cut into simplices, as rows. On a facet that is no simplex, not every corner need be extreme. */
  *simplicesOf(facet: number): Generator<Int32Array> {
    const corners = this.cornersOf(facet).slice();
    const size = this.outline.rank - 1;
    for (let at = 0; at < corners.length; at += size) yield corners.subarray(at, at + size);
  }

  /** All the rows that lie on the facet, repeated ones too, in no particular order. */
  rowsOn(facet: number): number[] {
    const { touching, repeats } = (this.others ??= this.findOthers());
    const rows = [...new Set(this.cornersOf(facet))];
    for (const corner of repeats.size > 0 ? [...rows] : [])
      for (const row of repeats.get(corner) ?? []) rows.push(row);
    for (const row of touching) if (this.side(facet, row) === 0) rows.push(row);
    return rows;
  }

  /** With the spared rows, in rising order. A corner is extreme if no other is on all the facets that it is on. */
  async extremeRows(meter: Meter): Promise<number[]> {
    const { kernel } = this;
    const marks = kernel.call.markCornersOfSimplices() >>> 0;
    const facetsAt = new Map<number, Set<number>[]>();
    for (const facet of kernel.list(kernel.call.mergedFacets()).slice()) {
      const rows = new Set(this.cornersOf(facet));
      for (const row of rows) {
        if (!kernel.buffer[marks + row] && !facetsAt.get(row)?.push(rows)) facetsAt.set(row, [rows]);
      }
      if (meter.due) await meter.pause();
    }
    for (const [row, facets] of facetsAt) {
      const smallest = facets.reduce((least, rows) => (rows.size < least.size ? rows : least));
      const covers = (other: number): boolean => other !== row && facets.every((rows) => rows.has(other));
      kernel.buffer[marks + row] = Number(![...smallest].some(covers));
      if (meter.due) await meter.pause();
    }
    return survivors(kernel, marks, this.outline.count);
  }

  /** For a hull of points that is not flat: its volume times the factorial of its dimension. */
  async normalisedVolume(meter: Meter): Promise<FactoredFraction> {
    const { kernel } = this;
    const byDenominator = new Map<string, bigint>();
    for (meter.total = this.counted(Counter.Peak); meter.done < meter.total;) {
      meter.done = kernel.call.printCones(meter.done);
      for (const line of kernel.printedLines) {
        const gap = line.indexOf(' ');
        const leads = line.slice(gap + 1);
        byDenominator.set(leads, (byDenominator.get(leads) ?? 0n) + BigInt(line.slice(0, gap)));
      }
      if (meter.due) await meter.pause();
    }
    const sum = new FractionSum();
    for (const [leads, numerator] of byDenominator) {
      sum.add(factored(numerator, vectorOf(leads)));
      if (meter.due) await meter.pause();
    }
    return sum.total;
  }

  private cornersOf(facet: number): Int32Array {
    return this.kernel.list(this.kernel.call.cornersOf(facet));
  }

  private findOthers(): NonNullable<Hull['others']> {
    const touching: number[] = [];
    const repeats = new Map<number, number[]>();
    this.kernel.integers(this.kernel.call.fateList(), this.outline.count + 1).forEach((fate: Fate, row) => {
      if (fate === Fate.Touching) touching.push(row);
      else if (isRow(fate) && !repeats.get(fate)?.push(row)) repeats.set(fate, [row]);
    });
    return { touching, repeats };
  }
}

const isRow = (fate: number): boolean => fate >= 0;

export const vectorOf = (line: string): Vector => line.split(' ').map(BigInt);

/** The rows that are not settled, and for each marked corner the first row like it. The unit comes before all. */
export function survivors(kernel: CloudKernel, marks: number, count: number): number[] {
  const fates = kernel.integers(kernel.call.fateList(), count + 1);
  const corners = kernel.buffer.subarray(marks >>> 0);
  const kept: number[] = [];
  corners[count] = 0;
  if (isRow(fates[count])) corners[fates[count]] = 0;
  for (let row = 0; row < count; row++) {
    const fate: Fate = fates[row];
    const like = isRow(fate) ? fate : row;
    if (fate === Fate.Open || fate === Fate.Spared || corners[like]) kept.push(row);
    corners[like] = 0;
  }
  return kept;
}
