// What the driver may call; ../kernel.ts has the same list as types.

import { Counter } from './codes';
import { reportWork } from './cost';
import { state } from './state';

export { beginTesting } from './adjacency';
export { answerLong, answerDoubles, answerZeros, arrangeAnswer, unitIndex } from './answer';
export { auditRay, beginAudit, finishAudit } from './audit';
export { limitHeap, usedBytes } from './heap';
export { beginPrinting, endOfPrinting, pieceAt, preparePrinting } from './print';
export { admitWorkers, awaitPhase, awaitWork, dismissWorkers, openPhase, perform, work } from './schedule';
export {
  acceptBasisVector,
  acceptRow,
  addInitialRay,
  chooseVariant,
  enterThread,
  longInput,
  openProblem,
  shortInput,
  startFromBasis,
} from './setup';
export {
  beginCombining,
  beginConeSearch,
  beginFacetSearch,
  chooseRow,
  collectPairs,
  replaceRays,
} from './step';
export { acceptZeroSet, beginZeroSetSearch, numberPairs, openZeroSets, zeroSetInput } from './zero-sets';

export function failure(): i32 {
  return state.failure;
}

export function count(counter: Counter): f64 {
  if (counter == Counter.Rays) return state.rays;
  if (counter == Counter.FinalRays) return state.finalRays;
  if (counter == Counter.FinalZeros) return state.finalZeros;
  if (counter == Counter.PeakRays) return state.peakRays;
  if (counter == Counter.TotalRays) return state.totalRays;
  if (counter == Counter.LongRays) return state.longRays;
  if (counter == Counter.Ties) return state.ties;
  if (counter == Counter.TotalPairs) return state.totalPairs;
  if (counter == Counter.AdjacencyChecks) return state.adjacencyChecks;
  if (counter == Counter.Work) return reportWork();
  return state.dimension;
}
