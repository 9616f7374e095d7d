import { raysInOrthant } from '../../ddm/small-cone';
import type { Coordinates } from '../../ddm/transfer';
import { dot, primitive, type Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import type { Random } from '../../random';
import { placesIn } from '../groups/permutations';
import { membersOf, type Flags } from '../groups/set-orbits';
import { makeCoprime, NARROW_BOUND, type Tableau } from './tableau';

// The rows of a tableau generate an acute cone. A facet of it is known by the rows that lie on it, or by its
// normal: the values of its inequality on the basis.

/** Some facet, by the least-index criss-cross rule, which ends. It pivots until one column has no negative entry. */
export async function anyFacet(given: Tableau, random: Random, meter: Meter): Promise<Flags> {
  const tableau = given.copy();
  const { count, rank, basis } = tableau;
  const kept = random.below(rank);
  const first = random.below(count);
  const indexOf = (row: number): number => (row + count - first) % count;
  for (let index = 0; index < count; index++) {
    const row = (first + index) % count;
    if (tableau.entry(row, kept) >= 0) continue;
    // If the row were positive in no column, the cone would hold a line.
    const columns = [...basis.keys()].filter((column) => tableau.entry(row, column) > 0);
    const least = columns.reduce((a, b) => (indexOf(basis[a]) < indexOf(basis[b]) ? a : b));
    tableau.pivot(row, least);
    index = -1;
    meter.spend(2000 + 2 * tableau.cost);
    if (meter.due) await meter.pause();
  }
  return new Uint8Array(count).map((_, row) => (tableau.entry(row, kept) ? 0 : 1));
}

export async function normalOf(given: Tableau, facet: Flags, meter: Meter): Promise<Coordinates> {
  const tableau = given.copy();
  const rows = membersOf(facet);
  // With the old basis first, the pivots are fewest.
  const [column] = await tableau.gather([...given.basis.filter((row) => facet[row]), ...rows], meter);
  const values = Array.from(given.basis, (row) => tableau.entry(row, column));
  const denominators = Array.from(given.basis, (row) => tableau.entry(row, tableau.rank));
  if (tableau.narrow) {
    const normal = overOneDenominator(values as number[], denominators as number[]);
    if (normal) return normal;
  }
  const common = [...new Set(denominators)].reduce<bigint>((all, one) => all * BigInt(one), 1n);
  return primitive(values.map((value, at) => (BigInt(value) * common) / BigInt(denominators[at])));
}

/** Gives nothing if the numbers grow too large for doubles. */
function overOneDenominator(values: number[], denominators: number[]): Float64Array | undefined {
  let common = 1;
  for (let at = 0; at < values.length; at++) {
    if (values[at] !== 0 && common % denominators[at] !== 0) common *= denominators[at];
    if (common > 2 ** 26) return undefined;
  }
  const normal = new Float64Array(values.map((value, at) => value && value * (common / denominators[at])));
  makeCoprime(normal, 0, normal.length);
  return normal;
}

export function wholeNumbers(coordinates: Coordinates): Vector {
  return coordinates instanceof Float64Array ? Array.from(coordinates, BigInt) : coordinates;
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

/** Hands over the normal of every facet, or returns false if DDM.M1 has spent its budget. */
export function convertDirectly(
  tableau: Tableau,
  budget: number,
  meter: Meter,
  onFacet: (normal: Coordinates) => void,
): Promise<boolean> {
  const { narrow, count, rank, width } = tableau;
  const places = placesIn(tableau.basis, count);
  const rows: Coordinates[] = [];
  for (let row = 0; row < count; row++) {
    if (places[row] < 0)
      rows.push(narrow?.subarray(row * width, row * width + rank) ?? tableau.row(row).slice(0, rank));
  }
  return raysInOrthant(rows, rank, budget, meter, onFacet);
}
