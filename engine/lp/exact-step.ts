// One step of the simplex method in exact numbers. Usually it finds that the guessed basis needs none.
import { absolute, negated, type Vector } from '../linear/integers';
import { sparseDot } from '../linear/sparse';
import type { Meter } from '../meter';
import { FREE, NONNEGATIVE, ZERO, type Constraints } from './constraints';
import type { ExactBasis } from './exact-basis';

/** The row takes the position. The step is level if it leaves the objective as it is. */
export interface Pivot {
  readonly kind: 'pivot';
  readonly position: number;
  readonly row: number;
  readonly isLevel: boolean;
}

export interface Empty {
  readonly kind: 'empty';
  readonly clash: number[];
}

export interface Unbounded {
  readonly kind: 'unbounded';
  readonly ray: Vector;
}

export function isWrong(value: bigint, role: number): boolean {
  return role === ZERO ? value !== 0n : role === NONNEGATIVE && value < 0n;
}

/** Brings in a row that the vertex breaks, and keeps the objective's multipliers right. */
export async function dualStep(
  basis: ExactBasis,
  roles: Int8Array,
  row: number,
  objective: Vector,
): Promise<Pivot | Empty> {
  const { members, slacks } = basis;
  const rates = await basis.expressRow(row);
  const falls = slacks[row] < 0n ? rates : negated(rates);
  const blocking = [...members.keys()].filter((at) => isWrong(-falls[at], -roles[members[at]]));
  // The normals of the row and of its support form a circuit, so no smaller set of them clashes.
  if (blocking.length === 0) return { kind: 'empty', clash: [row, ...members.filter((_, at) => rates[at])] };
  const { numerators } = await basis.express(objective);
  const position = leastRatio(
    blocking.sort((a, b) => members[a] - members[b]),
    numerators,
    falls,
  );
  return { kind: 'pivot', position, row, isLevel: numerators[position] === 0n };
}

/** From a vertex that breaks no row, follows the edge of a member, with or against its direction. */
export async function primalStep(
  { normals }: Constraints,
  basis: ExactBasis,
  roles: Int8Array,
  position: number,
  way: 'forwards' | 'backwards',
  meter: Meter,
): Promise<Pivot | Unbounded> {
  const edge = await basis.edge(position);
  const ray = way === 'forwards' ? edge : negated(edge);
  const rows = [...normals.keys()];
  const rates = await meter.map(rows, (row) => (roles[row] === FREE ? 0n : sparseDot(normals[row], ray)));
  const blocking = rows.filter((row) => isWrong(rates[row], roles[row]));
  if (blocking.length === 0) return { kind: 'unbounded', ray };
  const row = leastRatio(blocking, basis.slacks, rates);
  return { kind: 'pivot', position, row, isLevel: basis.slacks[row] === 0n };
}

/** The first of the candidates with the least value for the size of its rate. */
function leastRatio(candidates: readonly number[], values: Vector, rates: Vector): number {
  return candidates.reduce((best, other) =>
    values[other] * absolute(rates[best]) < values[best] * absolute(rates[other]) ? other : best,
  );
}
