import { grown, type Simplices } from './simplices';

const FREE = -1;

/**
 * The boundary of an acute cone, cut into simplices, with inward planes. A simplex's neighbour number i lies
 * opposite its corner number i. Adding a row is the beneath-beyond step: the simplices that it sees give way
 * to a fan from it to their horizon.
 */
export class Boundary {
  neighbours = new Int32Array(0);
  /** Simplices with one label lie in one plane; others may too. */
  labels = new Int32Array(0);
  /** Every simplex has a number below this. */
  end = 0;
  capacity = 0;
  /** How many have been made, and of those, how many only continue the plane of a neighbour. */
  made = 0;
  madeFlat = 0;
  /** What the last step removed; the new simplices, one for each label; and where among those each removed one's start. */
  readonly visible: number[] = [];
  readonly fan: number[] = [];
  readonly fanStarts: number[] = [];
  private readonly free: number[] = [];
  private readonly added: number[] = [];
  private readonly flatLabels = new Set<number>();
  /** The step in which the simplex was last looked at, and the side of it that the new row was on. */
  private steps = new Int32Array(0);
  private sides = new Int8Array(0);
  private step = 0;

  constructor(
    readonly simplices: Simplices,
    basis: readonly number[],
  ) {
    const positions = [...basis.keys()];
    for (const omitted of positions) {
      const simplex = this.allocate();
      const others = positions.filter((position) => position !== omitted);
      this.neighbours.set(others, simplex * simplices.size);
      simplices.cornersOf(simplex).set(others.map((position) => basis[position]));
      simplices.orientations[simplex] = 1;
      simplices.findPlane(simplex);
      simplices.orientations[simplex] = simplices.side(simplex, basis[omitted]);
      simplices.findPlane(simplex);
      this.labels[simplex] = this.made++;
    }
  }

  has(simplex: number): boolean {
    return this.labels[simplex] !== FREE;
  }

  /** 1 for each of the cloud's rows that is a corner. */
  corners(): Uint8Array {
    const { simplices } = this;
    const isCorner = new Uint8Array(simplices.cloud.unit + 1);
    for (let at = 0; at < this.end * simplices.size; at++)
      if (this.has(Math.floor(at / simplices.size))) isCorner[simplices.corners[at]] = 1;
    return isCorner;
  }

  /** Adds a row that sees the simplex. Returns false, and changes nothing, if the cone would then hold a line. */
  add(apex: number, seen: number): boolean {
    if (!this.findVisible(apex, seen) && !this.isAboveAny(apex)) return false;
    const { visible, fan, fanStarts, added, flatLabels } = this;
    const { size } = this.simplices;
    fan.length = fanStarts.length = added.length = 0;
    if (flatLabels.size > 0) flatLabels.clear();
    for (let index = 0; index < visible.length; index++) {
      fanStarts.push(fan.length);
      for (let corner = 0; corner < size; corner++) {
        if (this.sides[this.neighbours[visible[index] * size + corner]] >= 0)
          this.cover(visible[index], corner, apex);
      }
    }
    for (let at = 0; at < added.length; at += 2) this.link(added[at], added[at + 1]);
    for (let index = 0; index < visible.length; index++) {
      this.labels[visible[index]] = FREE;
      this.free.push(visible[index]);
    }
    this.simplices.work += (added.length + visible.length) * 10 * size;
    return true;
  }

  /** Returns whether the row is strictly inside the plane of some simplex on the horizon. */
  private findVisible(apex: number, seen: number): boolean {
    const { simplices, neighbours, steps, sides, visible } = this;
    const { size } = simplices;
    const step = ++this.step;
    let isAbove = false;
    visible.length = 0;
    visible.push(seen);
    steps[seen] = step;
    sides[seen] = -1;
    for (let index = 0; index < visible.length; index++) {
      for (let at = visible[index] * size, last = at + size; at < last; at++) {
        const neighbour = neighbours[at];
        if (steps[neighbour] === step) continue;
        steps[neighbour] = step;
        const side = (sides[neighbour] = simplices.side(neighbour, apex));
        if (side < 0) visible.push(neighbour);
        else if (side > 0) isAbove = true;
      }
    }
    return isAbove;
  }

  private isAboveAny(row: number): boolean {
    for (let simplex = 0; simplex < this.end; simplex++) {
      this.simplices.work += 20;
      if (this.has(simplex) && this.simplices.side(simplex, row) > 0) return true;
    }
    return false;
  }

  /** Makes the simplex in which the apex takes the place of one corner. That keeps the orientation. */
  private cover(old: number, corner: number, apex: number): void {
    const simplex = this.allocate();
    const { simplices, neighbours, labels } = this;
    const { size, corners, orientations } = simplices;
    const beyond = neighbours[old * size + corner];
    for (let at = 0; at < size; at++) {
      corners[simplex * size + at] = corners[old * size + at];
      neighbours[simplex * size + at] = FREE;
      if (neighbours[beyond * size + at] === old) neighbours[beyond * size + at] = simplex;
    }
    corners[simplex * size + corner] = apex;
    orientations[simplex] = orientations[old];
    neighbours[simplex * size + corner] = beyond;
    neighbours[old * size + corner] = simplex;
    this.sides[simplex] = 1;
    this.added.push(old, corner);
    labels[simplex] = this.made++;
    if (this.sides[beyond] > 0) {
      simplices.findPlane(simplex);
    } else {
      simplices.copyPlane(simplex, beyond);
      this.madeFlat++;
      if (this.flatLabels.has((labels[simplex] = labels[beyond]))) return;
      this.flatLabels.add(labels[simplex]);
    }
    this.fan.push(simplex);
  }

  /** Finds each neighbour of a new simplex within the fan, by turning about their common face through the old ones. */
  private link(old: number, corner: number): void {
    const { neighbours, sides } = this;
    const { size, corners } = this.simplices;
    const simplex = neighbours[old * size + corner];
    for (let other = 0; other < size; other++) {
      if (neighbours[simplex * size + other] !== FREE) continue;
      let current = old;
      let behind = corner;
      let next = neighbours[old * size + other];
      while (sides[next] < 0) {
        const kept = corners[current * size + behind];
        let ahead = 0;
        for (let at = 0; at < size; at++) {
          if (corners[next * size + at] === kept) ahead = at;
          if (neighbours[next * size + at] === current) behind = at;
        }
        current = next;
        next = neighbours[current * size + ahead];
      }
      neighbours[simplex * size + other] = next;
      neighbours[next * size + behind] = simplex;
    }
  }

  private allocate(): number {
    if (this.free.length > 0) return this.free.pop()!;
    if (this.end === this.capacity) {
      const capacity = (this.capacity = Math.max(256, 2 * this.capacity));
      this.simplices.reserve(capacity);
      this.neighbours = grown(this.neighbours, capacity * this.simplices.size);
      this.labels = grown(this.labels, capacity);
      this.steps = grown(this.steps, capacity);
      this.sides = grown(this.sides, capacity);
    }
    return this.end++;
  }
}
