import { primitive, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { Boundary } from './boundary';
import { TOUCHING } from './fan';
import type { Quickhull } from './quickhull';
import type { Simplices } from './simplices';

const NONE = -1;
const SIMPLICES_BETWEEN_LOOKS = 256;

/** The acute cone that a cloud generates. A facet is the simplices of its boundary that lie in one plane. */
export class Hull {
  /** The equations that hold on a flat cone, in reduced echelon form. Normals are zero in their pivot columns. */
  readonly equations: readonly Vector[];
  readonly boundary: Boundary;
  private readonly simplices: Simplices;
  /** The first simplex of each facet, and after each simplex the next of its facet. */
  private readonly firsts: number[] = [];
  private readonly following: Int32Array;
  private others?: { readonly touching: number[]; readonly repeats: Map<number, number[]> };

  constructor(private readonly search: Quickhull) {
    this.equations = search.span.equations;
    this.boundary = search.boundary;
    this.simplices = search.boundary.simplices;
    this.following = new Int32Array(this.boundary.end).fill(NONE);
  }

  get facetCount(): number {
    return this.firsts.length;
  }

  /** Inward, in coprime integers. */
  normal(facet: number): Vector {
    return primitive(this.simplices.exactNormal(this.firsts[facet]));
  }

  /** The sign of a row's product with the normal. The number after the last row gives that of the leading entry. */
  side(facet: number, row: number): number {
    return this.simplices.side(this.firsts[facet], row);
  }

  /** Whether all its rows lead with 0. */
  isAtInfinity(facet: number): boolean {
    const { corners, size, cloud } = this.simplices;
    const first = this.firsts[facet] * size;
    for (let at = first; at < first + size; at++) if (cloud.has(corners[at], 0)) return false;
    return true;
  }

  /** The facet cut into simplices, as rows. On a facet that is no simplex, not every corner need be extreme. */
  *simplicesOf(facet: number): Generator<Int32Array> {
    for (let simplex = this.firsts[facet]; simplex !== NONE; simplex = this.following[simplex])
      yield this.simplices.cornersOf(simplex);
  }

  /** All the rows that lie on the facet, repeated ones too, in no particular order. */
  rowsOn(facet: number): number[] {
    const { touching, repeats } = (this.others ??= this.findOthers());
    const rows = this.cornersOf(facet);
    for (const corner of repeats.size > 0 ? [...rows] : [])
      for (const row of repeats.get(corner) ?? []) rows.push(row);
    for (const row of touching) if (this.side(facet, row) === 0) rows.push(row);
    return rows;
  }

  /** Joins neighbours that lie in one plane. */
  async findFacets(meter: Meter): Promise<void> {
    const { end } = this.boundary;
    const isPlaced = new Uint8Array(end);
    for (let from = 0; from < end; from += SIMPLICES_BETWEEN_LOOKS) {
      for (let simplex = from; simplex < Math.min(from + SIMPLICES_BETWEEN_LOOKS, end); simplex++)
        if (!isPlaced[simplex] && this.boundary.has(simplex)) this.gather(simplex, isPlaced);
      if (meter.due) await meter.pause();
    }
  }

  /** 1 for each corner that is an extreme ray: no other corner is on all the facets that it is on. */
  async extremeCorners(meter: Meter): Promise<Uint8Array> {
    const { firsts, following } = this;
    const { corners, size } = this.simplices;
    const isExtreme = new Uint8Array(this.search.fates.length);
    const merged: number[] = [];
    firsts.forEach((first, facet) => {
      if (following[first] !== NONE) merged.push(facet);
      else for (let at = first * size; at < (first + 1) * size; at++) isExtreme[corners[at]] = 1;
    });
    const facetsAt = new Map<number, Set<number>[]>();
    for (const facet of merged) {
      const rows = new Set(this.cornersOf(facet));
      for (const row of rows) {
        if (!isExtreme[row] && !facetsAt.get(row)?.push(rows)) facetsAt.set(row, [rows]);
      }
      if (meter.due) await meter.pause();
    }
    for (const [row, facets] of facetsAt) {
      const smallest = facets.reduce((least, rows) => (rows.size < least.size ? rows : least));
      const covers = (other: number): boolean => other !== row && facets.every((rows) => rows.has(other));
      isExtreme[row] = Number(![...smallest].some(covers));
      if (meter.due) await meter.pause();
    }
    return isExtreme;
  }

  private cornersOf(facet: number): number[] {
    const { corners, size } = this.simplices;
    const rows = new Set<number>();
    for (let simplex = this.firsts[facet]; simplex !== NONE; simplex = this.following[simplex])
      for (let at = simplex * size; at < (simplex + 1) * size; at++) rows.add(corners[at]);
    return [...rows];
  }

  private gather(first: number, isPlaced: Uint8Array): void {
    const { simplices, following } = this;
    const { neighbours, labels } = this.boundary;
    const { size, corners } = simplices;
    this.firsts.push(first);
    isPlaced[first] = 1;
    for (let simplex = first, last = first; simplex !== NONE; simplex = following[simplex]) {
      for (let corner = 0; corner < size; corner++) {
        const other = neighbours[simplex * size + corner];
        if (isPlaced[other]) continue;
        let opposite = other * size;
        while (neighbours[opposite] !== simplex) opposite++;
        if (labels[other] !== labels[simplex] && simplices.side(first, corners[opposite]) !== 0) continue;
        isPlaced[other] = 1;
        last = following[last] = other;
      }
    }
  }

  private findOthers(): NonNullable<Hull['others']> {
    const touching: number[] = [];
    const repeats = new Map<number, number[]>();
    this.search.fates.forEach((fate, row) => {
      if (fate === TOUCHING) touching.push(row);
      else if (fate >= 0 && !repeats.get(fate)?.push(row)) repeats.set(fate, [row]);
    });
    return { touching, repeats };
  }
}
