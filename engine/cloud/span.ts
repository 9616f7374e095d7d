import { negated, primitive, unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { spreadRows, type Cloud } from './cloud';
import { Simplices } from './simplices';

const SAMPLE = 2000;

/** The subspace that a cloud's rows span. */
export interface Span {
  /** The leftmost columns that are independent. */
  readonly axes: readonly number[];
  /** As many independent rows, far apart. */
  readonly basis: readonly number[];
  /** For each other column, the equation that gives it by the axes before it. */
  readonly equations: readonly Vector[];
}

/** Takes the columns in turn. One is an axis if some row lies off the plane through the basis so far. */
export async function spanOfCloud(
  cloud: Cloud,
  takesPart: (row: number) => boolean,
  meter: Meter,
): Promise<Span> {
  const axes: number[] = [];
  const basis: number[] = [];
  const equations: Vector[] = [];
  const sample = spreadRows(cloud.unit + 1, SAMPLE).filter(takesPart);

  /** The row with the greatest score in the sample, or else the first with any. */
  const best = async (score: (row: number) => number | undefined): Promise<number> => {
    let [found, most] = [-1, -Infinity];
    for (const row of sample) {
      const value = score(row);
      if (value !== undefined && (found < 0 || value > most))
        [found, most] = [row, value || -Number.MAX_VALUE];
    }
    for (let row = 0; found < 0 && row <= cloud.unit; row++) {
      if (takesPart(row) && score(row) !== undefined) found = row;
      if (row % 1024 === 0 && meter.due) await meter.pause();
    }
    return found;
  };

  for (let column = 0; column < cloud.columns; column++) {
    const plane = basis.length > 0 ? planeThrough(cloud, basis, [...axes, column]) : undefined;
    const row = await best((other) => {
      if (!plane) return cloud.has(other, column) ? cloud.length(other) / cloud.weight(other) : undefined;
      return plane.side(0, other) === 0 ? undefined : Math.abs(plane.height) / cloud.weight(other);
    });
    if (row >= 0) {
      axes.push(column);
      basis.push(row);
    } else {
      const equation = plane ? primitive(plane.exactNormal(0)) : unitVector(cloud.columns, column);
      equations.push(equation[column] > 0n ? equation : negated(equation));
    }
  }
  return { axes, basis, equations };
}

export function planeThrough(cloud: Cloud, rows: readonly number[], axes: readonly number[]): Simplices {
  const plane = new Simplices(cloud, axes);
  plane.reserve(1);
  plane.corners.set(rows);
  plane.orientations[0] = 1;
  plane.findPlane(0);
  return plane;
}
