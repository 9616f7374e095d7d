import { PolyhedraError } from '../errors';
import { KERNEL_CEILING_BYTES, type Kernel } from './kernel';
import { Failure, Phase } from './kernel/codes';
import { readText } from './transfer';
import { Workers } from './workers';

/** Starting a thread pays if so much printing is left for it. The text is the same without. */
const SECONDS_FOR_WORKER = 0.08;
const MILLISECONDS_TO_WAIT = 100;

/** The rays `from` to `to` of a finished kernel as lines of text. See kernel/print.ts. */
export function* printedRays(
  kernel: Kernel,
  threads: number,
  [from, to]: readonly [number, number],
  dehomogenise: boolean,
): Iterable<Uint8Array> {
  const { call } = kernel;
  const workers = new Workers(threads);
  // The workers need a little memory of their own, and half an answer is of no use.
  call.limitHeap(KERNEL_CEILING_BYTES);
  try {
    for (let next = from; next < to;) {
      const [started, first] = [process.uptime(), next];
      const pieces = call.beginPrinting(next, to, dehomogenise);
      call.openPhase(Phase.Print, 0, pieces);
      while (call.work() || !call.awaitPhase(MILLISECONDS_TO_WAIT));
      next = call.endOfPrinting();
      const secondsLeft = ((process.uptime() - started) * (to - next)) / (next - first);
      // The first batch is slow only because the code is cold.
      if (first > from) workers.serve(kernel, Math.floor(secondsLeft / SECONDS_FOR_WORKER));
      yield* Array.from({ length: pieces }, (_, piece) => readText(kernel, call.pieceAt(piece)));
    }
  } catch (error) {
    if (call.failure() !== Failure.OutOfMemory) throw error;
    throw new PolyhedraError('limit', 'No memory was left to write the answer. Try again on one thread.');
  } finally {
    workers.stopAll();
  }
}
