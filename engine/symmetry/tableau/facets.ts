import { SmallCone } from '../../ddm/small-cone';
import type { Coordinates } from '../../ddm/transfer';
import { Echelon } from '../../linear/echelon';
import { dot, negated, unitVector, type Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import type { Random } from '../../random';
import { placesIn } from '../groups/permutations';
import { membersOf, type Flags } from '../groups/set-orbits';
import { makeCoprime, NARROW_BOUND, type Tableau } from './tableau';

// The rows of a tableau generate an acute cone. A facet of it is known by the rows that lie on it, or by its
// normal: the values of its inequality on the basis.

/** Some facet. There is one that is negative on the opposite of any row. */
export async function anyFacet(tableau: Tableau, random: Random, meter: Meter): Promise<Flags> {
  const { count, rank } = tableau;
  const outside = negated(unitVector(rank, random.below(rank)));
  const facet = await facetAgainst(tableau, outside, meter, random.below(count));
  if (!facet) throw new Error('An acute cone holds a line.');
  return facet;
}

/**
 * A facet that is negative on a vector, or nothing if the vector lies in the cone. It pivots by Bland's rule, which
 * ends, with the rows in a circle from `first` on.
 */
export async function facetAgainst(
  given: Tableau,
  vector: Vector,
  meter: Meter,
  first = 0,
): Promise<Flags | undefined> {
  const tableau = given.withRow([...vector, 1n]);
  const { count } = given;
  const { basis } = tableau;
  const indexOf = (row: number): number => (row + count - first) % count;
  for (;;) {
    const negative = [...basis.keys()].filter((column) => tableau.entry(count, column) < 0);
    if (negative.length === 0) return undefined;
    const column = negative.reduce((a, b) => (indexOf(basis[a]) < indexOf(basis[b]) ? a : b));
    let index = 0;
    while (index < count && tableau.entry((first + index) % count, column) >= 0) index++;
    if (index === count) return new Uint8Array(count).map((_, row) => (tableau.entry(row, column) ? 0 : 1));
    tableau.pivot((first + index) % count, column);
    meter.spend(2000 + 2 * tableau.cost);
    if (meter.due) await meter.pause();
  }
}

/** The normal is zero on the basis rows of the facet, so only the other columns have to be solved for. */
export function normalOf(tableau: Tableau, facet: Flags): Coordinates {
  const { basis, narrow, rank } = tableau;
  const columns: number[] = [];
  for (let column = 0; column < rank; column++) if (!facet[basis[column]]) columns.push(column);
  const short = narrow && nullVector(narrow, tableau.width, facet, columns);
  if (short) {
    const normal = new Float64Array(rank);
    for (let at = 0; at < columns.length; at++) normal[columns[at]] = Math.abs(short[at]);
    return normal;
  }
  const rows = Array.from(membersOf(facet), (row) =>
    columns.map((column) => BigInt(tableau.entry(row, column))),
  );
  const [long] = new Echelon(columns.length, rows).nullSpace();
  return Array.from(basis, (_, column) => long?.[columns.indexOf(column)] ?? 0n);
}

/** Room for `nullVector`. */
let vectors = new Float64Array(0);

/**
 * A vector on which the flagged rows vanish in these columns, or nothing if the numbers grow too large.
 * It starts with the unit vectors, and each independent row eliminates one, by Bareiss' method.
 */
function nullVector(
  entries: Float64Array,
  width: number,
  flags: Flags,
  columns: number[],
): Float64Array | undefined {
  const size = columns.length;
  // Each vector is followed by the value of the current row on it.
  const stride = size + 1;
  if (vectors.length < size * stride) vectors = new Float64Array(2 * size * stride);
  const room = vectors.fill(0, 0, size * stride);
  for (let at = 0; at < size; at++) room[at * stride + at] = 1;
  let divisor = 1;
  for (let row = 0, last = (size - 1) * stride; row < flags.length && last > 0; row++) {
    if (!flags[row]) continue;
    for (let start = 0; start <= last; start += stride) room[start + size] = 0;
    for (let at = 0; at < size; at++) {
      const entry = entries[row * width + columns[at]];
      if (entry !== 0)
        for (let start = 0; start <= last; start += stride) room[start + size] += entry * room[start + at];
    }
    let pivot = last;
    while (pivot >= 0 && room[pivot + size] === 0) pivot -= stride;
    if (pivot < 0) continue;
    const scale = room[pivot + size];
    for (let start = 0; start <= last; start += stride) {
      if (start === pivot) continue;
      const factor = room[start + size];
      let bound = Math.abs(factor) + Math.abs(scale);
      for (let at = 0; at < size; at++)
        bound += Math.abs(
          (room[start + at] = (room[start + at] * scale - factor * room[pivot + at]) / divisor),
        );
      if (bound >= NARROW_BOUND) return undefined;
    }
    room.copyWithin(pivot, last, last + size);
    last -= stride;
    divisor = scale;
  }
  makeCoprime(room, 0, size);
  return room;
}

export function wholeNumbers(coordinates: Coordinates): Vector {
  if (!(coordinates instanceof Float64Array)) return coordinates;
  const whole = new Array<bigint>(coordinates.length);
  for (let at = 0; at < whole.length; at++) whole[at] = BigInt(coordinates[at]);
  return whole;
}

/** The normal's value on each row, times that row's denominator. */
export function valuesOf(tableau: Tableau, normal: Coordinates): bigint[] {
  const { narrow, count, rank, width } = tableau;
  if (
    narrow &&
    normal instanceof Float64Array &&
    normal.reduce((sum, entry) => sum + Math.abs(entry), 0) < NARROW_BOUND
  ) {
    return Array.from({ length: count }, (_, row) => {
      let sum = 0;
      for (let column = 0; column < rank; column++) sum += normal[column] * narrow[row * width + column];
      return BigInt(sum);
    });
  }
  const whole = wholeNumbers(normal);
  return Array.from({ length: count }, (_, row) => dot(whole, tableau.row(row)));
}

/** The cone whose extreme rays are the normals of the facets. */
export function dualCone(tableau: Tableau, meter: Meter): SmallCone {
  const { narrow, count, rank, width } = tableau;
  const places = placesIn(tableau.basis, count);
  const rows: Coordinates[] = [];
  for (let row = 0; row < count; row++) {
    if (places[row] < 0)
      rows.push(narrow?.subarray(row * width, row * width + rank) ?? tableau.row(row).slice(0, rank));
  }
  return new SmallCone(rows, rank, meter);
}
