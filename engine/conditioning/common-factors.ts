import { absolute, gcd, lcm, type Vector } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';
import type { Meter } from '../meter';

/** A factor that so many rows share is taken for the whole column's. */
const ENOUGH_ROWS = 16;

/** A row, and the greatest common divisor of its entries in the first `seen` settled columns. */
interface Content {
  readonly row: Vector;
  seen: number;
  divisor?: Rational;
}

/**
 * For each column, the fraction that it seems to have been multiplied by. Each row may have been multiplied too,
 * so a plain common divisor would miss it: a column is compared, row by row, with the columns settled before it.
 * The first few have little to be compared with, and may keep a small part of their factor.
 */
export async function commonFactors(
  rows: readonly Vector[],
  start: number,
  meter: Meter,
): Promise<Rational[]> {
  const factors = rows[0].map(() => rational(1n));
  const contents: Content[] = rows.map((row) => ({ row, seen: 0 }));
  const order = linkedOrder(rows, start);
  for (const [settled, column] of order.entries()) {
    let [numerator, denominator, count] = [0n, 0n, 0];
    for (const content of contents) {
      if (content.row[column] === 0n) continue;
      for (; content.seen < settled; content.seen++) include(content, order[content.seen], factors);
      if (!content.divisor) continue;
      const ratio = over(content.row[column], content.divisor);
      numerator = gcd(ratio.numerator, numerator);
      denominator = gcd(ratio.denominator, denominator);
      if (++count === ENOUGH_ROWS || (numerator === 1n && denominator === 1n)) break;
    }
    if (count > 0) factors[column] = { numerator, denominator };
    if (meter.due) await meter.pause();
  }
  return factors;
}

function include(content: Content, column: number, factors: readonly Rational[]): void {
  if (content.row[column] === 0n) return;
  const entry = over(content.row[column], factors[column]);
  const { numerator, denominator } = content.divisor ?? entry;
  content.divisor = {
    numerator: gcd(entry.numerator, numerator),
    denominator: lcm(denominator, entry.denominator),
  };
}

function over(entry: bigint, { numerator, denominator }: Rational): Rational {
  const shared = gcd(entry, numerator);
  return { numerator: (absolute(entry) / shared) * denominator, denominator: numerator / shared };
}

/** All columns, from `start` on, so that each shares a row with an earlier one wherever it can. */
export function linkedOrder(rows: readonly Vector[], start: number): number[] {
  const columns = [...rows[0].keys()];
  if (start > 0) columns.reverse();
  const order = new Set<number>();
  const waiting = new Set(rows);
  for (const root of [start, ...columns]) {
    if (order.has(root)) continue;
    // A set's iterator also visits what is added on the way.
    const linked = new Set([root]);
    for (const column of linked) {
      order.add(column);
      for (const row of waiting) {
        if (row[column] === 0n) continue;
        waiting.delete(row);
        for (const other of columns) if (row[other] !== 0n) linked.add(other);
      }
    }
  }
  return [...order];
}
