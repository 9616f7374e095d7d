import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { FREE, NONNEGATIVE, type Constraints } from './constraints';
import { FloatBasis } from './float-basis';
import { ScaledRows } from './scaled-rows';
import { SignedValues } from './signed-values';

/** Each pass removes the last one's perturbation, and mends what that shows. */
const MOST_PASSES = 6;
const PIVOTS_PER_ROW = 20;
const WORK_PER_VALUE = 30;
/** The inverse is computed anew when it has drifted this far, but not more often than is worth it. */
const MOST_DRIFT = 1e-11;
const FEWEST_PIVOTS_BETWEEN_INVERSIONS = 50;

/**
 * The primal and dual simplex methods in doubles. They only guess a basis. The problem is held as the slacks
 * at some point and an objective that is a sum of rows, so exact values can replace both at any time: what
 * rounding had hidden is then the largest thing in sight (iterative refinement).
 */
export class FloatSimplex {
  readonly matrix: ScaledRows;
  private readonly basis: FloatBasis;
  private readonly slacks: SignedValues;
  private readonly multipliers: SignedValues;
  private constants: Float64Array;
  private weights: Float64Array;
  private roles: Int8Array = new Int8Array();
  private pivotsLeft = 0;
  private pivotsSinceInversion = 0;

  constructor(
    private readonly constraints: Constraints,
    private readonly meter: Meter,
  ) {
    this.matrix = new ScaledRows(constraints);
    this.basis = new FloatBasis(this.matrix, constraints.count, constraints.variables);
    this.slacks = new SignedValues(this.basis.edgeRates);
    this.multipliers = new SignedValues(this.basis.rowRates);
    this.constants = this.matrix.slacks(constraints.constants, () => true);
    this.weights = new Float64Array(this.constants.length);
  }

  get members(): number[] {
    return Array.from(this.basis.members);
  }

  /** Moves the origin to a point with these slacks, to see those that `matter`. */
  setSlacks(slacks: Vector, matter: (row: number) => boolean): void {
    this.constants = this.matrix.slacks(slacks, matter);
  }

  /** The objective is the sum of the rows with these weights. */
  setObjective(weights: Vector, matter: (row: number) => boolean): void {
    this.weights = this.matrix.weights(weights, matter);
  }

  /** The objective has these coefficients. */
  setCost(cost: Vector): void {
    this.setObjective(new Array<bigint>(this.constraints.count).fill(0n).concat(cost), () => true);
  }

  /** The same for the first few variables, in the scaled units. */
  setDirection(direction: readonly number[]): void {
    this.weights.fill(0).set(direction, this.constraints.count);
  }

  /** The first few coordinates of the last vertex, in the scaled units, from the point of `setSlacks`. */
  coordinates(length: number): Float64Array {
    const { count } = this.constraints;
    return this.slacks.values.slice(count, count + length);
  }

  /** Makes a basis of as many of these rows as are independent. Of two bounds on a variable, the later counts. */
  async startFrom(rows: readonly number[]): Promise<void> {
    const { normals, count } = this.constraints;
    const length = (row: number): number => normals[row].columns.length;
    const given = rows.filter((row) => row < count);
    this.basis.reset(given.filter((row) => length(row) === 1));
    const others = given.filter((row) => length(row) > 1).sort((a, b) => length(a) - length(b));
    await this.meter.map(others, (row) => this.basis.include(row));
    this.pivotsSinceInversion = 0;
  }

  /**
   * Goes on from the last basis. If it seems that there is no optimum, returns the row that shows it: one
   * outside the basis that cannot be met, or a member whose edge has no end. Otherwise returns -1.
   */
  async solve(roles: Int8Array, needsVertex: boolean): Promise<number> {
    const { slacks, multipliers } = this;
    this.roles = roles;
    this.pivotsLeft = PIVOTS_PER_ROW * (roles.length + 10);
    this.refresh();
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      if (slacks.worst() >= 0) {
        multipliers.forgive();
        const unmet = await this.repeat(() => this.dualStep());
        if (unmet >= 0) return unmet;
        this.refresh();
      }
      if (multipliers.worst() < 0) {
        if (slacks.worst() < 0) break;
        continue;
      }
      const endless = await this.repeat(() => this.primalStep());
      this.refresh();
      if (endless >= 0 && slacks.worst() < 0) return endless;
    }
    if (needsVertex) await this.reachVertex();
    return -1;
  }

  /** Takes steps until one gives a verdict. */
  private async repeat(step: () => number | undefined): Promise<number> {
    for (; this.pivotsLeft > 0; this.pivotsLeft--) {
      const verdict = step();
      if (verdict !== undefined) return verdict;
      if (this.pivotsSinceInversion === Infinity) {
        await this.startFrom(this.members);
        this.refresh();
        return -1;
      }
      if (this.meter.due) await this.meter.pause();
    }
    return -1;
  }

  private dualStep(): number | undefined {
    const row = this.slacks.worst();
    if (row < 0) return -1;
    this.basis.loadRow(row);
    const position = this.multipliers.blocking(Math.sign(this.slacks.values[row]));
    if (position < 0) return row;
    this.basis.loadEdge(position);
    this.pivot(position, row);
    return undefined;
  }

  private primalStep(): number | undefined {
    const position = this.multipliers.worst();
    if (position < 0) return -1;
    const sign = -Math.sign(this.multipliers.values[position]);
    return this.follow(position, sign) ? undefined : this.basis.members[position];
  }

  /** Goes to the end of an edge, and returns whether it has one. */
  private follow(position: number, sign: number): boolean {
    this.basis.loadEdge(position);
    const row = this.slacks.blocking(sign);
    if (row < 0) return false;
    this.basis.loadRow(row);
    this.pivot(position, row);
    return true;
  }

  /** Free members do not change the objective any more. Each gives way to a true row, unless its edge is a line. */
  private async reachVertex(): Promise<void> {
    for (const [position, row] of this.basis.members.entries()) {
      if (this.roles[row] !== FREE) continue;
      if (!this.follow(position, 1) && !this.follow(position, -1)) return;
      if (this.meter.due) await this.meter.pause();
    }
  }

  private pivot(position: number, row: number): void {
    const { basis, slacks, multipliers, roles } = this;
    const leaving = basis.members[position];
    if (
      ++this.pivotsSinceInversion % FEWEST_PIVOTS_BETWEEN_INVERSIONS === 0 &&
      basis.drift(position) > MOST_DRIFT
    )
      this.pivotsSinceInversion = Infinity;
    slacks.values[leaving] = slacks.pivot(row, leaving);
    slacks.roles[leaving] = roles[leaving];
    slacks.roles[row] = FREE;
    multipliers.values[position] = -multipliers.pivot(position, position);
    multipliers.roles[position] = NONNEGATIVE - roles[row];
    this.meter.spend(WORK_PER_VALUE * roles.length + basis.exchange(position, row));
  }

  /** Computes the values from the problem again, without perturbations or the errors of the steps. */
  private refresh(): void {
    const { basis, slacks, multipliers, roles } = this;
    slacks.values.set(this.constants);
    slacks.scale = basis.moveToVertex(slacks.values);
    basis.moveToVertex(slacks.values);
    multipliers.scale = basis.express(this.weights, multipliers.values);
    slacks.roles.set(roles);
    basis.members.forEach((row, position) => {
      slacks.roles[row] = FREE;
      multipliers.roles[position] = NONNEGATIVE - roles[row];
    });
    slacks.lengths.fill(1);
    multipliers.lengths.fill(1);
  }
}
