import { PolyhedraError } from '../../errors';
import type { Finding } from '../../finding';
import { Lines } from '../../format/lines';
import { capped, Report } from '../../format/report';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { ReadError } from '../text/reader';
import { typedRelations } from './typed';

export interface TypedPolyhedron {
  readonly polyhedron: Polyhedron;
  /** The variable of each column after the first. */
  readonly names: readonly string[];
  readonly warnings: readonly Finding[];
}

/** What messages call a text that comes from no file. */
export const TYPED_SOURCE = 'inequalities';

/** For relations that the user typed, and that no file holds. `variables` lists the columns. */
export function fromInequalities(text: string, variables?: readonly string[]): TypedPolyhedron {
  const report = new Report(new Lines(text));
  try {
    const { polyhedron } = typedRelations.read({
      name: TYPED_SOURCE,
      text,
      variables,
      note: report.add.bind(report),
    });
    return { polyhedron, names: polyhedron.names ?? [], warnings: capped(report.findings) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const { line, character } = report.lines.position(error.span.start);
    throw new PolyhedraError(error.kind, `${TYPED_SOURCE}:${line + 1}:${character + 1}: ${error.message}`);
  }
}
