import { isZero, negated, primitive, unitVector, type Vector } from '../../linear/integers';
import { homogenise } from '../../polyhedron/cone';
import type { Polyhedron, Representation } from '../../polyhedron/polyhedron';

/** A polyhedron's rows by their meaning, as other formats list them. Rows keep their leading column. */
export type Parts = { readonly variables: number } & (
  | { readonly representation: 'H'; readonly inequalities: Vector[]; readonly equations: Vector[] }
  | {
      readonly representation: 'V';
      readonly points: Vector[];
      readonly rays: Vector[];
      readonly lines: Vector[];
    }
);

export function partsOf(polyhedron: Polyhedron): Parts {
  const { representation, variables, rows, linearity } = polyhedron;
  if (representation === 'H') {
    const linear = new Set(linearity);
    const inequalities = rows.filter((_, row) => !linear.has(row));
    return { representation, variables, inequalities, equations: rows.filter((_, row) => linear.has(row)) };
  }
  // Other formats imply the origin when there is no point, so only −1 ≥ 0 can say "empty".
  if (rows.length === 0) {
    return {
      representation: 'H',
      variables,
      inequalities: [negated(unitVector(variables + 1, 0))],
      equations: [],
    };
  }
  const { inequalities: generators, equations: lines } = homogenise(polyhedron);
  return {
    representation,
    variables,
    points: generators.filter((row) => row[0] !== 0n).map(primitive),
    rays: generators.filter((row) => row[0] === 0n && !isZero(row)),
    lines: lines.filter((row) => !isZero(row)),
  };
}

export function assemble(
  representation: Representation,
  variables: number,
  linear: readonly Vector[],
  others: readonly Vector[],
): Polyhedron {
  return { representation, variables, rows: [...linear, ...others], linearity: linear.map((_, row) => row) };
}

/** Generators without a point start from the origin. */
export function withOrigin(generators: readonly Vector[], variables: number): readonly Vector[] {
  return generators.some((row) => row[0] !== 0n) ? generators : [unitVector(variables + 1, 0), ...generators];
}
