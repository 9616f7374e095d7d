import type { Limit } from '../limit-error';
import { MEGABYTE } from '../memory';
import type { Run } from '../run';
import { KERNEL_CEILING_BYTES, type Kernel } from './kernel';

/** The kernels leave room for the rows as JavaScript holds them, the output's buffers, and each further thread. */
const RESERVED_MEGABYTES = 80;
const WORKER_MEGABYTES = 12;

/** The memory that the kernels of one computation have between them. */
export class MemoryLimit {
  private readonly bytes: number;
  private readonly kernels = new Set<Kernel>();

  constructor(
    private readonly run: Run,
    threads: number,
  ) {
    const reserved = (RESERVED_MEGABYTES + WORKER_MEGABYTES * (threads - 1)) * MEGABYTE;
    this.bytes = Math.max(run.bytesLeft - reserved, run.bytesLeft / 4, 0);
  }

  /** How much a kernel may hold beside the others. Its own memory counts from now on. */
  bytesFor(kernel: Kernel): number {
    let left = this.bytes;
    for (const other of this.kernels.add(kernel)) if (other !== kernel) left -= other.call.usedBytes();
    return Math.min(Math.max(left, 0), KERNEL_CEILING_BYTES);
  }

  release(kernel: Kernel): void {
    this.kernels.delete(kernel);
  }

  /** The limit that a kernel has reached when its memory is not enough. */
  reachedBy(kernel: Kernel): Limit {
    return this.bytesFor(kernel) < KERNEL_CEILING_BYTES ? this.run.memoryLimit : { kind: 'kernel' };
  }
}
