import { PolyhedraError } from '../errors';
import { dropMemory, freeDroppedMemories } from '../shared-memory';
import { kernelBase64 } from './kernel-binary';
import type { AdjacencyCode, ArithmeticCode, Counter, Failure, OrderCode, Phase } from './kernel/codes';

/** The exports of kernel/index.ts, where each is explained. Addresses arrive signed: use `>>> 0`. */
export interface KernelFunctions {
  openProblem(columns: number, rowCount: number, mostBytes: number): void;
  chooseVariant(
    order: OrderCode,
    adjacency: AdjacencyCode,
    keepsEdges: boolean,
    plusPlus: boolean,
    keepsNonPositiveRows: boolean,
    arithmetic: ArithmeticCode,
    tolerance: number,
  ): void;
  shortInput(): number;
  longInput(column: number, limbs: number): number;
  acceptRow(isLong: boolean): void;
  acceptBasisVector(isLong: boolean): void;
  startFromBasis(): void;
  addInitialRay(index: number): void;

  chooseRow(): void;
  beginCombining(): number;
  replaceRays(): void;
  beginFacetSearch(): number;
  beginConeSearch(): number;
  beginTesting(): number;
  collectPairs(): void;
  auditRay(index: number): void;
  beginAudit(): number;
  finishAudit(): void;

  openZeroSets(): void;
  zeroSetInput(size: number): number;
  acceptZeroSet(): void;
  beginZeroSetSearch(dimension: number): number;
  numberPairs(task: number): number;

  perform(phase: Phase, task: number): void;
  openPhase(phase: Phase, from: number, to: number): void;
  work(): number;
  awaitPhase(milliseconds: number): number;
  enterThread(): void;
  awaitWork(): number;
  admitWorkers(): void;
  dismissWorkers(): void;

  arrangeAnswer(): number;
  unitIndex(): number;
  answerDoubles(index: number): number;
  answerZeros(index: number): number;
  answerLong(index: number, column: number): number;
  preparePrinting(): void;
  beginPrinting(from: number, to: number, dehomogenise: boolean): number;
  endOfPrinting(): number;
  pieceAt(task: number): number;

  count(counter: Counter): number;
  limitHeap(bytes: number): void;
  usedBytes(): number;
  failure(): Failure;
}

/** One instance of the kernel, with the memory that it shares with its workers. */
export interface Kernel {
  readonly call: KernelFunctions;
  readonly memory: WebAssembly.Memory;
  readonly module: WebAssembly.Module;
}

const PAGE_BYTES = 1 << 16;
const MOST_PAGES = 1 << 16;
/** All that 32-bit addresses reach, less a margin so that no end address wraps around. */
export const KERNEL_CEILING_BYTES = (MOST_PAGES - 256) * PAGE_BYTES;
const LARGEST_SPARE_BYTES = 32 << 20;
const MOST_SPARES = 4;

let module: WebAssembly.Module | undefined;
/** A new memory costs more than a small problem, and previews and volumes run many of those. */
const spares: Kernel[] = [];

export function takeKernel(): Kernel {
  const spare = spares.pop();
  if (spare) return spare;
  module ??= new WebAssembly.Module(Buffer.from(kernelBase64, 'base64'));
  freeDroppedMemories();
  const memory = newMemory();
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { call: exports as unknown as KernelFunctions, memory, module };
}

function newMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 16, maximum: MOST_PAGES, shared: true });
  } catch {
    throw new PolyhedraError(
      'limit',
      'WebAssembly could not reserve its address space, about 10 GB of which it uses only what it needs. ' +
        'Lift the limit on virtual memory (ulimit -v), and set a memory limit instead.',
    );
  }
}

/** Ends a run's use of a kernel. One that a worker or an answer may still refer to is not reusable. */
export function returnKernel(kernel: Kernel, isReusable: boolean): void {
  const bytes = kernel.memory.buffer.byteLength;
  if (isReusable && spares.length < MOST_SPARES && bytes <= LARGEST_SPARE_BYTES) spares.push(kernel);
  else dropMemory(kernel.memory);
}
