import { FloatFrame } from '../conditioning/float-frame';
import { addMultiple, normalise, product } from '../doubles/vectors';
import { PolyhedraError } from '../errors';
import { unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { Run } from '../run';
import { setUpMeter, type Cone } from './cone';
import type { InitialCone } from './initial-cone';

/** Errors add up over a few steps, so a check allows so many times the tolerance. */
const ALLOWANCE = 16;

/** `finding` completes "Floating point found …". */
export function floatFailure(finding: string, tolerance: number): PolyhedraError {
  return new PolyhedraError(
    'input',
    `At tolerance ${tolerance.toExponential()}, floating point found ${finding}, so there is no answer. Try a ` +
      'tolerance well above the rounding in the data and well below its smallest feature, or use exact arithmetic.',
  );
}

/**
 * A cone in floating point. Rows and rays have length 1, so the tolerance is an angle. The cone's frame makes
 * that relative to the size of the polyhedron in each direction.
 */
export class FloatCone {
  /** The lines in reduced echelon form, by pivot column. */
  private readonly echelon = new Map<number, Float64Array>();

  private constructor(
    readonly inequalities: readonly Float64Array[],
    private readonly equations: readonly Float64Array[],
    private readonly columns: number,
    private readonly frame: FloatFrame,
    private readonly tolerance: number,
    private readonly meter: Meter,
  ) {}

  static async of(cone: Cone, tolerance: number, run: Run): Promise<FloatCone> {
    const meter = setUpMeter(cone, run);
    const { columns } = cone;
    const frame =
      cone.floatFrame ?? new FloatFrame('H', unitVector(columns, 0), new Array<number>(columns).fill(0), []);
    const equations = await meter.map(cone.equations, (row) => frame.into(row));
    const inequalities = await meter.map(cone.inequalities, (row) => frame.into(row));
    return new FloatCone(inequalities, equations, columns, frame, tolerance, meter);
  }

  /** A ray in the coordinates of the input, modulo the lines that `initialCone` found. */
  ray(coordinates: Float64Array): Vector {
    // The kernel's audit has put it into the inequalities.
    this.mustVanish(this.equations, coordinates);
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
    const all = [...equations, ...this.inequalities];
    await meter.map(lines, (line) => {
      this.mustVanish(all, line);
      this.addLine(line);
    });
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

  private mustVanish(rows: readonly Float64Array[], vector: Float64Array): void {
    const limit = ALLOWANCE * (this.tolerance + this.columns * Number.EPSILON);
    if (rows.some((row) => Math.abs(product(row, vector)) > limit))
      throw floatFailure('a row that does not fit the input', this.tolerance);
  }

  private toIntegers(vector: Float64Array): Vector {
    return this.frame.outOf(
      normalise(vector.slice()).map((entry) => (Math.abs(entry) > this.tolerance ? entry : 0)),
    );
  }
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
    for (let column = 0; column < line.length; column++) {
      const entry = line[column];
      line[column] = cosine * entry - sine * steepest[column];
      steepest[column] = sine * entry + cosine * steepest[column];
    }
    values[last] = length;
  }
  return lines.pop()?.map((entry) => entry * Math.sign(values[last]));
}

function slideOnto(row: Float64Array, vector: Float64Array, direction: Float64Array): Float64Array {
  return addMultiple(vector, -product(row, vector) / product(row, direction), direction);
}
