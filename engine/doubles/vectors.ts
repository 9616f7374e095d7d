import type { Vector } from '../linear/integers';
import { floatDot, logarithm, quotient } from './floats';

/** The direction of a vector, with length 1, after each column is multiplied by 2^shifts[column]. */
export function directionOf(vector: Vector, shifts?: readonly number[]): Float64Array {
  let top = -Infinity;
  vector.forEach((entry, column) => {
    if (entry !== 0n) top = Math.max(top, Math.round(logarithm(entry)) + (shifts?.[column] ?? 0));
  });
  const doubles = new Float64Array(vector.length);
  vector.forEach((entry, column) => (doubles[column] = quotient(entry, 1n, (shifts?.[column] ?? 0) - top)));
  return normalise(doubles);
}

export function addMultiple(target: Float64Array, factor: number, source: Float64Array): Float64Array {
  for (let column = 0; column < target.length; column++) target[column] += factor * source[column];
  return target;
}

export function normalise(vector: Float64Array): Float64Array {
  const length = lengthOf(vector) || 1;
  for (let column = 0; column < vector.length; column++) vector[column] /= length;
  return vector;
}

export function lengthOf(vector: Float64Array): number {
  return Math.sqrt(product(vector, vector));
}

export function product(first: Float64Array, second: Float64Array): number {
  return floatDot(first, 0, second, 0, first.length);
}
