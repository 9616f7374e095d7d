import { Echelon } from '../../linear/echelon';
import { combine, dot, type Vector } from '../../linear/integers';
import { rational } from '../../linear/rational';
import { simplifiedRoot, type Root } from '../../linear/root';
import { Meter } from '../../meter';
import type { EngineOptions } from '../../options';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { generatorsOf } from '../generators';
import { project } from '../projection/project';
import { splitRowCone } from '../row-cone';
import { volume, type Volume } from './volume';

export interface RelativeVolume extends Volume {
  /** In the set's own affine hull: 1 for a point, 0 for the empty set, and undefined when it is infinite. */
  readonly relative: Root | undefined;
}

/** A flat set is projected one to one onto some of its variables, which shrinks it by a known factor. */
export async function relativeVolume(
  polyhedron: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<RelativeVolume> {
  const whole = await volume(polyhedron, options, run);
  if (whole.kind !== 'flat')
    return { ...whole, relative: whole.value && { factor: whole.value, radicand: 1n } };
  if (!whole.bounded) return { ...whole, relative: undefined };
  if (whole.dimension === 0) return { ...whole, relative: { factor: rational(1n), radicand: 1n } };

  const meter = new Meter(run, 'rows', polyhedron.rows.length);
  const { basis, pivots } = await directionsOf(polyhedron, whole.dimension, meter);
  const image = await project(polyhedron, { keep: pivots }, options, run);
  const { numerator, denominator } = (await volume(image.polyhedron, options, run)).value!;
  // The box that the basis spans has the root of its Gram determinant as volume, and its image the pivots' product.
  const imageOfBox = basis.reduce((product, direction, index) => product * direction[pivots[index]], 1n);
  const factor = rational(numerator, denominator * imageOfBox);
  return { ...whole, relative: simplifiedRoot(factor, await gramDeterminant(basis, meter)) };
}

/** The directions within the affine hull of a polytope, without the leading column. */
async function directionsOf(polyhedron: Polyhedron, dimension: number, meter: Meter): Promise<Echelon> {
  const { variables } = polyhedron;
  let spanning: readonly Vector[];
  if (polyhedron.representation === 'V') {
    const { points } = generatorsOf(polyhedron);
    spanning = await meter.map(points, (point) =>
      combine(points[0][0], point, -point[0], points[0]).slice(1),
    );
  } else {
    const normals = (await splitRowCone(polyhedron, meter)).lineality.basis.map((row) => row.slice(1));
    spanning = new Echelon(variables, normals).nullSpace();
  }
  const directions = new Echelon(variables);
  await meter.map(spanning, (direction) => directions.rank < dimension && directions.add(direction));
  return directions;
}

/** By Bareiss's elimination. The vectors are independent, so no pivot is zero. */
async function gramDeterminant(vectors: readonly Vector[], meter: Meter): Promise<bigint> {
  let rows = await meter.map(vectors, (first) => vectors.map((second) => dot(first, second)));
  let last = 1n;
  while (rows.length > 0) {
    const [[pivot, ...top], ...below] = rows;
    rows = await meter.map(below, ([lead, ...rest]) =>
      rest.map((entry, column) => (entry * pivot - lead * top[column]) / last),
    );
    last = pivot;
  }
  return last;
}
