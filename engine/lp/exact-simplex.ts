// The simplex method with exact pivots, for when the doubles are stuck.
import { negated, type Vector } from '../linear/integers';
import type { Fractions } from '../linear/reconstruction';
import { weightedSum } from '../linear/sparse';
import type { Meter } from '../meter';
import { FREE, NONNEGATIVE, type Constraints } from './constraints';
import { ExactBasis } from './exact-basis';
import { dualStep, isWrong, primalStep, type Empty, type Pivot, type Unbounded } from './exact-step';
import type { ScaledRows } from './scaled-rows';

/** One linear program over the constraints. */
export interface Problem {
  readonly constraints: Constraints;
  readonly roles: Int8Array;
  readonly cost: Vector;
  readonly needsVertex: boolean;
  readonly meter: Meter;
}

export type Verdict =
  Empty | Unbounded | { readonly kind: 'optimal'; readonly multipliers: Fractions; readonly line?: Vector };

/**
 * The dual method until no row is broken, for an objective that makes the first basis optimal; then the
 * primal method. After a level step Bland's rule picks the first candidate, so no basis comes back.
 */
export async function pivotExactly(
  problem: Problem,
  start: ExactBasis,
  scales: ScaledRows,
): Promise<{ verdict: Verdict; basis: ExactBasis }> {
  const { roles, constraints, cost, meter } = problem;
  let shifted: Vector | undefined;
  for (let basis = start, isLevel = false; ;) {
    const { members, slacks } = basis;
    const choose = (rows: number[], sizes: Float64Array): number =>
      rows.reduce((a, b) => ((isLevel ? b < a : Math.abs(sizes[b]) > Math.abs(sizes[a])) ? b : a));
    const breaks = (row: number): boolean => isWrong(slacks[row], roles[row]);
    const broken = [...slacks.keys()].filter(breaks);
    let step: Verdict | Pivot;
    if (broken.length > 0) {
      shifted ??= await costForOptimal(problem, basis);
      step = await dualStep(basis, roles, choose(broken, scales.slacks(slacks, breaks)), shifted);
    } else {
      const multipliers = await basis.express(cost);
      const weights = basis.byRow(multipliers.numerators);
      const improves = (row: number): boolean => isWrong(weights[row], -roles[row]);
      const row = members.some(improves)
        ? choose(members.filter(improves), scales.weights(weights, improves))
        : -1;
      step = await (row < 0
        ? atOptimum(problem, basis, multipliers)
        : improve(problem, basis, row, weights[row]));
    }
    if (step.kind !== 'pivot') return { verdict: step, basis };
    isLevel = step.isLevel;
    basis = await ExactBasis.of(constraints, members.with(step.position, step.row), 'known', meter);
  }
}

/** Near the true cost, but with every multiplier of the basis on its right side. */
async function costForOptimal({ constraints, roles, cost }: Problem, basis: ExactBasis): Promise<Vector> {
  const { members } = basis;
  const weights = (await basis.express(cost)).numerators.map((weight, position) =>
    roles[members[position]] !== NONNEGATIVE ? 0n : weight > 0n ? weight : 1n,
  );
  return weightedSum(
    members.map((row) => constraints.normals[row]),
    weights,
    constraints.variables,
  );
}

/** Follows a member's edge in the direction in which its multiplier makes the cost fall. */
export function improve(
  { constraints, roles, meter }: Problem,
  basis: ExactBasis,
  member: number,
  multiplier: bigint,
): Promise<Pivot | Unbounded> {
  const way = multiplier < 0n ? 'forwards' : 'backwards';
  return primalStep(constraints, basis, roles, basis.members.indexOf(member), way, meter);
}

/** The basis is optimal. But it is no vertex while it has a free member, unless that one's edge is a line. */
export async function atOptimum(
  problem: Problem,
  basis: ExactBasis,
  multipliers: Fractions,
): Promise<Verdict | Pivot> {
  const free = basis.members.find((row) => problem.roles[row] === FREE);
  if (free === undefined || !problem.needsVertex) return { kind: 'optimal', multipliers };
  let step = await improve(problem, basis, free, -1n);
  if (step.kind === 'unbounded') step = await improve(problem, basis, free, 1n);
  return step.kind === 'pivot' ? step : { kind: 'optimal', multipliers, line: negated(step.ray) };
}
