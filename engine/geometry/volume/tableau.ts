import type { Vector } from '../../linear/integers';
import type { Meter } from '../../meter';

/** While the terms of a new entry are below this, it is off by less than 1/2, and rounding makes it exact. */
export const EXACT_TERM = 2 ** 48;

/** A simplex, with the barycentric coordinates of all other points times its determinant: a column for each. */
export class Tableau {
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
export async function firstSimplex(points: readonly Vector[], meter: Meter): Promise<Tableau | undefined> {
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
