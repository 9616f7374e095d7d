import type { Vector } from '../linear/integers';
import type { Run } from '../run';
import { FloatCone } from './float';
import { initialCone } from './initial-cone';
import { DEFAULT_TOLERANCE, type EngineOptions } from '../options';
import type { NamedOrder, OrderedCone } from './orders';
import type { Coordinates } from './transfer';

/** An acute cone, ready for the method, and what leads back from it to the cone as it was given. */
export interface Problem {
  readonly columns: number;
  readonly writtenRows: number;
  readonly order: NamedOrder;
  /** The basis first, and then the others: in their order, if that is fixed. */
  readonly rows: readonly Coordinates[];
  /** The skeleton of the basis. */
  readonly rays: readonly Coordinates[];
  /** What was factored out to make the cone acute. */
  readonly lines: readonly Vector[];
  readonly float?: FloatCone;
  /** For each row, its indices among the given inequalities. */
  readonly places: OrderedCone['places'];
  readonly alwaysZero: OrderedCone['alwaysZero'];
}

export async function prepareProblem(
  cone: OrderedCone,
  order: NamedOrder,
  options: EngineOptions,
  run: Run,
): Promise<Problem> {
  const float =
    options.arithmetic === 'float'
      ? await FloatCone.of(cone, options.tolerance ?? DEFAULT_TOLERANCE, run)
      : undefined;
  const { basis, rays, lines } = await (float?.initialCone() ?? initialCone(cone, run));
  const inBasis = new Set(basis);
  const sequence = [...basis, ...[...cone.inequalities.keys()].filter((index) => !inBasis.has(index))];
  const rows = sequence.map((index) => (float ?? cone).inequalities[index]);
  const places = sequence.map((index) => cone.places[index]);
  const { columns, alwaysZero, writtenRows = rows.length } = cone;
  return { columns, writtenRows, order, rows, rays, lines, float, places, alwaysZero };
}
