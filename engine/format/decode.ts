import { isAscii, isUtf8 } from 'node:buffer';
import { PolyhedraError } from '../errors';
import { checkFileSize } from './limits';

const SAMPLE = 4096;

/** How a file is saved, as far as cddlib and lrs care. `marked` is UTF-8 with a byte-order mark. */
export type Encoding = 'plain' | 'marked' | 'utf-16';

/** The first bytes of a file are enough. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const start = Buffer.from(bytes.subarray(0, SAMPLE));
  if (byteOrder(start) !== undefined) return 'utf-16';
  return start.indexOf('\ufeff') === 0 ? 'marked' : 'plain';
}

/** The text of a file in UTF-8, UTF-16 or a legacy code page, without its byte-order mark. */
export function decode(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (looksBinary(toText(buffer.subarray(0, SAMPLE)))) {
    throw new PolyhedraError('input', 'This is a binary file, not the text of a polyhedron.');
  }
  return toText(buffer).replace(/^\ufeff/, '');
}

/** Whether the text starts with control characters that no editor or program would write. */
export function looksBinary(text: string): boolean {
  const length = Math.min(text.length, SAMPLE);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0) return true;
    if (code < 9 || (code > 13 && code < 26)) controls++;
  }
  return controls > 1 + length / 100;
}

function toText(buffer: Buffer): string {
  const order = byteOrder(buffer);
  if (order !== undefined) {
    const units = buffer.subarray(0, buffer.length & ~1);
    return (order === 'little' ? units : Buffer.from(units).swap16()).toString('utf16le');
  }
  if (isAscii(buffer)) return buffer.toString('latin1');
  if (isUtf8(buffer) || buffer.indexOf('\ufeff') === 0) return buffer.toString('utf8');
  // Code pages differ only in titles and comments, but for the dash that Windows programs put for a minus.
  return buffer.toString('latin1').replaceAll('\x96', '\u2013');
}

/** UTF-16 shows in its mark, or else in the zero half of most characters. */
function byteOrder(buffer: Buffer): 'little' | 'big' | undefined {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'little';
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'big';
  const length = Math.min(buffer.length, SAMPLE);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (buffer[at] === 0) zeros[at & 1]++;
  if (Math.abs(zeros[0] - zeros[1]) <= length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'little' : 'big';
}
