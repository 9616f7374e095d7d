import { Boundary } from './boundary';
import type { Cloud } from './cloud';
import { AT_APEX, Fan, INSIDE, TOUCHING } from './fan';
import { grown, Simplices } from './simplices';
import type { Span } from './span';

const NONE = -1;
const ROWS_IN_A_TURN = 512;

/** The fate of a row that is still outside. */
export const OPEN = -4;
/** The fate of a row that the cone cannot take in and stay acute. */
export const SET_ASIDE = -5;

/**
 * The cone that a cloud generates, by the Quickhull of Barber, Dobkin and Huhdanpaa, with exact signs. Each row
 * outside waits at one simplex that it sees. The farthest at a simplex is added, and the rows that waited at the
 * simplices that go are shared out among the new ones. A row that sees none of those is inside for good.
 */
export class Quickhull {
  readonly boundary: Boundary;
  /** OPEN, SET_ASIDE, TOUCHING (it may be on the boundary), the corner that the row repeats, or else INSIDE. */
  readonly fates: Int32Array;
  /** Rows whose fate is known. */
  settled = 0;
  setAside = 0;
  private readonly simplices: Simplices;
  private readonly fan: Fan;
  /** The rows that wait at a simplex form a list. */
  private readonly following: Int32Array;
  private heads = new Int32Array(0);
  private farthest = new Int32Array(0);
  private distances = new Float64Array(0);
  /** Simplices are served in the order of their making, which keeps the hull round. */
  private due: number[] = [];
  private later: number[] = [];
  /** The lists still to be shared out: the first row of each, and the place in the fan at which to start looking. */
  private readonly orphans: number[] = [];
  private apex: number;
  private isFirstFan = true;

  constructor(
    private readonly cloud: Cloud,
    readonly span: Span,
    takesPart: (row: number) => boolean,
  ) {
    const { axes, basis } = span;
    this.simplices = new Simplices(cloud, axes);
    this.boundary = new Boundary(this.simplices, basis);
    this.fan = new Fan(this.simplices);
    this.fates = new Int32Array(cloud.unit + 1).fill(OPEN);
    this.following = new Int32Array(cloud.unit + 1);
    this.orphans.push(chain(this.following, takesPart), 0);
    for (const row of basis) this.fates[row] = INSIDE;
    this.apex = basis[0];
    this.fan.open(this.apex, [...basis.keys()].slice(1));
    this.reserve();
  }

  /** Goes on until the counted work has reached this much. Returns false when no row is left outside. */
  advance(work: number): boolean {
    while (this.simplices.work < work) {
      if (this.orphans.length > 0) {
        this.shareOut();
        continue;
      }
      this.isFirstFan = false;
      if (this.due.length === 0) [this.due, this.later] = [this.later.reverse(), this.due];
      const simplex = this.due.pop();
      if (simplex === undefined) return false;
      if (this.heads[simplex] !== NONE) this.addFarthest(simplex);
    }
    return true;
  }

  private addFarthest(simplex: number): void {
    const { boundary, orphans, following } = this;
    const apex = (this.apex = this.farthest[simplex]);
    this.settled++;
    this.fates[apex] = INSIDE;
    if (!boundary.add(apex, simplex)) return this.putAside(apex, simplex);
    if (this.heads.length < boundary.capacity) this.reserve();
    const { heads } = this;
    const { visible, fan, fanStarts } = boundary;
    for (let index = 0; index < visible.length; index++) {
      const head = heads[visible[index]];
      if (head === NONE) continue;
      if (head !== apex || following[head] !== NONE) orphans.push(head, fanStarts[index]);
      heads[visible[index]] = NONE;
    }
    if (orphans.length > 0) this.fan.open(apex, fan);
  }

  private putAside(apex: number, simplex: number): void {
    const { simplices, following } = this;
    this.fates[apex] = SET_ASIDE;
    this.setAside++;
    let row = this.heads[simplex];
    this.heads[simplex] = NONE;
    for (let next; row !== NONE; row = next) {
      next = following[row];
      simplices.work += 20;
      if (row !== apex && simplices.side(simplex, row) < 0) this.wait(row, simplex, -simplices.height);
    }
  }

  private shareOut(): void {
    const { orphans, following, fan, fates, apex } = this;
    const start = orphans.pop()!;
    let row = orphans.pop()!;
    for (let left = ROWS_IN_A_TURN, next; row !== NONE && left > 0; row = next, left--) {
      next = following[row];
      if (row === apex) continue;
      let place = fan.locate(row, start);
      if (place < 0 && this.isFirstFan) place = this.locateInFirstCone(row, place);
      if (place >= 0) {
        this.wait(row, place, fan.depth);
      } else if (place !== OPEN) {
        fates[row] = place === AT_APEX ? apex : place;
        this.settled++;
      }
    }
    if (row !== NONE) orphans.push(row, start);
  }

  /** The first cone has one simplex beside its fan, and any of its corners may be repeated. */
  private locateInFirstCone(row: number, inFan: number): number {
    const { simplices } = this;
    const { basis } = this.span;
    const side = simplices.side(0, row);
    if (side < 0) {
      this.fan.depth = -simplices.height;
      return 0;
    }
    if (side > 0) return inFan;
    const above =
      inFan === INSIDE && basis.length > 2 ? [] : basis.filter((_, at) => simplices.side(at, row) > 0);
    if (above.length !== 1) return TOUCHING;
    if (above[0] !== row) this.fates[row] = above[0];
    return OPEN;
  }

  private wait(row: number, simplex: number, depth: number): void {
    const { heads, distances, farthest, cloud } = this;
    const measured = depth / cloud.weight(row);
    // A row that doubles cannot hold is most likely far away.
    const distance = Number.isNaN(measured) ? Infinity : measured;
    const head = (this.following[row] = heads[simplex]);
    heads[simplex] = row;
    if (head === NONE) this.later.push(simplex);
    else if (distance < distances[simplex]) return;
    // Of rows that are equally far, as on a grid, the greatest is a vertex.
    else if (distance === distances[simplex] && !cloud.follows(row, farthest[simplex])) return;
    distances[simplex] = distance;
    farthest[simplex] = row;
  }

  private reserve(): void {
    const { capacity } = this.boundary;
    this.heads = grown(this.heads, capacity).fill(NONE, this.heads.length);
    this.farthest = grown(this.farthest, capacity);
    this.distances = grown(this.distances, capacity);
  }
}

/** Makes a list of the rows that take part, and returns the first. */
function chain(following: Int32Array, takesPart: (row: number) => boolean): number {
  let head = NONE;
  for (let row = following.length - 1; row >= 0; row--) {
    if (!takesPart(row)) continue;
    following[row] = head;
    head = row;
  }
  return head;
}
