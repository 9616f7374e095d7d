import type { Polyhedron } from '../../engine/polyhedron/polyhedron';
import * as graphs from './graphs';
import * as models from './models';
import { dice } from './parts';

/** Users' problems for the comparison with peers. */
export const USERS_CONVERSIONS: Record<string, () => Polyhedron> = {
  birkhoff6: () => graphs.permutationMatrices(6),
  tsp7: () => graphs.tours(7),
  'dense8-90': () => models.dense(8, 90, dice(1)),
  'dense14-36': () => models.dense(14, 36, dice(1)),
  'transport4-7': () => models.transport(4, 7, dice(1)),
  'flux45-95': () => models.fluxCone(45, 95, dice(6)),
};

/** Problems on which the orders differ widely. */
export const ORDER_TRAPS: Record<string, () => Polyhedron> = {
  subtour8: () => graphs.subtours(8),
  trees6: () => graphs.spanningTrees(6),
  matchings8: () => graphs.matchings(8),
  metrics6: () => graphs.metrics(6),
  lop6: () => graphs.linearOrders(6),
  order40: () => graphs.partialOrder(40, 160, dice(3)),
  stable18: () => graphs.stableSets(18, 34, dice(2)),
  covering14: () => models.covering(14, 80, 4, dice(3)),
  submodular8: () => models.submodular(8, dice(1)),
  knapsack26: () => models.knapsack(26, 0.13, dice(2)),
  demand24: () => models.knapsack(24, -0.85, dice(1)),
  'zero-one11': () => models.zeroOne(11, 70, dice(1)),
  parabola50000: () => models.parabola(50_000),
  'polygons4-20': () => models.polygons(4, 20),
  dwarfed40: () => models.dwarfedCube(40),
};
