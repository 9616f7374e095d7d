import type { Cone, Skeleton } from '../ddm/cone';
import { Counter } from '../ddm/kernel/codes';
import type { Run } from '../run';
import type { Meaning } from '../symmetry/reduced-cone';
import { symmetricSkeleton, type SymmetricSkeleton } from '../symmetry/skeleton';
import { looksSymmetric } from './looks-symmetric';
import type { OrderRace } from './order-race';
import type { Contestant } from './race';

// The search for orbits races with the orders. It has won once it knows all the orbits, since no order can
// make the rays much more quickly than they are expanded.

/** While it seeks a group that may not be there. It has one thread, where the orders have all. */
const LEAST_CLAIM = 1 / 32;
/** The same if the rows look symmetric. */
const HOPEFUL_CLAIM = 1 / 3;
const WORK_FOR_HOPE = 200_000;
const GREATEST_CLAIM = 6;
/** A group of this order earns the leading order's claim at most. */
const EVEN_GROUP_ORDER = 250;
const WORK_FOR_ORBIT = 4e6;
const WORK_TO_EXPAND_RAY = 4000;
/** Its code is cold when it starts. */
const WORK_TO_WARM_UP = 1.6e8;

export function bySymmetry(cone: Cone, meaning: Meaning, orders: OrderRace): Contestant<SymmetricSkeleton> {
  const rows = cone.inequalities.length + cone.equations.length;
  // It begins by dropping the redundant rows, and little of that is counted as it goes.
  const fee = WORK_TO_WARM_UP + rows * cone.columns * (300 + 10 * cone.columns + 2 * rows);
  let groupOrder = 0;
  let isLikely: boolean | undefined;
  return {
    name: 'symmetry',
    entryFee: () => fee,
    solve(run) {
      run.spend(fee);
      return symmetricSkeleton(cone, meaning, run, (order) => (groupOrder = Number(order)));
    },
    claim() {
      const workForRay = orders.count(Counter.Work) / (orders.count(Counter.FinalRays) + 1);
      if (groupOrder === 0) {
        // The costlier the leader's rays, the more a group would save.
        const hope = Math.min(workForRay / WORK_FOR_HOPE, HOPEFUL_CLAIM);
        const isWorthLooking = hope > LEAST_CLAIM && orders.count(Counter.Work) > fee;
        return isWorthLooking && (isLikely ??= looksSymmetric(cone)) ? hope : LEAST_CLAIM;
      }
      const gain = workForRay / (WORK_FOR_ORBIT / groupOrder + WORK_TO_EXPAND_RAY);
      return Math.max(Math.min(gain, groupOrder / EVEN_GROUP_ORDER, GREATEST_CLAIM), LEAST_CLAIM);
    },
  };
}

/** All the rays of the orbits. If they cannot be held, the limit says how many they are. */
export async function expanded(orbits: SymmetricSkeleton, columns: number, run: Run): Promise<Skeleton> {
  const { total, orbitCount, groupOrder } = orbits;
  // An entry takes a byte at least.
  if (Number(total) * columns > run.bytesLeft) {
    const limit = {
      kind: 'answer',
      amount: run.memoryLimit.amount,
      rows: String(total),
      orbits: orbitCount,
    } as const;
    throw run.stoppedBy(limit, { unit: 'orbits', done: orbitCount, total: orbitCount });
  }
  const found = await orbits.expand(run.child({ show: (position) => ({ ...position, method: 'symmetry' }) }));
  const method = `adjacency decomposition, with a group of order ${groupOrder}`;
  return { ...found, statistics: { ...found.statistics, method, seconds: run.seconds } };
}
