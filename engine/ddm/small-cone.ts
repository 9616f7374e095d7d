import { LimitError } from '../limit-error';
import type { Meter } from '../meter';
import { returnKernel, takeKernel } from './kernel';
import { Counter, Failure } from './kernel/codes';
import { MemoryLimit } from './memory-limit';
import { Method } from './method';
import { readRay, type Coordinates } from './transfer';

const RAYS_BETWEEN_LOOKS = 256;
const WORK_BETWEEN_LOOKS = 1e6;

/** For each number of columns. */
const unitVectors: Float64Array[][] = [];

/**
 * DDM.M1 for one of very many small cones: {x : x ≥ 0, Ax ≥ 0}, with the rows in the given order. The first
 * cone is known, and rows and rays stay in doubles, so next to nothing is done outside the kernel.
 */
export class SmallCone {
  private readonly kernel = takeKernel();
  private readonly memory: MemoryLimit;
  private readonly method: Method;
  private readonly steps: Generator<void>;
  private work = 0;

  constructor(
    rows: readonly Coordinates[],
    private readonly columns: number,
    private readonly meter: Meter,
  ) {
    const rays = (unitVectors[columns] ??= Array.from({ length: columns }, (_, column) =>
      new Float64Array(columns).with(column, 1),
    ));
    const unused = { writtenRows: rows.length, lines: [], places: [], alwaysZero: [] };
    const problem = { columns, rows: [...rays, ...rows], rays, order: 'minindex' as const, ...unused };
    this.memory = new MemoryLimit(meter.run, 1);
    this.method = new Method(this.kernel, problem, {}, this.memory.bytesFor(this.kernel));
    this.steps = this.method.steps();
  }

  /** Goes on while its work is within the budget for the rays that it holds. Returns whether it has ended. */
  async advance(budget: (rays: number) => number): Promise<boolean> {
    const { meter, steps } = this;
    const { call } = this.kernel;
    try {
      for (let looked = this.work; !steps.next().done;) {
        const { work } = this.method;
        if (work === this.work) continue;
        meter.spend(work - this.work);
        this.work = work;
        if (work > budget(call.count(Counter.Rays))) return false;
        if (work < looked + WORK_BETWEEN_LOOKS) continue;
        looked = work;
        if (meter.due) await meter.pause();
      }
      return true;
    } catch (error) {
      throw call.failure() === Failure.OutOfMemory
        ? new LimitError(this.memory.reachedBy(this.kernel))
        : error;
    }
  }

  /** After the end. `onRay` must not keep the ray. */
  async forEachRay(onRay: (ray: Coordinates) => void): Promise<void> {
    const { kernel, columns, meter } = this;
    const { call } = kernel;
    call.arrangeAnswer();
    const areShort = call.count(Counter.LongRays) === 0;
    const memory = new Float64Array(kernel.memory.buffer);
    const short = new Float64Array(columns);
    for (let ray = 0, count = call.count(Counter.Rays); ray < count; ray++) {
      if (areShort) {
        const start = call.answerDoubles(ray) >>> 3;
        for (let column = 0; column < columns; column++) short[column] = memory[start + column];
      }
      onRay(areShort ? short : readRay(kernel, ray, columns));
      if ((ray + 1) % RAYS_BETWEEN_LOOKS === 0 && meter.due) await meter.pause();
    }
  }

  close(): void {
    returnKernel(this.kernel, this.kernel.call.failure() === Failure.None);
  }
}
