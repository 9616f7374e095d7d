import { PolyhedraError } from '../errors';

/** Pays for some work. It waits while there is no credit, and throws once the search is stopped. */
export type Spend = (work: number) => Promise<void>;

/** Credit is handed over in lumps of this size. */
const TURN = 2000;

/**
 * A second way to an answer, which runs only on the credit that the first grants it. The two never run
 * at once, and no clock is involved, so the same input always has the same winner.
 */
export class SideSearch<Answer> {
  answer: Answer | undefined;
  private credit = 0;
  private state: 'waiting' | 'started' | 'stopping' | 'ended' = 'waiting';
  private failure: Error | undefined;
  /** Lets whichever side is waiting go on. */
  private wake: () => void;

  /** The search gives nothing when it gives up. */
  constructor(search: (spend: Spend) => Promise<Answer | undefined>) {
    this.wake = () => void this.run(search);
  }

  async grant(work: number): Promise<void> {
    this.credit += work;
    if (this.state === 'ended' || this.credit < TURN) return;
    await this.handOver();
    if (this.failure) throw this.failure;
  }

  /** Returns once the search has let go of all that it holds. */
  async stop(): Promise<void> {
    const isStarted = this.state === 'started';
    this.state = isStarted ? 'stopping' : 'ended';
    if (isStarted) await this.handOver();
  }

  private async run(search: (spend: Spend) => Promise<Answer | undefined>): Promise<void> {
    this.state = 'started';
    try {
      this.answer = await search((work) => this.spend(work));
    } catch (error) {
      // If a limit or a cancellation holds for the first way too, that will meet it by itself.
      const isStop = error instanceof PolyhedraError && ['limit', 'cancelled'].includes(error.kind);
      if (!isStop) this.failure = error as Error;
    }
    this.state = 'ended';
    this.wake();
  }

  private async spend(work: number): Promise<void> {
    this.credit -= work;
    if (this.credit < 0) await this.handOver();
    if (this.state === 'stopping') throw new PolyhedraError('cancelled', 'The search is no longer needed.');
  }

  private handOver(): Promise<void> {
    const wakeOther = this.wake;
    return new Promise((resolve) => {
      this.wake = resolve;
      wakeOther();
    });
  }
}
