import type { Rays } from '../../ddm/cone';
import { wholeNumbers } from '../tableau/facets';
import type { Ray } from './orbit-rays';
import { rayText } from './ray-text';

const RAYS_IN_A_CHUNK = 1024;

/** A list of rays. Where their entries are small, each takes one byte. */
class RayList {
  count = 0;
  private readonly chunks: (Int8Array | Float64Array)[] = [];
  private readonly wide = new Map<number, Ray>();

  constructor(private readonly columns: number) {}

  push(ray: Ray): void {
    const { chunks, columns } = this;
    const start = (this.count % RAYS_IN_A_CHUNK) * columns;
    if (start === 0) chunks.push(new Int8Array(RAYS_IN_A_CHUNK * columns));
    if (ray instanceof Float64Array) {
      let chunk = chunks[chunks.length - 1];
      for (let at = 0; at < columns; at++) {
        if (Math.abs(ray[at]) > 127 && chunk instanceof Int8Array)
          chunk = chunks[chunks.length - 1] = Float64Array.from(chunk);
        chunk[start + at] = ray[at];
      }
    } else this.wide.set(this.count, ray);
    this.count++;
  }

  read(index: number, spare: Float64Array): Ray {
    const chunk = this.chunks[Math.floor(index / RAYS_IN_A_CHUNK)];
    const start = (index % RAYS_IN_A_CHUNK) * this.columns;
    for (let at = 0; at < spare.length; at++) spare[at] = chunk[start + at];
    return this.wide.get(index) ?? spare;
  }
}

/** The rays of a skeleton, gathered one by one. */
export class PackedRays implements Rays {
  unitIndex = -1;
  private readonly leading: RayList;
  private readonly others: RayList;
  private readonly spare: Float64Array;

  constructor(columns: number) {
    this.leading = new RayList(columns);
    this.others = new RayList(columns);
    this.spare = new Float64Array(columns);
  }

  get count(): number {
    return this.leading.count + this.others.count;
  }

  get leadingCount(): number {
    return this.leading.count;
  }

  push(ray: Ray): void {
    if (ray[0] > 0 && ray.findLastIndex(Boolean) === 0) this.unitIndex = this.leading.count;
    (ray[0] ? this.leading : this.others).push(ray);
  }

  readonly at: Rays['at'] = (index) => wholeNumbers(this.read(index));

  readonly text: Rays['text'] = (from, to, dehomogenise) => rayText(this.between(from, to), dehomogenise);

  private *between(from: number, to: number): Generator<Ray> {
    for (let index = from; index < to; index++) yield this.read(index);
  }

  private read(index: number): Ray {
    const { leading, others, spare } = this;
    return index < leading.count ? leading.read(index, spare) : others.read(index - leading.count, spare);
  }
}
