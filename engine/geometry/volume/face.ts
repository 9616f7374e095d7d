import type { IndexSet } from '../incidence/index-sets';

/** The array, or a longer one in its place. The contents are not kept. */
function withRoom(array: Int32Array, length: number): Int32Array {
  return array.length >= length ? array : new Int32Array(Math.max(length, 2 * array.length));
}

const NONE = new Int32Array(0);

/**
 * A face of a polytope with its own facets, here called sides. Vertices are named by their position in the
 * face. A search through millions of faces reuses one of these for each dimension, so lists are flat:
 * side s has `members` from `memberStarts[s]` up to `memberStarts[s + 1]`, and likewise a vertex's `holders`.
 */
export class Face {
  vertexCount = 0;
  sideCount = 0;
  /** The polytope's vertex at each position, in rising order. */
  vertices: Int32Array = NONE;
  /** The polytope's facet that cuts out each side. */
  cuts: Int32Array = NONE;
  memberStarts: Int32Array = NONE;
  members: Int32Array = NONE;
  holderStarts: Int32Array = NONE;
  holders: Int32Array = NONE;

  // For each side of the parent: how many of this face's vertices it has, where they end in `meetings`,
  // and their positions modulo 32 as bits.
  private sizes: Int32Array = NONE;
  private ends: Int32Array = NONE;
  private marks: Int32Array = NONE;
  private meetings: Int32Array = NONE;

  constructor(readonly dimension: number) {}

  /** Becomes the whole polytope. */
  setWhole(vertexCount: number, facets: readonly IndexSet[]): void {
    this.vertexCount = vertexCount;
    this.sideCount = facets.length;
    this.vertices = new Int32Array(vertexCount).map((_, vertex) => vertex);
    this.cuts = new Int32Array(facets.length).map((_, facet) => facet);
    this.memberStarts = new Int32Array(facets.length + 1);
    facets.forEach((facet, side) => (this.memberStarts[side + 1] = this.memberStarts[side] + facet.length));
    this.members = new Int32Array(this.memberStarts[facets.length]);
    facets.forEach((facet, side) => this.members.set(facet, this.memberStarts[side]));
    this.findHolders();
  }

  /** Becomes a side of the parent. Its own sides are its largest meetings with the parent's other sides. */
  setSide(parent: Face, side: number): void {
    const met = this.meet(parent, side);
    const { sizes, ends, meetings } = this;
    const cuts = (this.cuts = withRoom(this.cuts, met.length));
    const starts = (this.memberStarts = withRoom(this.memberStarts, met.length + 1));
    const members = (this.members = withRoom(this.members, meetings.length));
    let count = 0;
    let length = 0;
    for (const other of met) {
      if (sizes[other] < this.dimension || !this.isLargest(parent, side, other)) continue;
      for (let at = ends[other] - sizes[other]; at < ends[other]; at++) members[length++] = meetings[at];
      cuts[count] = parent.cuts[other];
      starts[++count] = length;
    }
    for (const other of met) sizes[other] = 0;
    this.sideCount = count;
    this.findHolders();
  }

  degree(position: number): number {
    return this.holderStarts[position + 1] - this.holderStarts[position];
  }

  /** Takes the side's vertices, and returns the other sides that have some of them. */
  private meet(parent: Face, side: number): number[] {
    const { members, holderStarts, holders } = parent;
    const first = parent.memberStarts[side];
    const count = (this.vertexCount = parent.memberStarts[side + 1] - first);
    const vertices = (this.vertices = withRoom(this.vertices, count));
    const sizes = (this.sizes = withRoom(this.sizes, parent.sideCount));
    const ends = (this.ends = withRoom(this.ends, parent.sideCount));
    const marks = (this.marks = withRoom(this.marks, parent.sideCount));
    const met: number[] = [];
    for (let position = 0; position < count; position++) {
      const outer = members[first + position];
      vertices[position] = parent.vertices[outer];
      for (let at = holderStarts[outer], end = holderStarts[outer + 1]; at < end; at++) {
        const other = holders[at];
        if (other !== side && sizes[other]++ === 0) met.push(other);
      }
    }
    let total = 0;
    for (const other of met) {
      ends[other] = total;
      marks[other] = 0;
      total += sizes[other];
    }
    const meetings = (this.meetings = withRoom(this.meetings, total));
    for (let position = 0; position < count; position++) {
      const outer = members[first + position];
      for (let at = holderStarts[outer], end = holderStarts[outer + 1]; at < end; at++) {
        const other = holders[at];
        if (other === side) continue;
        meetings[ends[other]++] = position;
        marks[other] |= 1 << position;
      }
    }
    return met;
  }

  /** Whether no other meeting holds this one. Of equal ones, the first counts. */
  private isLargest(parent: Face, side: number, candidate: number): boolean {
    const { sizes, ends, marks, meetings } = this;
    const size = sizes[candidate];
    const vertex = parent.members[parent.memberStarts[side] + meetings[ends[candidate] - 1]];
    // At a simple vertex, any two sides meet in a ridge.
    if (parent.degree(vertex) === parent.dimension) return true;
    for (let at = parent.holderStarts[vertex], end = parent.holderStarts[vertex + 1]; at < end; at++) {
      const rival = parent.holders[at];
      if (sizes[rival] < size || (sizes[rival] === size && rival >= candidate)) continue;
      if ((marks[candidate] & ~marks[rival]) !== 0) continue;
      if (this.vertexCount <= 32) return false;
      let matched = ends[candidate] - size;
      for (let inRival = ends[rival] - sizes[rival]; inRival < ends[rival]; inRival++) {
        if (meetings[inRival] > meetings[matched]) break;
        if (meetings[inRival] === meetings[matched] && ++matched === ends[candidate]) return false;
      }
    }
    return true;
  }

  private findHolders(): void {
    const { vertexCount, sideCount, memberStarts, members } = this;
    const total = memberStarts[sideCount];
    const starts = (this.holderStarts = withRoom(this.holderStarts, vertexCount + 1));
    const holders = (this.holders = withRoom(this.holders, total));
    for (let position = 0; position <= vertexCount; position++) starts[position] = 0;
    for (let at = 0; at < total; at++) starts[members[at]]++;
    for (let position = 1; position <= vertexCount; position++) starts[position] += starts[position - 1];
    for (let side = sideCount - 1; side >= 0; side--) {
      for (let at = memberStarts[side]; at < memberStarts[side + 1]; at++)
        holders[--starts[members[at]]] = side;
    }
  }
}
