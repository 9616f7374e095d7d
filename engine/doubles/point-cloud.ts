import { inverseCholesky } from './cholesky';
import { floatDot, logarithm, median, quotient, roundingBound, sampleOf } from './floats';
import { dot, type Vector } from '../linear/integers';
import type { Meter } from '../meter';

const SAMPLE_ROWS = 64;
/** A point is far if it lies so many times farther from the middle than most. */
const FAR = 256;

/** A cross-section of an acute cone, in doubles. */
export interface PointCloud {
  /** For each generator, 1 and then the coordinates of its point. */
  readonly points: Float64Array;
  /** No coordinate is further than this from its value under one exact affine map. */
  readonly error: number;
  /** No coordinate is larger. */
  readonly largest: number;
  /** The cut has put a few points so far out that they squeeze the others flat. */
  readonly isLopsided: boolean;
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
  const sample = sampleOf([...generators.keys()], SAMPLE_ROWS);
  const bits = positive.map((_, column) =>
    Math.max(...sample.map((index) => logarithm(generators[index][column]) - logarithm(heights[index]))),
  );
  // The hyperplane determines one coordinate from the others; 1 takes its place.
  const weights = positive.map((factor, column) => logarithm(factor) + bits[column]);
  const dropped = weights.indexOf(Math.max(...weights));
  // Columns of any size are brought into the range of doubles.
  const shifts = bits.map((own) => (Number.isFinite(own) ? -Math.round(own) : 0));
  for (let index = 0; index < count; index++) {
    const generator = generators[index];
    points[index * size] = 1;
    for (let column = 1; column < size; column++) {
      const source = column === dropped ? 0 : column;
      points[index * size + column] = quotient(generator[source], heights[index], shifts[source]);
    }
    if (index % 64 === 0 && meter.due) await meter.pause();
  }

  const isLopsided = hasFarPoint(points, size, sample, shifts.with(dropped, shifts[0]));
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

  const map = await inverseCholesky(moments, size, meter);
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
  return { points, error, largest, isLopsided };
}

/** Distances are taken before the columns were shifted, since a far point in the sample sets those shifts. */
function hasFarPoint(
  points: Float64Array,
  size: number,
  sample: readonly number[],
  shifts: number[],
): boolean {
  const least = Math.min(...shifts.slice(1));
  const scales = shifts.map((shift) => 2 ** (least - shift));
  const middle = shifts.map((_, column) => median(sample.map((index) => points[index * size + column])));
  const distance = (index: number): number => {
    let most = 0;
    for (let column = 1; column < size; column++)
      most = Math.max(most, Math.abs(points[index * size + column] - middle[column]) * scales[column]);
    return most;
  };
  // The lower quartile, since in an H-description most rows may pass close to the origin.
  const usual = sample.map(distance).sort((a, b) => a - b)[Math.ceil((sample.length - 1) / 4)];
  for (let index = 0; index * size < points.length; index++)
    if (!(distance(index) <= FAR * usual)) return true;
  return false;
}
