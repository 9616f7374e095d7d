import { kernelBase64 } from './kernel-binary';
import type { Counter } from './kernel/codes';

/** The exports of kernel/index.ts, where each is explained. A truth value arrives as 0 or 1. */
export interface CloudFunctions {
  allocate(bytes: number): number;
  scanLines(
    text: number,
    plain: number,
    offset: number,
    first: number,
    starts: number,
    lines: number,
  ): number;
  readonly entryCount: { readonly value: number };
  readonly lineCount: { readonly value: number };

  openRows(count: number, columns: number): void;
  powersOfTen(): number;
  roundEntries(
    origin: number,
    plain: number,
    starts: number,
    from: number,
    to: number,
    first: number,
  ): number;
  setEntry(row: number, column: number, value: number, denominator: number): void;
  setLeads(from: number, to: number, value: number): void;
  entryAt(row: number, column: number): number;
  denominatorOf(column: number): number;
  countFrom(limit: number, column: number): number;
  makeWhole(column: number, factor: number, limit: number, isAlready: boolean): void;
  rescale(column: number, exponent: number, least: number, most: number, error: number): void;
  closeRows(): number;
  openExactRows(multipleOfFactors: number): void;
  roomForText(bytes: number): number;
  openPlanes(): void;
  fateList(): number;

  tryAxis(column: number): number;
  extendBasis(from: number, to: number, step: number): number;
  popAxis(): void;
  startHull(): void;
  readonly advance: (mostWork: number) => number;
  putInOrder(): void;
  readonly gatherFacets: (mostWork: number) => number;
  takeWork(): number;
  count(counter: Counter): number;

  facetAt(facet: number): number;
  facetAtInfinity(): number;
  sideOf(simplex: number, row: number): number;
  cornersOf(facet: number): number;
  mergedFacets(): number;
  markCorners(): number;
  markCornersOfSimplices(): number;
  printFacets(from: number, to: number, dehomogenise: boolean): number;
  printCones(from: number): number;
  printPlane(simplex: number): void;
  printedPiece(): number;
}

/** The kernel reads this far past the end of a text. */
const OVERHANG = 32;

let module: WebAssembly.Module | undefined;

/** One instance of the kernel, for one cloud or one text. A view of its memory lasts until the next call. */
export class CloudKernel {
  readonly call: CloudFunctions;
  private readonly memory: WebAssembly.Memory;
  private bytes = Buffer.alloc(0);
  private readonly rooms = new Map<string, { address: number; bytes: number }>();

  private constructor(rowText?: (row: number) => string) {
    const writeRow = (row: number): void => {
      const text = `${rowText?.(row)}\0`;
      const address = this.call.roomForText(text.length) >>> 0;
      this.buffer.write(text, address, 'latin1');
    };
    module ??= new WebAssembly.Module(Buffer.from(kernelBase64, 'base64'));
    const { exports } = new WebAssembly.Instance(module, { 'exact-rows': { writeRow } });
    this.call = exports as unknown as CloudFunctions;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** Undefined where WebAssembly cannot reserve its address space. The callers can do without it. */
  static open(rowText?: (row: number) => string): CloudKernel | undefined {
    try {
      return new CloudKernel(rowText);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  get buffer(): Buffer {
    if (this.bytes.length === 0) this.bytes = Buffer.from(this.memory.buffer);
    return this.bytes;
  }

  /** Memory that is used again by the next call with this purpose. */
  room(purpose: string, bytes: number): number {
    let room = this.rooms.get(purpose);
    if (!room || room.bytes < bytes)
      this.rooms.set(purpose, (room = { address: this.call.allocate(2 * bytes) >>> 0, bytes: 2 * bytes }));
    return room.address;
  }

  /** One byte for each character, and a zero byte after them. Returns the address. */
  writeText(text: string): number {
    const address = this.room('text', text.length + OVERHANG);
    const isAscii = Buffer.byteLength(text) === text.length;
    this.buffer.write(isAscii ? text : text.replace(/[\u0080-\uffff]/g, '\x7f'), address, 'latin1');
    this.buffer[address + text.length] = 0;
    return address;
  }

  integers(address: number, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, address >>> 0, length);
  }

  /** The items of a list: see kernel/heap.ts. */
  list(address: number): Int32Array {
    const [items, length] = this.integers(address, 2);
    return this.integers(items, length);
  }

  get printedLines(): string[] {
    return this.printed.toString('latin1').split('\n').slice(0, -1);
  }

  /** What was printed last. */
  get printed(): Buffer {
    const piece = this.call.printedPiece() >>> 0;
    const { buffer } = this;
    const start = buffer.readUInt32LE(piece);
    return buffer.subarray(start, start + buffer.readUInt32LE(piece + 4));
  }
}
