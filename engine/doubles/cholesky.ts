import type { Meter } from '../meter';
import { floatDot } from './floats';

/**
 * The inverse of the Cholesky factor of a matrix of second moments, given by its lower half. Row and column 0
 * are left out. A direction without any spread is given a little, so that the answer is always finite.
 */
export async function inverseCholesky(
  moments: Float64Array,
  size: number,
  meter: Meter,
): Promise<Float64Array> {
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
    if (meter.due) await meter.pause();
  }
  return inverse;
}
