import { writeSync } from 'node:fs';
import { codeOf } from './system-errors';

const LONGEST_WAIT_MILLISECONDS = 20;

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

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  let written = 0;
  while (written < bytes.length) written += whenReady(() => writeSync(descriptor, bytes, written));
}
