import { PolyhedraError } from './errors';
import { LimitError, type Limit } from './limit-error';
import { freeHeap, halfOfMachine, MEGABYTE } from './memory';
import type { Progress, RunPosition } from './progress';

/** How a caller watches, bounds and stops any long operation. */
export interface RunOptions {
  /** Seconds. */
  readonly timeout?: number;
  /** Megabytes that the work may add to what the process held when it began. */
  readonly maxMemory?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export type Limits = Pick<RunOptions, 'timeout' | 'maxMemory'>;

/** Where a supervised job works. */
export type Workplace = 'thread' | 'process';

/** How a share of the work differs from the whole. */
export interface Share {
  /** The fraction of the time left that it may take. */
  readonly time?: number;
  /** Stops this share alone. */
  readonly signal?: AbortSignal;
  /** What the whole shows for the share's position, if anything. */
  readonly show?: (position: RunPosition) => RunPosition | undefined;
  /** For a share that takes turns with others. */
  readonly turns?: Turns;
}

/** How a race holds a contestant to its budget of work. */
export interface Turns {
  /** The turn is over when the share has spent this much in all. */
  readonly budget: number;
  /** Throws if the race has ended. */
  awaitNext(): Promise<void>;
}

const SECONDS_BETWEEN_PAUSES = 0.05;
/** Asking V8 about its heap is slow, and no heap is smaller than this. */
const SMALLEST_HEAP_BYTES = 200 * MEGABYTE;

/**
 * How far a job may pass its limits before its supervisor ends it. That leaves room for its thread or
 * process to start, and for the job to stop by itself. Another process's memory cannot be seen from here.
 */
const GRACE: Record<Workplace, { seconds: number; bytes: number }> = {
  thread: { seconds: 0.5, bytes: 64 * MEGABYTE },
  process: { seconds: 1.5, bytes: Infinity },
};

export const cancelled = (): PolyhedraError => new PolyhedraError('cancelled', 'Cancelled.');

/** In seconds. `performance` would cost every small job nine more modules to load. */
const now = (): number => process.uptime();

/**
 * The clock, limits, cancellation and progress of one piece of work. A front makes one, and all below it
 * take that one, or a child, as a parameter. Long loops call `if (run.due) await run.pause(…)`.
 */
export class Run {
  private readonly root: Run;
  private readonly started = now();
  private readonly deadline: number;
  private readonly bytesBefore: number;
  private bytesAdded = 0;
  private spent = 0;
  private nextPause = this.started + SECONDS_BETWEEN_PAUSES;

  constructor(
    private readonly options: RunOptions = {},
    private readonly parent?: Run,
    private readonly share: Share = {},
  ) {
    this.root = parent?.root ?? this;
    this.bytesBefore = parent?.bytesBefore ?? process.memoryUsage.rss();
    const allowed = parent ? parent.secondsLeft * (share.time ?? 1) : (options.timeout ?? Infinity);
    this.deadline = this.started + allowed;
  }

  /** A run for a share of the work. It stops whenever this one does. */
  child(share: Share = {}): Run {
    return new Run(this.options, this, share);
  }

  get seconds(): number {
    return now() - this.started;
  }

  get secondsLeft(): number {
    return this.deadline - now();
  }

  get memoryLimit(): Limit & { readonly amount: number } {
    return { kind: 'memory', amount: this.options.maxMemory ?? halfOfMachine() };
  }

  /** What the memory limit still allows, as of the last check. */
  get bytesLeft(): number {
    return this.memoryLimit.amount * MEGABYTE - this.root.bytesAdded;
  }

  get isCancelled(): boolean {
    const signal = this.parent ? this.share.signal : this.options.signal;
    return signal?.aborted === true || this.parent?.isCancelled === true;
  }

  /** Whether it is cancelled or past a limit. */
  get isOver(): boolean {
    return this.isCancelled || this.passedLimit() !== undefined;
  }

  /** All that this run and its children have spent. */
  get work(): number {
    return this.spent;
  }

  /**
   * Counts work, in units that take about a nanosecond. The amounts must follow from the input alone,
   * never from the clock or the threads, for they decide races.
   */
  spend(work: number): void {
    this.spent += work;
    this.parent?.spend(work);
  }

  get due(): boolean {
    return this.isTurnOver || now() >= this.root.nextPause;
  }

  /** Reports progress and lets the event loop and any rivals have a turn. Throws when cancelled or past a limit. */
  async pause(position?: RunPosition): Promise<void> {
    if (this.isTurnOver) {
      // A race shows its leader's last position while the others have their turns.
      if (position) this.shown(position);
      await this.awaitTurns();
      if (!this.due) return;
    }
    const shown = position && this.shown(position);
    if (shown) this.options.onProgress?.({ ...shown, seconds: this.root.seconds });
    await new Promise(setImmediate);
    this.root.nextPause = now() + SECONDS_BETWEEN_PAUSES;
    this.check(shown ?? position);
  }

  /** Throws when cancelled or past a limit. Code that cannot wait calls this in place of `pause`. */
  check(position?: RunPosition): void {
    if (this.isCancelled) throw cancelled();
    const limit = this.passedLimit() ?? this.fullHeap();
    if (limit) throw new LimitError(limit, position);
  }

  /** For a limit that other code has met. It tells the position as the user has been shown it. */
  stoppedBy(limit: Limit, position: RunPosition): LimitError {
    return new LimitError(limit, this.shown(position) ?? position);
  }

  /** For a supervisor: the limit that its job has passed by too much to be left to stop by itself. */
  overrunLimit(workplace: Workplace): Limit | undefined {
    return this.passedLimit(GRACE[workplace]);
  }

  private get isTurnOver(): boolean {
    return this.spent >= (this.share.turns?.budget ?? Infinity) || this.parent?.isTurnOver === true;
  }

  private async awaitTurns(): Promise<void> {
    const { turns } = this.share;
    if (turns && this.spent >= turns.budget) await turns.awaitNext();
    await this.parent?.awaitTurns();
  }

  private shown(position: RunPosition): RunPosition | undefined {
    const own = this.share.show ? this.share.show(position) : position;
    return own && this.parent ? this.parent.shown(own) : own;
  }

  private passedLimit(grace = { seconds: 0, bytes: 0 }): Limit | undefined {
    if (this.secondsLeft < -grace.seconds) return { kind: 'time', amount: this.options.timeout ?? Infinity };
    this.root.bytesAdded = process.memoryUsage.rss() - this.bytesBefore;
    return this.bytesLeft < -grace.bytes ? this.memoryLimit : undefined;
  }

  private fullHeap(): Limit | undefined {
    return this.root.bytesAdded > SMALLEST_HEAP_BYTES && freeHeap() < 0 ? { kind: 'heap' } : undefined;
  }
}
