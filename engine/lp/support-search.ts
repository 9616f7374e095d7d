import { RowTable } from '../doubles/row-table';
import { dot, type Vector } from '../linear/integers';
import { weightedSum } from '../linear/sparse';
import type { Meter } from '../meter';
import { FREE, inGivenUnits, inOwnUnits, type Constraints } from './constraints';
import { systemOf } from './exact-basis';
import { isWrong } from './exact-step';
import { FloatSimplex } from './float-simplex';

/** A vertex that doubles have found: its basis, and its first coordinates in the units of the doubles. */
export interface Sighting {
  readonly basis: readonly number[];
  readonly coordinates: Float64Array;
}

/**
 * For those who minimise thousands of functions over one set of inequalities. A whole proof takes two exact
 * solves; these need none, or one. Each gives up where doubles have misled it, and leaves that to an `Optimizer`.
 */
export class SupportSearch {
  private readonly floats: FloatSimplex;
  private readonly roles: Int8Array;
  private readonly table: RowTable;

  private constructor(
    private readonly constraints: Constraints,
    private readonly meter: Meter,
  ) {
    const { normals, constants, count, variables } = constraints;
    this.table = new RowTable(
      normals
        .slice(0, count)
        .map((normal, row) => [constants[row], ...weightedSum([normal], [1n], variables)]),
    );
    this.floats = new FloatSimplex(constraints, meter);
    this.roles = new Int8Array(normals.length).fill(FREE, count);
  }

  static async of(constraints: Constraints, meter: Meter): Promise<SupportSearch> {
    const search = new SupportSearch(constraints, meter);
    await search.floats.startFrom([]);
    return search;
  }

  /** Where a function of the first few coordinates seems to be least. It is in the units of the doubles too. */
  async sight(direction: readonly number[]): Promise<Sighting | undefined> {
    const { floats } = this;
    floats.setDirection(direction);
    if ((await floats.solve(this.roles, true)) >= 0) return undefined;
    return { basis: floats.members, coordinates: floats.coordinates(direction.length) };
  }

  /** The first entries of the exact point `t v…`, if it is in the set. */
  async pointAt({ basis, coordinates }: Sighting): Promise<Vector | undefined> {
    const { constraints } = this;
    const { members, system } = await systemOf(constraints, basis, 'guessed', this.meter);
    const { numerators, denominator } = await system.solve(members.map((row) => -constraints.constants[row]));
    const vertex = [denominator, ...numerators];
    if (this.table.firstNegative(vertex) >= 0) return undefined;
    return inGivenUnits(vertex.slice(0, coordinates.length + 1), constraints);
  }

  /** Whether the inequality was proved to be a sum of rows, and so to hold on the set. */
  async proves(inequality: Vector): Promise<boolean> {
    const { floats, constraints, roles } = this;
    const [constant, ...normal] = inOwnUnits(inequality, constraints).row;
    floats.setCost(normal);
    if ((await floats.solve(roles, false)) >= 0) return false;
    const { members, system } = await systemOf(constraints, floats.members, 'guessed', this.meter);
    const { numerators, denominator } = await system.express(normal);
    if (numerators.some((weight, position) => isWrong(weight, -roles[members[position]]))) return false;
    const constants = members.map((row) => constraints.constants[row]);
    return constant * denominator >= dot(numerators, constants);
  }
}
