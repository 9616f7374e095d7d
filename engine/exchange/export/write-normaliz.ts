import { namesComment } from '../../format/names-comment';
import { unitVector, type Vector } from '../../linear/integers';
import { partsOf } from '../text/parts';
import { remarks, rounded, type ExportJob } from './exporter';

export function* normalizLines(job: ExportJob): Iterable<string> {
  const parts = partsOf(rounded(job));
  const comments = [...remarks(job, '*'), ...namesComment(job.polyhedron.names ?? [])];
  // Only a name in quotation marks can hold a star, and there an escape keeps it from ending the comment.
  if (comments.length > 0) yield* ['/*', ...comments.map((line) => line.replaceAll('*/', '*\\u002f')), '*/'];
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
