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

  pause(): Promise<void> {
    return this.run.pause({ unit: this.unit, done: this.done, total: this.total });
  }
}
