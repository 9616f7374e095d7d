import { logarithm, median, sampleOf } from '../doubles/floats';
import type { Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { linkedOrder } from './common-factors';
import type { RowKind } from './frame';

// Sizes here are binary logarithms, since units may lie beyond the range of doubles. A list of them has one for
// each column, and starts with 0.

/** How far points reach from the origin along each axis; -Infinity where they do not. */
export async function reachOf(points: readonly Vector[], meter: Meter): Promise<number[]> {
  const reach = points[0].map(() => -Infinity);
  await meter.map(points, (point) => {
    const weight = logarithm(point[0]);
    point.forEach((entry, column) => (reach[column] = Math.max(reach[column], logarithm(entry) - weight)));
  });
  return reach;
}

/**
 * Gives a unit to each axis that has none, because the set is flat there or only rays run along it: the one that
 * makes the column's entries about as large as the others in their rows.
 */
export async function balanced(
  known: readonly number[],
  given: readonly Vector[],
  kind: RowKind,
  meter: Meter,
): Promise<number[]> {
  const units = [...known];
  const rows = sampleOf(given, 32 + 4 * units.length);
  if (rows.length === 0 || units.every(Number.isFinite))
    return units.map((unit) => (Number.isFinite(unit) ? unit : 0));
  const sign = kind === 'H' ? 1 : -1;
  const largest = rows.map(() => -Infinity);
  const include = (column: number): void =>
    rows.forEach(
      (row, at) => (largest[at] = Math.max(largest[at], logarithm(row[column]) + sign * units[column])),
    );
  const order = linkedOrder(rows, 0);
  const widest = Math.max(...known.slice(1));
  await meter.map(
    order.filter((column) => Number.isFinite(units[column])),
    include,
  );
  await meter.map(
    order.filter((column) => !Number.isFinite(units[column])),
    (column) => {
      const gaps = rows.map((row, at) => largest[at] - logarithm(row[column])).filter(Number.isFinite);
      units[column] = gaps.length > 0 ? sign * median(gaps) : Number.isFinite(widest) ? widest : 0;
      include(column);
    },
  );
  return units;
}
