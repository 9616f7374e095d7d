import type { Vector } from '../../linear/integers';
import type { Meter } from '../../meter';

/** With more points for each column, a pivot costs too much. */
const MOST_POINTS_PER_COLUMN = 16;
/** Entries that may be worked out before any facet has shown that the method suits the polytope. */
const TRIAL_ENTRIES = 4e6;
/** Each facet that is found pays for so many more simplices. */
const SIMPLICES_PER_FACET = 1024;
/** While the terms of a new entry are below this, it is off by less than 1/2, and rounding makes it exact. */
const EXACT_TERM = 2 ** 48;
const SIMPLICES_BETWEEN_LOOKS = 1024;

/**
 * The volume of the hull of whole points `1 v…`, times the factorial of the dimension, from the placing
 * triangulation: each point in turn is joined to the boundary simplices that it sees. It needs no facets. It gives
 * up when the numbers outgrow doubles, or when the facets are few and large, which is where descent does better.
 */
export async function placedVolume(points: readonly Vector[], meter: Meter): Promise<bigint | undefined> {
  const size = points[0].length;
  if (points.length > MOST_POINTS_PER_COLUMN * size) return undefined;
  const first = await firstSimplex(points, meter);
  if (!first) return undefined;
  const placing = new Placing(first);
  for (let count = 0; !placing.isDone; count++) {
    if (count > TRIAL_ENTRIES / first.entries.length + SIMPLICES_PER_FACET * placing.facets) return undefined;
    if (!placing.step()) return undefined;
    if (count % SIMPLICES_BETWEEN_LOOKS === 0 && meter.due) await meter.pause();
  }
  return placing.volume;
}

/** A simplex, with the barycentric coordinates of all other points times its determinant: a column for each. */
class Tableau {
  readonly entries: Float64Array;
  determinant = 1;
  largest = 0;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.entries = new Float64Array(rows * columns);
  }

  get pivotsExactly(): boolean {
    return this.largest * Math.max(this.largest / this.determinant, 1) < EXACT_TERM;
  }

  /** Becomes the parent with the vertex of a row replaced by the point of a column, where its entry is negative. */
  pivot(parent: Tableau, row: number, column: number): void {
    const { entries, columns } = this;
    const { entries: old, determinant } = parent;
    const start = row * columns;
    const pivot = (this.determinant = -old[start + column]);
    let largest = Math.max(determinant, parent.largest);
    for (let offset = 0; offset < entries.length; offset += columns) {
      if (offset === start) continue;
      const [own, other] = [pivot / determinant, old[offset + column] / determinant];
      for (let at = 0; at < columns; at++) {
        const entry = Math.floor(old[offset + at] * own + old[start + at] * other + 0.5);
        entries[offset + at] = entry;
        if (Math.abs(entry) > largest) largest = Math.abs(entry);
      }
      entries[offset + column] = old[offset + column];
    }
    for (let at = start; at < start + columns; at++) entries[at] = -old[at];
    entries[start + column] = -determinant;
    this.largest = largest;
  }
}

/** Starts from the unit vectors, and replaces each by a point. Their columns are then left out. */
async function firstSimplex(points: readonly Vector[], meter: Meter): Promise<Tableau | undefined> {
  const [size, count] = [points[0].length, points.length];
  let [tableau, spare] = [new Tableau(size, count), new Tableau(size, count)];
  points.forEach((point, column) =>
    point.forEach((entry, row) => (tableau.entries[row * count + column] = Number(entry))),
  );
  tableau.largest = tableau.entries.reduce((most, entry) => Math.max(most, Math.abs(entry)));
  const others = new Set(points.keys());
  for (let row = 0; row < size; row++) {
    if (!tableau.pivotsExactly) return undefined;
    const entries = tableau.entries.subarray(row * count, (row + 1) * count);
    const column = entries.findIndex((entry, at) => entry !== 0 && others.has(at));
    if (entries[column] > 0) entries.set(entries.map((entry) => -entry));
    spare.pivot(tableau, row, column);
    [tableau, spare] = [spare, tableau];
    others.delete(column);
    if (meter.due) await meter.pause();
  }
  const first = Object.assign(new Tableau(size, others.size), {
    determinant: tableau.determinant,
    largest: tableau.largest,
  });
  first.entries.set(tableau.entries.filter((_, at) => others.has(at % count)));
  return first;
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
  private whole = 0n;
  private part: number;

  constructor(first: Tableau) {
    const { entries, rows, columns } = first;
    this.path = [first];
    this.part = first.determinant;
    for (let row = 0; row < rows; row++) {
      const column = entries.subarray(row * columns, (row + 1) * columns).findIndex((entry) => entry < 0);
      if (column >= 0) this.waiting.push(0, row, column);
    }
  }

  get isDone(): boolean {
    return this.waiting.length === 0;
  }

  get volume(): bigint {
    return this.whole + BigInt(this.part);
  }

  /** Visits one simplex. Most have no successor, and a few signs show that without a pivot. */
  step(): boolean {
    const { waiting, path } = this;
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
    if (column === columns - 1) return true;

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
      if (at === columns) this.facets += share;
      else if (at > column) waiting.push(depth + 1, side, at);
    }
    if (waiting.length > before)
      (path[depth + 1] ??= new Tableau(parent.rows, columns)).pivot(parent, row, column);
    return true;
  }
}
