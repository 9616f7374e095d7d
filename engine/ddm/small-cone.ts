import { LimitError } from '../limit-error';
import type { Meter } from '../meter';
import { returnKernel, takeKernel } from './kernel';
import { Counter, Failure } from './kernel/codes';
import { memoryLimit } from './memory-limit';
import { Method } from './method';
import { readDoubles, readRay, type Coordinates } from './transfer';

const RAYS_BETWEEN_LOOKS = 256;

/**
 * DDM.M1 for one of very many small cones: {x : x ≥ 0, Ax ≥ 0}, with the rows in the given order. It hands
 * each extreme ray to `onRay`, which must not keep it. It returns false, having handed over none, if the
 * method has made `mostRays` rays and has not ended.
 */
export async function raysInOrthant(
  rows: readonly Coordinates[],
  columns: number,
  mostRays: number,
  meter: Meter,
  onRay: (ray: Coordinates) => void,
): Promise<boolean> {
  const units = Array.from({ length: columns }, (_, column) => new Float64Array(columns).with(column, 1));
  const problem = { columns, rows: [...units, ...rows], rays: units, order: 'minindex' as const };
  const kernel = takeKernel();
  const { call } = kernel;
  const memory = memoryLimit(meter.run, 1);
  try {
    const rest = { writtenRows: rows.length, lines: [], places: [], alwaysZero: [] };
    const steps = new Method(kernel, { ...problem, ...rest }, {}, memory.kernelBytes).steps();
    for (let made = 0; !steps.next().done;) {
      const total = call.count(Counter.TotalRays);
      if (total > mostRays) return false;
      if (total === made) continue;
      meter.spend(3000 * (total - made));
      made = total;
      if (meter.due) await meter.pause();
    }
    call.arrangeAnswer();
    for (let ray = 0, count = call.count(Counter.Rays); ray < count; ray++) {
      onRay(call.answerLong(ray, 0) ? readRay(kernel, ray, columns) : readDoubles(kernel, ray, columns));
      if (ray % RAYS_BETWEEN_LOOKS === 0 && meter.due) await meter.pause();
    }
    return true;
  } catch (error) {
    throw call.failure() === Failure.OutOfMemory ? new LimitError(memory.limit) : error;
  } finally {
    returnKernel(kernel, call.failure() === Failure.None);
  }
}
