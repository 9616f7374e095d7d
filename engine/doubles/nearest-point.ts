import { floatDot, roundingBound } from './floats';

/** A generator this close to the span of the support, for its length, counts as dependent. */
const DEPENDENT = 1e-14;

/**
 * The point of a cone nearest to a target, in doubles, by Lawson and Hanson's method for nonnegative
 * least squares. The caller picks the generators to add. Degeneracy does not stall it, and the residual
 * is a well-centred separating direction. It only guides: nothing is believed without a proof.
 */
export class NearestPoint {
  /** The generators with a positive weight. */
  readonly support: number[] = [];
  /** The target minus the nearest point so far. */
  readonly residual: Float64Array;
  /** The length of the residual. */
  distance = 0;
  private readonly target: Float64Array;
  private readonly weights: Float64Array;
  private readonly proposal: Float64Array;
  /** The support is Q·R; both are stored column after column. */
  private readonly q: Float64Array;
  private readonly r: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    private readonly generators: Float64Array,
    private readonly size: number,
  ) {
    this.residual = new Float64Array(size);
    this.target = new Float64Array(size);
    this.weights = new Float64Array(size);
    this.proposal = new Float64Array(size);
    this.q = new Float64Array(size * size);
    this.r = new Float64Array(size * size);
    this.scratch = new Float64Array(size * size);
  }

  /** Turns to one of a list of targets; a warm start keeps what it can of the support. */
  aim(targets: Float64Array, index: number, start: 'cold' | 'warm'): void {
    if (start === 'cold') this.support.length = 0;
    for (let row = 0; row < this.size; row++) this.target[row] = targets[index * this.size + row];
    this.settle();
  }

  /** Returns whether the generator brought the point nearer. */
  add(generator: number): boolean {
    const { size, q, r, support, distance } = this;
    const position = support.length;
    if (position === size) return false;
    const offset = position * size;
    for (let row = 0; row < size; row++) {
      q[offset + row] = this.generators[generator * size + row];
      r[offset + row] = 0;
    }
    const length = Math.sqrt(floatDot(q, offset, q, offset, size));
    this.orthogonalise(q, offset, r, offset);
    const height = Math.sqrt(floatDot(q, offset, q, offset, size));
    if (!(height > DEPENDENT * length)) return false;
    for (let row = 0; row < size; row++) q[offset + row] /= height;
    r[offset + position] = height;
    this.weights[position] = 0;
    support.push(generator);
    this.settle();
    return this.distance < distance;
  }

  /**
   * Whether the true target is certainly inside the cone of the true support, when no entry of either is
   * off by more than `error`. With X near the inverse of the support B and ‖I − XB‖ < 1/2, the true weights
   * are within 2‖X‖‖target − B·weights‖ of ours.
   */
  provesInside(error: number): boolean {
    const { size, support, generators, weights, target } = this;
    if (support.length < size) return false;
    const inverse = this.inverse();
    let largest = 0;
    let miss = 0;
    for (let row = 0; row < size; row++) {
      let rest = target[row];
      largest = Math.max(largest, Math.abs(rest));
      for (let position = 0; position < size; position++) {
        const entry = generators[support[position] * size + row];
        rest -= weights[position] * entry;
        largest = Math.max(largest, Math.abs(entry));
      }
      miss = Math.max(miss, Math.abs(rest));
    }
    let norm = 0;
    let defect = 0;
    let total = 1;
    let least = Infinity;
    for (let row = 0; row < size; row++) {
      let rowNorm = 0;
      let rowDefect = 0;
      for (let position = 0; position < size; position++) {
        const entry = floatDot(inverse, row * size, generators, support[position] * size, size);
        rowDefect += Math.abs(position === row ? entry - 1 : entry);
        rowNorm += Math.abs(inverse[row * size + position]);
      }
      norm = Math.max(norm, rowNorm);
      defect = Math.max(defect, rowDefect);
      total += weights[row];
      least = Math.min(least, weights[row]);
    }
    const doubt = error + roundingBound(size) * largest;
    return defect + norm * size * doubt < 0.25 && least > 2 * norm * (miss + doubt * total);
  }

  /** R⁻¹·Qᵀ, row after row. */
  private inverse(): Float64Array {
    const { size, r, scratch: inverse } = this;
    inverse.set(this.q);
    for (let row = size - 1; row >= 0; row--) {
      const offset = row * size;
      for (let later = row + 1; later < size; later++) {
        const factor = r[later * size + row];
        for (let column = 0; column < size; column++) {
          inverse[offset + column] -= factor * inverse[later * size + column];
        }
      }
      for (let column = 0; column < size; column++) inverse[offset + column] /= r[offset + row];
    }
    return inverse;
  }

  /** Moves the vector's part in the span of the support into `parts`. Twice, as once loses digits. */
  private orthogonalise(
    vector: Float64Array,
    offset: number,
    parts: Float64Array,
    partsOffset: number,
  ): void {
    const { size, q } = this;
    const count = this.support.length;
    for (let pass = 0; pass < 2; pass++) {
      for (let position = 0; position < count; position++) {
        const base = position * size;
        const part = floatDot(q, base, vector, offset, size);
        if (part === 0) continue;
        parts[partsOffset + position] += part;
        for (let row = 0; row < size; row++) vector[offset + row] -= part * q[base + row];
      }
    }
  }

  /** Walks towards the least-squares weights, dropping each generator whose weight reaches zero. */
  private settle(): void {
    const { size, support, weights, proposal, residual, r } = this;
    for (;;) {
      for (let row = 0; row < size; row++) {
        residual[row] = this.target[row];
        proposal[row] = 0;
      }
      this.orthogonalise(residual, 0, proposal, 0);
      let step = 1;
      let blocking = -1;
      for (let position = support.length - 1; position >= 0; position--) {
        const weight = (proposal[position] /= r[position * size + position]);
        for (let row = 0; row < position; row++) proposal[row] -= weight * r[position * size + row];
        if (weight > 0) continue;
        const reach = weights[position] / (weights[position] - weight) || 0;
        if (reach > step) continue;
        step = reach;
        blocking = position;
      }
      for (let position = 0; position < support.length; position++) {
        weights[position] = Math.max(weights[position] + step * (proposal[position] - weights[position]), 0);
      }
      if (blocking < 0) break;
      this.drop(blocking);
    }
    this.distance = Math.sqrt(floatDot(residual, 0, residual, 0, size));
  }

  /** Givens rotations make R triangular again. */
  private drop(position: number): void {
    const { size, support, weights, q, r } = this;
    for (let later = position + 1; later < support.length; later++) {
      for (let at = later * size; at <= later * size + later; at++) r[at - size] = r[at];
      weights[later - 1] = weights[later];
      support[later - 1] = support[later];
    }
    support.pop();
    for (let row = position; row < support.length; row++) {
      const diagonal = row * size + row;
      const length = Math.sqrt(r[diagonal] ** 2 + r[diagonal + 1] ** 2);
      const cosine = r[diagonal] / length;
      const sine = r[diagonal + 1] / length;
      for (let at = diagonal; at < support.length * size; at += size) rotate(r, at, at + 1, cosine, sine);
      for (let at = row * size; at < (row + 1) * size; at++) rotate(q, at, at + size, cosine, sine);
    }
  }
}

function rotate(values: Float64Array, first: number, second: number, cosine: number, sine: number): void {
  const value = values[first];
  values[first] = cosine * value + sine * values[second];
  values[second] = cosine * values[second] - sine * value;
}
