import { availableParallelism } from 'node:os';
import type { Run } from '../run';
import { Attempt, type Workshop } from './attempt';
import { bySymmetry, expanded } from './by-symmetry';
import type { Cone, Skeleton } from '../ddm/cone';
import { MemoryLimit } from '../ddm/memory-limit';
import { MOST_THREADS, type EngineOptions } from '../options';
import { SortedCone } from '../ddm/orders';
import { prepareProblem } from '../ddm/problem';
import { Workers } from '../ddm/workers';
import { fromInside } from './primal-dual';
import { OrderRace } from './order-race';
import { race, type Contestant } from './race';
import type { SymmetricSkeleton } from '../symmetry/skeleton';

/** The lines and extreme rays of any cone. */
export async function skeleton(given: Cone, options: EngineOptions, run: Run): Promise<Skeleton> {
  const { order = 'auto', threads = Math.min(availableParallelism(), MOST_THREADS) } = options;
  const cone = await SortedCone.of(given, run);
  const workshop = { options, run, memory: new MemoryLimit(run, threads), workers: new Workers(threads) };
  try {
    if (order === 'auto') return await skeletonByRace(given, cone, workshop);
    const problem = await prepareProblem(await cone.inOrder(order, run, options.seed), order, options, run);
    const named = run.child({ show: (position) => ({ ...position, alternatives: ['order'] }) });
    return await new Attempt(workshop, problem, named).finish();
  } finally {
    workshop.workers.stopAll();
  }
}

/** The order `auto`. The statistics are the winner's, and tell what the losers cost. */
async function skeletonByRace(given: Cone, cone: SortedCone, workshop: Workshop): Promise<Skeleton> {
  const { run, options } = workshop;
  const { symmetry = true, arithmetic = 'exact' } = options;
  const orders = new OrderRace(cone, workshop);
  const contestants: Contestant<Skeleton | SymmetricSkeleton>[] = [
    ...orders.contestants,
    ...fromInside(cone, workshop, orders),
  ];
  if (symmetry && arithmetic === 'exact' && given.meaning)
    contestants.push(bySymmetry(given, given.meaning, orders));
  const { answer, winner, losers } = await race(contestants, run);
  workshop.workers.stopAll();
  const found = 'expand' in answer ? await expanded(answer, cone.columns, run) : answer;
  const costs = losers.map(({ name, work }) => ({ name, cost: work / Math.max(winner.work, 1) }));
  return { ...found, statistics: { ...found.statistics, ...(costs.length > 0 && { losers: costs }) } };
}
