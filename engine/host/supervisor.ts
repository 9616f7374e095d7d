import { LimitError } from '../limit-error';
import type { RunPosition } from '../progress';
import { Run, type Limits, type Workplace } from '../run';

/** A thread's memory is watched too, and can grow quickly. */
const MILLISECONDS_BETWEEN_LOOKS: Record<Workplace, number> = { thread: 10, process: 100 };

/**
 * Watches a job on another thread or process. The job keeps its limits by itself, but only between
 * steps. If a step overruns them, the supervisor calls `end`, which must kill the job.
 */
export class Supervisor {
  /** The last that the job reported. */
  position: RunPosition | undefined;
  private readonly timer: NodeJS.Timeout;

  constructor(workplace: Workplace, limits: Limits, end: (error: LimitError) => void) {
    const run = new Run(limits);
    this.timer = setInterval(() => {
      const limit = run.overrunLimit(workplace);
      if (!limit) return;
      this.release();
      end(new LimitError(limit, this.position));
    }, MILLISECONDS_BETWEEN_LOOKS[workplace]);
  }

  /** The failure of a job that died of a full heap. */
  fullHeap(): LimitError {
    return new LimitError({ kind: 'heap' }, this.position);
  }

  release(): void {
    clearInterval(this.timer);
  }
}
