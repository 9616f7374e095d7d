import { HEAP_ADDRESS } from './addresses';
import { Failure } from './codes';
import { fail } from './state';

// Each thread cuts small blocks from a 64 KB slab of its own, and has its own lists of free blocks, one for
// each size. So nothing is locked.
// While threads work together, each may release only its own blocks.

@unmanaged
class Heap {
  top: u64;
  limit: u64;
}

const heap = changetype<Heap>(HEAP_ADDRESS);
const PAGE_BITS: u64 = 16;
const SLAB_BYTES: usize = 1 << 16;
/** Holds the address of the free list that the block returns to. */
const HEADER_BYTES: usize = 8;
const FREE_LIST_BYTES: usize = 640;
/** Sizes go in steps of 16 bytes up to here, and then in four steps for each doubling. */
const FINE_BYTES: u64 = 1024;

/** This thread's first free block of each size. */
let freeLists: usize = 0;
let slabNext: usize = 0;
let slabEnd: usize = 0;

export function openHeap(): void {
  // The first page holds the fixed addresses. The offset aligns what follows a header to 16 bytes.
  heap.top = (1 << PAGE_BITS) + HEADER_BYTES;
}

export function limitHeap(bytes: f64): void {
  heap.limit = <u64>bytes;
}

export function enterHeap(): void {
  slabNext = slabEnd = 0;
  freeLists = extend(FREE_LIST_BYTES);
  clearBytes(freeLists, FREE_LIST_BYTES);
}

export function usedBytes(): f64 {
  return <f64>atomic.load<u64>(HEAP_ADDRESS);
}

/** Learns of memory that another thread has added. */
export function refreshMemory(): void {
  if (atomic.load<u64>(HEAP_ADDRESS) > (<u64>memory.size()) << PAGE_BITS) memory.grow(0);
}

export function allocate(bytes: u64): usize {
  let size = (bytes + HEADER_BYTES + 15) & ~15;
  if (size > heap.limit) fail(Failure.OutOfMemory);
  let sizeClass = size >> 4;
  if (size > FINE_BYTES) {
    const shift = 61 - clz(size - 1);
    const quarters = ((size - 1) >> shift) + 1;
    size = quarters << shift;
    sizeClass = (FINE_BYTES >> 4) + (shift - 8) * 4 + quarters - 4;
  }
  const list = freeLists + <usize>sizeClass * 4;
  let block = load<usize>(list);
  if (block) {
    store<usize>(list, load<usize>(block));
    return block;
  }
  if (size > SLAB_BYTES / 8) block = extend(size);
  else {
    if (slabEnd - slabNext < <usize>size) slabEnd = (slabNext = extend(SLAB_BYTES)) + SLAB_BYTES;
    block = slabNext;
    slabNext += <usize>size;
  }
  store<usize>(block, list);
  return block + HEADER_BYTES;
}

export function allocateCleared(bytes: u64): usize {
  const block = allocate(bytes + 7);
  clearBytes(block, <usize>bytes);
  return block;
}

export function release(block: usize): void {
  if (!block) return;
  const list = load<usize>(block - HEADER_BYTES);
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}

function extend(bytes: u64): usize {
  const start = atomic.add<u64>(HEAP_ADDRESS, bytes);
  if (start + bytes > heap.limit) fail(Failure.OutOfMemory);
  const pages = <i32>((start + bytes) >> PAGE_BITS) + 1;
  if (pages > memory.size()) {
    const held = memory.grow(0);
    // Ask for spare pages, as growing interrupts every thread; failing that, for just enough.
    if (pages > held && memory.grow(pages - held + (held >> 1)) < 0) {
      if (memory.grow(pages - held) < 0 && memory.grow(0) < pages) fail(Failure.OutOfMemory);
    }
  }
  return <usize>start;
}

// On shared memory, `memory.fill` and `memory.copy` leave WebAssembly, which costs more than these loops.
// Both round up to 8 bytes.

export function clearBytes(address: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += 8) store<u64>(address + offset, 0);
}

export function copyBytes(target: usize, source: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += 8) {
    store<u64>(target + offset, load<u64>(source + offset));
  }
}
