import { PolyhedraError } from '../errors';
import { describePosition, LimitError } from '../limit-error';
import type { Run } from '../run';
import { answerOf } from '../ddm/answer';
import type { Skeleton } from '../ddm/cone';
import { returnKernel, takeKernel } from '../ddm/kernel';
import { Counter, Failure } from '../ddm/kernel/codes';
import type { MemoryLimit } from '../ddm/memory-limit';
import { Method, type StepCounts } from '../ddm/method';
import { DEFAULT_TOLERANCE, type EngineOptions } from '../options';
import type { NamedOrder, SortedCone } from '../ddm/orders';
import { prepareProblem, type Problem } from '../ddm/problem';
import { Workers } from '../ddm/workers';

/** A thread takes tens of milliseconds to start, so each waits for this much work to share. */
const TASKS_PER_WORKER = 150;

/** What all attempts at one cone have in common. */
export interface AttemptContext {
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
    private readonly context: AttemptContext,
    private readonly problem: Problem,
    private readonly orderName: string,
  ) {
    this.method = new Method(this.kernel, problem, context.options, context.memory.kernelBytes);
    this.steps = this.method.steps();
  }

  /** `first` names given inequalities that go before all others. */
  static async start(
    context: AttemptContext,
    order: NamedOrder,
    first: readonly number[] = [],
  ): Promise<Attempt> {
    const cone = await context.cone.inOrder(order, context.run, context.options.seed, first);
    const name = first.length > 0 ? `maxcutoff, then ${order}` : order;
    return new Attempt(context, await prepareProblem(cone, order, context.options, context.run), name);
  }

  get history(): readonly StepCounts[] {
    return this.method.history;
  }

  get position(): Method['position'] {
    return this.method.position;
  }

  /** The given inequalities that have been added, in that order. */
  get placesAdded(): number[] {
    const rows = [...this.problem.rays.keys(), ...this.history.slice(1).map(({ row }) => row)];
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
    const { run, threads, afterStep } = this.context;
    const { history } = this;
    try {
      while (!this.isFinished && (history.length < 2 || history[history.length - 1].totalRays < mostRays)) {
        const stepsDone = history.length;
        this.isFinished = this.steps.next().done ?? false;
        if (afterStep && stepsDone > 0 && history.length > stepsDone)
          await afterStep(history[stepsDone].totalRays - history[stepsDone - 1].totalRays, leader ?? this);
        const wanted = Math.min(Math.floor(this.method.sharedTasks / TASKS_PER_WORKER), threads - 1);
        if (!leader && !this.isFinished && wanted > this.workers.count) this.workers.startOne();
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
      return await this.skeleton();
    } finally {
      this.close();
    }
  }

  private async skeleton(): Promise<Skeleton> {
    try {
      const { lines } = this.problem;
      const rays = await answerOf(this.kernel, this.problem, this.context.run);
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
          seconds: this.context.run.seconds,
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
    this.workers.stopAll();
    const isClean = this.workers.count === 0 && this.kernel.call.failure() === Failure.None;
    returnKernel(this.kernel, isClean && !this.answerNeedsKernel);
  }

  private get arithmetic(): string {
    if (this.problem.float) return 'floating point';
    if (this.context.options.arithmetic === 'bigint') return 'big integers';
    return this.count(Counter.LongRays) > 0 ? 'machine words and big integers' : 'machine words';
  }

  /** A trap says nothing by itself: the kernel has left the reason in its memory. */
  private explained(error: unknown): PolyhedraError {
    if (error instanceof PolyhedraError) return error;
    const failure = this.kernel.call.failure();
    const where = describePosition(this.method.position);
    if (failure === Failure.OutOfMemory)
      return new LimitError(this.context.memory.limit, this.method.position);
    if (failure === Failure.Inconsistent && this.problem.float) {
      const tolerance = (this.context.options.tolerance ?? DEFAULT_TOLERANCE).toExponential();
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
