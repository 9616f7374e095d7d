import type { Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import { EXACT_TERM, firstSimplex, Tableau } from './tableau';

/** With more points for each column, a pivot costs too much. */
const MOST_POINTS_PER_COLUMN = 16;
/** Entries that may be worked out before any facet has shown that the method suits the polytope. */
const TRIAL_ENTRIES = 4e6;
/** Each facet that is found pays for so many more simplices. */
const SIMPLICES_PER_FACET = 1024;
const SIMPLICES_BETWEEN_LOOKS = 64;

/**
 * Hears of a simplex, and of the rows whose opposite sides lie on the boundary of the hull. All but the first simplex
 * come from the latest one at the depth before, by a pivot.
 */
export type Visitor = (
  simplex: Tableau,
  boundary: readonly number[],
  depth: number,
  row: number,
  column: number,
) => void;

/**
 * The sum of the determinants in the placing triangulation of an acute cone: each generator in turn is joined to the
 * boundary simplices that it sees. For whole points `1 v…` that is the volume of their hull, times the factorial of
 * the dimension. It needs no facets. It gives up when the numbers outgrow doubles, or when the facets are few and
 * large, which is where descent does better.
 */
export async function placedVolume(
  points: readonly Vector[],
  meter: Meter,
  visit?: Visitor,
): Promise<bigint | undefined> {
  if (points.length > MOST_POINTS_PER_COLUMN * points[0].length) return undefined;
  const first = await firstSimplex(points, meter);
  if (!first) return undefined;
  const placing = new Placing(first, visit);
  for (let count = 0; !placing.isDone; count++) {
    if (count > TRIAL_ENTRIES / first.entries.length + SIMPLICES_PER_FACET * placing.facets) return undefined;
    if (!placing.step()) return undefined;
    if (count % SIMPLICES_BETWEEN_LOOKS === 0 && meter.due) await meter.pause();
  }
  return placing.volume;
}

/**
 * A depth-first walk through the simplices. A side of a simplex is on the boundary until the first point that lies
 * beyond it is placed, and that point makes the next simplex. A vertex that leaves takes the column of the point that
 * enters, so the columns up to that one are always the points placed so far.
 */
class Placing {
  /** About how many were met: a boundary simplex counts half for each further point in its hyperplane. */
  facets = 0;
  private readonly path: Tableau[];
  /** For each simplex still to visit: the depth of its parent, and the row and column of the pivot. */
  private readonly waiting: number[] = [];
  private boundary: number[] = [];
  private whole = 0n;
  private part: number;

  constructor(
    first: Tableau,
    private readonly visit?: Visitor,
  ) {
    const { entries, rows, columns } = first;
    this.path = [first];
    this.part = first.determinant;
    for (let row = 0; row < rows; row++) {
      const column = entries.subarray(row * columns, (row + 1) * columns).findIndex((entry) => entry < 0);
      if (column >= 0) this.waiting.push(0, row, column);
      else this.boundary.push(row);
    }
    visit?.(first, this.boundary, 0, -1, -1);
  }

  get isDone(): boolean {
    return this.waiting.length === 0;
  }

  get volume(): bigint {
    return this.whole + BigInt(this.part);
  }

  /** Visits one simplex. Most have no successor, and a few signs show that without a pivot. */
  step(): boolean {
    const { waiting, path, visit } = this;
    const column = waiting.pop()!;
    const row = waiting.pop()!;
    const depth = waiting.pop()!;
    const parent = path[depth];
    if (!parent.pivotsExactly) return false;
    const { entries, columns, determinant } = parent;
    const start = row * columns;
    const pivot = -entries[start + column];
    if (this.part > EXACT_TERM) [this.whole, this.part] = [this.volume, 0];
    this.part += pivot;
    if (column === columns - 1 && !visit) return true;
    if (visit) this.boundary = [];

    const before = waiting.length;
    const half = determinant / 2;
    for (let side = 0, offset = 0; offset < entries.length; side++, offset += columns) {
      const factor = entries[offset + column];
      if (factor < 0) continue;
      let share = 1;
      let at = 0;
      for (; at < columns; at++) {
        const value = entries[offset + at] * pivot + entries[start + at] * factor;
        if (value < -half) break;
        if (value < half) share /= 2;
      }
      if (at === columns) {
        this.facets += share;
        if (visit) this.boundary.push(side);
      } else if (at > column) waiting.push(depth + 1, side, at);
    }
    if (visit || waiting.length > before)
      (path[depth + 1] ??= new Tableau(parent.rows, columns)).pivot(parent, row, column);
    visit?.(path[depth + 1], this.boundary, depth + 1, row, column);
    return true;
  }
}
