import { FLOAT_DIGITS } from '../conditioning/float-frame';
import { formatDecimal } from '../linear/decimal';
import { absolute, primitive, type Vector } from '../linear/integers';
import { formatRational, rational } from '../linear/rational';
import type { Conversion } from './conversion';
import type { Representation } from './polyhedron';

const CHARACTERS_IN_A_PIECE = 1 << 18;

/** How the rows of a conversion are written. */
export function rowFormat({ tolerance, digits }: Pick<Conversion, 'tolerance' | 'digits'>): typeof exactRow {
  return tolerance === undefined
    ? exactRow
    : (row, representation) => approximateRow(row, representation, digits);
}

/** A point as `1` and reduced fractions; any other row as coprime integers. */
export function exactRow(row: Vector, representation: Representation): string {
  if (representation === 'H' || row[0] === 0n) return primitive(row).join(' ');
  return row.map((entry) => formatRational(rational(entry, row[0]))).join(' ');
}

/**
 * A point with a leading 1; any other row with 1 as its largest entry. Where a set needs more than the usual
 * digits, the constant may be larger, so that its own length does not pass to the coefficients.
 */
function approximateRow(row: Vector, representation: Representation, digits = FLOAT_DIGITS): string {
  const entries = digits > FLOAT_DIGITS ? row.slice(1) : row;
  const largest = entries.reduce((most, entry) => (absolute(entry) > most ? absolute(entry) : most), 1n);
  const denominator = representation === 'V' && row[0] !== 0n ? row[0] : largest;
  if (digits > FLOAT_DIGITS)
    return row.map((numerator) => formatDecimal({ numerator, denominator }, digits)).join(' ');
  return row.map((entry) => Number((Number(entry) / Number(denominator)).toPrecision(digits))).join(' ');
}

/** Lines `from` to `to`, gathered into pieces that end at line ends. */
export function* inPieces(from: number, to: number, line: (index: number) => string): Iterable<Uint8Array> {
  let piece = '';
  for (let index = from; index < to; index++) {
    piece += `${line(index)}\n`;
    if (piece.length < CHARACTERS_IN_A_PIECE && index < to - 1) continue;
    yield Buffer.from(piece);
    piece = '';
  }
}
