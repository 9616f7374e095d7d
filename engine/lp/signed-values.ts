import { FREE, NONNEGATIVE, ZERO } from './constraints';
import { largest } from './float-basis';

// All three are relative: the first two to the scale of the values, the last to the greatest rate.
const TOLERANCE = 1e-11;
const PERTURBATION = 1e-8;
const LEAST_PIVOT = 1e-9;

/**
 * The slacks, or the multipliers, of the simplex method in doubles. The primal method mends a multiplier of
 * the wrong sign until a slack blocks it, and the dual method does the reverse, so both are written once.
 */
export class SignedValues {
  readonly values: Float64Array;
  /** What each value must be. */
  readonly roles: Int8Array;
  /** The greatest change that the values have had, and so the scale of their rounding errors. */
  scale = 0;
  /** Devex: estimates of the squared length of the step that changes each value by 1. */
  readonly lengths: Float64Array;
  private seed = 1;

  /** `rates` says how the values change in the step at hand. */
  constructor(private readonly rates: Float64Array) {
    this.values = new Float64Array(rates.length);
    this.lengths = new Float64Array(rates.length);
    this.roles = new Int8Array(rates.length);
  }

  /** The value that is most wrong for the length of its step, or -1. */
  worst(): number {
    const { values, roles, lengths } = this;
    const tolerance = TOLERANCE * this.scale;
    let worst = -1;
    let most = -1;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value < -tolerance ? roles[index] === FREE : !(value > tolerance) || roles[index] !== ZERO)
        continue;
      const merit = (value * value) / lengths[index];
      if (merit > most) {
        worst = index;
        most = merit;
      }
    }
    return worst;
  }

  /** Changes the problem so that every value is right. */
  forgive(): void {
    const { values, roles } = this;
    for (let index = 0; index < values.length; index++) {
      if (roles[index] === ZERO) values[index] = 0;
      else if (roles[index] === NONNEGATIVE) values[index] = Math.abs(values[index]);
    }
  }

  /** The value that first goes wrong when the rates are added with this sign, or -1. */
  blocking(sign: number): number {
    let index = this.ratioTest(sign);
    if (index >= 0 && this.roles[index] === NONNEGATIVE && this.values[index] <= TOLERANCE * this.scale) {
      this.perturb();
      index = this.ratioTest(sign);
    }
    if (index >= 0 && (this.roles[index] === ZERO || this.values[index] < 0)) this.values[index] = 0;
    return index;
  }

  /** Adds the multiple of the rates that makes this value zero. What takes its role is stored at `heir`. */
  pivot(index: number, heir: number): number {
    const { values, rates, lengths } = this;
    const step = -values[index] / rates[index];
    const length = lengths[index] / rates[index] ** 2;
    let most = 0;
    for (let other = 0; other < values.length; other++) {
      const rate = rates[other];
      if (rate === 0) continue;
      values[other] += step * rate;
      if (rate * rate > most) most = rate * rate;
      if (rate * rate * length > lengths[other]) lengths[other] = rate * rate * length;
    }
    lengths[heir] = Math.max(length, 1);
    if (length > 1e12) lengths.fill(1);
    this.scale = Math.max(this.scale, Math.abs(step) * Math.sqrt(most));
    return step;
  }

  /** Harris: of the values that block within the tolerance, the one with the greatest rate. */
  private ratioTest(sign: number): number {
    const { values, roles, rates } = this;
    const tolerance = TOLERANCE * this.scale;
    const least = LEAST_PIVOT * largest(rates);
    let reach = Infinity;
    for (let index = 0; index < values.length; index++) {
      const fall = roles[index] === ZERO ? Math.abs(rates[index]) : -sign * rates[index];
      if (!(fall > least) || roles[index] === FREE) continue;
      const room = roles[index] === ZERO ? tolerance : Math.max(values[index], 0) + tolerance;
      if (room / fall < reach) reach = room / fall;
    }
    let best = -1;
    let most = least;
    for (let index = 0; index < values.length; index++) {
      const fall = roles[index] === ZERO ? Math.abs(rates[index]) : -sign * rates[index];
      if (!(fall > most) || roles[index] === FREE) continue;
      if (roles[index] === NONNEGATIVE && values[index] / fall > reach) continue;
      best = index;
      most = fall;
    }
    return best;
  }

  /** Lifts the values that are zero by small, uneven amounts, so that ties do not stall the method. */
  private perturb(): void {
    const { values, roles } = this;
    const tolerance = TOLERANCE * this.scale;
    const amount = PERTURBATION * (this.scale || this.leastPositive());
    for (let index = 0; index < values.length; index++) {
      if (roles[index] !== NONNEGATIVE || values[index] > tolerance) continue;
      this.seed = (this.seed * 48271) % 2147483647;
      values[index] = amount * (1 + this.seed / 2147483647);
    }
  }

  private leastPositive(): number {
    return this.values.reduce((least, value) => (value > 0 && value < least ? value : least), 1);
  }
}
