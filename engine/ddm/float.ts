import { floatDot } from '../doubles/floats';
import { bitLength, primitive, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { Run } from '../run';
import { setUpMeter, type Cone } from './cone';
import type { InitialCone } from './initial-cone';

/**
 * A cone in floating point. Rows and rays have length 1, so the tolerance is an angle. The first column
 * is scaled to the size of the others, which makes the tolerance relative to the size of the polyhedron.
 */
export class FloatCone {
  /** The lines in reduced echelon form, by pivot column. */
  private readonly echelon = new Map<number, Float64Array>();

  private constructor(
    readonly inequalities: readonly Float64Array[],
    private readonly equations: readonly Float64Array[],
    private readonly columns: number,
    private readonly firstColumnScale: number,
    private readonly tolerance: number,
    private readonly meter: Meter,
  ) {}

  static async of(cone: Cone, tolerance: number, run: Run): Promise<FloatCone> {
    const meter = setUpMeter(cone, run);
    const equations = await meter.map(cone.equations, toDoubles);
    const inequalities = await meter.map(cone.inequalities, toDoubles);
    const rows = [...equations, ...inequalities];
    const scale = await balancingScale(rows, meter);
    await meter.map(rows, (row) => {
      row[0] *= scale;
      normalise(row);
    });
    return new FloatCone(inequalities, equations, cone.columns, scale, tolerance, meter);
  }

  /** A ray in the coordinates of the input, modulo the lines that `initialCone` found. */
  ray(coordinates: Float64Array): Vector {
    return this.toIntegers(this.reduced(coordinates));
  }

  /** As the exact one, but rows that are nearly dependent wait until no better one is left. */
  async initialCone(): Promise<InitialCone<Float64Array>> {
    const { columns, equations, meter } = this;
    const lines = Array.from({ length: columns }, (_, column) =>
      new Float64Array(columns).fill(1, column, column + 1),
    );
    const rays: Float64Array[] = [];
    const basis: number[] = [];
    for (const rows of [equations, this.inequalities]) {
      for (let least = 1; least > this.tolerance;) {
        least = Math.max(least / 10, this.tolerance);
        for (let index = 0; index < rows.length && lines.length > 0; index++) {
          if (meter.due) await meter.pause();
          const pivot = takeSteepest(lines, rows[index], least);
          if (!pivot || rows === equations) continue;
          for (const ray of rays) normalise(slideOnto(rows[index], ray, pivot));
          rays.push(pivot);
          meter.done = basis.push(index);
        }
      }
    }
    await meter.map(lines, (line) => this.addLine(line));
    const byPivot = [...this.echelon].sort(([a], [b]) => a - b);
    return { basis, rays, lines: await meter.map(byPivot, ([, line]) => this.toIntegers(line)) };
  }

  private addLine(line: Float64Array): void {
    const rest = this.reduced(line);
    // Never the first column, which tells points from rays.
    let pivot = rest.length - 1;
    for (let column = pivot; column > 0; column--) {
      if (Math.abs(rest[column]) > 2 * Math.abs(rest[pivot])) pivot = column;
    }
    const base = rest.map((entry) => entry / rest[pivot]);
    for (const other of this.echelon.values()) addMultiple(other, -other[pivot], base);
    this.echelon.set(pivot, base);
  }

  private reduced(vector: Float64Array): Float64Array {
    const rest = vector.slice();
    for (const [pivot, line] of this.echelon) addMultiple(rest, -rest[pivot], line);
    return rest;
  }

  private toIntegers(vector: Float64Array): Vector {
    const entries = normalise(vector.slice()).map((entry) => (Math.abs(entry) > this.tolerance ? entry : 0));
    entries[0] *= this.firstColumnScale;
    const smallest = entries.reduce(
      (least, entry) => (entry ? Math.min(least, Math.abs(entry)) : least),
      Infinity,
    );
    return primitive(Array.from(entries, (entry) => BigInt(Math.round((entry / smallest) * 1e13))));
  }
}

function toDoubles(row: Vector): Float64Array {
  const longest = row.reduce((most, entry) => Math.max(most, bitLength(entry)), 0);
  const divisor = 1n << BigInt(Math.max(longest - 400, 0));
  return Float64Array.from(row, (entry) => Number(entry / divisor));
}

/** The median ratio of the other entries to the first. */
async function balancingScale(rows: readonly Float64Array[], meter: Meter): Promise<number> {
  const ratioOf = (row: Float64Array): number =>
    Math.sqrt(product(row.subarray(1), row.subarray(1))) / Math.abs(row[0]);
  const ratios = Float64Array.from(await meter.map(rows, ratioOf))
    .filter((ratio) => ratio > 0 && ratio < Infinity)
    .sort();
  return ratios[ratios.length >> 1] ?? 1;
}

/**
 * Removes from an orthonormal basis the direction in which the row rises most, and returns it.
 * Does nothing if the row rises by no more than `least`.
 */
function takeSteepest(lines: Float64Array[], row: Float64Array, least: number): Float64Array | undefined {
  const values = lines.map((line) => product(row, line));
  if (Math.hypot(...values) <= least) return undefined;
  // Rotations gather the whole rise in the last vector, and keep the basis orthonormal.
  const last = lines.length - 1;
  for (let index = 0; index < last; index++) {
    if (values[index] === 0) continue;
    const length = Math.hypot(values[index], values[last]);
    const [sine, cosine] = [values[index] / length, values[last] / length];
    const [line, steepest] = [lines[index], lines[last]];
    lines[index] = line.map((entry, column) => cosine * entry - sine * steepest[column]);
    lines[last] = line.map((entry, column) => sine * entry + cosine * steepest[column]);
    values[last] = length;
  }
  return lines.pop()?.map((entry) => entry * Math.sign(values[last]));
}

function slideOnto(row: Float64Array, vector: Float64Array, direction: Float64Array): Float64Array {
  return addMultiple(vector, -product(row, vector) / product(row, direction), direction);
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): Float64Array {
  for (let column = 0; column < target.length; column++) target[column] += factor * source[column];
  return target;
}

function normalise(vector: Float64Array): Float64Array {
  const length = Math.sqrt(product(vector, vector)) || 1;
  for (let column = 0; column < vector.length; column++) vector[column] /= length;
  return vector;
}

function product(first: Float64Array, second: Float64Array): number {
  return floatDot(first, 0, second, 0, first.length);
}
