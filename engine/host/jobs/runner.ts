import { EventEmitter, once } from 'node:events';
import { cancelled } from '../../run';
import { JobProcess, type WatchOptions } from './job-process';
import type { Handlers, JobOptions } from './messages';

type JobInput<Handler extends Handlers[string]> = Parameters<Handler>[0];
type JobOutput<Handler extends Handlers[string]> = Awaited<ReturnType<Handler>>;
type JobPart<Handler extends Handlers[string]> =
  Parameters<Handler>[1] extends JobOptions<infer Part> ? Part : never;

/** One each for findings, previews and a picture, which all follow every edit. */
const MOST_IDLE_PROCESSES = 3;
const MILLISECONDS_KEPT_WARM = 10 * 60_000;

/**
 * Runs jobs in child processes, each in its own, and keeps finished processes warm for the next.
 * Every failure is a `PolyhedraError`. It emits `busy` when that property changes.
 */
export class JobRunner<Jobs extends Handlers> extends EventEmitter<{ busy: [] }> {
  private idle: JobProcess[] = [];
  private coolDown?: NodeJS.Timeout;
  private commandedJobs = 0;

  /** @param script The path of dist/job.js. */
  constructor(private readonly script: string) {
    super();
    this.setMaxListeners(0);
  }

  /** Whether a job that the user asked for is under way. */
  get busy(): boolean {
    return this.commandedJobs > 0;
  }

  /** Starts a process ahead of the job that will need it. */
  warm(): void {
    if (!this.idle.some((each) => each.alive)) this.keep(new JobProcess(this.script));
  }

  async run<Kind extends keyof Jobs & string>(
    kind: Kind,
    input: JobInput<Jobs[Kind]>,
    options: WatchOptions<JobPart<Jobs[Kind]>> = {},
  ): Promise<JobOutput<Jobs[Kind]>> {
    if (options.signal?.aborted) throw cancelled();
    this.idle = this.idle.filter((each) => each.alive);
    const child = this.idle.pop() ?? new JobProcess(this.script);
    try {
      return (await child.run(kind, input, options)) as JobOutput<Jobs[Kind]>;
    } finally {
      this.keep(child);
    }
  }

  /** Runs a job that the user asked for. Those of `runWhenFree` make way for it. */
  async runCommanded<Kind extends keyof Jobs & string>(
    kind: Kind,
    input: JobInput<Jobs[Kind]>,
    options: WatchOptions<JobPart<Jobs[Kind]>> = {},
  ): Promise<JobOutput<Jobs[Kind]>> {
    if (++this.commandedJobs === 1) this.emit('busy');
    try {
      return await this.run(kind, input, options);
    } finally {
      if (--this.commandedJobs === 0) this.emit('busy');
    }
  }

  /** Runs a job only while no commanded job does: it waits for those, and starts afresh if one interrupts. */
  async runWhenFree<Kind extends keyof Jobs & string>(
    kind: Kind,
    input: JobInput<Jobs[Kind]>,
    options: WatchOptions<JobPart<Jobs[Kind]>> = {},
  ): Promise<JobOutput<Jobs[Kind]>> {
    const { signal } = options;
    for (;;) {
      while (this.busy) await once(this, 'busy', { signal }).catch(() => Promise.reject(cancelled()));
      if (signal?.aborted) throw cancelled();
      const attempt = new AbortController();
      const interrupt = (): void => attempt.abort();
      this.once('busy', interrupt);
      signal?.addEventListener('abort', interrupt);
      try {
        return await this.run(kind, input, { ...options, signal: attempt.signal });
      } catch (error) {
        if (!attempt.signal.aborted) throw error;
      } finally {
        this.off('busy', interrupt);
        signal?.removeEventListener('abort', interrupt);
      }
    }
  }

  /** Ends the processes that are being kept warm. */
  endIdle(): void {
    for (const child of this.idle.splice(0)) child.end();
  }

  private keep(child: JobProcess): void {
    if (!child.alive) return;
    if (this.idle.length >= MOST_IDLE_PROCESSES) return child.end();
    this.idle.push(child);
    clearTimeout(this.coolDown);
    this.coolDown = setTimeout(() => this.endIdle(), MILLISECONDS_KEPT_WARM).unref();
  }
}
