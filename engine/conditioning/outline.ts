import { sampleOf } from '../doubles/floats';
import { Echelon } from '../linear/echelon';
import { isZero, negated, primitive, unitVector, type Vector } from '../linear/integers';
import { LinearProgram } from '../lp/linear-program';
import { spanOf } from '../lp/span';
import type { Meter } from '../meter';
import type { RowKind } from './frame';

/** With more variables, two linear programs for each would cost more than any conversion that can end. */
const MOST_VARIABLES = 48;

/** The rows of a homogenised description. */
export interface System {
  readonly columns: number;
  readonly inequalities: readonly Vector[];
  readonly equations: readonly Vector[];
}

/** Exact points and rays of a set, enough to tell where it lies and how far it reaches. */
export class Outline {
  /** The first is a point. */
  readonly generators: Vector[] = [];
  /** The rows clash. The outline is then that of a set with a few rows less. */
  isEmpty = false;
  /** Whether the generators reach as far as the set does, along each axis. */
  isComplete = true;
  private program?: LinearProgram;
  private directions?: () => LinearProgram;

  static async of(
    { columns, inequalities, equations }: System,
    kind: RowKind,
    meter: Meter,
  ): Promise<Outline> {
    const outline = new Outline();
    const rows = [...inequalities, ...equations, ...equations.map(negated)].filter((row) => !isZero(row));
    if (kind === 'V') {
      for (const row of rows) if (row[0] > 0n) outline.generators.push(row);
      for (const row of rows) if (row[0] === 0n) outline.generators.push(row);
      return outline;
    }
    outline.isComplete = columns - 1 <= MOST_VARIABLES;
    const holdsOrigin = rows.every((row) => row[0] >= 0n);
    const { point, kept } = holdsOrigin
      ? { point: unitVector(columns, 0), kept: rows }
      : await withPoint(rows, meter);
    outline.isEmpty = kept.length < rows.length;
    if (outline.isComplete) await outline.findCorners(kept, meter);
    if (!outline.generators.some((generator) => generator[0] > 0n)) outline.generators.push(point);
    outline.generators.sort((first, second) => Number(second[0] > 0n) - Number(first[0] > 0n));
    return outline;
  }

  get isBounded(): boolean {
    return this.generators.every((generator) => generator[0] > 0n);
  }

  /** Adds the generators that lie farthest along and against a normal `0 a…`. */
  async extend(normal: Vector): Promise<void> {
    for (const objective of [normal, negated(normal)]) {
      const best = await this.program?.minimise(objective);
      if (!best) continue;
      // The direction that a linear program gives need not be an extreme one.
      const found = best[0] > 0n ? best : (await this.directions?.().minimise(objective))?.with(0, 0n);
      if (found) this.generators.push(found);
    }
  }

  private async findCorners(rows: readonly Vector[], meter: Meter): Promise<void> {
    const columns = rows[0].length;
    // Points are taken modulo the lines, or they would lie far apart along those.
    const { nullSpace } = await spanOf(rows, columns, meter);
    this.generators.push(...nullSpace);
    const pinned = new Echelon(columns, nullSpace).pivots.map((pivot) => unitVector(columns, pivot));
    const section = [...rows, ...pinned, ...pinned.map(negated)];
    this.program = new LinearProgram(section, columns, meter);
    let directions: LinearProgram | undefined;
    this.directions = () => (directions ??= new LinearProgram(cutOff(section), columns, meter));
    for (let column = 1; column < columns; column++) await this.extend(unitVector(columns, column));
    // Along an axis an unbounded set may give only rays. Against a row it must give a point.
    if (!this.isBounded) for (const row of sampleOf(rows, 2 * columns)) await this.extend(row.with(0, 0n));
  }
}

/** A point, after rows that clash have been dropped until there is one. */
async function withPoint(
  rows: readonly Vector[],
  meter: Meter,
): Promise<{ point: Vector; kept: readonly Vector[] }> {
  const columns = rows[0].length;
  for (let kept = rows; ;) {
    const answer = await new LinearProgram(kept, columns, meter).decompose(negated(unitVector(columns, 0)));
    if (!answer.inside) return { point: answer.separator, kept };
    // The last of them is never the first row, 1 ≥ 0.
    kept = kept.toSpliced(Math.max(...answer.support), 1);
    if (meter.due) await meter.pause();
  }
}

/** A polytope whose vertices are the origin and the extreme directions of a set without lines. */
function cutOff(rows: readonly Vector[]): Vector[] {
  const normals = rows.map((row) => primitive(row.with(0, 0n)));
  const lid = normals.reduce<Vector>(
    (sum, normal) => sum.map((entry, column) => entry - normal[column]),
    unitVector(rows[0].length, 0),
  );
  return [unitVector(lid.length, 0), lid, ...normals];
}
