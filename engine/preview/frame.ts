import { absolute, bitLength, combine, isZero, primitive, type Vector } from '../linear/integers';
import { variableName } from '../format/formula';
import type { Axis, Place } from './scene';

/** Not reduced, with a positive denominator. */
type Fraction = readonly [numerator: bigint, denominator: bigint];

/** A set that is thinner than this would be drawn as a line, so each axis gets its own scale. */
const MOST_ASPECT = 30n;
/** Lengths are met to about one part in this many. */
const PRECISION = 1024n;
/** How far an arrow goes in a plane: to the edge of the view, which can be zoomed out. */
const REACH_IN_PLANE = 400;

const isLess = ([a, b]: Fraction, [c, d]: Fraction): boolean => a * d < c * b;
const least = (values: Fraction[]): Fraction => values.reduce((a, b) => (isLess(b, a) ? b : a));
const greatest = (values: Fraction[]): Fraction => values.reduce((a, b) => (isLess(a, b) ? b : a));
const largestEntry = (vector: Vector): bigint => vector.map(absolute).reduce((a, b) => (a < b ? b : a));

/** The quotient as a double, though either side may be far beyond a double's range. */
function ratio(numerator: bigint, denominator: bigint): number {
  const excess = BigInt(Math.max(bitLength(denominator) - 64, 0));
  return Number(numerator >> excess) / Number(denominator >> excess);
}

function roughSquareRoot(value: bigint): bigint {
  const half = BigInt(Math.max((bitLength(value) - 100) >> 1, 0));
  return BigInt(Math.round(Math.sqrt(Number(value >> (2n * half))))) << half;
}

/** The value divided by 10^exponent, rounded toward zero. */
function inUnits([numerator, denominator]: Fraction, exponent: number): bigint {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? (numerator * power) / denominator : numerator / (denominator * power);
}

/** A place from up to three numbers. */
function toPlace([x = 0, y = 0, z = 0]: readonly number[]): Place {
  return [x, y, z];
}

/** The part of a point or direction that is orthogonal to some directions, themselves orthogonal. */
function reject(vector: Vector, directions: Vector[], inner: (u: Vector, v: Vector) => bigint): Vector {
  return directions.reduce(
    (rest, line) => combine(inner(line, line), rest, -inner(rest, line), line),
    vector,
  );
}

/**
 * Maps exact coordinates to the drawing's. The centre is subtracted before anything is rounded,
 * so a small set far from the origin keeps its shape.
 */
export class Frame {
  // The drawing's u stands for (centre + u × scale) / denominator, axis by axis.
  private readonly centre: bigint[];
  private readonly scale: bigint[];
  private readonly denominator: bigint;
  private readonly volume: bigint;

  constructor(readonly axes: readonly Axis[]) {
    const finest = Math.min(0, ...axes.map((axis) => axis.exponent));
    const powers = axes.map((axis) => 10n ** BigInt(axis.exponent - finest));
    this.centre = axes.map((axis, index) => BigInt(axis.origin) * powers[index]);
    this.scale = axes.map((axis, index) => BigInt(axis.unit) * powers[index]);
    this.denominator = 10n ** BigInt(-finest);
    this.volume = this.scale.reduce((product, each) => product * each, 1n);
  }

  /** The frame in which lengths and angles are the true ones. */
  static plain(variables: readonly number[]): Frame {
    return Frame.around(variables, [], []);
  }

  /** The frame that the points fill. Around a single point, the rays decide the proportions. */
  static around(variables: readonly number[], points: readonly Vector[], rays: readonly Vector[]): Frame {
    const spans = variables.map((_, index): { middle: Fraction; radius: Fraction } => {
      const values = points.map((point): Fraction => [point[index + 1], point[0]]);
      if (values.length === 0) return { middle: [0n, 1n], radius: [0n, 1n] };
      const [[a, b], [c, d]] = [least(values), greatest(values)];
      return { middle: [c * b + a * d, 2n * b * d], radius: [c * b - a * d, 2n * b * d] };
    });
    let radii = spans.map((span) => span.radius);
    if (radii.every(([numerator]) => numerator === 0n)) {
      radii = variables.map((_, index) =>
        rays.length > 0
          ? greatest(rays.map((ray) => [absolute(ray[index + 1]), largestEntry(ray)]))
          : [1n, 1n],
      );
    }
    const widest = greatest(radii);
    const isThin = radii.some(([a, b]) => a > 0n && isLess([a * MOST_ASPECT, b], widest));
    return new Frame(
      variables.map((variable, index) => {
        const radius = isThin && radii[index][0] > 0n ? radii[index] : widest;
        let exponent = String(radius[0]).length - String(radius[1]).length - 1;
        if (inUnits(radius, exponent) < 10n) exponent--;
        const origin = String(inUnits(spans[index].middle, exponent));
        const unit = Number(inUnits(radius, exponent));
        return { variable, name: variableName(variable + 1), origin, unit, exponent };
      }),
    );
  }

  get variables(): number[] {
    return this.axes.map((axis) => axis.variable);
  }

  get isStretched(): boolean {
    return this.scale.some((each) => each !== this.scale[0]);
  }

  /** How far an arrow goes, given how far it would in space, where its tip must be seen. */
  reach(inSpace: number): number {
    return this.axes.length === 3 ? inSpace : REACH_IN_PLANE;
  }

  place(point: Vector): Place {
    const [weight] = point;
    return toPlace(this.fromCentre(point).map((entry, index) => ratio(entry, this.scale[index] * weight)));
  }

  /** A direction as it is drawn, of length 1. */
  heading(direction: Vector): Place {
    return unit(this.drawn(direction));
  }

  /** The point reached by going about this far in the drawing. */
  advance(point: Vector, direction: Vector, distance: number): Vector {
    const step = this.step(direction, distance);
    return primitive(
      point.map((entry, index) => entry * step[0] + (index > 0 ? step[index] * point[0] : 0n)),
    );
  }

  /** The direction midway between some others, as they are drawn; zero if they cancel. */
  bisector(directions: readonly Vector[]): Vector {
    // Rounded weights keep the numbers short, and any positive weights give a direction of the same cone.
    const lengths = directions.map((direction) => this.step(direction, 1)[0]);
    const longest = largestEntry(lengths) * PRECISION;
    const weights = lengths.map((length) => longest / length);
    return primitive(
      directions[0].map((_, column) =>
        directions.reduce((sum, direction, index) => sum + direction[column] * weights[index], 0n),
      ),
    );
  }

  /** A basis of the same space of lines, whose members are drawn at right angles. */
  squared(lines: readonly Vector[]): Vector[] {
    const basis: Vector[] = [];
    for (const line of lines) basis.push(this.across(line, basis));
    return basis;
  }

  /** A point slid along squared lines to be nearest the centre, or a ray turned to be at right angles to them. */
  across(generator: Vector, lines: Vector[]): Vector {
    return reject(generator, lines, (u, v) => {
      const [first, second] = [this.drawn(u), this.drawn(v)];
      return first.reduce((sum, entry, index) => sum + entry * second[index], 0n);
    });
  }

  /** The places of a `boundary` part; nothing for a row without a hyperplane, or one far out of sight. */
  boundary(row: Vector): Place[] | undefined {
    const normal = this.scale.map((each, index) => each * row[index + 1]);
    if (isZero(normal)) return undefined;
    const atCentre = this.centre.reduce(
      (sum, each, index) => sum + each * row[index + 1],
      row[0] * this.denominator,
    );
    const largest = largestEntry(normal);
    const distance = ratio(atCentre, largest) / Math.hypot(...normal.map((entry) => ratio(entry, largest)));
    if (Math.abs(distance) > 1000) return undefined;
    const inward = unit(normal);
    return [-distance, 1 - distance].map((along) => toPlace(inward.map((entry) => entry * along)));
  }

  private fromCentre(generator: Vector): bigint[] {
    return this.centre.map((each, index) => generator[index + 1] * this.denominator - each * generator[0]);
  }

  /** The drawing's coordinates, times the volume and a point's leading entry. */
  private drawn(generator: Vector): bigint[] {
    return this.fromCentre(generator).map((entry, index) => entry * (this.volume / this.scale[index]));
  }

  /** The multiple of a direction that is drawn this long, written as a point. */
  private step(direction: Vector, distance: number): Vector {
    const square = this.drawn(direction).reduce((sum, entry) => sum + entry * entry, 0n);
    const factor = BigInt(Math.round(distance * Number(PRECISION))) * this.volume;
    return direction.map((entry, index) =>
      index > 0 ? entry * factor : roughSquareRoot(square * PRECISION ** 2n),
    );
  }
}

function unit(vector: Vector): Place {
  const largest = largestEntry(vector);
  const entries = vector.map((entry) => ratio(entry, largest));
  const length = Math.hypot(...entries);
  return toPlace(entries.map((entry) => entry / length));
}
