import { formatRational, rational } from '../../linear/rational';
import { wholeNumbers } from '../tableau/facets';
import type { Ray } from './orbit-rays';

const BYTES_IN_A_PIECE = 1 << 18;
/** A sign, two numbers below 2³¹, a stroke and a space. */
const MOST_BYTES_OF_AN_ENTRY = 23;
const [NEWLINE, SPACE, MINUS, STROKE, ZERO] = [10, 32, 45, 47, 48];

/**
 * Rays one to a line, in pieces that end at line ends.
 * With `dehomogenise`, a ray is divided by its first entry unless that is zero.
 */
export function* rayText(rays: Iterable<Ray>, dehomogenise: boolean): Generator<Uint8Array> {
  let piece = Buffer.allocUnsafe(BYTES_IN_A_PIECE);
  let end = 0;
  for (const ray of rays) {
    const line = ray instanceof Float64Array && isShort(ray) ? ray : longLine(ray, dehomogenise);
    const room = typeof line === 'string' ? line.length : MOST_BYTES_OF_AN_ENTRY * line.length;
    if (end + room > piece.length) {
      if (end > 0) yield piece.subarray(0, end);
      piece = Buffer.allocUnsafe(Math.max(BYTES_IN_A_PIECE, room));
      end = 0;
    }
    end =
      typeof line === 'string' ? end + piece.write(line, end) : writeShort(line, dehomogenise, piece, end);
  }
  if (end > 0) yield piece.subarray(0, end);
}

function isShort(ray: Float64Array): boolean {
  for (let at = 0; at < ray.length; at++) if (Math.abs(ray[at]) >= 2 ** 31) return false;
  return true;
}

function longLine(ray: Ray, dehomogenise: boolean): string {
  const whole = wholeNumbers(ray);
  const divisor = (dehomogenise && whole[0]) || 1n;
  return `${whole.map((entry) => formatRational(rational(entry, divisor))).join(' ')}\n`;
}

/** Returns the new end, as `writeDigits` does. */
function writeShort(ray: Float64Array, dehomogenise: boolean, piece: Uint8Array, start: number): number {
  const divisor = (dehomogenise && ray[0] | 0) || 1;
  let end = start;
  for (let at = 0; at < ray.length; at++) {
    if (ray[at] < 0) piece[end++] = MINUS;
    const magnitude = Math.abs(ray[at]) | 0;
    let common = divisor;
    for (let rest = magnitude % common; rest !== 0;) {
      const remainder = common % rest;
      common = rest;
      rest = remainder;
    }
    end = writeDigits((magnitude / common) | 0, piece, end);
    if (common !== divisor) {
      piece[end] = STROKE;
      end = writeDigits((divisor / common) | 0, piece, end + 1);
    }
    piece[end++] = SPACE;
  }
  piece[end - 1] = NEWLINE;
  return end;
}

function writeDigits(value: number, piece: Uint8Array, start: number): number {
  const last = value < 10 ? start : writeDigits((value / 10) | 0, piece, start);
  piece[last] = ZERO + (value % 10);
  return last + 1;
}
