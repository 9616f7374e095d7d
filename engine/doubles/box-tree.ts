import { floatDot } from './floats';

const LEAF_POINTS = 12;
const SAMPLE_POINTS = 32;

/** Finds the point furthest in a direction, skipping boxes of points that cannot hold it (a k-d tree). */
export class BoxTree {
  /** Points and boxes looked at, in a recent search on average. */
  cost = 0;
  /** Node k has the children 2k and 2k + 1, and each holds half of its run of this list. */
  readonly order: Int32Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private best = -1;
  private most = 0;
  private visits = 0;

  constructor(
    private readonly points: Float64Array,
    private readonly size: number,
    private readonly excluded: Uint8Array,
  ) {
    const count = points.length / size;
    const nodes = 2 * 2 ** Math.ceil(Math.log2(Math.max(count / LEAF_POINTS, 1)));
    this.order = new Int32Array(count).map((_, index) => index);
    this.lower = new Float64Array(nodes * size).fill(Infinity);
    this.upper = new Float64Array(nodes * size).fill(-Infinity);
    this.build(1, 0, count);
  }

  /** The point with the greatest product, if that is above `floor`; else -1. */
  furthest(direction: Float64Array, floor: number): number {
    this.best = -1;
    this.most = floor;
    this.visits = 0;
    this.search(1, 0, this.order.length, direction);
    this.cost += (this.visits - this.cost) / 8;
    return this.best;
  }

  private build(node: number, from: number, to: number): void {
    const { points, size, order, lower, upper } = this;
    const box = node * size;
    // A sample is enough to choose the cut; the true box comes from the halves.
    const stride = to - from <= LEAF_POINTS ? 1 : Math.ceil((to - from) / SAMPLE_POINTS);
    for (let at = from; at < to; at += stride) this.enclose(box, points, points, order[at] * size);
    if (to - from <= LEAF_POINTS) return;
    let widest = 0;
    for (let column = 1; column < size; column++) {
      if (upper[box + column] - lower[box + column] > upper[box + widest] - lower[box + widest])
        widest = column;
    }
    const middle = (from + to) >> 1;
    this.partition(from, middle, to, widest);
    this.build(2 * node, from, middle);
    this.build(2 * node + 1, middle, to);
    this.enclose(box, lower, upper, 2 * box);
    this.enclose(box, lower, upper, 2 * box + size);
  }

  private enclose(box: number, least: Float64Array, most: Float64Array, offset: number): void {
    const { size, lower, upper } = this;
    for (let column = 0; column < size; column++) {
      if (least[offset + column] < lower[box + column]) lower[box + column] = least[offset + column];
      if (most[offset + column] > upper[box + column]) upper[box + column] = most[offset + column];
    }
  }

  /** Hoare's selection: no point before `middle` is further along the column than one after it. */
  private partition(from: number, middle: number, to: number, column: number): void {
    const { points, size, order } = this;
    for (let first = from, last = to - 1; first < last;) {
      const pivot = points[order[middle] * size + column];
      let left = first;
      let right = last;
      while (left <= right) {
        while (points[order[left] * size + column] < pivot) left++;
        while (points[order[right] * size + column] > pivot) right--;
        if (left > right) break;
        const point = order[left];
        order[left++] = order[right];
        order[right--] = point;
      }
      if (right < middle) first = left;
      if (left > middle) last = right;
    }
  }

  private bound(node: number, direction: Float64Array): number {
    const { size, lower, upper } = this;
    let sum = 0;
    for (let column = 0, at = node * size; column < size; column++, at++) {
      const factor = direction[column];
      sum += factor * (factor > 0 ? upper[at] : lower[at]);
    }
    return sum;
  }

  private search(node: number, from: number, to: number, direction: Float64Array): void {
    if (to - from <= LEAF_POINTS) {
      const { points, size, order, excluded } = this;
      this.visits += to - from;
      for (let at = from; at < to; at++) {
        const point = order[at];
        if (excluded[point]) continue;
        const value = floatDot(points, point * size, direction, 0, size);
        if (value > this.most) {
          this.best = point;
          this.most = value;
        }
      }
      return;
    }
    this.visits += 4;
    const middle = (from + to) >> 1;
    const left = this.bound(2 * node, direction);
    const right = this.bound(2 * node + 1, direction);
    if (right > left && right > this.most) this.search(2 * node + 1, middle, to, direction);
    if (left > this.most) this.search(2 * node, from, middle, direction);
    if (right <= left && right > this.most) this.search(2 * node + 1, middle, to, direction);
  }
}
