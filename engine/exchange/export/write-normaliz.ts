import { unitVector, type Vector } from '../../linear/integers';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { partsOf } from '../text/parts';

export function* normalizLines(polyhedron: Polyhedron): Iterable<string> {
  const parts = partsOf(polyhedron);
  yield `amb_space ${parts.variables}`;
  if (parts.representation === 'V') {
    const { points, rays, lines } = parts;
    const isCone =
      rays.length + lines.length > 0 &&
      points.every((point) => point.slice(1).every((entry) => entry === 0n));
    if (!isCone) yield* matrix('vertices', points, leadLast);
    yield* matrix('cone', rays, withoutLead);
    yield* matrix('subspace', lines, withoutLead);
  } else {
    const { inequalities, equations } = parts;
    const isCone = [...inequalities, ...equations].every((row) => row[0] === 0n);
    const [prefix, arrange] = isCone ? ['', withoutLead] : ['inhom_', leadLast];
    // Given no inequality, Normaliz would add x ≥ 0.
    const atLeastOne = inequalities.length > 0 ? inequalities : [unitVector(parts.variables + 1, 0)];
    yield* matrix(`${prefix}inequalities`, atLeastOne, arrange);
    yield* matrix(`${prefix}equations`, equations, arrange);
  }
  // Given no goal, it would compute a Hilbert basis.
  yield 'SupportHyperplanes';
}

function* matrix(type: string, rows: readonly Vector[], arrange: (row: Vector) => Vector): Iterable<string> {
  if (rows.length > 0) yield `${type} ${rows.length}`;
  for (const row of rows) yield arrange(row).join(' ');
}

function withoutLead(row: Vector): Vector {
  return row.slice(1);
}

function leadLast(row: Vector): Vector {
  return [...row.slice(1), row[0]];
}
