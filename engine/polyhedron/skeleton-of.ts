import type { Frame } from '../conditioning/frame';
import type { Cone, Rays, Skeleton } from '../ddm/cone';
import { Echelon } from '../linear/echelon';
import type { Vector } from '../linear/integers';
import type { EngineOptions } from '../options';
import type { Run } from '../run';
import { skeleton } from '../strategy/skeleton';
import { cloudSkeleton } from './cloud-skeleton';
import { conditioned, conditionedIfHuge } from './conditioned';
import { homogenise } from './cone';
import { floatSkeleton } from './float-skeleton';
import { columnPrinter, pointsOutOfFrame } from './frame-text';
import type { Polyhedron, Representation } from './polyhedron';
import { exactRow, inPieces } from './row-text';

/** The skeleton of the polyhedron's cone, found in the coordinates that suit the arithmetic. */
export async function skeletonOf(given: Polyhedron, options: EngineOptions, run: Run): Promise<Skeleton> {
  const { order = 'auto', arithmetic = 'exact' } = options;
  // A named order is an order of the rows as they were given.
  const mayChange = order === 'auto' && arithmetic === 'exact';
  const other = given.representation === 'H' ? 'V' : 'H';
  const cloud = mayChange ? await conditionedIfHuge(given, run) : undefined;
  if (cloud?.frame) return outOfFrame(await skeletonOf(cloud.polyhedron, options, run), cloud.frame, other);
  const ofCloud = await cloudSkeleton(given, options, run, (survivors) =>
    skeletonOf(survivors, options, run),
  );
  if (ofCloud) return ofCloud;
  const coneOf = (polyhedron: Polyhedron): Cone => ({
    ...homogenise(polyhedron),
    writtenRows: given.rows.length,
  });
  if (arithmetic === 'float') return floatSkeleton(coneOf(given), given.representation, options, run);
  const { polyhedron, frame } = mayChange ? await conditioned(given, run) : { polyhedron: given };
  const found = await skeleton({ ...coneOf(polyhedron), meaning: given.representation }, options, run);
  return frame ? outOfFrame(found, frame, other) : found;
}

/** The skeleton that was found in a frame, in the given coordinates. `representation` is that of its rays. */
function outOfFrame(found: Skeleton, frame: Frame, representation: Representation): Skeleton {
  const lines = found.lines.map((line) => frame.outOf(line, representation));
  const { count, leadingCount, unitIndex, zeros } = found.rays;
  // Points must be zero in the lines' pivot columns, and moving the origin undoes that.
  const span = representation === 'V' && lines.length > 0 ? new Echelon(lines[0].length, lines) : undefined;
  const at = (index: number): Vector => {
    const ray = frame.outOf(found.rays.at(index), representation);
    return span?.reduce(ray) ?? ray;
  };
  const printers = Array.from({ length: frame.columns }, columnPrinter);
  function* text(from: number, to: number): Iterable<Uint8Array> {
    if (representation === 'H') {
      yield* inPieces(from, to, (index) =>
        at(index)
          .map((entry, column) => printers[column](entry))
          .join(' '),
      );
      return;
    }
    const middle = found.rays.text && !span ? Math.min(Math.max(leadingCount, from), to) : from;
    yield* pointsOutOfFrame(found.rays.text?.(from, middle, true) ?? [], frame);
    yield* inPieces(middle, to, (index) => exactRow(at(index), 'V'));
  }
  const rays: Rays = { count, leadingCount, unitIndex, zeros, at, text };
  return { ...found, lines, rays };
}
