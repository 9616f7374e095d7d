import type { Cone } from '../ddm/cone';
import { combine, unitVector, type Vector } from '../linear/integers';
import type { Polyhedron } from './polyhedron';

/**
 * The cone whose skeleton is the other description. For H it is the homogenised polyhedron;
 * for V it is the cone of all inequalities that the generators satisfy.
 */
export function homogenise(polyhedron: Polyhedron): Cone {
  const columns = polyhedron.variables + 1;
  const linear = new Set(polyhedron.linearity);
  const equations = polyhedron.rows.filter((_, index) => linear.has(index));
  const inequalities = polyhedron.rows.filter((_, index) => !linear.has(index));

  const linearPoint = equations.find((row) => row[0] !== 0n);
  if (polyhedron.representation === 'V' && linearPoint) {
    // Its weight may go negative, so every other generator is a direction as seen from it.
    const direction = (row: Vector): Vector => combine(linearPoint[0], row, -row[0], linearPoint);
    return {
      columns,
      inequalities: [linearPoint, ...inequalities.map(direction)],
      equations: equations.map(direction),
    };
  }
  // The row 1 0 … 0 is 1 ≥ 0 in H, and in V the origin that rays alone imply.
  const needsUnit =
    polyhedron.representation === 'H' ||
    (polyhedron.rows.length > 0 && inequalities.every((row) => row[0] === 0n));
  return {
    columns,
    inequalities: needsUnit ? [unitVector(columns, 0), ...inequalities] : inequalities,
    equations,
  };
}
