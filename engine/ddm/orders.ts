import { compareLexicographically, negated, primitive, type Vector } from '../linear/integers';
import type { Cone } from './cone';
import type { Order } from './options';

export type NamedOrder = Exclude<Order, 'auto'>;

/** A distinct row, and the places where it or a multiple stood. */
interface Row {
  readonly vector: Vector;
  readonly places: number[];
}

export interface OrderedCone extends Cone {
  /** For each inequality, its indices in the cone as it was given. */
  readonly places: readonly (readonly number[])[];
  /** The given inequalities that are zero rows or have become equations. */
  readonly alwaysZero: readonly number[];
}

/** A cone without zero rows, repeated rows or pairs of opposite rows, ready to be put in any order. */
export class SortedCone {
  private readonly alwaysZero: number[] = [];
  private readonly equations: Vector[];
  private readonly rows: Row[];

  constructor(private readonly cone: Cone) {
    const rows = ascending(cone.inequalities, cone.columns);
    const settled = new Set<Row>();
    this.equations = [...cone.equations];
    // Negation reverses the order, so opposite rows meet when coming from the two ends.
    for (let low = 0, high = rows.length - 1; low <= high && !isAscending(rows[low].vector);) {
      const comparison = compareLexicographically(negated(rows[low].vector), rows[high].vector);
      if (comparison === 0) {
        this.equations.push(rows[high].vector);
        settled.add(rows[low]).add(rows[high]);
      }
      if (comparison >= 0) low++;
      if (comparison <= 0) high--;
    }
    this.rows = rows.filter((row) => !settled.has(row));
    for (const row of settled) for (const place of row.places) this.alwaysZero.push(place);
  }

  get rowCount(): number {
    return this.rows.length;
  }

  /** A dynamic order takes its basis, and breaks its ties, by lexmin. The places in `first` go before all others. */
  inOrder(order: NamedOrder, seed = 1, first: readonly number[] = []): OrderedCone {
    const rows = [...this.rows];
    if (order === 'minindex' || order === 'maxindex') rows.sort((a, b) => a.places[0] - b.places[0]);
    if (order === 'maxindex' || order === 'lexmax') rows.reverse();
    if (order === 'random') shuffle(rows, seed);
    if (first.length > 0) {
      const ranks = new Map(first.map((place, rank) => [place, rank]));
      const rankOf = (row: Row): number => ranks.get(row.places[0]) ?? first.length;
      rows.sort((a, b) => rankOf(a) - rankOf(b));
    }
    return {
      columns: this.cone.columns,
      equations: this.equations,
      writtenRows: this.cone.writtenRows,
      inequalities: rows.map((row) => row.vector),
      places: rows.map((row) => row.places),
      alwaysZero: this.alwaysZero,
    };
  }
}

function ascending(given: readonly Vector[], columns: number): Row[] {
  const vectors = given.map(primitive);
  // Doubles side by side are much quicker to compare, and rounding never reverses an order.
  const keys = new Float64Array(vectors.length * columns);
  vectors.forEach((vector, place) =>
    vector.forEach((entry, column) => (keys[place * columns + column] = Number(entry))),
  );
  const compare = (first: number, second: number): number => {
    for (let column = 0; column < columns; column++) {
      const a = keys[first * columns + column];
      const b = keys[second * columns + column];
      if (a !== b) return a < b ? -1 : 1;
      if (Math.abs(a) > Number.MAX_SAFE_INTEGER)
        return compareLexicographically(vectors[first], vectors[second]);
    }
    return 0;
  };
  const distinct: Row[] = [];
  for (const place of [...vectors.keys()].sort(compare)) {
    const last = distinct.at(-1);
    if (last && compare(last.places[0], place) === 0) last.places.push(place);
    else distinct.push({ vector: vectors[place], places: [place] });
  }
  return distinct;
}

/** Whether the first entry that is not zero is positive. */
function isAscending(vector: Vector): boolean {
  return (vector.find((entry) => entry !== 0n) ?? 0n) > 0n;
}

function shuffle(items: unknown[], seed: number): void {
  let counter = seed;
  for (let last = items.length - 1; last > 0; last--) {
    // A counter through an integer hash: every seed is as good as any other.
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    const other = ((bits ^ (bits >>> 15)) >>> 0) % (last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
}
