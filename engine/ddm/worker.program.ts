import { parentPort } from 'node:worker_threads';
import type { Kernel, KernelFunctions } from './kernel';
import { Failure } from './kernel/codes';
import type { Instruction } from './workers';

// A worker thread: it does a kernel's tasks until it is dismissed, and then reads its next instruction.

const kernels = new Map<number, KernelFunctions>();

parentPort?.on('message', (instruction: Instruction) => {
  if (instruction.kind === 'end') process.exit();
  else if (instruction.kind === 'forget') kernels.delete(instruction.kernel);
  else serve(instruction.kernel, instruction);
});

function serve(number: number, { module, memory }: Pick<Kernel, 'module' | 'memory'>): void {
  const known = kernels.get(number);
  const call =
    known ?? (new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as KernelFunctions);
  try {
    if (!known) call.enterThread();
    kernels.set(number, call);
    while (call.awaitWork()) while (call.work());
  } catch (error) {
    // The main thread finds the reason in the kernel's memory, and other kernels may still need this one.
    if (call.failure() === Failure.None) throw error;
  }
}
