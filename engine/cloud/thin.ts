import { Meter } from '../meter';
import type { Run } from '../run';
import { Cloud } from './cloud';
import { Hull } from './hull';
import type { PackedRows } from './packed-rows';
import { OPEN, Quickhull, SET_ASIDE } from './quickhull';
import { spanOfCloud } from './span';

const WORK_BETWEEN_LOOKS = 200_000;

export interface ThinningOptions {
  /** Rows that take no part, and are kept. */
  readonly spared?: readonly number[];
  /** 1 0 … 0 is a generator too. It has the number after the last row. */
  readonly withUnit?: boolean;
  /** For each row, how many simplices may be made: in all, and in a plane that is already known. */
  readonly budget?: { readonly made: number; readonly madeFlat: number };
}

export interface Thinning {
  /** In rising order. Every other row is a nonnegative combination of these and, if it was asked for, the unit. */
  readonly kept: number[];
  /** If it was found, the cone of all rows but the spared ones. */
  readonly hull?: Hull;
}

/** Drops the rows that lie within the cone of the others, or as many as the budget allows to be found. */
export async function thin(rows: PackedRows, options: ThinningOptions, run: Run): Promise<Thinning> {
  const { count } = rows;
  const { withUnit = false, budget = { made: Infinity, madeFlat: Infinity } } = options;
  const spared = new Set(options.spared);
  const takesPart = (row: number): boolean =>
    row < count ? spared.size === 0 || !spared.has(row) : withUnit;
  const meter = new Meter(run, 'rows', count);
  const cloud = await Cloud.of(rows, meter);
  const span = await spanOfCloud(cloud, takesPart, meter);
  if (span.axes.length < 2) return { kept: [...Array(count).keys()] };

  const search = new Quickhull(cloud, span, takesPart);
  const { boundary } = search;
  const { simplices } = boundary;
  let isDone = false;
  while (!isDone && boundary.made <= budget.made * count && boundary.madeFlat <= budget.madeFlat * count) {
    isDone = !search.advance(WORK_BETWEEN_LOOKS);
    meter.spend(simplices.work);
    simplices.work = 0;
    meter.done = Math.min(search.settled, count);
    if (meter.due) await meter.pause();
  }
  const hull = isDone && search.setAside === 0 ? new Hull(search) : undefined;
  await hull?.findFacets(meter);
  const corners = hull ? await hull.extremeCorners(meter) : boundary.corners();
  return { kept: survivors(search.fates, corners), hull };
}

/** The rows that are not settled, and for each corner the first row like it. The unit comes before all. */
function survivors(fates: Int32Array, corners: Uint8Array): number[] {
  const unit = fates.length - 1;
  const kept: number[] = [];
  if (fates[unit] >= 0) corners[fates[unit]] = 0;
  corners[unit] = 0;
  for (let row = 0; row < unit; row++) {
    const fate = fates[row];
    const like = fate >= 0 ? fate : row;
    if (fate === OPEN || fate === SET_ASIDE || corners[like]) kept.push(row);
    corners[like] = 0;
  }
  return kept;
}
