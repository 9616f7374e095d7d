import { floatDot, logarithm, median, quotient, wholeNear } from '../doubles/floats';
import { inverseCholesky } from '../doubles/cholesky';
import { absolute, dot, isZero, roundedQuotient, unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { RowKind } from './frame';

/** A set that lies within so many bits of the origin is left where it is. */
const NEAR_BITS = 16;
/** A move must bring it nearer by so many bits. */
const GAIN_BITS = 8;

/** A whole point `1 v…` near a set that lies far from the origin for its size. Nothing for any other set. */
export async function farOrigin(
  rows: readonly Vector[],
  kind: RowKind,
  meter: Meter,
): Promise<Vector | undefined> {
  const origin = kind === 'V' ? amongPoints(rows) : await amongHyperplanes(rows, meter);
  return origin && !isZero(origin.slice(1)) ? origin : undefined;
}

/** Medians, so that a few far points do not count. */
function amongPoints(rows: readonly Vector[]): Vector | undefined {
  const points = rows.filter((row) => row[0] !== 0n);
  return points[0]?.map((_, column) => {
    if (column === 0) return 1n;
    const values = points.map((point) => point[column] / point[0]);
    const middle = median(values);
    if (logarithm(middle) < NEAR_BITS) return 0n;
    const spread = median(values.map((value) => absolute(value - middle))) + 1n;
    return absolute(middle) > spread << BigInt(GAIN_BITS) ? rounder(middle, spread) : 0n;
  });
}

/** Least squares in doubles, again and again on what is exactly left, as long as the hyperplanes come nearer. */
async function amongHyperplanes(given: readonly Vector[], meter: Meter): Promise<Vector | undefined> {
  const rows = given.filter((row) => row.some((entry, column) => column > 0 && entry !== 0n));
  const lengths = rows.map((row) =>
    row.reduce((most, entry, column) => (column && absolute(entry) > most ? absolute(entry) : most), 0n),
  );
  const bitsOf = (slacks: Vector): number[] =>
    slacks.map((slack, row) => Math.max(logarithm(slack) - logarithm(lengths[row]), 0));
  const total = (slacks: Vector): number => bitsOf(slacks).reduce((sum, bits) => sum + bits, 0);
  let slacks: Vector = rows.map((row) => row[0]);
  const farCount = bitsOf(slacks).filter((bits) => bits > NEAR_BITS).length;
  if (farCount === 0) return undefined;

  const before = total(slacks);
  const normals = await meter.map([...rows.keys()], (row) =>
    Float64Array.from(rows[row], (entry, column) => (column ? quotient(entry, lengths[row]) : 0)),
  );
  let origin: Vector = unitVector(rows[0].length, 0);
  // All rows count alike at first. When that fails, the farthest count less: they may be big-M rows.
  for (const isRobust of [false, true]) {
    const start = { origin, slacks };
    for (let isNearer = true; isNearer;) {
      const bits = bitsOf(slacks);
      const usual = Math.ceil(isRobust ? median(bits) : Math.max(...bits));
      const excess = bits.map((own) => Math.max(Math.round(own) - usual, 0));
      const targets = slacks.map((slack, row) => -quotient(slack, lengths[row], -usual - excess[row]));
      const step = await leastSquares(normals, excess, targets, meter);
      if (!step.every(Number.isFinite)) break;
      const next = origin.map((entry, column) => entry + wholeNear(step[column], usual));
      const nextSlacks = await meter.map(rows, (row) => dot(row, next));
      isNearer = isRobust
        ? total(nextSlacks) < total(slacks) - farCount
        : Math.max(...bitsOf(nextSlacks)) < usual - 2;
      if (isNearer) [origin, slacks] = [next, nextSlacks];
    }
    if (total(slacks) > total(start.slacks)) ({ origin, slacks } = start);
    // With rows at like distances, weights would change nothing.
    if (Math.max(...bitsOf(slacks)) < median(bitsOf(slacks)) + GAIN_BITS) break;
  }
  if (before - total(slacks) < GAIN_BITS * farCount) return undefined;
  const spread = wholeNear(1, Math.ceil(median(bitsOf(slacks))));
  return origin.map((entry, column) => (column ? rounder(entry, spread) : entry));
}

/** The x for which the normals, each halved `excess` times, come nearest to the targets. */
async function leastSquares(
  normals: readonly Float64Array[],
  excess: readonly number[],
  targets: readonly number[],
  meter: Meter,
): Promise<Float64Array> {
  const size = normals[0].length;
  const moments = new Float64Array(size * size);
  const pull = new Float64Array(size);
  await meter.map([...normals.entries()], ([index, normal]) => {
    const weight = 2 ** -excess[index];
    for (let row = 1; row < size; row++) {
      const value = normal[row] * weight;
      if (value === 0) continue;
      pull[row] += value * targets[index];
      for (let column = 1; column <= row; column++)
        moments[row * size + column] += value * weight * normal[column];
    }
  });
  const inverse = await inverseCholesky(moments, size, meter);
  const solution = new Float64Array(size);
  for (let row = 1; row < size; row++) {
    const part = floatDot(inverse, row * size, pull, 0, size);
    for (let column = 1; column <= row; column++) solution[column] += part * inverse[row * size + column];
  }
  return solution;
}

/** A much rounder number nearby, if there is one: the set was probably moved by that, and was simplest before. */
function rounder(value: bigint, spread: bigint): bigint {
  const step = 10n ** BigInt(String(spread).length + 3);
  const round = roundedQuotient(value, step) * step;
  return absolute(value - round) <= 32n * spread ? round : value;
}
