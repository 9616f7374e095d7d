import { addMultiple } from '../../doubles/vectors';
import { dot } from '../../linear/integers';
import { splitCone } from '../../lp/lineality';
import type { Meter } from '../../meter';
import type { Tableau } from '../tableau/tableau';
import { Colouring } from './colouring';

// An inequality or a ray means the same at any scale, but colours do not: scale hides symmetry. So the rows are
// brought to a scale that depends on the cone alone. That is done in doubles, and only guides the search.

const MOST_NEWTON_STEPS = 80;
const MOST_BALANCING_STEPS = 400;
const SETTLED = 1e-12;
/** Colours are rounded to so many steps for a typical colour of a row with itself. */
const COLOUR_STEPS = 2 ** 14;
/** It keeps simple fractions away from the ends of the steps. */
const OFFSET = Math.SQRT1_2;

/** `unit` is the row 1 ≥ 0 if the others may be the inequalities of a polytope, and else −1. */
export async function balancedColouring(
  tableau: Tableau,
  anchors: Uint8Array,
  unit: number,
  meter: Meter,
): Promise<Colouring | undefined> {
  const columns =
    (unit >= 0 ? await atAnalyticCentre(tableau, unit, meter) : undefined) ??
    (await inIsotropicPosition(tableau, meter));
  if (!columns.every((column) => column.every(Number.isFinite))) return undefined;
  const steps = (COLOUR_STEPS * tableau.count) / tableau.rank;
  return Colouring.of(columns, columns, (sum) => Math.floor(sum * steps + OFFSET) | 0, anchors, meter);
}

/** Scales each row to 1 at the point where their product is greatest. An unbounded set has no such point. */
async function atAnalyticCentre(
  tableau: Tableau,
  unit: number,
  meter: Meter,
): Promise<Float64Array[] | undefined> {
  const { count, rank } = tableau;
  const rows = Array.from({ length: count }, (_, row) => tableau.row(row).slice(0, rank));
  const { positive } = await splitCone(rows, [], rank, meter);
  const values = rows.map((row) => Number(dot(row, positive)));
  const columns = columnsOf(tableau, (row) => values[row]);
  // Newton's method for the greatest Σ log vᵢ(x) − price · v₀(x), where v₀ is the row 1 ≥ 0.
  for (let step = 0, price = count; step < MOST_NEWTON_STEPS; step++) {
    await makeOrthonormal(columns, meter);
    const changes = new Float64Array(count);
    for (const column of columns)
      addMultiple(changes, column.reduce((sum, entry) => sum + entry) - price * column[unit], column);
    const largest = changes.reduce((most, change) => Math.max(most, Math.abs(change)), 0);
    if (largest < SETTLED * count) return columns;
    const length = largest < 0.25 ? 1 : bestLength(changes, price * changes[unit]);
    if (!Number.isFinite(length)) break;
    const divisors = changes.map((change) => 1 + length * change);
    divideRows(columns, divisors);
    price *= divisors[unit];
  }
  return undefined;
}

/** Where Σ log(1 + t · change) − t · cost is greatest, by bisection. */
function bestLength(changes: Float64Array, cost: number): number {
  let low = 0;
  let high = changes.reduce((least, change) => (change < 0 ? Math.min(least, -1 / change) : least), 1e3);
  for (let halving = 0; halving < 24; halving++) {
    const middle = (low + high) / 2;
    if (changes.reduce((slope, change) => slope + change / (1 + middle * change), 0) > cost) low = middle;
    else high = middle;
  }
  return low || NaN;
}

/** Tyler's iteration, towards the scale at which all rows have the same colour with themselves. */
async function inIsotropicPosition(tableau: Tableau, meter: Meter): Promise<Float64Array[]> {
  const { count, rank } = tableau;
  const columns = columnsOf(tableau, (row) => Number(tableau.entry(row, rank)));
  let earlier = new Float64Array(count);
  for (let step = 0; ; step++) {
    await makeOrthonormal(columns, meter);
    const lengths = earlier.map((_, row) => Math.sqrt(columns.reduce((sum, own) => sum + own[row] ** 2, 0)));
    const isMoving = lengths.some((length, row) => Math.abs(length - earlier[row]) > SETTLED * length);
    if (!isMoving || step === MOST_BALANCING_STEPS) return columns;
    divideRows(columns, lengths);
    earlier = lengths;
  }
}

function columnsOf(tableau: Tableau, divisor: (row: number) => number): Float64Array[] {
  return Array.from({ length: tableau.rank }, (_, column) =>
    new Float64Array(tableau.count).map((_, row) => Number(tableau.entry(row, column)) / divisor(row)),
  );
}

function divideRows(columns: readonly Float64Array[], divisors: Float64Array): void {
  for (const column of columns) for (let row = 0; row < column.length; row++) column[row] /= divisors[row];
}

async function makeOrthonormal(columns: readonly Float64Array[], meter: Meter): Promise<void> {
  for (const [index, column] of columns.entries()) {
    for (let earlier = 0; earlier < index; earlier++)
      addMultiple(column, -productOf(column, columns[earlier]), columns[earlier]);
    const length = Math.sqrt(productOf(column, column));
    for (let row = 0; row < column.length; row++) column[row] /= length;
    meter.spend(column.length * (2 * index + 20));
    if (meter.due) await meter.pause();
  }
}

function productOf(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}
