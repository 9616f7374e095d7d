import { absolute, bitLength, type Vector } from '../linear/integers';
import type { Kernel } from './kernel';

// Vectors into and out of the kernel's memory: see kernel/vector.ts and kernel/long.ts for the layout.

const SHORT_BOUND = 2n ** 52n;

/** Whole numbers, or doubles for floating point. */
export type Coordinates = Vector | Float64Array;

/** Writes the vector that the kernel is to accept next, and returns whether as big integers. */
export function writeVector(kernel: Kernel, vector: Coordinates, alwaysLong: boolean): boolean {
  if (vector instanceof Float64Array) {
    doublesAt(kernel, kernel.call.shortInput(), vector.length).set(vector);
    return false;
  }
  if (!alwaysLong && vector.every((entry) => entry < SHORT_BOUND && entry > -SHORT_BOUND)) {
    const doubles = doublesAt(kernel, kernel.call.shortInput(), vector.length);
    for (let column = 0; column < vector.length; column++) doubles[column] = Number(vector[column]);
    return false;
  }
  const lengths = vector.map((entry) => Math.ceil(bitLength(entry) / 32));
  const longest = lengths.reduce((most, length) => Math.max(most, length), 1);
  vector.forEach((entry, column) => {
    const length = lengths[column];
    const words = wordsAt(kernel, kernel.call.longInput(column, longest), 2 + length);
    words.set([length, entry < 0n ? 1 : 0]);
    const digits = absolute(entry).toString(16);
    for (let limb = 0, end = digits.length; limb < length; limb++, end -= 8) {
      words[2 + limb] = parseInt(digits.slice(Math.max(end - 8, 0), end), 16);
    }
  });
  return true;
}

export function readDoubles(kernel: Kernel, index: number, columns: number): Float64Array {
  return doublesAt(kernel, kernel.call.answerDoubles(index), columns);
}

export function readRay(kernel: Kernel, index: number, columns: number): Vector {
  const ray = new Array<bigint>(columns);
  if (kernel.call.answerLong(index, 0) === 0) {
    const doubles = readDoubles(kernel, index, columns);
    for (let column = 0; column < columns; column++) ray[column] = whole(doubles[column]);
    return ray;
  }
  for (let column = 0; column < columns; column++) {
    const address = kernel.call.answerLong(index, column);
    const [length, isNegative] = wordsAt(kernel, address, 2);
    const magnitude = fromLimbs(wordsAt(kernel, address + 8, length), 0, length);
    ray[column] = isNegative ? -magnitude : magnitude;
  }
  return ray;
}

/** A view of the items of a list: see kernel/list.ts. */
export function listAt(kernel: Kernel, address: number): Uint32Array {
  const [items, length] = wordsAt(kernel, address, 2);
  return wordsAt(kernel, items, length);
}

/** A copy of a piece of text that the kernel has printed: see kernel/print.ts. */
export function readText(kernel: Kernel, address: number): Uint8Array {
  return new Uint8Array(kernel.memory.buffer, (address >>> 0) + 8, wordsAt(kernel, address, 1)[0]).slice();
}

/** Most entries are tiny, and sharing them saves an allocation each. */
const TINY = Array.from({ length: 129 }, (_, index) => BigInt(index - 64));

function whole(value: number): bigint {
  return Math.abs(value) <= 64 ? TINY[value + 64] : BigInt(value);
}

/** By halves, so that a very long number does not take quadratic time. */
function fromLimbs(limbs: Uint32Array, from: number, to: number): bigint {
  if (to - from <= 1) return to > from ? BigInt(limbs[from]) : 0n;
  const middle = (from + to) >> 1;
  return (fromLimbs(limbs, middle, to) << BigInt(32 * (middle - from))) | fromLimbs(limbs, from, middle);
}

function doublesAt({ memory }: Kernel, address: number, length: number): Float64Array {
  return new Float64Array(memory.buffer, address >>> 0, length);
}

function wordsAt({ memory }: Kernel, address: number, length: number): Uint32Array {
  return new Uint32Array(memory.buffer, address >>> 0, length);
}
