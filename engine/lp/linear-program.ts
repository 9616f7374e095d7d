import { Guide } from './guide';
import { primitive, unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { RowTable } from '../doubles/row-table';
import { Simplex } from './simplex';
import { ExactCone, type Decomposition } from './exact-cone';

/** Gordan's alternative: a positive combination of some generators is zero, or a vector is positive on all. */
export type Acuteness =
  { readonly acute: true; readonly positive: Vector } | { readonly acute: false; readonly support: number[] };

/** Exact linear programs over the cone that some vectors generate. Doubles choose where each one starts. */
export class LinearProgram {
  private readonly cone: ExactCone;
  private readonly guide: Guide;

  constructor(
    private readonly generators: readonly Vector[],
    private readonly size: number,
    private readonly meter: Meter,
  ) {
    this.cone = new ExactCone(generators, meter);
    this.guide = new Guide(generators, size, meter);
  }

  /** `excluded` marks generators that may not be used. */
  async decompose(target: Vector, excluded?: Uint8Array): Promise<Decomposition> {
    const { support, proved } = await this.guide.decompose(target, excluded);
    if (proved) return { inside: true, support };
    return this.cone.decompose(target, support, excluded);
  }

  /**
   * Reads the generators as inequalities, and gives the point `t v…` at which the objective is least, or
   * else a direction `0 r…` in which it falls. The empty set gives such a direction, or nothing.
   * It suits few variables; the `Optimizer` suits any number.
   */
  async minimise(objective: Vector): Promise<Vector | undefined> {
    const simplex = new Simplex(new RowTable(this.generators), objective, 'free', this.meter);
    return (await simplex.separate(await this.guide.lowest(objective))) ?? (await simplex.maximise());
  }

  async acuteness(): Promise<Acuteness> {
    const { generators, size } = this;
    const table = new RowTable(generators);
    const { support, directions } = await this.guide.centre();
    const positive = directions.find((direction) => table.find(direction, (sign) => sign <= 0) < 0);
    if (positive) return { acute: true, positive: primitive(positive) };
    const lifted = new ExactCone(
      generators.map((row) => [...row, 1n]),
      this.meter,
    );
    const answer = await lifted.decompose(unitVector(size + 1, size), support);
    return answer.inside
      ? { acute: false, support: answer.support }
      : { acute: true, positive: primitive(answer.separator.slice(0, size)) };
  }
}
