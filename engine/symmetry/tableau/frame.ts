import { lcm, primitive, unitVector, type Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import { Tableau } from './tableau';

/** The rows of a cone as a tableau, with its equations and lines factored out, and the way back. */
export interface Frame {
  readonly tableau: Tableau;
  /** Times a normal, it gives a multiple of the cone's ray, which is zero in the pivot columns of the lines. */
  readonly lift: readonly Vector[];
  /** In reduced echelon form. */
  readonly lines: readonly Vector[];
}

/** Each of the `vectors` has its denominator after its entries. The equations must include the hidden ones. */
export async function frameOf(
  vectors: readonly Vector[],
  equations: readonly Vector[],
  columns: number,
  meter: Meter,
): Promise<Frame> {
  // The unit vectors ride along: a normal's values on them are the entries of its ray.
  const units = Array.from({ length: columns }, (_, column) => unitVector(columns, column));
  const rows = [...vectors, ...[...equations, ...units].map((row) => [...row, 1n])];
  meter.spend(50 * rows.length * columns);
  if (meter.due) await meter.pause();
  const all = Tableau.of(rows, new Int32Array(columns).fill(-1));
  const own = Int32Array.from(vectors.keys());
  const unused = await all.gather(
    Int32Array.from([...equations.map((_, index) => own.length + index), ...own]),
    meter,
  );
  const kept = [...all.basis.keys()]
    .filter((column) => all.basis[column] >= 0 && all.basis[column] < own.length)
    .sort((a, b) => all.basis[a] - all.basis[b]);

  const unitRows = units.map((_, column) => all.row(rows.length - columns + column));
  const common = unitRows.map((row) => row[columns]).reduce(lcm, 1n);
  const back = unitRows.map((row) => row.map((entry) => entry * (common / row[columns])));
  return {
    tableau: all.part(own, kept),
    lift: back.map((row) => kept.map((column) => row[column])),
    lines: unused.map((column) => primitive(back.map((row) => row[column]))),
  };
}
