import { compareLexicographically, negated, primitive, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import { Random } from '../random';
import type { Run } from '../run';
import { setUpMeter, type Cone } from './cone';
import type { Order } from '../options';
import { sortedWithPauses } from './sort';

/** Reading the clock takes as long as a short row does. */
const ROWS_BETWEEN_LOOKS = 16;
const WORK_TO_PLACE_ROW = 300;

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
  private constructor(
    private readonly cone: Omit<OrderedCone, 'inequalities' | 'places'>,
    private readonly rows: readonly Row[],
  ) {}

  static async of(cone: Cone, run: Run): Promise<SortedCone> {
    const meter = setUpMeter(cone, run);
    const rows = await ascending(cone, meter);
    const settled = new Set<Row>();
    const equations = [...cone.equations];
    // Negation reverses the order, so opposite rows meet when coming from the two ends.
    for (let low = 0, high = rows.length - 1; low <= high && !startsPositive(rows[low].vector);) {
      const comparison = compareLexicographically(negated(rows[low].vector), rows[high].vector);
      if (comparison === 0) {
        equations.push(rows[high].vector);
        settled.add(rows[low]).add(rows[high]);
      }
      if (comparison >= 0) low++;
      if (comparison <= 0) high--;
      if (meter.due) await meter.pause();
    }
    const { columns, writtenRows, floatFrame } = cone;
    const alwaysZero = [...settled].flatMap((row) => row.places);
    return new SortedCone(
      { columns, writtenRows, floatFrame, equations, alwaysZero },
      rows.filter((row) => !settled.has(row)),
    );
  }

  get rowCount(): number {
    return this.rows.length;
  }

  get columns(): number {
    return this.cone.columns;
  }

  /** A dynamic order takes its basis, and breaks its ties, by lexmin. */
  async inOrder(order: NamedOrder, run: Run, seed = 1): Promise<OrderedCone> {
    const meter = new Meter(run, 'rows', this.cone.writtenRows ?? this.rowCount);
    let rows = [...this.rows];
    if (order === 'minindex' || order === 'maxindex')
      rows = await sortedWithPauses(rows, (a, b) => a.places[0] - b.places[0], meter);
    if (order === 'maxindex' || order === 'lexmax') rows.reverse();
    if (order === 'random') shuffle(rows, seed);
    run.spend(WORK_TO_PLACE_ROW * rows.length);
    return {
      ...this.cone,
      inequalities: rows.map((row) => row.vector),
      places: rows.map((row) => row.places),
    };
  }
}

/** The distinct rows in lexicographic order. */
async function ascending({ inequalities, columns }: Cone, meter: Meter): Promise<Row[]> {
  const vectors: Vector[] = [];
  // Doubles side by side are much quicker to compare, and rounding never reverses an order.
  const keys = new Float64Array(inequalities.length * columns);
  for (let place = 0; place < inequalities.length; place++) {
    const vector = (vectors[place] = primitive(inequalities[place]));
    for (let column = 0; column < columns; column++) keys[place * columns + column] = Number(vector[column]);
    if (place % ROWS_BETWEEN_LOOKS === 0 && meter.due) await meter.pause();
  }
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
  for (const place of await sortedWithPauses([...vectors.keys()], compare, meter)) {
    const last = distinct.at(-1);
    if (last && compare(last.places[0], place) === 0) last.places.push(place);
    else distinct.push({ vector: vectors[place], places: [place] });
    if (place % ROWS_BETWEEN_LOOKS === 0 && meter.due) await meter.pause();
  }
  return distinct;
}

/** Whether the first entry that is not zero is positive. */
function startsPositive(vector: Vector): boolean {
  return (vector.find((entry) => entry !== 0n) ?? 0n) > 0n;
}

function shuffle(items: unknown[], seed: number): void {
  const random = new Random(seed);
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
}
