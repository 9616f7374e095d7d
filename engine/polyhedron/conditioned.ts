import { isCloud } from '../cloud/packed-rows';
import type { Frame } from '../conditioning/frame';
import { shorteningFrame } from '../conditioning/shortening';
import { absolute, unitVector } from '../linear/integers';
import { Meter } from '../meter';
import type { Run } from '../run';
import { packedRowsOf } from './packed';
import type { Polyhedron } from './polyhedron';

const HUGE_BITS = 200n;

/** The same rows in coordinates that make their numbers short. Without a frame, they are the given ones. */
export interface Conditioned {
  readonly polyhedron: Polyhedron;
  readonly frame?: Frame;
}

export async function conditioned(given: Polyhedron, run: Run): Promise<Conditioned> {
  const meter = new Meter(run, 'rows', given.rows.length);
  const frame = await shorteningFrame(given.rows, given.representation, meter);
  return frame ? { polyhedron: await inFrame(given, frame, run), frame } : { polyhedron: given };
}

/**
 * For the way into a cloud, whose rows are too many to be made exact for a small gain: as `conditioned`, but only
 * if most rows have huge entries, which the cloud's doubles cannot cope with.
 */
export async function conditionedIfHuge(given: Polyhedron, run: Run): Promise<Conditioned> {
  const rows = packedRowsOf(given);
  const isHuge = (share: number): boolean =>
    rows.exact(Math.floor(share * rows.count)).some((entry) => absolute(entry) >> HUGE_BITS > 0n);
  return isCloud(rows) && [0.25, 0.5, 0.75].filter(isHuge).length > 1
    ? conditioned(given, run)
    : { polyhedron: given };
}

/** Rows keep their numbers. If the frame moves the origin that rays alone imply, that becomes a last row. */
export async function inFrame(given: Polyhedron, frame: Frame, run: Run): Promise<Polyhedron> {
  const { representation, variables } = given;
  const meter = new Meter(run, 'rows', given.rows.length);
  const rows = await meter.map(given.rows, (row) => frame.into(row, representation));
  if (representation === 'V' && rows.length > 0 && rows.every((row) => row[0] === 0n)) {
    const apex = frame.into(unitVector(variables + 1, 0), 'V');
    if (apex.some((entry, column) => column > 0 && entry !== 0n)) rows.push(apex);
  }
  return { ...given, rows };
}
