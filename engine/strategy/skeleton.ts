import { availableParallelism } from 'node:os';
import type { Run } from '../run';
import { Attempt } from './attempt';
import type { Cone, Skeleton } from '../ddm/cone';
import { MemoryLimit } from '../ddm/memory-limit';
import { MOST_THREADS, type EngineOptions } from '../options';
import { SortedCone } from '../ddm/orders';
import { prepareProblem } from '../ddm/problem';
import { Workers } from '../ddm/workers';
import { fromInside } from './primal-dual';
import { OrderRace, skeletonByRace } from './order-race';

/** The lines and extreme rays of any cone. */
export async function skeleton(given: Cone, options: EngineOptions, run: Run): Promise<Skeleton> {
  const { order = 'auto', threads = Math.min(availableParallelism(), MOST_THREADS) } = options;
  const cone = await SortedCone.of(given, run);
  const workshop = { options, run, memory: new MemoryLimit(run, threads), workers: new Workers(threads) };
  try {
    if (order === 'auto') {
      const orders = new OrderRace(cone, workshop);
      return await skeletonByRace([...orders.contestants, ...fromInside(cone, workshop, orders)], run);
    }
    const problem = await prepareProblem(await cone.inOrder(order, run, options.seed), order, options, run);
    const named = run.child({ show: (position) => ({ ...position, alternatives: ['order'] }) });
    return await new Attempt(workshop, problem, named).finish();
  } finally {
    workshop.workers.stopAll();
  }
}
