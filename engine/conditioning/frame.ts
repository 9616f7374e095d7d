import { absolute, dot, gcd, lcm, primitive, type Vector } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';

/** What rows are: the inequalities `b a…` of an H-description, or the generators `t v…` of a V-description. */
export type RowKind = 'H' | 'V';

/**
 * Other coordinates y for the same space: x = origin + unit · y on each axis, with positive units.
 * The change is exact, so a frame that was badly chosen can cost time, but never correctness.
 */
export class Frame {
  private inverted?: Frame;

  /** Both lead with their common denominator. */
  private constructor(
    private readonly origin: Vector,
    private readonly units: Vector,
  ) {}

  /** To the point `t v…`. */
  static moved(origin: Vector): Frame {
    return new Frame(
      origin,
      origin.map(() => origin[0]),
    );
  }

  /** With one unit for each variable. */
  static scaled(units: readonly Rational[]): Frame {
    const denominator = units.map((unit) => unit.denominator).reduce(lcm, 1n);
    const whole = [denominator, ...units.map((unit) => unit.numerator * (denominator / unit.denominator))];
    return new Frame(whole.map(() => 0n).with(0, denominator), whole);
  }

  /** This change, and then one that is given in the new coordinates. */
  followedBy(inner: Frame): Frame {
    const both = primitive([
      ...this.generatorOut(inner.origin),
      ...this.units.map((unit, column) => unit * inner.units[column]),
    ]);
    return new Frame(both.slice(0, this.units.length), both.slice(this.units.length));
  }

  /** The frame of some variables, named by their columns. The list starts with column 0. */
  restricted(columns: readonly number[]): Frame {
    return new Frame(
      columns.map((column) => this.origin[column]),
      columns.map((column) => this.units[column]),
    );
  }

  /** A row in the new coordinates, in coprime integers. */
  into(row: Vector, kind: RowKind): Vector {
    return reduced(kind === 'H' ? this.inequalityIn(row) : this.inverse.generatorOut(row));
  }

  /** A row back in the old coordinates, in coprime integers. */
  outOf(row: Vector, kind: RowKind): Vector {
    return reduced(kind === 'H' ? this.inverse.inequalityIn(row) : this.generatorOut(row));
  }

  get columns(): number {
    return this.units.length;
  }

  originOf(column: number): Rational {
    return rational(this.origin[column], this.origin[0]);
  }

  unitOf(column: number): Rational {
    return rational(this.units[column], this.units[0]);
  }

  private get inverse(): Frame {
    if (this.inverted) return this.inverted;
    const common = this.units.reduce(lcm);
    const shares = this.units.map((unit) => common / unit);
    const both = primitive([
      ...shares.map((share, column) => (column ? -this.origin[column] * share : common)),
      ...shares.map((share, column) => (column ? this.units[0] * share : common)),
    ]);
    return (this.inverted = new Frame(both.slice(0, shares.length), both.slice(shares.length)));
  }

  private inequalityIn(row: Vector): Vector {
    return row.map((entry, column) => (column ? entry * this.units[column] : dot(row, this.origin)));
  }

  private generatorOut(row: Vector): Vector {
    return row.map(
      (entry, column) => entry * this.units[column] + (column ? row[0] * this.origin[column] : 0n),
    );
  }
}

/** As `primitive`, but from the shortest entry on, which spares a divisor of two long ones. */
function reduced(row: Vector): Vector {
  let divisor = 0n;
  for (const entry of row)
    if (entry !== 0n && (divisor === 0n || absolute(entry) < divisor)) divisor = absolute(entry);
  for (let column = 0; column < row.length && divisor > 1n; column++) {
    const rest = row[column] % divisor;
    if (rest !== 0n) divisor = gcd(divisor, rest);
  }
  return divisor > 1n ? row.map((entry) => entry / divisor) : row;
}
