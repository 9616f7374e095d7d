/** Where the method stood in one order, after so much work. */
export interface Standing {
  readonly work: number;
  /** Those added to the first cone. */
  readonly rows: number;
  readonly rays: number;
  /** The rays that no row will cut off. */
  readonly finalRays: number;
}

/** The record keeps a standing each time the work has grown by this factor, and the latest. */
const STEP_OF_RECORD = 1.05;

/** A final ray counts for more than luck if it took less work than this. */
const WORK_FOR_CHEAP_RAY = 30_000;
/** A few rows or final rays can be the luck of the first cone, so every order is credited with so many. */
const HEAD_START = 3;
const WEIGHT_OF_ROWS = 1.3;

/** The standings of one order, by which it is compared with others that have had more work, or less. */
export class Standings {
  private readonly record: Standing[] = [];

  get first(): Standing | undefined {
    return this.record.at(0);
  }

  get latest(): Standing | undefined {
    return this.record.at(-1);
  }

  add(standing: Standing): void {
    const { record } = this;
    const [beforeLatest, latest] = record.slice(-2);
    if (record.length > 1 && latest.work < STEP_OF_RECORD * beforeLatest.work) record.pop();
    record.push(standing);
  }

  /** How many times as well as the other this order did, on the work that both have had. */
  beside(other: Standings): number {
    if (!this.latest || !other.latest) return 1;
    const work = Math.min(this.latest.work, other.latest.work);
    return this.meritAt(work) / other.meritAt(work);
  }

  /** Both the rows behind it and the part of the answer that it has found speak for an order. */
  private meritAt(work: number): number {
    const next = this.record.findIndex((standing) => standing.work >= work);
    const [before, after] = [this.record[Math.max(next - 1, 0)], this.record[next]];
    const part = next > 0 ? (work - before.work) / (after.work - before.work) : 0;
    const counted = (key: 'rows' | 'finalRays'): number =>
      HEAD_START + before[key] + part * (after[key] - before[key]);
    return counted('rows') ** WEIGHT_OF_ROWS * (counted('finalRays') + work / WORK_FOR_CHEAP_RAY);
  }
}
