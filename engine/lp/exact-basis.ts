import { unitVector, type Vector } from '../linear/integers';
import { LinearSystem } from '../linear/lifting';
import { primeBelow, primeLimit } from '../linear/modular-factors';
import type { Fractions } from '../linear/reconstruction';
import { sparseDot, weightedSum } from '../linear/sparse';
import type { Meter } from '../meter';
import type { Constraints } from './constraints';

/** The first prime for each number of variables. */
const primes = new Map<number, number>();

/**
 * Rows that are only `guessed` to be independent give way to rows of the variables where they are not.
 * For rows that are `known` to be, a dependence is the prime's fault, and the next prime is tried.
 */
type Independence = 'guessed' | 'known';

export async function systemOf(
  { normals, variables, count }: Constraints,
  rows: readonly number[],
  independence: Independence,
  meter: Meter,
): Promise<{ members: number[]; system: LinearSystem }> {
  const members = [...rows];
  let prime = primes.get(variables) ?? primeBelow(primeLimit(variables));
  primes.set(variables, prime);
  for (;;) {
    const own = members.map((row) => normals[row]);
    const system = await LinearSystem.of(own, prime, meter);
    const { dependent } = system.factors;
    if (dependent.length === 0) return { members, system };
    if (independence === 'known') prime = primeBelow(prime);
    else
      system.factors.columnsWithoutPivot.forEach((column, at) => (members[dependent[at]] = count + column));
  }
}

/** As many independent rows as there are variables, their vertex, and the exact systems that they pose. */
export class ExactBasis {
  private constructor(
    private readonly constraints: Constraints,
    readonly members: readonly number[],
    private readonly system: LinearSystem,
    /** The row `t v…`. */
    readonly vertex: Vector,
    /** Of every row at the vertex, times t. */
    readonly slacks: Vector,
  ) {}

  static async of(
    constraints: Constraints,
    rows: readonly number[],
    independence: Independence,
    meter: Meter,
  ): Promise<ExactBasis> {
    const { normals, constants } = constraints;
    const { members, system } = await systemOf(constraints, rows, independence, meter);
    const { numerators, denominator } = await system.solve(members.map((row) => -constants[row]));
    const isMember = new Set(members);
    const slacks = await meter.map([...normals.keys()], (row) =>
      isMember.has(row) ? 0n : constants[row] * denominator + sparseDot(normals[row], numerators),
    );
    return new ExactBasis(constraints, members, system, [denominator, ...numerators], slacks);
  }

  /** The weights with which the members' normals add up to the vector. */
  express(vector: Vector): Promise<Fractions> {
    return this.system.express(vector);
  }

  /** The same for a row's normal, times a positive number. */
  async expressRow(row: number): Promise<Vector> {
    const { normals, variables } = this.constraints;
    return (await this.express(weightedSum([normals[row]], [1n], variables))).numerators;
  }

  /** Values of the members, spread over all rows. The other rows get 0. */
  byRow(values: Vector): Vector {
    const spread = this.slacks.map(() => 0n);
    this.members.forEach((row, position) => (spread[row] = values[position]));
    return spread;
  }

  /** The direction in which the member at this position grows, and the others stay. */
  async edge(position: number): Promise<Vector> {
    return (await this.system.solve(unitVector(this.members.length, position))).numerators;
  }
}
