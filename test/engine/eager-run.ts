import { Run } from '../../engine/run';

/** Takes every chance to pause, and notes where. */
export class EagerRun extends Run {
  positions = [];

  get due() {
    return true;
  }

  async pause(position) {
    this.positions.push(position);
    if (this.isCancelled) this.check();
  }
}

export async function pausesOf(work) {
  const run = new EagerRun();
  await work(run);
  return run.positions;
}
