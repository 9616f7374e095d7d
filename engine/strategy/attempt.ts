import { PolyhedraError } from '../errors';
import { describePosition } from '../limit-error';
import type { Run } from '../run';
import { answerOf } from '../ddm/answer';
import type { Skeleton } from '../ddm/cone';
import { returnKernel, takeKernel } from '../ddm/kernel';
import { Counter, Failure } from '../ddm/kernel/codes';
import type { MemoryLimit } from '../ddm/memory-limit';
import { Method } from '../ddm/method';
import { DEFAULT_TOLERANCE, type EngineOptions } from '../options';
import type { Problem } from '../ddm/problem';
import type { Workers } from '../ddm/workers';

/** A thread takes tens of milliseconds to start, so each waits for this much work to share. */
const TASKS_PER_WORKER = 150;
const FEWEST_RAYS_TO_TELL = 1000;

/** What all attempts of one computation have in common. */
export interface Workshop {
  readonly options: EngineOptions;
  /** That of the whole computation. Each attempt has a share of it. */
  readonly run: Run;
  readonly memory: MemoryLimit;
  readonly workers: Workers;
}

/** The method at work on a cone in one order: its kernel, its faults and its answer. */
export class Attempt {
  private readonly kernel = takeKernel();
  private readonly method: Method;
  private answerNeedsKernel = false;

  constructor(
    private readonly workshop: Workshop,
    private readonly problem: Problem,
    private readonly run: Run,
  ) {
    this.method = new Method(this.kernel, problem, workshop.options, workshop.memory.bytesFor(this.kernel));
  }

  /** Those added to the first cone; fractional within a step. */
  get rowsAdded(): number {
    return this.method.rowsDone - this.problem.rays.length;
  }

  /**
   * Whether hardly a ray has landed exactly on a row, and many have been cut off. A product of simplices
   * has no ties either, but keeps nearly all its rays.
   */
  get seesGeneralPosition(): boolean {
    const made = this.count(Counter.TotalRays);
    const hasFewTies = made >= FEWEST_RAYS_TO_TELL && this.count(Counter.Ties) < made / 20;
    return hasFewTies && this.count(Counter.Rays) < 0.75 * made;
  }

  count(counter: Counter): number {
    return this.kernel.call.count(counter);
  }

  /** Runs to the end, and gives up the kernel. `onWork` hears whenever the counted work has grown. */
  async finish(onWork?: () => void): Promise<Skeleton> {
    try {
      await this.advance(onWork);
      return await this.skeleton();
    } catch (error) {
      throw this.explained(error);
    } finally {
      this.close();
    }
  }

  private async advance(onWork?: () => void): Promise<void> {
    const { kernel, method, run } = this;
    const { workers, memory } = this.workshop;
    for (let spent = 0, steps = method.steps(); !steps.next().done;) {
      if (method.work > spent) {
        run.spend(method.work - spent);
        spent = method.work;
        onWork?.();
      }
      if (run.due) {
        await run.pause(method.position);
        if (workers.loss !== undefined) throw new Error(workers.loss);
        kernel.call.limitHeap(memory.bytesFor(kernel));
      }
      workers.serve(kernel, Math.floor(method.sharedTasks / TASKS_PER_WORKER));
    }
  }

  private async skeleton(): Promise<Skeleton> {
    const { lines, order } = this.problem;
    const rays = await answerOf(this.kernel, this.problem, this.workshop.workers.threads, this.run);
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
        seconds: this.workshop.run.seconds,
        method: 'double description',
        order,
        arithmetic: this.arithmetic,
        threads: 1 + this.workshop.workers.count,
      },
    };
  }

  private close(): void {
    const { workers, memory } = this.workshop;
    const failure = this.kernel.call.failure();
    const isClean = !workers.leave(this.kernel) && failure === Failure.None;
    // A full kernel's memory is a long time in coming back, so no rival may count on it.
    if (failure !== Failure.OutOfMemory) memory.release(this.kernel);
    returnKernel(this.kernel, isClean && !this.answerNeedsKernel);
  }

  private get arithmetic(): string {
    if (this.problem.float) return 'floating point';
    if (this.workshop.options.arithmetic === 'bigint') return 'big integers';
    return this.count(Counter.LongRays) > 0 ? 'machine words and big integers' : 'machine words';
  }

  /** A trap says nothing by itself: the kernel has left the reason in its memory. */
  private explained(error: unknown): PolyhedraError {
    if (error instanceof PolyhedraError) return error;
    const { options, memory, workers } = this.workshop;
    const failure = this.kernel.call.failure();
    const where = describePosition(this.method.position);
    if (failure === Failure.OutOfMemory)
      return this.run.stoppedBy(memory.reachedBy(this.kernel), this.method.position);
    if (failure === Failure.Inconsistent && this.problem.float) {
      const tolerance = (options.tolerance ?? DEFAULT_TOLERANCE).toExponential();
      return new PolyhedraError(
        'input',
        `Floating point became inconsistent ${where}: at tolerance ${tolerance}, the rays and the rows they ` +
          'lie on fit no polyhedron. Try a tolerance well above the rounding in the data and well below ' +
          'its smallest feature, or use exact arithmetic.',
      );
    }
    const cause = error instanceof Error ? error.message : String(error);
    const subject = workers.loss === undefined ? 'The engine failed' : 'A worker thread died';
    return new PolyhedraError('engine', `${subject} ${where} (${cause}). There is no answer; try again.`);
  }
}
