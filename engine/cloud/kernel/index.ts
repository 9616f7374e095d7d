// What the driver calls. See ../kernel.ts.
import { made, madeFlat, simplices } from './boundary';
import { Counter } from './codes';
import { facets, leadingCount } from './facets';
import { setAside, settled } from './quickhull';

export { openExactRows, roomForText } from './exact-rows';
export {
  cornersOf,
  facetAt,
  facetAtInfinity,
  gatherFacets,
  markCorners,
  markCornersOfSimplices,
  mergedFacets,
  putInOrder,
} from './facets';
export { allocate } from './heap';
export { openPlanes, sideOf } from './plane';
export { printCones, printedPiece, printFacets, printPlane } from './print';
export { advance, startHull } from './quickhull';
export {
  closeRows,
  countFrom,
  denominatorOf,
  entryAt,
  fateList,
  makeWhole,
  openRows,
  rescale,
  setEntry,
  setLeads,
} from './rows';
export { popAxis, takeWork } from './simplex';
export { extendBasis, tryAxis } from './span';
export { powersOfTen, roundEntries } from './round';
export { entryCount, lineCount, scanLines } from './scan';

export function count(counter: Counter): i32 {
  switch (counter) {
    case Counter.Made:
      return made;
    case Counter.MadeFlat:
      return madeFlat;
    case Counter.Peak:
      return simplices.length;
    case Counter.Settled:
      return settled;
    case Counter.SetAside:
      return setAside;
    case Counter.Facets:
      return facets.length;
    default:
      return leadingCount;
  }
}
