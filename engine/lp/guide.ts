import { floatDot, logarithm, quotient, roundingBound } from '../doubles/floats';
import { unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { NearestPoint } from '../doubles/nearest-point';

/** Among vectors of length 1, a distance or a cosine below this is taken for zero. */
const NEGLIGIBLE = 1e-12;
const MOST_NEWTON_STEPS = 60;

/** Guesses, in doubles, the bases at which the exact simplex method will end. */
export class Guide {
  /** Column j is divided by 2^shifts[j], which evens out the units of the variables. */
  private readonly shifts: number[];
  /** The generators after that, each of length 1. */
  private readonly floats: Float64Array;
  private readonly nearest: NearestPoint;

  constructor(
    generators: readonly Vector[],
    private readonly size: number,
    private readonly meter: Meter,
  ) {
    this.shifts = columnShifts(generators, size);
    this.floats = new Float64Array(generators.length * size);
    generators.forEach((generator, index) => this.scale(generator, this.floats, index * size));
    this.nearest = new NearestPoint(this.floats, size);
  }

  /** The likely support of the target; `proved` when rounding cannot have misled. */
  async decompose(target: Vector, excluded?: Uint8Array): Promise<{ support: number[]; proved: boolean }> {
    this.nearest.aim(this.scale(target), 0, 'cold');
    await approach(this.nearest, this.floats, this.meter, excluded);
    const proved = this.nearest.distance < NEGLIGIBLE && this.nearest.provesInside(roundingBound(0));
    return { support: [...this.nearest.support], proved };
  }

  /**
   * The likely last basis when the target's leading entry is lowered as far as the cone allows. Newton's
   * method: from below, move the target up to the hyperplane that separates it, until it touches the cone.
   */
  async lowest(target: Vector): Promise<number[]> {
    const { nearest, size } = this;
    const moving = this.scale(target);
    let previous: number[] = [];
    nearest.aim(this.scale(unitVector(size, 0).with(0, -1n)), 0, 'cold');
    for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
      await approach(nearest, this.floats, this.meter);
      const { residual, distance } = nearest;
      if (!(distance > NEGLIGIBLE && -residual[0] > NEGLIGIBLE * distance)) break;
      const leading = -floatDot(residual, 1, moving, 1, size - 1) / residual[0];
      if (step > 0 && !(leading > moving[0])) break;
      moving[0] = leading;
      previous = [...nearest.support];
      nearest.aim(moving, 0, 'warm');
    }
    return [...new Set([...nearest.support, ...previous])];
  }

  /**
   * Looks for the point of the generators' convex hull nearest to the origin. Unless it is the origin,
   * its direction is positive on all generators, with the widest margin: it is given at two precisions.
   */
  async centre(): Promise<{ support: number[]; directions: Vector[] }> {
    const { size, floats, shifts } = this;
    const count = floats.length / size;
    const lifted = new Float64Array(count * (size + 1)).fill(1);
    for (let index = 0; index < count; index++) {
      lifted.set(floats.subarray(index * size, (index + 1) * size), index * (size + 1));
    }
    const nearest = new NearestPoint(lifted, size + 1);
    nearest.aim(new Float64Array(size + 1).fill(1, size), 0, 'cold');
    await approach(nearest, lifted, this.meter);
    const { residual, distance, support } = nearest;
    if (!(distance > NEGLIGIBLE)) return { support, directions: [] };
    const most = Math.max(...shifts);
    const rounded = (bits: number): Vector =>
      shifts.map(
        (shift, column) =>
          BigInt(Math.round((-residual[column] / distance) * 2 ** bits)) << BigInt(most - shift),
      );
    return { support, directions: [rounded(20), rounded(56)] };
  }

  private scale(
    vector: Vector,
    floats: Float64Array = new Float64Array(this.size),
    offset = 0,
  ): Float64Array {
    const { size, shifts } = this;
    let top = -Infinity;
    for (let column = 0; column < size; column++) {
      if (vector[column] !== 0n) top = Math.max(top, logarithm(vector[column]) - shifts[column]);
    }
    top = Math.round(top);
    for (let column = 0; column < size; column++) {
      floats[offset + column] = quotient(vector[column], 1n, -shifts[column] - top);
    }
    const length = Math.sqrt(floatDot(floats, offset, floats, offset, size)) || 1;
    for (let column = 0; column < size; column++) floats[offset + column] /= length;
    return floats;
  }
}

/** Adds the generator that leans most towards the residual, while one does. */
async function approach(
  nearest: NearestPoint,
  floats: Float64Array,
  meter: Meter,
  excluded?: Uint8Array,
): Promise<void> {
  while (nearest.distance > NEGLIGIBLE) {
    const generator = steepest(floats, nearest.residual, NEGLIGIBLE * nearest.distance, excluded);
    if (generator < 0 || !nearest.add(generator)) return;
    meter.spend(floats.length + 4 * nearest.residual.length ** 2);
    if (meter.due) await meter.pause();
  }
}

function steepest(
  floats: Float64Array,
  direction: Float64Array,
  floor: number,
  excluded?: Uint8Array,
): number {
  const size = direction.length;
  let best = -1;
  let most = floor;
  for (let index = 0; index * size < floats.length; index++) {
    const value = floatDot(floats, index * size, direction, 0, size);
    if (value <= most || excluded?.[index]) continue;
    best = index;
    most = value;
  }
  return best;
}

/** For each column, how many bits longer its entries are than their rows' on average, over a sample of rows. */
function columnShifts(rows: readonly Vector[], size: number): number[] {
  const stride = Math.ceil(rows.length / 1000);
  const sample = rows
    .filter((_, index) => index % stride === 0)
    .map((row) =>
      [...row.keys()].filter((at) => row[at] !== 0n).map((at) => ({ at, bits: logarithm(row[at]) })),
    )
    .filter((entries) => entries.length > 1);
  let shifts = new Array<number>(size).fill(0);
  for (let round = 0; round < 4; round++) {
    const sums = new Float64Array(size);
    const counts = new Float64Array(size);
    for (const entries of sample) {
      const mean = entries.reduce((sum, { at, bits }) => sum + bits - shifts[at], 0) / entries.length;
      for (const { at, bits } of entries) {
        sums[at] += bits - mean;
        counts[at]++;
      }
    }
    shifts = shifts.map((_, column) => sums[column] / (counts[column] || 1));
  }
  return shifts.map(Math.round);
}
