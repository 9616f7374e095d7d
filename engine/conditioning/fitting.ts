import { logarithm, quotient, sampleOf, wholeNear } from '../doubles/floats';
import { directionOf } from '../doubles/vectors';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { balanced, reachOf } from './axis-units';
import { FloatFrame, type Stretch } from './float-frame';
import { Frame, type RowKind } from './frame';
import type { Outline, System } from './outline';
import { areNear, tellsApart, thinDirections, type ThinDirection } from './thin-directions';

/** Pairs are sought among so many generators. */
const SAMPLE_ROWS = 1000;
/** Doubles that were computed differ from the true values from about this binary digit on. */
const NOISE_BITS = 46;
/** A slanted width below this share of the length cannot be measured in doubles. */
const THINNEST = 2e-14;

/** Coordinates in which the set lies near the origin, and is about as wide as 1 in every direction that it has. */
export async function fittingFrame(
  system: System,
  kind: RowKind,
  outline: Outline,
  tolerance: number,
  meter: Meter,
): Promise<FloatFrame> {
  const [anchor] = outline.generators;
  const move = Frame.moved(anchor);
  const moved = (generator: Vector): Vector => move.into(generator, 'V');
  const generators = await meter.map(outline.generators, moved);
  const reach = await reachOf(
    generators.filter((generator) => generator[0] > 0n),
    meter,
  );
  const rows =
    kind === 'V'
      ? generators
      : await meter.map([...system.inequalities, ...system.equations], (row) => move.into(row, 'H'));
  const widths = kind === 'V' ? withoutNoise(reach, anchor, generators, tolerance) : reach;
  let units = (
    await balanced(widths, kind === 'V' ? rows.filter((row) => row[0] === 0n) : rows, kind, meter)
  ).map(Math.round);
  if (!outline.isBounded) {
    // A width that is mere noise would press the rays together. Like units for all axes may then do better.
    const alike = units.map((_, column) => (column ? Math.max(...units.slice(1)) : 0));
    if (lookalikes(generators, alike, tolerance) < lookalikes(generators, units, tolerance)) units = alike;
  }

  const offsets = (): Promise<Float64Array[]> =>
    meter.map(generators, (generator) => offsetOf(generator, units));
  let thin = outline.isComplete ? await thinDirections(await offsets(), meter) : [];
  // The outline of an H-description may be thin only because no linear program has looked that way yet.
  for (let before = Infinity; kind === 'H' && thin.length > 0 && thinness(thin) < before - 1;) {
    before = thinness(thin);
    const most = Math.max(...units);
    for (const { normal } of thin)
      await outline.extend(
        Array.from(normal, (entry, column) => wholeNear(entry, 60) << BigInt(most - units[column])),
      );
    generators.push(...outline.generators.slice(generators.length).map(moved));
    thin = await thinDirections(await offsets(), meter);
  }
  const flat = thin.filter(({ width }) => width <= tolerance);
  const sample = flat.length > 0 ? sampleOf(await offsets(), SAMPLE_ROWS) : [];
  const isReal = (direction: ThinDirection): boolean =>
    direction.width > THINNEST &&
    (kind === 'H' || direction.width > tolerance || tellsApart(sample, direction, flat, tolerance));
  const stretches: Stretch[] = thin
    .filter(isReal)
    .map(({ normal, width }) => ({ normal, factor: 1 / (2 * width) }));

  // An origin that is near enough stays, so that zeros stay zeros.
  const isNear = (column: number): boolean =>
    stretches.length === 0 &&
    logarithm(anchor[column]) - logarithm(anchor[0]) <= Math.min(units[column], widths[column]) + 1;
  const origin = anchor.map((entry, column) => (column > 0 && isNear(column) ? 0n : entry));
  return new FloatFrame(kind, origin, units, stretches);
}

/** In bits, summed over the directions. */
function thinness(thin: readonly ThinDirection[]): number {
  return thin.reduce((sum, { width }) => sum - Math.log2(Math.max(width, THINNEST)), 0);
}

/** In the given units, the way from the origin to a point, or the direction of a ray with length 1. */
function offsetOf(generator: Vector, units: readonly number[]): Float64Array {
  if (generator[0] === 0n)
    return directionOf(
      generator,
      units.map((unit) => -unit),
    );
  return Float64Array.from(generator, (entry, column) =>
    column ? quotient(entry, generator[0], -units[column]) : 0,
  );
}

/** How many generators cannot be told from an earlier one, in these units. */
function lookalikes(generators: readonly Vector[], units: readonly number[], tolerance: number): number {
  const shifts = units.map((unit) => -unit);
  const sample = sampleOf(generators, SAMPLE_ROWS).map((generator) => directionOf(generator, shifts));
  return sample.filter((one, at) => sample.findIndex((other) => areNear(one, other, tolerance)) < at).length;
}

/**
 * Takes the width from an axis on which the points differ only by the rounding of doubles: in the last digits of
 * a constant, or about a zero. It stays if it is all that tells two points apart.
 */
function withoutNoise(
  reach: readonly number[],
  anchor: Vector,
  generators: readonly Vector[],
  tolerance: number,
): number[] {
  const widest = Math.max(...reach.slice(1));
  const widths = reach.map((width, column) => {
    const size = logarithm(anchor[column]) - logarithm(anchor[0]);
    const isAboutZero =
      Math.max(size, width) < Math.min(widest, 0) - NOISE_BITS && width > widest - 2 * NOISE_BITS;
    return column > 0 && width < widest && (isAboutZero || width < size - NOISE_BITS) ? -Infinity : width;
  });
  if (widths.every((width, column) => width === reach[column])) return widths;
  const merged = (own: readonly number[]): number =>
    lookalikes(
      generators,
      own.map((width) => Math.round(Number.isFinite(width) ? width : widest)),
      tolerance,
    );
  return merged(widths) > merged(reach) ? [...reach] : widths;
}
