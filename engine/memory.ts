import { totalmem } from 'node:os';
import type * as v8 from 'node:v8';

export const MEGABYTE = 1 << 20;
/** V8 ends the process at its heap limit, and crawls before that. */
const USABLE_SHARE_OF_HEAP = 0.85;

let halfInMegabytes: number | undefined;

/** In megabytes. By default a job may take half of the machine's memory, or of its container's. */
export function halfOfMachine(): number {
  halfInMegabytes ??= Math.floor(
    Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 / MEGABYTE,
  );
  return halfInMegabytes;
}

/** Bytes that JavaScript objects may still take. */
export function freeHeap(): number {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it would slow every small job
  const heap = (require('node:v8') as typeof v8).getHeapStatistics();
  return heap.heap_size_limit * USABLE_SHARE_OF_HEAP - heap.used_heap_size;
}
