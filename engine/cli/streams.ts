import type * as tty from 'node:tty';
import { codeOf, fileFailure } from '../host/system-errors';
import { writeFully } from '../host/write-fully';

const consoles = new Map<number, tty.WriteStream | undefined>();

/**
 * A Windows console reads raw bytes in its own code page; only a terminal's stream translates. That cannot
 * be `process.stdout`, which is never a terminal on a second thread.
 */
function windowsConsole(descriptor: number): tty.WriteStream | undefined {
  if (process.platform !== 'win32') return undefined;
  if (!consoles.has(descriptor)) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it would slow every small job
    const { isatty, WriteStream } = require('node:tty') as typeof tty;
    consoles.set(descriptor, isatty(descriptor) ? new WriteStream(descriptor) : undefined);
  }
  return consoles.get(descriptor);
}

/** Setting up `process.stdout` costs more than a small problem, so bytes go straight to the descriptor. */
function send(descriptor: 1 | 2, bytes: Uint8Array): void {
  const stream = windowsConsole(descriptor);
  if (stream) stream.write(bytes);
  else writeFully(descriptor, bytes);
}

export function print(chunks: Iterable<Uint8Array>): void {
  try {
    for (const chunk of chunks) send(1, chunk);
  } catch (error) {
    throw isClosedPipe(error) ? error : fileFailure('write', 'to standard output', error);
  }
}

export function isClosedPipe(error: unknown): boolean {
  return ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '');
}

export function printRawMessage(text: string): void {
  try {
    send(2, Buffer.from(text));
  } catch {
    // With nobody to read messages, the answer and the exit status still count.
  }
}

export function printMessage(...lines: readonly string[]): void {
  printRawMessage(lines.map((line) => `${visible(line)}\n`).join(''));
}

/** A file's name or words must not steer the terminal, or pass for a line of ours. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
