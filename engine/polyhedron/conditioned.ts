import type { Frame } from '../conditioning/frame';
import { shorteningFrame } from '../conditioning/shortening';
import { unitVector } from '../linear/integers';
import { Meter } from '../meter';
import type { Run } from '../run';
import type { Polyhedron } from './polyhedron';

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
