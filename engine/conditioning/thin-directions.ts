import { addMultiple, lengthOf, normalise, product } from '../doubles/vectors';
import type { Meter } from '../meter';

/** A set that is this thin in a slanted direction, for its length, is stretched. */
const THIN = 1 / 16;

export interface ThinDirection {
  /** Of length 1, and 0 in column 0. */
  readonly normal: Float64Array;
  readonly width: number;
}

/**
 * Directions at right angles in which the vectors reach much less far than in the first, by Gram and Schmidt's
 * method with the longest rest as the next pivot. Those in which they do not reach at all are included.
 */
export async function thinDirections(
  vectors: readonly Float64Array[],
  meter: Meter,
): Promise<ThinDirection[]> {
  const size = vectors[0].length;
  const found: ThinDirection[] = [];
  // Once the vectors are used up, the axes supply the remaining directions.
  const axes = Array.from({ length: size - 1 }, (_, axis) =>
    new Float64Array(size).fill(1, axis + 1, axis + 2),
  );
  for (const rests of [vectors.map((vector) => vector.slice()), axes]) {
    const remove = ({ normal }: ThinDirection): Promise<unknown> =>
      meter.map([rests], () => rests.forEach((rest) => withoutPart(rest, normal)));
    if (found.length < size - 1) for (const direction of [...found]) await remove(direction);
    while (found.length < size - 1) {
      const lengths = rests.map(lengthOf);
      const width = lengths.reduce((most, length) => Math.max(most, length));
      if (width < 16 * size * Number.EPSILON) break;
      const normal = rests[lengths.indexOf(width)].slice();
      for (const earlier of found) withoutPart(normal, earlier.normal);
      found.push({ normal: normalise(normal), width: rests === axes ? 0 : width });
      await remove(found[found.length - 1]);
    }
  }
  const longest = found[0]?.width || 1;
  return found
    .map(({ normal, width }) => ({ normal, width: width / longest }))
    .filter(({ width }) => width < THIN);
}

/**
 * Whether two of the vectors differ in this direction, and hardly at all once every thin direction is flattened.
 * The corners of a thin box do. The points of a flat set whose coordinates were rounded do not.
 */
export function tellsApart(
  vectors: readonly Float64Array[],
  { normal, width }: ThinDirection,
  thin: readonly ThinDirection[],
  tolerance: number,
): boolean {
  const flat = vectors.map((vector) =>
    thin.reduce<Float64Array>((rest, other) => withoutPart(rest, other.normal), vector.slice()),
  );
  const heights = vectors.map((vector) => product(vector, normal));
  return flat.some((one, at) =>
    flat.some((other, place) => heights[at] - heights[place] > width / 8 && areNear(one, other, tolerance)),
  );
}

export function areNear(first: Float64Array, second: Float64Array, tolerance: number): boolean {
  return first.every((entry, column) => Math.abs(entry - second[column]) <= tolerance);
}

function withoutPart(vector: Float64Array, normal: Float64Array): Float64Array {
  const part = product(vector, normal);
  return part === 0 ? vector : addMultiple(vector, -part, normal);
}
