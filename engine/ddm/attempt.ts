import { PolyhedraError } from '../errors';
import { describePosition, LimitError } from '../limit-error';
import type { Run } from '../run';
import { answerOf } from './answer';
import type { Skeleton } from './cone';
import { returnKernel, takeKernel } from './kernel';
import { Counter, Failure } from './kernel/codes';
import type { MemoryLimit } from './memory-limit';
import { Method, type Milestone } from './method';
import { DEFAULT_TOLERANCE, type EngineOptions } from './options';
import type { NamedOrder, SortedCone } from './orders';
import { pose, type Problem } from './problem';
import { Workers } from './workers';

/** A thread takes tens of milliseconds to start, so each waits for this much work to share. */
const TASKS_PER_WORKER = 150;

/** What all attempts at one cone have in common. */
export interface Job {
  readonly cone: SortedCone;
  readonly options: EngineOptions;
  readonly run: Run;
  readonly memory: MemoryLimit;
  readonly threads: number;
  /** Hears of the rays that a step made, and of the attempt whose progress is shown. It may wait, or throw. */
  readonly afterStep?: (made: number, shown: Attempt) => Promise<void>;
}

/** The method at work on a cone in one order: its kernel, its threads, its faults and its answer. */
export class Attempt {
  private readonly kernel = takeKernel();
  private readonly workers = new Workers(this.kernel);
  private readonly method: Method;
  private readonly steps: Generator<void>;
  private answerNeedsKernel = false;
  isFinished = false;

  private constructor(
    private readonly job: Job,
    private readonly problem: Problem,
    private readonly orderName: string,
  ) {
    this.method = new Method(this.kernel, problem, job.options, job.memory.kernelBytes);
    this.steps = this.method.steps();
  }

  /** `first` names given inequalities that go before all others. */
  static async start(job: Job, order: NamedOrder, first: readonly number[] = []): Promise<Attempt> {
    const cone = job.cone.inOrder(order, job.options.seed, first);
    const name = first.length > 0 ? `maxcutoff, then ${order}` : order;
    return new Attempt(job, await pose(cone, order, job.options, job.run), name);
  }

  get trail(): readonly Milestone[] {
    return this.method.trail;
  }

  get position(): Method['position'] {
    return this.method.position;
  }

  /** The given inequalities that have been added, in that order. */
  get placesAdded(): number[] {
    const rows = [...this.problem.rays.keys(), ...this.trail.slice(1).map(({ row }) => row)];
    return rows.map((row) => this.problem.places[row][0]);
  }

  count(counter: Counter): number {
    return this.kernel.call.count(counter);
  }

  /**
   * Runs until a step ends with so many rays made, and returns whether the method has finished.
   * A trial against a `leader` starts no threads, and reports the leader's progress.
   */
  async advance(mostRays = Infinity, leader?: Attempt): Promise<boolean> {
    const { run, threads, afterStep } = this.job;
    const { trail } = this;
    try {
      while (!this.isFinished && (trail.length < 2 || trail[trail.length - 1].totalRays < mostRays)) {
        const stepsDone = trail.length;
        this.isFinished = this.steps.next().done ?? false;
        if (afterStep && stepsDone > 0 && trail.length > stepsDone)
          await afterStep(trail[stepsDone].totalRays - trail[stepsDone - 1].totalRays, leader ?? this);
        const wanted = Math.min(Math.floor(this.method.sharedTasks / TASKS_PER_WORKER), threads - 1);
        if (!leader && !this.isFinished && wanted > this.workers.count) this.workers.hire();
        if (!run.due) continue;
        await run.pause((leader ?? this).position);
        if (this.workers.loss !== undefined) throw new Error(this.workers.loss);
      }
      return this.isFinished;
    } catch (error) {
      throw this.explained(error);
    }
  }

  /** Runs to the end, and closes. */
  async finish(): Promise<Skeleton> {
    try {
      await this.advance();
      return this.skeleton();
    } finally {
      this.close();
    }
  }

  private skeleton(): Skeleton {
    try {
      const { lines } = this.problem;
      const rays = answerOf(this.kernel, this.problem);
      this.answerNeedsKernel = rays.text !== undefined;
      return {
        lines,
        rays,
        dimension: lines.length + this.count(Counter.Dimension),
        statistics: {
          totalRays: this.count(Counter.TotalRays),
          totalPairs: this.count(Counter.TotalPairs),
          longRays: this.count(Counter.LongRays),
          adjacencyChecks: this.count(Counter.AdjacencyChecks),
          peakRays: this.count(Counter.PeakRays),
          seconds: this.job.run.seconds,
          order: this.orderName,
          arithmetic: this.arithmetic,
          threads: 1 + this.workers.count,
        },
      };
    } catch (error) {
      throw this.explained(error);
    }
  }

  close(): void {
    this.workers.dismiss();
    const isClean = this.workers.count === 0 && this.kernel.call.failure() === Failure.None;
    returnKernel(this.kernel, isClean && !this.answerNeedsKernel);
  }

  private get arithmetic(): string {
    if (this.problem.float) return 'floating point';
    if (this.job.options.arithmetic === 'bigint') return 'big integers';
    return this.count(Counter.LongRays) > 0 ? 'machine words and big integers' : 'machine words';
  }

  /** A trap says nothing by itself: the kernel has left the reason in its memory. */
  private explained(error: unknown): PolyhedraError {
    if (error instanceof PolyhedraError) return error;
    const failure = this.kernel.call.failure();
    const where = describePosition(this.method.position);
    if (failure === Failure.OutOfMemory) return new LimitError(this.job.memory.limit, this.method.position);
    if (failure === Failure.Inconsistent && this.problem.float) {
      const tolerance = (this.job.options.tolerance ?? DEFAULT_TOLERANCE).toExponential();
      return new PolyhedraError(
        'input',
        `Floating point became inconsistent ${where}: at tolerance ${tolerance}, the rays and the rows they ` +
          'lie on fit no polyhedron. Try a tolerance well above the rounding in the data and well below ' +
          'its smallest feature, or use exact arithmetic.',
      );
    }
    const cause = error instanceof Error ? error.message : String(error);
    const subject = this.workers.loss === undefined ? 'The engine failed' : 'A worker thread died';
    return new PolyhedraError('engine', `${subject} ${where} (${cause}). There is no answer; try again.`);
  }
}
