import { PolyhedraError } from '../errors';
import { dot, negated, primitive, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import { clearDenominators, rational, type Rational } from '../linear/rational';
import { RowTable } from '../doubles/row-table';
import type { Run } from '../run';
import { counted } from '../words';
import { pointOrClash, programOf, rowCone, type RowCone } from './row-cone';
import type { Polyhedron } from '../polyhedron/polyhedron';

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
  const { variables, representation, rows } = polyhedron;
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
  const optimal = (point: Vector, tight: number[]): Optimum => ({
    kind: 'optimal',
    value: rational(dot(whole, point), scale * point[0]),
    point,
    tight,
  });
  const cone = rowCone(polyhedron);

  if (representation === 'V') {
    if (rows.length === 0) return { kind: 'empty', clash: [] };
    const { point, ray } = cheapestGenerators(cone, cost);
    if (ray) return { kind: 'unbounded', point, ray };
    const level = cost.map((entry) => entry * point[0]).with(0, -dot(cost, point));
    return optimal(point, new RowTable(rows).zeros(level));
  }
  const program = programOf(cone, new Meter(run, 'linear programs', 1));
  const best = await program.minimise(cost);
  if (best && best[0] > 0n) return optimal(best, new RowTable(rows).zeros(best));
  const start = await pointOrClash(cone, program);
  return 'clash' in start
    ? { kind: 'empty', clash: start.clash }
    : { kind: 'unbounded', point: start.point, ray: best! };
}

/** The first point of least cost, and a direction of the set in which the cost falls, if there is one. */
function cheapestGenerators({ generators, lines }: RowCone, cost: Vector): { point: Vector; ray?: Vector } {
  const point = generators
    .filter((generator) => generator[0] > 0n)
    .reduce((best, other) => (dot(cost, other) * best[0] < dot(cost, best) * other[0] ? other : best));
  const ray = [...generators, ...lines.map((line) => negated(generators[line]))].find(
    (generator) => generator[0] === 0n && dot(cost, generator) < 0n,
  );
  return { point: primitive(point), ray: ray && primitive(ray) };
}
