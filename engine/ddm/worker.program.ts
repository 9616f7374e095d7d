import { workerData } from 'node:worker_threads';
import type { KernelFunctions } from './kernel';
import type { WorkerData } from './workers';

// A worker thread: it does the kernel's tasks until it is stopped.

const { module, memory, thread } = workerData as WorkerData;
const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as KernelFunctions;
kernel.enterThread(thread);
while (kernel.awaitWork()) while (kernel.work());
