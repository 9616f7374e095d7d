import { BoxTree } from '../doubles/box-tree';
import { floatDot, roundingBound } from '../doubles/floats';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { NearestPoint } from '../doubles/nearest-point';
import type { PointCloud } from '../doubles/point-cloud';
import { ExactCone } from './exact-cone';

/** Per column. A good rival now is worth more than the best one after a long search. */
const ENOUGH_TRIES = 6;
const RECENT_POINTS = 48;

/**
 * Tells which of some distinct rays, spanning an acute cone, are extreme. A ray is if some direction sets
 * it above all others. The search for one moves towards the ray within the cone of its rivals, until no
 * rival is left or the ray is enclosed. Each verdict excludes a ray that is not extreme from then on.
 */
export class ExtremeRayTest {
  /** The order in which to ask: neighbours follow each other, and share their rivals. */
  readonly order: Int32Array;
  private readonly size: number;
  private readonly excluded: Uint8Array;
  private readonly tree: BoxTree;
  private readonly nearest: NearestPoint;
  /** Points that were furthest in some direction. They are tried first, as in Clarkson's method. */
  private readonly outer: number[] = [];
  private readonly isOuter: Uint8Array;
  private turn = 0;
  /** The latest extreme points, for when the outer ones are too many to try. */
  private readonly recent: number[] = [];
  private wasEnclosed = false;
  private cone?: ExactCone;

  constructor(
    private readonly rays: readonly Vector[],
    private readonly cloud: PointCloud,
    private readonly meter: Meter,
  ) {
    this.size = rays[0].length;
    this.excluded = new Uint8Array(rays.length);
    this.isOuter = new Uint8Array(rays.length);
    this.tree = new BoxTree(cloud.points, this.size, this.excluded);
    this.order = this.tree.order;
    this.nearest = new NearestPoint(cloud.points, this.size);
  }

  /** Undefined if the error bounds leave it open. */
  decideInDoubles(index: number): boolean | undefined {
    const { size, nearest } = this;
    const { points, error, largest } = this.cloud;
    const doubt = 4 * (error + roundingBound(size) * largest);
    this.excluded[index] = 1;
    if (!(doubt < 1)) return undefined;
    nearest.aim(points, index, this.wasEnclosed && !nearest.support.includes(index) ? 'warm' : 'cold');
    const { residual } = nearest;
    while (nearest.distance > doubt) {
      let length = 0;
      for (let column = 0; column < size; column++) length += Math.abs(residual[column]);
      const rival = this.rival(residual, floatDot(points, index * size, residual, 0, size) - doubt * length);
      if (rival < 0) return this.conclude(index, true);
      if (!nearest.add(rival)) break;
    }
    return nearest.provesInside(error) ? this.conclude(index, false) : undefined;
  }

  /** Goes on from where the doubles gave up. */
  async decideExactly(index: number): Promise<boolean> {
    this.cone ??= new ExactCone(this.rays, this.meter);
    const { inside } = await this.cone.decompose(this.rays[index], this.nearest.support, this.excluded);
    return this.conclude(index, !inside);
  }

  private conclude(index: number, isExtreme: boolean): boolean {
    this.wasEnclosed = !isExtreme;
    if (isExtreme) {
      this.excluded[index] = 0;
      this.remember(index);
    }
    return isExtreme;
  }

  private remember(index: number): void {
    if (!this.recent.includes(index) && this.recent.push(index) > RECENT_POINTS) this.recent.shift();
  }

  /** A point that reaches beyond `floor` in the direction, or -1 if none does. */
  private rival(direction: Float64Array, floor: number): number {
    const { size, outer, isOuter, excluded, tree } = this;
    const { points } = this.cloud;
    const likely = outer.length < tree.cost ? outer : this.recent;
    let best = -1;
    let most = floor;
    for (let tried = 0; tried < likely.length && (best < 0 || tried < ENOUGH_TRIES * size); tried++) {
      if (++this.turn >= likely.length) this.turn = 0;
      const candidate = likely[this.turn];
      if (excluded[candidate]) continue;
      const value = floatDot(points, candidate * size, direction, 0, size);
      if (value > most) {
        best = candidate;
        most = value;
      }
    }
    if (best >= 0) return best;
    best = tree.furthest(direction, floor);
    if (best < 0) return best;
    if (!isOuter[best]) outer.push(best);
    isOuter[best] = 1;
    this.remember(best);
    return best;
  }
}
