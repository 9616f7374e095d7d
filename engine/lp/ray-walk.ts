import { Echelon } from '../linear/echelon';
import { combine, dot, negated, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import type { RowTable } from '../doubles/row-table';

/** A quick walk heeds only the rows that doubles show it to break. That spares proving every tie. */
type Care = 'quick' | 'exact';

interface Step {
  readonly point: Vector;
  /** The row that ended the step, if one did. */
  readonly barrier?: Vector;
}

/**
 * An extreme ray of the acute cone {x : Ax ≥ 0} on which `normal` is negative.
 * `inner` is positive on every row, and not positive on `normal`.
 */
export async function rayBeyond(
  rows: RowTable,
  normal: Vector,
  inner: Vector,
  meter: Meter,
): Promise<Vector> {
  for (const care of ['quick', 'exact'] as const) {
    const ray = await walk(rows, normal, inner, care, meter);
    if (ray && rows.firstNegative(ray) < 0) return ray;
  }
  throw new Error('An exact walk has left its cone.');
}

/** Ends on d − 1 independent rows, or gives nothing if it finds that it has left the cone. */
async function walk(
  rows: RowTable,
  normal: Vector,
  inner: Vector,
  care: Care,
  meter: Meter,
): Promise<Vector | undefined> {
  let point = step(rows, inner, negated(normal), care)?.point;
  // Each further step stays level with `normal` and on the rows met so far, and meets one more.
  let directions: Vector[] = new Echelon(normal.length, [normal]).nullSpace();
  for (let direction; point && (direction = directions.pop());) {
    let taken = step(rows, point, direction, care);
    // An acute cone holds no line, so one of the two ways is barred.
    if (!taken?.barrier) taken = step(rows, point, negated(direction), care);
    if (!taken?.barrier) return undefined;
    point = taken.point;
    directions = alongRow(taken.barrier, directions, direction);
    if (meter.due) await meter.pause();
  }
  return point;
}

/** Goes as far as the rows allow. If none bars the way, the direction itself is in the cone. */
function step(rows: RowTable, from: Vector, direction: Vector, care: Care): Step | undefined {
  let point = direction;
  let barrier: Vector | undefined;
  // Drawing back towards `from` keeps the rows that were passed, so one pass is enough.
  for (let row = -1; (row = rows.firstNegative(point, row + 1, care === 'quick')) >= 0;) {
    barrier = rows.rows[row];
    const room = dot(barrier, from);
    if (room <= 0n) return room === 0n ? { point: from, barrier } : undefined;
    point = combine(room, direction, -dot(barrier, direction), from);
  }
  return { point, barrier };
}

/** Adds to each direction the multiple of `pivot` that makes it vanish on the row. */
function alongRow(row: Vector, directions: readonly Vector[], pivot: Vector): Vector[] {
  const pivotValue = dot(row, pivot);
  return directions.map((direction) => {
    const value = dot(row, direction);
    return value === 0n ? direction : combine(pivotValue, direction, -value, pivot);
  });
}
