import { CloudKernel } from '../cloud/kernel';
import type { Offsets } from './offsets';

const PIECE = 1 << 16;

/** Finds the entries on the lines of a large matrix that hold nothing but plain numbers, several times as fast. */
export class PlainLines {
  /** The piece of the text that is in the kernel. */
  private start = 0;
  private end = 0;
  private address = 0;
  private readonly starts: number;
  private readonly lineStarts: number;

  private constructor(
    private readonly kernel: CloudKernel,
    private readonly text: string,
  ) {
    this.starts = kernel.call.allocate(2 * PIECE + 8);
    this.lineStarts = kernel.call.allocate(2 * PIECE + 8);
  }

  /** Undefined for a text so short that it is read before a kernel could be ready. */
  static of(text: string, from: number): PlainLines | undefined {
    const kernel = text.length - from > PIECE ? CloudKernel.open() : undefined;
    return kernel && new PlainLines(kernel, text);
  }

  /** From the start of a line, up to the first that is not plain. Returns where that starts. */
  scan(from: number, to: number, plain: number, starts: Offsets, lineStarts: Offsets): number {
    const { kernel } = this;
    const { call } = kernel;
    for (let at = from; ;) {
      if (at > this.end - PIECE / 8 && this.end < to) {
        this.start = at;
        this.end = Math.min(at + PIECE, to);
        this.address = kernel.writeText(this.text.slice(at, this.end));
      }
      if (at >= this.end) return at;
      const address = this.address + at - this.start;
      const length = call.scanLines(address, plain, at, starts.length, this.starts, this.lineStarts);
      if (length === 0) return at;
      starts.append(kernel.integers(this.starts, call.entryCount.value));
      lineStarts.append(kernel.integers(this.lineStarts, call.lineCount.value));
      at += length;
    }
  }
}
