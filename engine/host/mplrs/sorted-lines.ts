import { closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeFully } from '../write-fully';

const CHARACTERS_IN_A_BATCH = 1 << 22;
const READ_BYTES = 1 << 15;

const spillFiles = new FinalizationRegistry<number>(closeSync);

/** The lines of ASCII text between two offsets of an open file. */
export function* linesIn(descriptor: number, from: number, to: number): Generator<string, void> {
  const bytes = Buffer.allocUnsafe(READ_BYTES);
  let rest = '';
  for (let offset = from; offset < to;) {
    const count = readSync(descriptor, bytes, 0, Math.min(READ_BYTES, to - offset), offset);
    if (count === 0) break;
    offset += count;
    const lines = bytes.toString('latin1', 0, count).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
  }
  if (rest !== '') yield rest;
}

/**
 * A set of lines that reads back in descending order. It may be far larger than memory: sorted
 * batches go to a file that has no name, and so cannot be left behind.
 */
export class SortedLines {
  /** With repeats. */
  added = 0;
  private held: string[] = [];
  private heldCharacters = 0;
  private descriptor: number | undefined;
  private readonly batchEnds: number[] = [];

  constructor(
    private readonly folder: string,
    private readonly batchCharacters = CHARACTERS_IN_A_BATCH,
  ) {}

  add(line: string): void {
    this.added++;
    this.held.push(line);
    this.heldCharacters += line.length;
    if (this.heldCharacters >= this.batchCharacters) this.spill();
  }

  *[Symbol.iterator](): Generator<string, void> {
    const { descriptor, batchEnds } = this;
    const spilled =
      descriptor === undefined
        ? []
        : batchEnds.map((end, batch) => linesIn(descriptor, batchEnds[batch - 1] ?? 0, end));
    let last: string | undefined;
    for (const line of merged([this.held.sort().reverse().values(), ...spilled])) {
      if (line !== last) yield line;
      last = line;
    }
  }

  private spill(): void {
    if (this.descriptor === undefined) {
      const path = join(this.folder, 'sorted');
      this.descriptor = openSync(path, 'wx+');
      spillFiles.register(this, this.descriptor);
      unlinkSync(path);
    }
    const bytes = Buffer.from(`${this.held.sort().reverse().join('\n')}\n`, 'latin1');
    writeFully(this.descriptor, bytes);
    this.batchEnds.push((this.batchEnds.at(-1) ?? 0) + bytes.length);
    this.held = [];
    this.heldCharacters = 0;
  }
}

function* merged(batches: readonly IterableIterator<string>[]): IterableIterator<string> {
  if (batches.length === 1) {
    yield* batches[0];
    return;
  }
  const half = batches.length >> 1;
  const [left, right] = [merged(batches.slice(0, half)), merged(batches.slice(half))];
  let next = right.next();
  for (const line of left) {
    for (; !next.done && next.value > line; next = right.next()) yield next.value;
    yield line;
  }
  for (; !next.done; next = right.next()) yield next.value;
}
