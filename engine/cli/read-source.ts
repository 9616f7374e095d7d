import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { PolyhedraError, type FailureKind } from '../errors';
import { decode, encodingOf } from '../format/decode';
import { checkFileSize } from '../format/limits';
import { codeOf, fileFailure } from '../host/system-errors';
import type { Source } from '../operations/task';
import { whenReady } from '../host/write-fully';

const PIECE_BYTES = 1 << 16;

/** A file that could be opened, but is binary or too large. */
export class RefusedFile extends PolyhedraError {
  constructor(
    kind: FailureKind,
    readonly sourceName: string,
    readonly reason: string,
  ) {
    super(kind, `${sourceName}: ${reason}`);
  }
}

/** Reading more than this may itself fill a heap. */
const LARGE_INPUT_BYTES = 4 << 20;

/** A large file stays in bytes until it has reached the thread that works on it, since a text would be copied twice. */
interface LargeSource extends Source {
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export const isLarge = (input: object): input is LargeSource => 'bytes' in input;

export function withText<Input extends object>(input: Input): Input {
  if (!isLarge(input)) return input;
  const { bytes, ...rest } = input;
  const text = decode(bytes);
  // Detaching frees the bytes, whoever still refers to them.
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  return { ...rest, text } as Input;
}

export function readSource(path: string): Source {
  return withText(readSourceOrBytes(path));
}

export function readSourceOrBytes(path: string): Source | LargeSource {
  const name = path === '-' ? '<stdin>' : path;
  let descriptor = 0;
  try {
    if (path !== '-' && path !== '/dev/stdin') descriptor = openSync(path, 'r');
    const bytes = readBounded(descriptor);
    const encoding = encodingOf(bytes);
    if (bytes.length <= LARGE_INPUT_BYTES) return { name, text: decode(bytes), encoding };
    // Its start shows a binary file for what it is.
    decode(bytes.subarray(0, PIECE_BYTES));
    return { name, text: '', encoding, bytes };
  } catch (error) {
    if (error instanceof PolyhedraError) throw new RefusedFile(error.kind, name, error.message);
    throw fileFailure('read', name, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** A pipe or a device does not tell its size, and may never end. */
function readBounded(descriptor: number): Uint8Array<ArrayBuffer> {
  const { size } = fstatSync(descriptor);
  checkFileSize(size);
  let bytes = Buffer.allocUnsafe(size + PIECE_BYTES);
  for (let length = 0; ;) {
    // The first piece shows a binary stream for what it is.
    if (length === PIECE_BYTES && size === 0) decode(bytes);
    if (length === bytes.length) bytes = Buffer.concat([bytes], 2 * length);
    const count = readSome(descriptor, bytes.subarray(length));
    if (count === 0) return bytes.subarray(0, length);
    length += count;
    checkFileSize(length);
  }
}

function readSome(descriptor: number, into: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, into));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}
