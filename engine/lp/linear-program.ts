import { Guide } from './guide';
import { primitive, unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { RowTable } from '../doubles/row-table';
import { Simplex } from './simplex';

/**
 * Farkas' alternative. Either the target is a positive combination of these linearly independent
 * generators, or the separator is negative on the target and on no generator.
 */
export type Decomposition =
  | { readonly inside: true; readonly support: number[] }
  | { readonly inside: false; readonly separator: Vector };

/** Gordan's alternative: a positive combination of some generators is zero, or a vector is positive on all. */
export type Acuteness =
  { readonly acute: true; readonly positive: Vector } | { readonly acute: false; readonly support: number[] };

/** Exact linear programs over the cone that some vectors generate. Doubles choose where each one starts. */
export class LinearProgram {
  private readonly table: RowTable;
  private readonly guide: Guide;

  constructor(
    generators: readonly Vector[],
    private readonly size: number,
    private readonly meter: Meter,
  ) {
    this.table = new RowTable(generators);
    this.guide = new Guide(generators, size, meter);
  }

  /** `excluded` marks generators that may not be used. */
  async decompose(target: Vector, excluded?: Uint8Array): Promise<Decomposition> {
    const { support, proved } = await this.guide.decompose(target, excluded);
    if (proved) return { inside: true, support };
    const simplex = new Simplex(this.table, target, 'fixed', this.meter, excluded);
    const separator = await simplex.separate(support);
    return separator ? { inside: false, separator } : { inside: true, support: simplex.support };
  }

  /**
   * Reads the generators as inequalities, and gives the point `t v…` at which the objective is least, or
   * else a direction `0 r…` in which it falls. The empty set gives such a direction, or nothing.
   */
  async minimise(objective: Vector): Promise<Vector | undefined> {
    const simplex = new Simplex(this.table, objective, 'free', this.meter);
    return (await simplex.separate(await this.guide.lowest(objective))) ?? (await simplex.maximise());
  }

  async acuteness(): Promise<Acuteness> {
    const { table, size } = this;
    const { support, directions } = await this.guide.centre();
    const positive = directions.find((direction) => table.find(direction, (sign) => sign <= 0) < 0);
    if (positive) return { acute: true, positive: primitive(positive) };
    const lifted = new RowTable(table.rows.map((row) => [...row, 1n]));
    const simplex = new Simplex(lifted, unitVector(size + 1, size), 'fixed', this.meter);
    const separator = await simplex.separate(support);
    return separator
      ? { acute: true, positive: primitive(separator.slice(0, size)) }
      : { acute: false, support: simplex.support };
  }
}
