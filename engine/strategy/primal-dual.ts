import type { Skeleton } from '../ddm/cone';
import { Counter } from '../ddm/kernel/codes';
import type { SortedCone } from '../ddm/orders';
import type { Workshop } from './attempt';
import { skeletonFromInside, workToStart, type KnownRays } from './inner-cone';
import type { OrderRace } from './order-race';
import type { Contestant } from './race';

// Many rows with few rays are the method's worst case, and the reverse is its best. Which of the two it
// has cannot be told in advance, so a search from the inside races with the orders while the rays may be few.

const FEWEST_ROWS_PER_COLUMN = 4;
/** An extreme ray lies on about d rows in general position, and on many more if the rays are few. */
const FEWEST_ZEROS_PER_DIMENSION = 2.5;
/** With so many rows for each ray, the search has the same claim as the leading order. */
const EVEN_ROWS_PER_RAY = 20;
/** The claim is multiplied by how far the leading order's rays have swollen, beside so many for each row. */
const EVEN_RAYS_PER_ROW = 6;
const LEAST_CLAIM = 1 / 8;
const GREATEST_CLAIM = 1.5;
/** No walk is worth its while on a problem that takes less work than this. */
const WORK_TO_WARM_UP = 2e7;

/** The search from the inside as a contestant, if the cone is one for it. */
export function fromInside(cone: SortedCone, workshop: Workshop, orders: OrderRace): Contestant<Skeleton>[] {
  const rows = cone.rowCount;
  if (workshop.options.arithmetic === 'float' || rows < FEWEST_ROWS_PER_COLUMN * cone.columns) return [];
  let found: KnownRays | undefined;
  const goesOn = (known: KnownRays): boolean => claimFor((found = known), rows) > 0;
  const claim = (): number => {
    if (orders.isInGeneralPosition) return 0;
    const count = orders.count(Counter.FinalRays);
    const final = {
      count,
      zeros: orders.count(Counter.FinalZeros),
      dimension: orders.count(Counter.Dimension),
    };
    const swelling = orders.count(Counter.PeakRays) / (EVEN_RAYS_PER_ROW * rows);
    return (
      claimFor(found && found.count >= count ? found : final, rows) * Math.min(Math.max(swelling, 1 / 5), 2)
    );
  };
  return [
    {
      name: 'from the inside',
      solve: (run) => skeletonFromInside(cone, workshop, run, goesOn),
      claim,
      entryFee: () => WORK_TO_WARM_UP + workToStart(cone),
    },
  ];
}

/** 0 once these rays show that the skeleton is not much smaller than the rows. */
export function claimFor({ count, zeros, dimension }: KnownRays, rows: number): number {
  const isGeneral = count >= dimension && zeros < FEWEST_ZEROS_PER_DIMENSION * dimension * count;
  if (2 * count > rows || (count > 0 && isGeneral)) return 0;
  if (zeros === 0) return 2 * LEAST_CLAIM;
  // A facet has d − 1 rays or more, so there are about so many if the others are like these.
  const expected = (rows * Math.max(dimension - 1, 1) * count) / zeros;
  const surplus = Math.max(count / expected, 1);
  const claim = rows / (EVEN_ROWS_PER_RAY * expected * surplus ** 2);
  return Math.min(Math.max(claim, LEAST_CLAIM), GREATEST_CLAIM);
}
