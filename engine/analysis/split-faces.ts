import type { Finding } from '../finding';
import type { Block } from '../format/block';
import { absolute, bitLength, type Vector } from '../linear/integers';
import { clearDenominators } from '../linear/rational';
import type { Conversion } from '../polyhedron/conversion';
import { firstRoundedDecimal } from './rounded-decimals';

/** Of the input and of the answer, so that a large job is not slowed. */
const MOST_CHARACTERS = 100_000;
const MOST_ENTRIES = 50_000;
const ROWS_FOR_THE_WIDTH = 100;
const MOST_NEIGHBOURS = 20;
/** Rows that differ by more are different to the eye, however coarse the data. */
const WIDEST_GAP = 0.03;

/** A warning if the decimals look rounded, and two rows of the exact answer differ by no more than that explains. */
export function findSplitFaces(block: Block, answer: Conversion): Finding | undefined {
  const rounded = firstRoundedDecimal(block, MOST_CHARACTERS);
  if (!rounded) return undefined;
  const { representation, linearityCount, rowCount, variables } = answer;
  const most = Math.ceil(MOST_ENTRIES / (variables + 1));
  const rows = Array.from({ length: Math.min(rowCount - linearityCount, most) }, (_, row) =>
    answer.row(linearityCount + row),
  );
  // Moving the corners of a small set turns its facets more.
  const blur = 3 * rounded.tolerance;
  const gap = representation === 'H' ? blur / Math.min(widthOf(block), 1) : blur;
  const twins = findTwins(
    rows.map((row) => placeOf(row, representation === 'V')),
    Math.min(gap, WIDEST_GAP),
  );
  if (!twins) return undefined;
  const [first, second] = twins.map((row) => linearityCount + row + 1).sort((a, b) => a - b);
  const message =
    `The decimals look rounded, and ${representation === 'H' ? 'facets' : 'vertices'} seem to have split: ` +
    `rows ${first} and ${second} of the answer are almost the same. Decimals are taken exactly as written. ` +
    `Give exact fractions, or compute in floating point with a tolerance such as ${rounded.tolerance.toExponential()}.`;
  return { code: 'rounded-decimals', severity: 'warning', message, range: rounded.range };
}

/** A point, or else a direction whose largest entry is 1. */
function placeOf([lead, ...rest]: Vector, isGenerator: boolean): number[] {
  const largest = rest.reduce((most, entry) => (absolute(entry) > most ? absolute(entry) : most), 1n);
  const scale = isGenerator && lead !== 0n ? lead : largest;
  const shift = BigInt(Math.max(bitLength(scale) - 100, 0));
  return rest.map((entry) => Number(entry >> shift) / Number(scale >> shift));
}

function widthOf(block: Block): number {
  const [first, ...others] = Array.from({ length: Math.min(block.rowCount, ROWS_FOR_THE_WIDTH) }, (_, row) =>
    placeOf(clearDenominators(block.row(row) ?? []), true),
  );
  return others.reduce((most, place) => Math.max(most, distance(first, place)), 0);
}

function distance(first: readonly number[], second: readonly number[]): number {
  return first.reduce((most, entry, column) => Math.max(most, Math.abs(entry - second[column])), 0);
}

/** Places that are close together are close in the order along a slanted line. */
function findTwins(places: readonly number[][], gap: number): [number, number] | undefined {
  const keys = places.map((place) =>
    place.reduce((sum, entry, column) => sum + entry * Math.sin(column + 1), 0),
  );
  const order = [...places.keys()].sort((a, b) => keys[a] - keys[b]);
  for (const [position, row] of order.entries()) {
    const near = order.slice(position + 1, position + 1 + MOST_NEIGHBOURS);
    const twin = near.find((other) => distance(places[row], places[other]) <= gap);
    if (twin !== undefined) return [row, twin];
  }
  return undefined;
}
