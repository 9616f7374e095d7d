import { PolyhedraError } from '../errors';
import { LimitError } from '../limit-error';
import type { Meter } from '../meter';
import { returnKernel, takeKernel } from './kernel';
import { Failure, Phase } from './kernel/codes';
import { MemoryLimit } from './memory-limit';
import { listAt } from './transfer';

/** An acute cone, known by which rows vanish on which extreme rays. */
export interface ZeroSets {
  /** Z(u) for every extreme ray u, in rising order. */
  readonly sets: readonly (readonly number[])[];
  readonly rowCount: number;
  readonly dimension: number;
}

/** Graph.Adj on its own: reports each pair of adjacent rays once. The meter counts rays. */
export async function adjacentPairs(
  { sets, rowCount, dimension }: ZeroSets,
  meter: Meter,
  onPair: (first: number, second: number) => void,
): Promise<void> {
  const memory = new MemoryLimit(meter.run, 1);
  const kernel = takeKernel();
  const { call } = kernel;
  try {
    call.openProblem(1, rowCount, memory.bytesFor(kernel));
    call.openZeroSets();
    await meter.map(sets, (set) => {
      listAt(kernel, call.zeroSetInput(set.length)).set(set);
      call.acceptZeroSet();
    });
    const subtrees = call.beginZeroSetSearch(dimension);
    await meter.map([...Array(subtrees).keys()], (task) => call.perform(Phase.Cluster, task));
    const leaves = call.beginTesting();
    await meter.map([...Array(leaves).keys()], (task) => {
      call.perform(Phase.Search, task);
      const pairs = listAt(kernel, call.numberPairs(task));
      for (let at = 0; at < pairs.length; at += 2) onPair(pairs[at], pairs[at + 1]);
      meter.done = Math.floor((sets.length * (task + 1)) / leaves);
    });
  } catch (error) {
    if (call.failure() === Failure.OutOfMemory) throw new LimitError(memory.reachedBy(kernel));
    if (call.failure() === Failure.Inconsistent) {
      throw new PolyhedraError(
        'usage',
        'The rows are not the extreme rays of the cone, so they have no adjacency.',
      );
    }
    throw error;
  } finally {
    returnKernel(kernel, call.failure() === Failure.None);
  }
}
