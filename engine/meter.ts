import type { Run } from './run';

/** A run with its position, so that an inner loop can pause without knowing what the outer one counts. */
export class Meter {
  done = 0;

  constructor(
    readonly run: Run,
    readonly unit: string,
    public total: number,
  ) {}

  get due(): boolean {
    return this.run.due;
  }

  spend(work: number): void {
    this.run.spend(work);
  }

  /** Like an array's `map`, with pauses between the items. */
  async map<Item, Result>(items: readonly Item[], change: (item: Item) => Result): Promise<Result[]> {
    const results: Result[] = [];
    for (const item of items) {
      results.push(change(item));
      if (this.due) await this.pause();
    }
    return results;
  }

  pause(): Promise<void> {
    return this.run.pause({ unit: this.unit, done: this.done, total: this.total });
  }
}
