import { unitVector, type Vector } from '../linear/integers';

function listed<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

function members(subset: number, size: number): boolean[] {
  return listed(size, (index) => ((subset >> index) & 1) === 1);
}

/** −1 ≤ xᵢ ≤ 1. */
export function cubeRows(dimension: number): Vector[] {
  return [1n, -1n].flatMap((sign) =>
    listed(dimension, (axis) => [1n, ...unitVector(dimension, axis).map((entry) => sign * entry)]),
  );
}

/** xᵢ ≥ 0 and Σ xᵢ ≤ 1. */
export function simplexRows(dimension: number): Vector[] {
  const sum = [1n, ...listed(dimension, () => -1n)];
  return [...listed(dimension, (axis) => unitVector(dimension + 1, axis + 1)), sum];
}

/** Σ ±xᵢ ≤ 1 for every choice of signs. */
export function crossRows(dimension: number): Vector[] {
  return listed(2 ** dimension, (signs) => [
    1n,
    ...members(signs, dimension).map((plus) => (plus ? 1n : -1n)),
  ]);
}

/** (t, t², …) on the moment curve, for t = 1, 2, … */
export function cyclicRows(points: number, dimension: number): Vector[] {
  return listed(points, (index) => listed(dimension + 1, (power) => BigInt(index + 1) ** BigInt(power)));
}

/** For each cut of the complete graph, which of the edges 12, 13, …, 23, … cross it. The empty cut is first. */
export function cutVectors(nodes: number): Vector[] {
  return listed(2 ** (nodes - 1), (subset) =>
    members(subset, nodes).flatMap((side, node, sides) =>
      sides.slice(node + 1).map((otherSide) => (side === otherSide ? 0n : 1n)),
    ),
  );
}

/** Any k coordinates sum to at least 1 + … + k. The first row, for all of them, is the equation. */
export function permutahedronRows(letters: number): Vector[] {
  const all = 2 ** letters - 1;
  return listed(all, (index) => {
    const chosen = members(index === 0 ? all : index, letters);
    const count = chosen.filter(Boolean).length;
    return [BigInt((-count * (count + 1)) / 2), ...chosen.map(BigInt)];
  });
}

/** Uniform directions, from normal deviates, scaled to the radius and rounded to whole numbers. */
export function sphereRows(points: number, dimension: number, radius: number, seed: number): Vector[] {
  let state = BigInt(seed);
  // Knuth's 64-bit linear congruential generator; only the high bits are good.
  const uniform = (): number => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return (Number(state >> 12n) + 0.5) / 2 ** 52;
  };
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return listed(points, () => {
    const direction = listed(dimension, normal);
    const scale = radius / Math.hypot(...direction);
    return [1n, ...direction.map((entry) => BigInt(Math.round(entry * scale)))];
  });
}
