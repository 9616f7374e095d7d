import type { Coordinates } from '../../ddm/transfer';
import type { Meter } from '../../meter';
import { dualCone } from '../tableau/facets';
import type { Tableau } from '../tableau/tableau';

/** How much work DDM.M1 may spend on a facet before that is decomposed in its turn. */
export interface Budgets {
  /** About what it costs to find the facet's own group and to set a decomposition going. */
  readonly first: number;
  /** About what a decomposition costs for each orbit. DDM.M1 gets as much for each orbit that its rays could fill. */
  readonly forEachOrbit: number;
}

export const BUDGETS: Budgets = { first: 2e6, forEachOrbit: 1e6 };

/** More rays take too much memory, however small the group is. */
const MOST_RAYS = 1e6;

/**
 * Hands over the normals of all ridges of a facet and returns true, if DDM.M1 finds them within its budget.
 * When the first part of that is spent, it asks for the order of the facet's own group; no answer stops it.
 */
export async function convertDirectly(
  facet: Tableau,
  budgets: Budgets,
  meter: Meter,
  groupOrder: () => Promise<bigint | undefined>,
  onRidge: (ridge: Coordinates) => void,
): Promise<boolean> {
  const { count, rank } = facet;
  if (count === rank) {
    const unit = new Float64Array(rank);
    for (let column = 0; column < rank; column++) onRidge(unit.fill(0).fill(1, column, column + 1));
    return true;
  }
  const cone = dualCone(facet, meter);
  try {
    if (!(await cone.advance(() => (rank < 3 ? Infinity : budgets.first)))) {
      const order = Number(await groupOrder());
      const budget = (rays: number): number =>
        rays > MOST_RAYS ? 0 : budgets.first + (budgets.forEachOrbit * rays) / order;
      if (!order || !(await cone.advance(budget))) return false;
    }
    await cone.forEachRay(onRidge);
    return true;
  } finally {
    cone.close();
  }
}
