import type * as threads from 'node:worker_threads';
import type { Kernel } from './kernel';
import { source } from './worker.embedded';

/** What worker.program.ts is started with. */
export interface WorkerData extends Pick<Kernel, 'module' | 'memory'> {
  /** From 1; the main thread is 0. */
  readonly thread: number;
}

/** The threads that help the main one with a kernel. */
export class Workers {
  private readonly workers: threads.Worker[] = [];
  /** Why a worker ended early, if one did. */
  loss: string | undefined;

  constructor(private readonly kernel: Kernel) {}

  get count(): number {
    return this.workers.length;
  }

  /** Starts one more worker. It joins the work whenever it is ready. */
  startOne(): void {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it would slow every small problem
    const { Worker } = require('node:worker_threads') as typeof threads;
    const { module, memory } = this.kernel;
    const workerData: WorkerData = { module, memory, thread: this.count + 1 };
    const worker = new Worker(source, { eval: true, workerData, execArgv: [], env: {} });
    worker.on('error', (error: Error) => (this.loss ??= error.message));
    worker.on('exit', (status) => (this.loss ??= `it ended with status ${status}`));
    worker.unref();
    this.workers.push(worker);
  }

  stopAll(): void {
    if (this.workers.length === 0) return;
    this.kernel.call.stopWorkers();
    for (const worker of this.workers) void worker.terminate();
  }
}
