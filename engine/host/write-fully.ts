import { writeSync } from 'node:fs';
import { cancelled, type Run } from '../run';
import { codeOf } from './system-errors';

const LONGEST_WAIT_MILLISECONDS = 20;
/** An answer this short is written even when the time is up: it may be the findings that say so. */
const BYTES_ALWAYS_WRITTEN = 1 << 20;

/** Repeats a read or write until it does not say "try again", as a pipe in non-blocking mode may. */
export function whenReady<Result>(attempt: () => Result): Result {
  for (let wait = 0.05; ; wait = Math.min(wait * 2, LONGEST_WAIT_MILLISECONDS)) {
    try {
      return attempt();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
}

/** The chunks, under the run's limits and cancellation. Making the text of a long answer is work too. */
export async function* withinLimits(
  chunks: Iterable<Uint8Array>,
  run: Run,
): AsyncGenerator<Uint8Array, void> {
  let bytes = 0;
  for (const chunk of chunks) {
    yield chunk;
    bytes += chunk.length;
    if (bytes > BYTES_ALWAYS_WRITTEN && run.due) await run.pause();
  }
  if (run.isCancelled) throw cancelled();
}

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  let written = 0;
  while (written < bytes.length) written += whenReady(() => writeSync(descriptor, bytes, written));
}
