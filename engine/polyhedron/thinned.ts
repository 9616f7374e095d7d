import type { Hull } from '../cloud/hull';
import { isCloud } from '../cloud/packed-rows';
import { thin, type ThinningOptions } from '../cloud/thin';
import type { Run } from '../run';
import { conditionedIfHuge } from './conditioned';
import { headOf, packedRowsOf } from './packed';
import type { Polyhedron } from './polyhedron';

/**
 * Simplices for each settled row. Without a need for the facets, a linear program for each row soon costs less. Cutting
 * facets into simplices is waste, which the double description method avoids.
 */
const BUDGETS = {
  rows: { made: 32, madeFlat: 16 },
  facets: { made: Infinity, madeFlat: 16 },
} satisfies Record<string, ThinningOptions['budget']>;

/** A cloud without rows that the others imply. It is the same set. */
export interface Thinned {
  /** The rows that are left, as rows of the given polyhedron, in rising order. */
  readonly kept: () => Promise<number[]>;
  /** If it was found, the cone of the rows. Then no kept row is redundant, and none is an equation or a line. */
  readonly hull?: Hull;
  /** The dimension of the set, where there is a hull. */
  readonly dimension?: number;
}

const results = new WeakSet<Polyhedron>();

/** Undefined for what is no cloud, or is thinned already. */
export async function thinned(
  given: Polyhedron,
  goal: keyof typeof BUDGETS,
  run: Run,
): Promise<Thinned | undefined> {
  if (!isCloud(packedRowsOf(given)) || results.has(given)) return undefined;
  // Which rows are needed does not depend on the coordinates.
  const rows = packedRowsOf(goal === 'rows' ? (await conditionedIfHuge(given, run)).polyhedron : given);
  const { representation, linearity, variables } = given;
  const withUnit = representation === 'H';
  const { kept, hull } = await thin(rows, { spared: linearity, withUnit, budget: BUDGETS[goal] }, run);
  // Rays alone imply the origin, which the hull lacks.
  if (!hull || linearity.length > 0 || (!withUnit && hull.outline.leadingRows === 0)) return { kept };
  return { kept, hull, dimension: withUnit ? variables : variables - hull.equations.length };
}

/** The polyhedron of some rows, in rising order, among which are all its linearity rows. */
export function withRows(given: Polyhedron, kept: readonly number[]): Polyhedron {
  const rows = packedRowsOf(given);
  const linear = new Set(given.linearity);
  const linearity = linear.size === 0 ? [] : [...kept.keys()].filter((place) => linear.has(kept[place]));
  const polyhedron = { ...headOf(given), linearity, rows: kept.map((row) => rows.exact(row)) };
  results.add(polyhedron);
  return polyhedron;
}

/** The rows below `count` that are not among the kept ones, which rise. */
export function rowsOtherThan(kept: readonly number[], count: number): number[] {
  const others = new Array<number>(count - kept.length);
  for (let row = 0, place = 0; row < count; row++) {
    if (kept[place] === row) place++;
    else others[row - place] = row;
  }
  return others;
}
