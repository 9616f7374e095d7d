import type { Vector } from '../linear/integers';
import type { Fractions } from '../linear/reconstruction';
import type { Meter } from '../meter';
import { constraintsOf, FREE, inGivenUnits, inOwnUnits, ZERO, type Constraints } from './constraints';
import { ExactBasis } from './exact-basis';
import { atOptimum, improve, pivotExactly, type Problem, type Verdict } from './exact-simplex';
import { dualStep, isWrong } from './exact-step';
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

/**
 * Exact linear programs over the inequalities `b a…`. Doubles find a basis, and exact solves prove it. Where
 * the proof fails, the doubles go on from its exact values; when they are stuck, the pivots are exact too.
 */
export class Optimizer {
  private readonly floats: FloatSimplex;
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
    const { constraints, floats, meter } = this;
    const roles = new Int8Array(constraints.normals.length).fill(FREE, constraints.count);
    for (const row of changes.equations ?? []) roles[row] = ZERO;
    changes.excluded?.forEach((isExcluded, row) => isExcluded && (roles[row] = FREE));
    const { row, factor } = inOwnUnits(objective.with(0, 0n), constraints);
    const problem = { constraints, roles, cost: row.slice(1), needsVertex: !changes.anyPoint, meter };

    if (changes.guess || !this.last) await floats.startFrom(changes.guess ?? boundsOf(problem));
    let verdict = pivots ? undefined : await this.guessAndProve(problem);
    if (!verdict)
      ({ verdict, basis: this.last } = await pivotExactly(problem, await this.guessedBasis(), floats.matrix));
    return solutionOf(problem, verdict, this.last!, factor);
  }

  private async guessAndProve(problem: Problem): Promise<Verdict | undefined> {
    const { floats } = this;
    const { roles, cost } = problem;
    floats.setCost(cost);
    const seen = new Set<string>();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const suspect = await floats.solve(roles, problem.needsVertex);
      const basis = await this.guessedBasis();
      const { members, slacks } = basis;
      const breaks = (row: number): boolean => isWrong(slacks[row], roles[row]);
      if (slacks.some((_, row) => breaks(row))) {
        const step =
          suspect >= 0 && breaks(suspect) ? await dualStep(basis, roles, suspect, cost) : undefined;
        if (step?.kind === 'empty') return step;
        floats.setSlacks(slacks, breaks);
      } else {
        const multipliers = await basis.express(cost);
        const weights = basis.byRow(multipliers.numerators);
        const improves = (row: number): boolean => isWrong(weights[row], -roles[row]);
        if (!members.some(improves)) {
          const step = await atOptimum(problem, basis, multipliers);
          return step.kind === 'pivot' ? undefined : step;
        }
        if (suspect >= 0 && improves(suspect)) {
          const step = await improve(problem, basis, suspect, weights[suspect]);
          if (step.kind === 'unbounded') return step;
        }
        floats.setObjective(weights, improves);
      }
      if (seen.has(members.join())) break;
      seen.add(members.join());
    }
    return undefined;
  }

  /** The basis that the doubles hold, solved unless it is the last one again. */
  private async guessedBasis(): Promise<ExactBasis> {
    const { members } = this.floats;
    if (this.last?.members.every((row, position) => row === members[position])) return this.last;
    return (this.last = await ExactBasis.of(this.constraints, members, 'guessed', this.meter));
  }
}

/** The rows that bound one variable. Those that the objective pushes against come last. */
function boundsOf({ constraints: { normals, count }, roles, cost }: Problem): number[] {
  const rank = (row: number): number =>
    2 * roles[row] + Number(normals[row].entries[0] * cost[normals[row].columns[0]] > 0n);
  return [...Array(count).keys()]
    .filter((row) => normals[row].columns.length === 1)
    .sort((a, b) => rank(a) - rank(b));
}

/** In the units of the given rows. The objective had been multiplied by `scale`. */
function solutionOf(
  { constraints, roles }: Problem,
  verdict: Verdict,
  { members, vertex, slacks }: ExactBasis,
  scale: bigint,
): Solution {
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
      numerators: positions.map((position) => numerators[position] * constraints.factors[members[position]]),
      denominator: denominator * scale,
    },
    line: verdict.line && direction(verdict.line),
  };
}
