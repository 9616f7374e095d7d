import { absolute, negated, type Vector } from '../linear/integers';
import type { Fractions } from '../linear/reconstruction';
import { weightedSum } from '../linear/sparse';
import type { Meter } from '../meter';
import {
  constraintsOf,
  FREE,
  inGivenUnits,
  inOwnUnits,
  NONNEGATIVE,
  ZERO,
  type Constraints,
} from './constraints';
import { ExactBasis, type Independence } from './exact-basis';
import { dualStep, isWrong, primalStep, type Empty, type Pivot, type Unbounded } from './exact-step';
import { FloatSimplex } from './float-simplex';

/** Each round shows the doubles about eleven more digits. */
const MOST_ROUNDS = 12;

export interface Optimal {
  readonly kind: 'optimal';
  /** A vertex, if the set has any. */
  readonly point: Vector;
  /** The rows that are zero at the point. */
  readonly tight: number[];
  /** Independent rows among those. As many as there are variables, unless the set has a `line`. */
  readonly basis: number[];
  /** One for each row of the basis. With them, its normals add up to the objective's. */
  readonly multipliers: Fractions;
  readonly line?: Vector;
}

/** Points are rows `t v…`, and directions are rows `0 r…`. */
export type Solution =
  | Optimal
  | { readonly kind: 'unbounded'; readonly point: Vector; readonly ray: Vector }
  /** In rising order. No smaller set of these rows clashes. */
  | { readonly kind: 'empty'; readonly clash: number[] };

/** How one program differs from the rows as they were given. */
export interface Changes {
  readonly equations?: readonly number[];
  /** Marks the rows that do not count. */
  readonly excluded?: Uint8Array;
  /** Rows that are likely to be in the last basis. Default: those of the program before. */
  readonly guess?: readonly number[];
  /** The point need not be a vertex, and no line is sought. */
  readonly anyPoint?: true;
}

type Verdict =
  Empty | Unbounded | { readonly kind: 'optimal'; readonly multipliers: Fractions; readonly line?: Vector };

/**
 * Exact linear programs over the inequalities `b a…`. Doubles find a basis, and exact solves prove it. Where
 * the proof fails, the doubles go on from its exact values; when they are stuck, the pivots are exact too.
 */
export class Optimizer {
  private readonly floats: FloatSimplex;
  private roles = new Int8Array();
  private cost: Vector = [];
  private needsVertex = true;
  private last?: ExactBasis;

  constructor(
    private readonly constraints: Constraints,
    private readonly meter: Meter,
  ) {
    this.floats = new FloatSimplex(constraints, meter);
  }

  static async of(rows: readonly Vector[], size: number, meter: Meter): Promise<Optimizer> {
    return new Optimizer(await constraintsOf(rows, size, meter), meter);
  }

  /** The objective's constant does not count. With `pivots: 'exact'`, doubles play no part. */
  async minimise(objective: Vector, changes: Changes = {}, pivots?: 'exact'): Promise<Solution> {
    const { count, variables } = this.constraints;
    const roles = (this.roles = new Int8Array(count + variables).fill(FREE, count));
    for (const row of changes.equations ?? []) roles[row] = ZERO;
    changes.excluded?.forEach((isExcluded, row) => isExcluded && (roles[row] = FREE));
    this.needsVertex = !changes.anyPoint;
    const { row: cost, factor: scale } = inOwnUnits(objective.with(0, 0n), this.constraints);
    this.cost = cost.slice(1);

    if (changes.guess || !this.last) await this.floats.startFrom(changes.guess ?? this.bounds());
    const verdict = (pivots ? undefined : await this.guessAndProve()) ?? (await this.pivotExactly());
    return this.solution(verdict, this.last!, scale);
  }

  /** The rows that bound one variable. Those that the objective pushes against come last. */
  private bounds(): number[] {
    const { normals, count } = this.constraints;
    const rank = (row: number): number =>
      2 * this.roles[row] + Number(normals[row].entries[0] * this.cost[normals[row].columns[0]] > 0n);
    return [...Array(count).keys()]
      .filter((row) => normals[row].columns.length === 1)
      .sort((a, b) => rank(a) - rank(b));
  }

  private async guessAndProve(): Promise<Verdict | undefined> {
    const { floats, roles } = this;
    floats.setCost(this.cost);
    const seen = new Set<string>();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const suspect = await floats.solve(roles, this.needsVertex);
      const basis = await this.moveTo(floats.members, 'guessed');
      const { members, slacks } = basis;
      const breaks = (row: number): boolean => isWrong(slacks[row], roles[row]);
      if (slacks.some((_, row) => breaks(row))) {
        const verdict = suspect >= 0 && breaks(suspect) && (await dualStep(basis, roles, suspect, this.cost));
        if (verdict && verdict.kind === 'empty') return verdict;
        floats.setSlacks(slacks, breaks);
      } else {
        const multipliers = await basis.express(this.cost);
        const weights = slacks.map(() => 0n);
        members.forEach((row, position) => (weights[row] = multipliers.numerators[position]));
        const improves = (row: number): boolean => isWrong(weights[row], -roles[row]);
        if (!members.some(improves)) {
          const verdict = await this.optimum(basis, multipliers);
          return verdict.kind === 'pivot' ? undefined : verdict;
        }
        if (suspect >= 0 && improves(suspect)) {
          const step = await this.improve(basis, members.indexOf(suspect), weights[suspect]);
          if (step.kind === 'unbounded') return step;
        }
        floats.setObjective(weights, improves);
      }
      if (seen.has(members.join())) break;
      seen.add(members.join());
    }
    return undefined;
  }

  /**
   * The dual method until no row is broken, for an objective that makes the first basis optimal; then the
   * primal method. After a level step Bland's rule picks the first candidate, so no basis comes back.
   */
  private async pivotExactly(): Promise<Verdict> {
    const { roles, constraints } = this;
    let basis = this.last ?? (await this.moveTo(this.floats.members, 'guessed'));
    let shifted: Vector | undefined;
    for (let isLevel = false; ;) {
      const { members, slacks } = basis;
      const choose = (rows: number[], value: (row: number) => bigint): number =>
        rows.reduce((a, b) => ((isLevel ? b < a : absolute(value(b)) > absolute(value(a))) ? b : a));
      const broken = [...slacks.keys()].filter((row) => isWrong(slacks[row], roles[row]));
      let step: Verdict | Pivot;
      if (broken.length > 0) {
        shifted ??= weightedSum(
          members.map((row) => constraints.normals[row]),
          (await basis.express(this.cost)).numerators.map((weight, position) =>
            roles[members[position]] !== NONNEGATIVE ? 0n : weight > 0n ? weight : 1n,
          ),
          constraints.variables,
        );
        const row = choose(broken, (each) => slacks[each]);
        step = await dualStep(basis, roles, row, shifted);
      } else {
        const multipliers = await basis.express(this.cost);
        const weight = (row: number): bigint => multipliers.numerators[members.indexOf(row)];
        const improving = members.filter((row, at) => isWrong(multipliers.numerators[at], -roles[row]));
        const row = improving.length > 0 ? choose(improving, weight) : -1;
        step = await (row < 0
          ? this.optimum(basis, multipliers)
          : this.improve(basis, members.indexOf(row), weight(row)));
      }
      if (step.kind !== 'pivot') return step;
      isLevel = step.isLevel;
      basis = await this.moveTo(members.with(step.position, step.row), 'known');
    }
  }

  private improve(basis: ExactBasis, position: number, multiplier: bigint): Promise<Pivot | Unbounded> {
    const way = multiplier < 0n ? 'forwards' : 'backwards';
    return primalStep(this.constraints, basis, this.roles, position, way, this.meter);
  }

  /** The basis is optimal. But it is no vertex while it has a free member, unless that one's edge is a line. */
  private async optimum(basis: ExactBasis, multipliers: Fractions): Promise<Verdict | Pivot> {
    const position = basis.members.findIndex((row) => this.roles[row] === FREE);
    if (position < 0 || !this.needsVertex) return { kind: 'optimal', multipliers };
    let step = await this.improve(basis, position, -1n);
    if (step.kind === 'unbounded') step = await this.improve(basis, position, 1n);
    return step.kind === 'pivot' ? step : { kind: 'optimal', multipliers, line: negated(step.ray) };
  }

  private async moveTo(members: readonly number[], independence: Independence): Promise<ExactBasis> {
    if (!this.last?.members.every((row, position) => row === members[position]))
      this.last = await ExactBasis.of(this.constraints, members, independence, this.meter);
    return this.last!;
  }

  private solution(verdict: Verdict, { members, vertex, slacks }: ExactBasis, scale: bigint): Solution {
    const { constraints, roles } = this;
    if (verdict.kind === 'empty') return { kind: 'empty', clash: verdict.clash.sort((a, b) => a - b) };
    const point = inGivenUnits(vertex, constraints);
    const direction = (ray: Vector): Vector => inGivenUnits([0n, ...ray], constraints);
    if (verdict.kind === 'unbounded') return { kind: 'unbounded', point, ray: direction(verdict.ray) };
    const { numerators, denominator } = verdict.multipliers;
    const positions = [...members.keys()].filter((position) => roles[members[position]] !== FREE);
    return {
      kind: 'optimal',
      point,
      tight: [...Array(constraints.count).keys()].filter((row) => slacks[row] === 0n),
      basis: positions.map((position) => members[position]),
      multipliers: {
        numerators: positions.map(
          (position) => numerators[position] * constraints.factors[members[position]],
        ),
        denominator: denominator * scale,
      },
      line: verdict.line && direction(verdict.line),
    };
  }
}
