import { floatDot, quotient, roundingBound } from './floats';
import { absolute, dot, type Vector } from '../linear/integers';
import type { Meter } from '../meter';

/** A cross-section of an acute cone, in doubles. */
export interface PointCloud {
  /** For each generator, 1 and then the coordinates of its point. */
  readonly points: Float64Array;
  /** No coordinate is further than this from its value under one exact affine map. */
  readonly error: number;
  /** No coordinate is larger. */
  readonly largest: number;
}

/**
 * Cuts the generators with the hyperplane on which `positive` is 1, and maps the points so that they are
 * centred and spread alike in all directions. That undoes bad scaling, and most extreme points then lie
 * furthest out in their own direction.
 */
export async function crossSection(
  generators: readonly Vector[],
  positive: Vector,
  meter: Meter,
): Promise<PointCloud> {
  const size = positive.length;
  const count = generators.length;
  const points = new Float64Array(count * size);
  const heights = generators.map((generator) => dot(generator, positive));
  // The hyperplane determines one coordinate from the others; 1 takes its place.
  const weights = positive.map((factor, column) => absolute(factor * generators[0][column]));
  const dropped = weights.reduce((best, weight, column) => (weight > weights[best] ? column : best), 0);
  for (let index = 0; index < count; index++) {
    const generator = generators[index];
    points[index * size] = 1;
    for (let column = 1; column < size; column++) {
      points[index * size + column] = quotient(generator[column === dropped ? 0 : column], heights[index]);
    }
    if (index % 64 === 0 && meter.due) await meter.pause();
  }

  const centre = new Float64Array(size);
  const reach = new Float64Array(size);
  for (let at = 0; at < points.length; at++) {
    centre[at % size] += points[at] / count;
    reach[at % size] = Math.max(reach[at % size], Math.abs(points[at]));
  }
  centre[0] = 0;
  const moments = new Float64Array(size * size);
  for (let offset = 0; offset < points.length; offset += size) {
    for (let row = 0; row < size; row++) {
      const value = (points[offset + row] -= centre[row]) / count;
      for (let column = 0; column <= row; column++)
        moments[row * size + column] += value * points[offset + column];
    }
    if (offset % (64 * size) === 0 && meter.due) await meter.pause();
  }

  const map = whitening(moments, size);
  let largest = 1;
  for (let offset = 0; offset < points.length; offset += size) {
    for (let row = size - 1; row > 0; row--) {
      points[offset + row] = floatDot(map, row * size, points, offset, row + 1);
      largest = Math.max(largest, Math.abs(points[offset + row]));
    }
    if (offset % (64 * size) === 0 && meter.due) await meter.pause();
  }
  let error = 0;
  const magnitudes = map.map(Math.abs);
  // The small term covers quotients that underflowed.
  const doubts = reach.map((value) => 2 * value * roundingBound(size) + 1e-290);
  for (let row = 1; row < size; row++)
    error = Math.max(error, floatDot(magnitudes, row * size, doubts, 0, size));
  return { points, error, largest };
}

/** The inverse of the Cholesky factor of the second moments, leaving the leading 1 alone. */
function whitening(moments: Float64Array, size: number): Float64Array {
  const factor = new Float64Array(size * size);
  const inverse = new Float64Array(size * size);
  for (let row = 1; row < size; row++) {
    const offset = row * size;
    for (let column = 1; column < row; column++) {
      const rest = moments[offset + column] - floatDot(factor, offset, factor, column * size, column);
      factor[offset + column] = rest / factor[column * size + column];
    }
    const square = moments[offset + row] - floatDot(factor, offset, factor, offset, row);
    const diagonal = (factor[offset + row] = Math.sqrt(Math.max(square, 1e-14 * moments[offset + row])) || 1);
    inverse[offset + row] = 1 / diagonal;
    for (let earlier = 1; earlier < row; earlier++) {
      const share = factor[offset + earlier] / diagonal;
      for (let column = 1; column <= earlier; column++) {
        inverse[offset + column] -= share * inverse[earlier * size + column];
      }
    }
  }
  return inverse;
}
