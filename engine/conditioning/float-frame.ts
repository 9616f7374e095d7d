import { logarithm, wholeNear } from '../doubles/floats';
import { directionOf } from '../doubles/vectors';
import { absolute, dot, isZero, primitive, roundedQuotient, type Vector } from '../linear/integers';
import { clearDenominators, rational, type Rational } from '../linear/rational';
import { Frame, type RowKind } from './frame';

/** An answer is given to so many digits of the set's own size. */
export const FLOAT_DIGITS = 12;
/** A double of size 1 or less becomes a whole number with so many bits. */
const BITS = 100;
/** Units within so many bits of 1 can be applied in doubles. */
const PLAIN_BITS = 300;
/** Within so many bits of its size from the origin, a set needs no more digits than one that lies there. */
const NEAR_BITS = 6;

/** The set is made `factor` times as wide along the normal, which has length 1. */
export interface Stretch {
  readonly normal: Float64Array;
  readonly factor: number;
}

/**
 * The way into floating point and back. Rows are moved, scaled and stretched exactly, and only then rounded; the
 * answer is taken back exactly, and keeps the digits that it needs so far from the origin.
 */
export class FloatFrame {
  /** How many digits an entry of the answer may have. */
  readonly digits: number;
  private readonly frame: Frame;
  /** Only the units change, and by powers of two, which rounds nothing. */
  private readonly isPlain: boolean;
  /** The digits that tell the sides of a thin set apart. */
  private readonly fineDigits: number;
  private readonly stretches: { normal: Vector; gain: bigint }[];

  /** `kind` is that of the input. The origin is a point `t v…`, and the units are binary logarithms. */
  constructor(
    private readonly kind: RowKind,
    private readonly origin: Vector,
    private readonly units: readonly number[],
    stretches: readonly Stretch[],
  ) {
    const scale = Frame.scaled(units.slice(1).map((unit) => power(2n, unit)));
    this.frame = Frame.moved(origin).followedBy(scale);
    const isTame = stretches.length === 0 && units.every((unit) => Math.abs(unit) < PLAIN_BITS);
    this.isPlain = isTame && isZero(origin.slice(1));
    this.stretches = stretches.map(({ normal, factor }) => ({
      normal: Array.from(normal, (entry) => wholeNear(entry, BITS)),
      gain: wholeNear(kind === 'V' ? factor : 1 / factor, BITS) - (1n << BigInt(BITS)),
    }));
    this.fineDigits =
      FLOAT_DIGITS + Math.ceil(Math.log10(Math.max(1, ...stretches.map(({ factor }) => factor))));
    const distance = Math.max(
      ...units.map((unit, column) => logarithm(origin[column]) - logarithm(origin[0]) - unit),
    );
    this.digits =
      isTame && distance < NEAR_BITS
        ? FLOAT_DIGITS
        : this.fineDigits + Math.ceil(distance * Math.log10(2)) + 3;
  }

  /** A row of the input, with length 1. */
  into(row: Vector): Float64Array {
    if (!this.isPlain) return directionOf(this.stretched(this.frame.into(row, this.kind)));
    return directionOf(row, this.kind === 'H' ? this.units : this.units.map((unit) => -unit));
  }

  /** A row of the answer, from one of length 1. */
  outOf(row: Float64Array): Vector {
    const sign = this.kind === 'H' ? 1 : -1;
    if (this.isPlain)
      return wholeMultiple(row.map((entry, column) => entry * 2 ** (sign * this.units[column])));
    const inner = this.stretched(Array.from(row, (entry) => wholeNear(entry, BITS)));
    const exact = this.frame.outOf(inner, this.kind === 'H' ? 'V' : 'H');
    if (this.digits === FLOAT_DIGITS) return wholeMultiple(directionOf(this.withoutResidue(exact)));
    if (this.kind === 'H' && exact[0] !== 0n) return this.roundedPoint(exact);
    return isZero(exact.slice(1)) ? exact : this.roundedDirection(exact);
  }

  /** The unit of a column, as a binary logarithm. */
  unitOf(column: number): number {
    return this.units[column];
  }

  /** The map is symmetric, so it serves both the way in and the way out. */
  private stretched(row: Vector): Vector {
    return this.stretches.reduce((sum, { normal, gain }) => {
      const part = gain * dot(normal, sum);
      return sum.map((entry, column) => (entry << BigInt(3 * BITS)) + part * normal[column]);
    }, row);
  }

  /** The constant of a plane through the given origin is a difference, and comes out only nearly zero. */
  private withoutResidue(row: Vector): Vector {
    const terms = dot(row.map(absolute), this.origin.map(absolute));
    const isResidue = absolute(row[0]) * this.origin[0] * 10n ** BigInt(FLOAT_DIGITS + 1) < terms;
    return this.kind === 'V' && isResidue ? row.with(0, 0n) : row;
  }

  private roundedPoint(point: Vector): Vector {
    const coordinates = point.map((entry, column) => this.rounded(entry, point[0], this.units[column]));
    return primitive(clearDenominators(coordinates));
  }

  /** A ray, or an inequality. Its constant is fitted to the rounded normal, or the plane would swing off the set. */
  private roundedDirection(row: Vector): Vector {
    const largest = row
      .slice(1)
      .reduce((most, entry) => (absolute(entry) > most ? absolute(entry) : most), 0n);
    const sizes = row.map((entry) => logarithm(entry) - logarithm(largest));
    const [scale, ...normal] = clearDenominators(
      row.map((entry, column) => (column ? this.rounded(entry, largest, sizes[column]) : rational(1n))),
    );
    if (this.kind === 'H') return primitive([0n, ...normal]);
    const { origin } = this;
    const rise = Math.max(...sizes.map((size, column) => (column ? size + this.units[column] : -Infinity)));
    const constant = this.rounded(
      dot(row, origin) * scale - dot([0n, ...normal], origin) * largest,
      origin[0] * scale * largest,
      rise,
    );
    return primitive([constant.numerator * scale, ...normal.map((entry) => entry * constant.denominator)]);
  }

  /** To the last decimal place that counts in a quantity of this size, which is a binary logarithm. */
  private rounded(numerator: bigint, denominator: bigint, size: number): Rational {
    if (numerator === 0n) return rational(0n);
    const step = power(10n, Math.floor(size * Math.log10(2)) + 1 - this.fineDigits);
    const steps = roundedQuotient(numerator * step.denominator, denominator * step.numerator);
    return { numerator: steps * step.numerator, denominator: step.denominator };
  }
}

function power(base: bigint, exponent: number): Rational {
  const value = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? { numerator: 1n, denominator: value } : { numerator: value, denominator: 1n };
}

function wholeMultiple(entries: Float64Array): Vector {
  const smallest = entries.reduce(
    (least, entry) => (entry ? Math.min(least, Math.abs(entry)) : least),
    Infinity,
  );
  return primitive(
    Array.from(entries, (entry) => BigInt(Math.round((entry / smallest) * 10 ** (FLOAT_DIGITS + 1)))),
  );
}
