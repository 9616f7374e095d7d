import { grown, type Simplices } from './simplices';

/** From `Fan.locate`: the row is on no plane of the fan, on some of them, or on all. */
export const INSIDE = -1;
export const TOUCHING = -2;
export const AT_APEX = -3;

/**
 * Planes through one row, side by side for the innermost loop. They share that row as their base and one error
 * bound, so a test is one short product. What that bound leaves open goes to the plane's own.
 */
export class Fan {
  /** How far below the plane that `locate` returned the row is. */
  depth = 0.5;
  private members: readonly number[] = [];
  private normals = new Float64Array(0);
  private readonly errors: Float64Array;
  private readonly difference: Float64Array;
  private baseError = 0.5;
  /** 1 if all heights are whole numbers. */
  private areWhole = 0;
  private apex = 0;

  constructor(private readonly simplices: Simplices) {
    this.errors = new Float64Array(simplices.width);
    this.difference = new Float64Array(simplices.width);
  }

  open(apex: number, members: readonly number[]): void {
    const { planes, width, cloud, areWhole } = this.simplices;
    if (this.normals.length < members.length * width)
      this.normals = grown(this.normals, 2 * members.length * width);
    const { normals, errors } = this;
    this.members = members;
    this.apex = apex * cloud.columns + cloud.firstColumn;
    this.baseError = 0;
    this.areWhole = 1;
    for (let index = 0; index < members.length; index++) this.areWhole &= areWhole[members[index]];
    for (let at = 0; at < width; at++) {
      let largest = 0;
      let error = 0;
      for (let index = 0; index < members.length; index++) {
        const entry = members[index] * 2 * width + at;
        largest = Math.max(largest, Math.abs((normals[index * width + at] = planes[entry])));
        error = Math.max(error, planes[entry + width]);
      }
      errors[at] = error;
      this.baseError +=
        2 * cloud.errors[cloud.firstColumn + at] * Math.abs(cloud.values[this.apex + at]) * (largest + error);
    }
  }

  /** The first simplex, from place `start` on and round, that the row is below. */
  locate(row: number, start: number): number {
    const { simplices, members, normals, errors, difference, apex } = this;
    const { width, cloud } = simplices;
    const { values } = cloud;
    const from = row * cloud.columns + cloud.firstColumn;
    let bound = this.baseError;
    for (let at = 0; at < width; at++)
      bound += errors[at] * Math.abs((difference[at] = values[from + at] - values[apex + at]));
    const isExact = bound < this.areWhole;
    const count = members.length;
    let zeros = 0;
    for (let tested = 0, index = start; tested < count; tested++, index++) {
      if (index === count) index = 0;
      let height = 0;
      for (let at = 0, entry = index * width; at < width; at++, entry++)
        height += normals[entry] * difference[at];
      if (height > bound) continue;
      let side = height < 0 ? -1 : 0;
      if (!isExact && !(height < -bound)) {
        side = simplices.side(members[index], row);
        height = simplices.height;
      }
      if (side === 0) zeros++;
      if (side >= 0) continue;
      this.depth = -height;
      simplices.work += (tested + 4) * width;
      return members[index];
    }
    simplices.work += (count + 4) * width;
    return zeros === 0 ? INSIDE : zeros < count ? TOUCHING : AT_APEX;
  }
}
