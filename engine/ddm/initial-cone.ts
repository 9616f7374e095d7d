import { bitLength, combine, negated, unitVector, type Vector } from '../linear/integers';
import type { Run } from '../run';
import { setUpMeter, type Cone } from './cone';

/** For a product or two of short big integers. */
const WORK_FOR_ENTRY = 60;

/** The paper's preliminary stage: the subsystem A_K of full rank, and its skeleton. */
export interface InitialCone<Coordinates> {
  /** K, as indices of inequalities. */
  readonly basis: readonly number[];
  /** Ray i is positive on row `basis[i]` and zero on the other rows of the basis. */
  readonly rays: readonly Coordinates[];
  /** The lineality space of the whole cone. The rays are zero in its pivot columns. */
  readonly lines: readonly Vector[];
}

/** Starts from the whole space, and lets each independent row, in order, turn one line into a ray. */
export async function initialCone(cone: Cone, run: Run): Promise<InitialCone<Vector>> {
  const { columns, equations, inequalities } = cone;
  const meter = setUpMeter(cone, run);
  let lines: Vector[] = Array.from({ length: columns }, (_, column) => unitVector(columns, column));
  let rays: Vector[] = [];
  const basis: number[] = [];

  for (let index = -equations.length; index < inequalities.length && lines.length > 0; index++) {
    if (meter.due) await meter.pause();
    const valueOf = evaluator(index < 0 ? equations[index + equations.length] : inequalities[index]);
    run.spend((WORK_FOR_ENTRY * lines.length * columns) / 4);
    // Taking the leftmost line keeps the others in reduced echelon form.
    const position = lines.findIndex((line) => valueOf(line) !== 0n);
    if (position < 0) continue;
    const [line] = lines.splice(position, 1);
    const pivot = valueOf(line) > 0n ? line : negated(line);
    const pivotValue = valueOf(pivot);
    const ontoRow = (vector: Vector): Vector => {
      const value = valueOf(vector);
      if (value === 0n) return vector;
      run.spend(WORK_FOR_ENTRY * columns * (1 + bitLength(value) / 32));
      return combine(pivotValue, vector, -value, pivot);
    };
    lines = await meter.map(lines, ontoRow);
    if (index < 0) continue;
    rays = [...(await meter.map(rays, ontoRow)), pivot];
    meter.done = basis.push(index);
  }
  return { basis, rays, lines };
}

/** The product with a row, skipping its zeros: wide systems are usually sparse. */
function evaluator(row: Vector): (vector: Vector) => bigint {
  const support: number[] = [];
  row.forEach((entry, column) => entry !== 0n && support.push(column));
  return (vector) => {
    let sum = 0n;
    for (const column of support) if (vector[column] !== 0n) sum += row[column] * vector[column];
    return sum;
  };
}
