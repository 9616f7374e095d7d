import { availableParallelism } from 'node:os';
import type { Run } from '../run';
import { Attempt } from './attempt';
import type { Cone, Skeleton } from '../ddm/cone';
import { memoryLimit } from '../ddm/memory-limit';
import { MOST_THREADS, type EngineOptions } from '../options';
import { SortedCone } from '../ddm/orders';
import { skeletonFromEitherSide } from './primal-dual';

/** The lines and extreme rays of any cone. */
export async function skeleton(cone: Cone, options: EngineOptions, run: Run): Promise<Skeleton> {
  const { order = 'auto', threads = Math.min(availableParallelism(), MOST_THREADS) } = options;
  const context = {
    cone: await SortedCone.of(cone, run),
    options,
    run,
    threads,
    memory: memoryLimit(run, threads),
  };
  if (order === 'auto') return skeletonFromEitherSide(context, cone.columns);
  return (await Attempt.start(context, order)).finish();
}
