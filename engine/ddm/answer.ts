import type { Vector } from '../linear/integers';
import { Meter } from '../meter';
import type { Run } from '../run';
import { listedRays, type Rays } from './cone';
import type { Kernel } from './kernel';
import { Counter } from './kernel/codes';
import { printedRays } from './printer';
import type { Problem } from './problem';
import { listAt, readDoubles, readRay } from './transfer';

/** A smaller answer is copied out, so that the kernel can serve the next problem. */
const MOST_ENTRIES_TO_COPY = 20_000;

/** The rays of a finished run. If they have `text`, they are still in the kernel, which must be left alone. */
export async function answerOf(kernel: Kernel, problem: Problem, threads: number, run: Run): Promise<Rays> {
  const { call } = kernel;
  const { columns, float } = problem;
  const count = call.count(Counter.Rays);
  const leadingCount = call.arrangeAnswer();
  const at = (index: number): Vector =>
    float?.ray(readDoubles(kernel, index, columns)) ?? readRay(kernel, index, columns);
  if (float || count * columns <= MOST_ENTRIES_TO_COPY) {
    const meter = new Meter(run, 'rows', problem.writtenRows);
    meter.done = meter.total;
    return listedRays(await meter.map([...Array(count).keys()], at));
  }
  call.preparePrinting();
  return {
    count,
    leadingCount,
    unitIndex: call.unitIndex(),
    at,
    zeros(index) {
      const given = [...problem.alwaysZero];
      for (const row of listAt(kernel, call.answerZeros(index)))
        for (const place of problem.places[row]) given.push(place);
      return given;
    },
    text: (from, to, dehomogenise) => printedRays(kernel, threads, [from, to], dehomogenise),
  };
}
