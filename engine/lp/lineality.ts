import { Echelon } from '../linear/echelon';
import { isZero, negated, primitive, unitVector, type Vector } from '../linear/integers';
import { LinearProgram } from './linear-program';
import type { Meter } from '../meter';
import { restricted } from './span';

/** A cone as its greatest subspace and the acute cone that is left modulo that. */
export interface SplitCone {
  readonly lineality: Echelon;
  /** The generators that lie in the subspace, in rising order. */
  readonly inLineality: number[];
  /** The other generators, and their primitive images in the columns that are no pivots of the subspace. */
  readonly others: number[];
  readonly images: Vector[];
  /** Positive on every image. */
  readonly positive: Vector;
}

/** Splits the cone of the generators, of which those in `lines` count with either sign. */
export async function splitCone(
  generators: readonly Vector[],
  lines: readonly number[],
  size: number,
  meter: Meter,
): Promise<SplitCone> {
  const lineality = new Echelon(size);
  const inLineality: number[] = [];
  let others = [...generators.keys()];
  let images = [...generators];
  // Each round finds generators with a positive combination that is zero, and factors them out.
  for (let found = lines; ;) {
    const step = new Echelon(size - lineality.rank);
    for (const position of found) {
      if (step.add(images[position])) lineality.add(generators[others[position]]);
      if (meter.due) await meter.pause();
    }
    const pivots = new Set(step.pivots);
    const columns = [...Array(step.columns).keys()].filter((column) => !pivots.has(column));
    for (let position = 0; position < images.length; position++) {
      const image = images[position];
      images[position] = step.rank === 0 ? primitive(image) : restricted(step.reduce(image), columns);
      if (isZero(images[position])) inLineality.push(others[position]);
      if ((step.rank > 0 || position % 64 === 0) && meter.due) await meter.pause();
    }
    others = others.filter((_, position) => !isZero(images[position]));
    images = images.filter((image) => !isZero(image));

    let positive: Vector = unitVector(columns.length, 0).slice(0, columns.length);
    if (images.some((image) => image[0] <= 0n)) {
      found = withOpposites(images);
      if (found.length > 0) continue;
      const answer = await new LinearProgram(images, columns.length, meter).acuteness();
      if (!answer.acute) {
        found = answer.support;
        continue;
      }
      positive = answer.positive;
    }
    return { lineality, inLineality: inLineality.sort((a, b) => a - b), others, images, positive };
  }
}

/** An equation is often written as two inequalities, and those need no linear program. */
function withOpposites(rows: readonly Vector[]): number[] {
  const keys = new Set(rows.map((row) => row.join()));
  return [...rows.keys()].filter((index) => rows[index][0] <= 0n && keys.has(negated(rows[index]).join()));
}
