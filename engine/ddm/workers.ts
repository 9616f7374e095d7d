import type * as threads from 'node:worker_threads';
import type { Kernel } from './kernel';
import { source } from './worker.embedded';

/** What worker.program.ts is told. Kernels are known by numbers, since a message can only hold a copy. */
export type Instruction =
  | ({ readonly kind: 'serve'; readonly kernel: number } & Pick<Kernel, 'module' | 'memory'>)
  | { readonly kind: 'forget'; readonly kernel: number }
  | { readonly kind: 'end' };

/** The threads that help the main one. They serve one kernel at a time, and move on with the race. */
export class Workers {
  private readonly workers: threads.Worker[] = [];
  private readonly numbers = new WeakMap<Kernel, number>();
  private kernelCount = 0;
  private served: Kernel | undefined;
  /** Why a worker ended early, if one did. */
  loss: string | undefined;

  constructor(readonly threads: number) {}

  get count(): number {
    return this.workers.length;
  }

  /** Brings the workers to a kernel that has work for so many. Each joins whenever it is ready. */
  serve(kernel: Kernel, useful: number): void {
    const wanted = Math.min(useful, this.threads - 1);
    if (wanted === 0 || (kernel === this.served && wanted <= this.count)) return;
    const number = this.numbers.get(kernel) ?? this.kernelCount++;
    const instruction: Instruction = {
      kind: 'serve',
      kernel: number,
      module: kernel.module,
      memory: kernel.memory,
    };
    if (kernel !== this.served) {
      this.dismiss();
      this.numbers.set(kernel, number);
      this.served = kernel;
      kernel.call.admitWorkers();
      this.tell(instruction);
    }
    if (wanted > this.count) this.startOne().postMessage(instruction);
  }

  /** Ends the service of a kernel. Returns whether it has had any, so that a worker may still be in it. */
  leave(kernel: Kernel): boolean {
    const number = this.numbers.get(kernel);
    if (kernel === this.served) this.dismiss();
    if (number !== undefined) this.tell({ kind: 'forget', kernel: number });
    return number !== undefined;
  }

  /** Each ends by itself, between two tasks. */
  stopAll(): void {
    this.dismiss();
    this.tell({ kind: 'end' });
  }

  private dismiss(): void {
    this.served?.call.dismissWorkers();
    this.served = undefined;
  }

  private tell(instruction: Instruction): void {
    for (const worker of this.workers) worker.postMessage(instruction);
  }

  private startOne(): threads.Worker {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it would slow every small problem
    const { Worker } = require('node:worker_threads') as typeof threads;
    const worker = new Worker(source, { eval: true, execArgv: [], env: {} });
    worker.on('error', (error: Error) => (this.loss ??= error.message));
    worker.on('exit', (status) => (this.loss ??= `it ended with status ${status}`));
    worker.unref();
    this.workers.push(worker);
    return worker;
  }
}
