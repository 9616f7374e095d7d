import { negated, unitVector, type Vector } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';
import { Optimizer } from '../lp/optimizer';
import { Meter } from '../meter';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { generatorsOf } from './generators';

/** The values that one variable takes. An end that is missing is infinite. */
export interface Interval {
  readonly least?: Rational;
  readonly greatest?: Rational;
}

/** The point of the set at which a column, times a sign, is least. There is none if it falls without end. */
type FindExtreme = (column: number, sign: bigint) => Promise<Vector | undefined>;

/** For a set that is not empty. */
export async function boundingBox(polyhedron: Polyhedron, run: Run): Promise<Interval[]> {
  const meter = new Meter(run, 'variables', polyhedron.variables);
  const findExtreme =
    polyhedron.representation === 'V'
      ? amongGenerators(polyhedron, meter)
      : await byPrograms(polyhedron, meter);
  const box: Interval[] = [];
  for (let column = 1; column <= polyhedron.variables; meter.done = column++) {
    const [low, high] = [await findExtreme(column, 1n), await findExtreme(column, -1n)];
    box.push({
      ...(low && { least: rational(low[column], low[0]) }),
      ...(high && { greatest: rational(high[column], high[0]) }),
    });
  }
  return box;
}

function amongGenerators(polyhedron: Polyhedron, meter: Meter): FindExtreme {
  const { points, rays, lines } = generatorsOf(polyhedron);
  const directions = [...rays, ...lines, ...lines.map(negated)];
  return async (column, sign) => {
    if (meter.due) await meter.pause();
    if (directions.some((direction) => sign * direction[column] < 0n)) return undefined;
    return points.reduce((best, point) =>
      sign * (point[column] * best[0] - best[column] * point[0]) < 0n ? point : best,
    );
  };
}

async function byPrograms({ rows, linearity, variables }: Polyhedron, meter: Meter): Promise<FindExtreme> {
  const optimizer = await Optimizer.of(rows, variables + 1, meter);
  return async (column, sign) => {
    const objective = unitVector(variables + 1, column).with(column, sign);
    const best = await optimizer.minimise(objective, { equations: linearity, anyPoint: true });
    return best.kind === 'optimal' ? best.point : undefined;
  };
}
