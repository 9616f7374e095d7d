import type { Echelon } from '../linear/echelon';
import { combine, dot, unitVector, type Vector } from '../linear/integers';
import { splitCone } from '../lp/lineality';
import { spanOf } from '../lp/span';
import type { Meter } from '../meter';
import type { Cone } from '../ddm/cone';
import { initialCone } from '../ddm/initial-cone';

/** A cone in coordinates of its own, in which it is acute and full-dimensional. */
export interface SolidCone {
  /** In coprime integers. */
  readonly rows: readonly Vector[];
  /** Positive on every row. */
  readonly inner: Vector;
  /** What was factored out to make the cone acute. */
  readonly lines: readonly Vector[];
  /** Back to the given coordinates. */
  lift(ray: Vector): Vector;
}

/** A cone that is just its lines gives nothing. */
export async function solidCone(cone: Cone, meter: Meter): Promise<SolidCone | undefined> {
  const { columns, inequalities } = cone;
  const { rays, lines } = await initialCone(cone, meter.run);
  // Every ray of the skeleton lies in the span of the first rays, which leaves the lines out.
  const known = (await spanOf(rays, columns, meter)).nullSpace;
  // The lineality of the cone that the rows generate is all the equations, hidden ones too.
  const { lineality, images, positive } = await splitCone(
    [...known, ...inequalities],
    [...known.keys()],
    columns,
    meter,
  );
  if (images.length === 0) return undefined;
  return { rows: images, inner: positive, lines, lift: (ray) => solution(lineality, ray) };
}

/** The solution of the equations that is a positive multiple of `free` in the columns without a pivot. */
function solution({ columns, pivots, basis }: Echelon, free: Vector): Vector {
  let vector = pivots.reduce((spread, pivot) => spread.toSpliced(pivot, 0, 0n), free);
  pivots.forEach((pivot, index) => {
    vector = combine(basis[index][pivot], vector, -dot(basis[index], vector), unitVector(columns, pivot));
  });
  return vector;
}
