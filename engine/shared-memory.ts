// Sees to it that V8 frees the shared WebAssembly memories that are no longer in use.
import type * as v8 from 'node:v8';
import type * as vm from 'node:vm';
import { MEGABYTE } from './memory';

const LARGEST_STAND_IN_BYTES = 128 * MEGABYTE;
const MOST_DROPPED_BYTES = 128 * MEGABYTE;

/**
 * V8 does not count shared memory when it decides to collect garbage, so old memories would pile up.
 * It does count a buffer of the same size, which is never touched and so takes no real memory.
 */
const standIns = new WeakMap<WebAssembly.Memory, Buffer>();
/** Since the last forced collection. */
let droppedBytes = 0;
let collectGarbage: (() => unknown) | undefined;

/** The memory is freed once nothing refers to it. */
export function dropMemory(memory: WebAssembly.Memory): void {
  const bytes = memory.buffer.byteLength;
  standIns.set(memory, Buffer.allocUnsafeSlow(Math.min(bytes, LARGEST_STAND_IN_BYTES)));
  droppedBytes += bytes;
}

/**
 * In Node 24, a collection that runs beside the program frees no shared memory if one of them grows meanwhile,
 * as one always does in a series of conversions. Only a collection that stops the program helps.
 */
export function freeDroppedMemories(): void {
  if (droppedBytes < MOST_DROPPED_BYTES || parseInt(process.versions.node) <= 22) return;
  droppedBytes = 0;
  collectGarbage ??= globalThis.gc ?? exposeCollector();
  // The first call may only finish the collection that is under way.
  collectGarbage();
  collectGarbage();
}

function exposeCollector(): () => void {
  /* eslint-disable @typescript-eslint/no-require-imports -- loading them would slow every small job */
  const { setFlagsFromString } = require('node:v8') as typeof v8;
  const { runInNewContext } = require('node:vm') as typeof vm;
  /* eslint-enable @typescript-eslint/no-require-imports */
  setFlagsFromString('--expose-gc');
  const collector = runInNewContext('gc') as () => void;
  setFlagsFromString('--no-expose-gc');
  return collector;
}
