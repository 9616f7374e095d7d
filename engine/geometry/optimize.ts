import { RowTable } from '../doubles/row-table';
import { PolyhedraError } from '../errors';
import { dot, negated, primitive, type Vector } from '../linear/integers';
import { clearDenominators, overOneDenominator, rational, type Rational } from '../linear/rational';
import { FEWEST_TO_LIFT } from '../lp/exact-cone';
import { Optimizer, type Optimal } from '../lp/optimizer';
import { Meter } from '../meter';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { counted } from '../words';
import { pointOrClash, programOf, rowCone } from './row-cone';

export interface Objective {
  readonly sense: 'maximize' | 'minimize';
  /** c0 c1 … cd, for c0 + c1·x1 + … + cd·xd. */
  readonly coefficients: readonly Rational[];
}

/** Points are rows `t v…`, meaning v/t, and rays are rows `0 r…`. Row numbers count from 0. */
export type Optimum =
  | {
      readonly kind: 'optimal';
      readonly value: Rational;
      readonly point: Vector;
      /** H: the rows that hold with equality at the point. V: the rows that lie in the optimal face. */
      readonly tight: number[];
      /**
       * H: the proof. The objective is the value plus the sum of these rows times their multipliers, or minus
       * that sum for a maximum. Only an equation's multiplier can be negative. V: none is needed.
       */
      readonly multipliers: { readonly row: number; readonly value: Rational }[];
      readonly unique: boolean;
      /** Unless it is unique: another optimal point, or a ray from the point along which all are optimal. */
      readonly alternative?: Vector;
    }
  | { readonly kind: 'unbounded'; readonly point: Vector; readonly ray: Vector }
  /** No smaller set of these rows clashes. An empty V-description has no rows. */
  | { readonly kind: 'empty'; readonly clash: number[] };

/** Solves a linear program exactly, without enumerating vertices. */
export async function optimize(
  polyhedron: Polyhedron,
  { sense, coefficients }: Objective,
  run: Run,
): Promise<Optimum> {
  const { variables, representation, rows, linearity } = polyhedron;
  if (sense !== 'maximize' && sense !== 'minimize') {
    throw new PolyhedraError('usage', `The sense must be maximize or minimize, not ${String(sense)}.`);
  }
  if (coefficients.length !== variables + 1) {
    throw new PolyhedraError(
      'usage',
      `The objective needs ${counted(variables + 1, 'number')}, the constant and then one for each variable, ` +
        `but it has ${coefficients.length}.`,
    );
  }
  const [scale, ...whole] = clearDenominators([rational(1n), ...coefficients]);
  const cost = (sense === 'minimize' ? whole : negated(whole)).with(0, 0n);
  const optimal = (point: Vector, tight: number[], alternative: Vector | undefined) =>
    ({
      kind: 'optimal',
      value: rational(dot(whole, point), scale * point[0]),
      point,
      tight,
      unique: !alternative,
      ...(alternative && { alternative }),
    }) as const;

  if (representation === 'V') {
    if (rows.length === 0) return { kind: 'empty', clash: [] };
    const { generators, lines } = rowCone(polyhedron);
    const { point, ray } = cheapest([...generators, ...lines.map((line) => negated(generators[line]))], cost);
    if (ray) return { kind: 'unbounded', point, ray };
    const level = levelThrough(cost, point);
    const tight = new RowTable(rows).zeros(level);
    const alternative = generators.find((other) => dot(level, other) === 0n && differs(other, point));
    return { ...optimal(point, tight, alternative && primitive(alternative)), multipliers: [] };
  }
  const meter = new Meter(run, 'linear programs', 1);
  const optimizer = await Optimizer.of(rows, variables + 1, meter);
  const solution = await optimizer.minimise(cost, { equations: linearity });
  // Where several answers are right, a small program keeps the one that every release has given.
  const cone = variables < FEWEST_TO_LIFT ? rowCone(polyhedron) : undefined;
  if (solution.kind !== 'optimal') {
    if (!cone) return solution;
    const program = programOf(cone, meter);
    const start = await pointOrClash(cone, program);
    return 'clash' in start
      ? { kind: 'empty', clash: start.clash }
      : { kind: 'unbounded', point: start.point, ray: (await program.minimise(cost))! };
  }
  const { numerators, denominator } = solution.multipliers;
  const multipliers = overOneDenominator(numerators, denominator * scale)
    .map((value, position) => ({ row: solution.basis[position], value }))
    .filter(({ value }) => value.numerator !== 0n)
    .sort((a, b) => a.row - b.row);
  const alternative = solution.line ?? (await otherOptimum(polyhedron, optimizer, solution));
  const point = alternative && cone && (await programOf(cone, meter).minimise(cost));
  if (!point || !differs(point, solution.point))
    return { ...optimal(solution.point, solution.tight, alternative), multipliers };
  return { ...optimal(point, new RowTable(rows).zeros(point), solution.line ?? solution.point), multipliers };
}

/** The hyperplane through the point with this normal, whose constant must be 0. */
export function levelThrough(normal: Vector, point: Vector): Vector {
  return normal.map((entry) => entry * point[0]).with(0, -dot(normal, point));
}

/** The first point of least cost, and a direction of the set in which the cost falls, if there is one. */
function cheapest(generators: readonly Vector[], cost: Vector): { point: Vector; ray?: Vector } {
  const point = generators
    .filter((generator) => generator[0] > 0n)
    .reduce((best, other) => (dot(cost, other) * best[0] < dot(cost, best) * other[0] ? other : best));
  const ray = generators.find((generator) => generator[0] === 0n && dot(cost, generator) < 0n);
  return { point: primitive(point), ray: ray && primitive(ray) };
}

/** Whether the generator is another point, or a ray that is not zero. */
function differs(generator: Vector, point: Vector): boolean {
  return generator.some((entry, column) => entry * point[0] !== point[column] * generator[0]);
}

/**
 * The optimal points are those at which every row with a multiplier is tight. The vertex is the only one
 * unless some other row of its basis can be loosened there, so their sum is made as great as it can be.
 */
async function otherOptimum(
  { rows, linearity }: Polyhedron,
  optimizer: Optimizer,
  { point, basis, multipliers }: Optimal,
): Promise<Vector | undefined> {
  const equations = new Set([...linearity, ...basis.filter((_, at) => multipliers.numerators[at] !== 0n)]);
  const loose = basis.filter((row) => !equations.has(row));
  if (loose.length === 0) return undefined;
  const cost = point.map(() => 0n);
  for (const row of loose) rows[row].forEach((entry, column) => entry && (cost[column] -= entry));
  const furthest = await optimizer.minimise(cost, { equations: [...equations] });
  if (furthest.kind === 'unbounded') return furthest.ray;
  return furthest.kind === 'optimal' && differs(furthest.point, point) ? furthest.point : undefined;
}
