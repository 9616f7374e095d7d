import type { Limit } from '../limit-error';
import { MEGABYTE } from '../memory';
import type { Run } from '../run';
import { KERNEL_CEILING_BYTES } from './kernel';

/**
 * The kernel leaves room for the rows as JavaScript holds them, the
 * output's buffers, and each further thread.
 */
const RESERVED_MEGABYTES = 80;
const WORKER_MEGABYTES = 12;

/** How much the kernel may hold, and the limit that it has reached when that is not enough. */
export interface MemoryLimit {
  readonly kernelBytes: number;
  readonly limit: Limit;
}

export function memoryLimit(run: Run, threads: number): MemoryLimit {
  const reserved = (RESERVED_MEGABYTES + WORKER_MEGABYTES * (threads - 1)) * MEGABYTE;
  const kernelBytes = Math.max(run.bytesLeft - reserved, run.bytesLeft / 4, 0);
  return kernelBytes < KERNEL_CEILING_BYTES
    ? { kernelBytes, limit: run.memoryLimit }
    : { kernelBytes: KERNEL_CEILING_BYTES, limit: { kind: 'kernel' } };
}
