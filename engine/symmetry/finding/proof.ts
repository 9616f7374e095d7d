import { rational, type Rational } from '../../linear/rational';
import type { Meter } from '../../meter';
import { placesIn, type Permutation } from '../groups/permutations';
import type { Tableau } from '../tableau/tableau';

// A permutation g is linear if one matrix takes every row vᵢ to the row g(i). Then the images of the basis are a
// basis, and in it each image has the coordinates that its row had. All of this is exact.

/** One matrix takes each row vᵢ to `factors[i]` times the row g(i). */
export interface Stretch {
  readonly factors: Rational[];
  /**
   * For each row, the first row of its part. The parts span independent subspaces, so each has a free
   * factor. The part of the anchors has none, and is −1.
   */
  readonly parts: number[];
}

/** The coordinates of the images, in the images of the basis. */
type Images = (row: number, column: number) => number | bigint;

export async function isLinear(
  source: Tableau,
  target: Tableau,
  permutation: Permutation,
  meter: Meter,
): Promise<boolean> {
  const images = await imagesOf(source, target, permutation, meter);
  if (typeof images === 'number') return false;
  for (let row = 0; row < source.count; row++) {
    // Loose equality compares a double with a big integer exactly.
    for (let column = 0; column < source.width; column++)
      if (source.entry(row, column) != images(row, column)) return false;
  }
  return true;
}

/**
 * Seeks a matrix that takes each row to a positive multiple of its image, and each anchor to its image itself,
 * which must be an anchor. If there is none, it gives a row that cannot follow the others.
 */
export async function stretchOf(
  tableau: Tableau,
  anchors: Uint8Array,
  permutation: Permutation,
  meter: Meter,
): Promise<Stretch | number> {
  const { count, rank } = tableau;
  const images = await imagesOf(tableau, tableau, permutation, meter);
  if (typeof images === 'number') return images;
  for (let row = 0; row < count; row++) {
    if (anchors[row] !== anchors[permutation[row]]) return row;
    for (let column = 0; column < rank; column++)
      if (signOf(tableau.entry(row, column)) !== signOf(images(row, column))) return row;
  }

  // An entry that is not zero ties its row's factor to that of its column's basis row.
  const ratio = (row: number, column: number): [bigint, bigint] => [
    BigInt(images(row, column)) * BigInt(tableau.entry(row, rank)),
    BigInt(tableau.entry(row, column)) * BigInt(images(row, rank)),
  ];
  const factors = new Array<Rational>(count);
  const parts = new Array<number>(count);
  const ofColumns = new Array<Rational | undefined>(rank);
  const rows = [...permutation.keys()];
  for (const part of [-1, ...rows]) {
    const queue = part < 0 ? rows.filter((row) => anchors[row]) : factors[part] ? [] : [part];
    for (const row of queue) factors[row] = rational(1n);
    for (const row of queue) {
      parts[row] = part;
      for (let column = 0; column < rank; column++) {
        if (!tableau.entry(row, column)) continue;
        const [above, below] = ratio(row, column);
        const [top, bottom] = [factors[row].numerator * above, factors[row].denominator * below];
        const known = ofColumns[column];
        if (known && known.numerator * bottom !== known.denominator * top) return row;
        if (known) continue;
        ofColumns[column] = rational(top, bottom);
        for (const other of rows) {
          if (factors[other] || !tableau.entry(other, column)) continue;
          const [otherAbove, otherBelow] = ratio(other, column);
          factors[other] = rational(top * otherBelow, bottom * otherAbove);
          queue.push(other);
        }
      }
      meter.spend(200 * rank);
      if (meter.due) await meter.pause();
    }
  }
  return { factors, parts };
}

/** Gives a row of the basis instead, if its image depends on the other images. */
async function imagesOf(
  source: Tableau,
  target: Tableau,
  permutation: Permutation,
  meter: Meter,
): Promise<Images | number> {
  const moved = target.copy();
  const basis = source.basis.map((row) => permutation[row]);
  await moved.gather(basis, meter);
  const places = placesIn(moved.basis, moved.count);
  const columns = [...basis.map((row) => places[row]), moved.rank];
  if (columns.includes(-1)) return source.basis[columns.indexOf(-1)];
  meter.spend(5 * moved.cost);
  return (row, column) => moved.entry(permutation[row], columns[column]);
}

function signOf(value: number | bigint): number {
  return value > 0 ? 1 : value < 0 ? -1 : 0;
}
