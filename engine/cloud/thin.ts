import { PolyhedraError } from '../errors';
import { negated, unitVector, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import type { Run } from '../run';
import { Hull, survivors, vectorOf } from './hull';
import { CloudKernel } from './kernel';
import { Counter, Fate } from './kernel/codes';
import type { PackedRows } from './packed-rows';
import { RoundedRows } from './rounded-rows';

const WORK_BETWEEN_LOOKS = 300_000;
const ROWS_BETWEEN_LOOKS = 2048;
/** The first cone is sought among about so many rows. */
const SAMPLE = 2000;
/** The share of the budget that may be spent before any row is settled. */
const ADVANCE = 1 / 64;

export interface ThinningOptions {
  /** Rows that take no part, and are kept. */
  readonly spared?: readonly number[];
  /** 1 0 … 0 is a generator too. It has the number after the last row. */
  readonly withUnit?: boolean;
  /** For each row that is settled, how many simplices may be made: in all, and in a plane that is already known. */
  readonly budget?: { readonly made: number; readonly madeFlat: number };
}

export interface Thinning {
  /** If it was found, the cone of all rows but the spared ones. */
  readonly hull?: Hull;
  /** In rising order. Every other row is a nonnegative combination of these and, if it was asked for, the unit. */
  readonly kept: () => Promise<number[]>;
}

/** Drops the rows that lie within the cone of the others, or as many as the budget allows to be found. */
export async function thin(rows: PackedRows, options: ThinningOptions, run: Run): Promise<Thinning> {
  const { count, columns } = rows;
  const text = (row: number): string =>
    row === count ? unitVector(columns, 0).join(' ') : (rows.text?.(row) ?? rows.exact(row).join(' '));
  const kernel = CloudKernel.open(text);
  try {
    const thinning = kernel && (await thinIn(kernel, rows, options, new Meter(run, 'rows', count)));
    return thinning ?? { kept: () => Promise.resolve([...Array(count).keys()]) };
  } catch (error) {
    // The kernel traps when it can get no more memory.
    if (!(error instanceof WebAssembly.RuntimeError && error.message === 'unreachable')) throw error;
    throw new PolyhedraError('limit', 'The hull does not fit in the 4 GB that WebAssembly can address.');
  }
}

async function thinIn(
  kernel: CloudKernel,
  rows: PackedRows,
  { spared = [], withUnit = false, budget = { made: Infinity, madeFlat: Infinity } }: ThinningOptions,
  meter: Meter,
): Promise<Thinning | undefined> {
  const { call } = kernel;
  const { count, columns } = rows;
  const rounded = new RoundedRows(kernel, count, columns);
  for (let from = 0; from < count; from += ROWS_BETWEEN_LOOKS) {
    rows.round(from, Math.min(from + ROWS_BETWEEN_LOOKS, count), rounded);
    if (meter.due) await meter.pause();
  }
  const leadingRows = rounded.close();
  const fates = kernel.integers(call.fateList(), count + 1);
  for (const row of withUnit ? spared : [...spared, count]) fates[row] = Fate.Spared;
  const equations = await findSpan(kernel, rows, meter);
  const rank = columns - equations.length;
  if (rank < 2) return undefined;

  const isWithinBudget = (): boolean => {
    const earned = call.count(Counter.Settled) + count * ADVANCE;
    return (
      call.count(Counter.Made) <= budget.made * earned &&
      call.count(Counter.MadeFlat) <= budget.madeFlat * earned
    );
  };
  /** Returns whether the stage is done. */
  const work = async (stage: (mostWork: number) => number, mayGoOn = () => true): Promise<boolean> => {
    while (stage(WORK_BETWEEN_LOOKS)) {
      meter.spend(call.takeWork());
      meter.done = Math.min(call.count(Counter.Settled), count);
      if (meter.due) await meter.pause();
      if (!mayGoOn()) return false;
    }
    return true;
  };
  call.startHull();
  if (!(await work(call.advance, isWithinBudget)) || call.count(Counter.SetAside) > 0) {
    const kept = survivors(kernel, call.markCorners(), count);
    return { kept: () => Promise.resolve(kept) };
  }
  const isInOrder = !withUnit && columns === 3 && rank === 3 && leadingRows === count;
  if (isInOrder) call.putInOrder();
  await work(call.gatherFacets);
  const hull = new Hull(kernel, { count, rank, equations, leadingRows, isInOrder });
  return { hull, kept: () => hull.extremeRows(meter) };
}

/** Chooses the axes and the first cone. Returns, for each other column, the equation that gives it by those before. */
async function findSpan(
  kernel: CloudKernel,
  { count, columns }: PackedRows,
  meter: Meter,
): Promise<Vector[]> {
  const { call } = kernel;
  const equations: Vector[] = [];
  for (let column = 0; column < columns; column++) {
    const plane = call.tryAxis(column);
    let isAxis = call.extendBasis(0, count, Math.floor(count / SAMPLE) | 1);
    for (let from = 0; !isAxis && from <= count; from += ROWS_BETWEEN_LOOKS) {
      isAxis = call.extendBasis(from, Math.min(from + ROWS_BETWEEN_LOOKS, count + 1), 1);
      if (meter.due) await meter.pause();
    }
    if (isAxis) continue;
    if (plane) call.printPlane(plane);
    const equation = plane ? vectorOf(kernel.printedLines[0]) : unitVector(columns, column);
    equations.push(equation[column] > 0n ? equation : negated(equation));
    call.popAxis();
  }
  return equations;
}
