// The previews' work in the background process.
import type { JobOptions } from '../host/jobs/messages';
import { MEGABYTE } from '../memory';
import { convert } from '../polyhedron/convert';
import { nameList } from '../polyhedron/names';
import type { Run } from '../run';
import { conversionResult } from '../operations/compute';
import { TaskContext } from '../operations/context';
import { load } from '../operations/load';
import type { Answer, Source } from '../operations/task';
import type { TaskOptions } from '../options';
import { buildRowImage, buildScene } from './build-scene';
import { buildDiagram } from './diagram-scene';
import { resultFormula, rowRoles, type RowRole } from './roles';
import type { Axis, DiagramKind, Part, Scene } from './scene';
import { withSpelling } from './spelling';

export interface PreviewResult {
  /** "8 vertices · bounded · dimension 3" */
  readonly summary: string;
  readonly rowCount: number;
  /** As formulas. */
  readonly firstRows: readonly string[];
  /** "(wheat, rye)", if the rows are generators whose coordinates have names. */
  readonly heading?: string;
  readonly isEmpty: boolean;
  /** What Compute skeleton would give, unless it is too large to keep. */
  readonly answer?: Answer & { readonly chunks: readonly Uint8Array[] };
}

const MOST_FIRST_ROWS = 20;
const MOST_BYTES_KEPT = 8 * MEGABYTE;
/** The other cores are the editor's. */
const THREADS = 1;

/** Sends the result ahead, and spends the time that is left on the roles of the input rows. */
async function preview(
  { source, options, withRoles }: { source: Source; options: TaskOptions; withRoles: boolean },
  { emit, run }: JobOptions<PreviewResult>,
): Promise<RowRole[] | undefined> {
  const context = new TaskContext({ sources: [source], options: { ...options, threads: THREADS } }, run);
  const input = context.load();
  const { polyhedron, options: chosen } = input;
  const conversion = await convert(polyhedron, chosen, run);
  const { rowCount } = conversion;
  const [isEmpty, isApproximate] = [conversion.dimension < 0, conversion.tolerance !== undefined];
  const answer = context.write(await conversionResult(context, input, conversion));
  const chunks = await collect(answer.chunks, run);
  emit({
    summary: answer.summary,
    rowCount,
    firstRows: Array.from({ length: Math.min(rowCount, MOST_FIRST_ROWS) }, (_, row) =>
      resultFormula(conversion, row, options.decimals),
    ),
    heading:
      conversion.representation === 'V' && conversion.names
        ? `(${nameList(conversion.names, 24)})`
        : undefined,
    isEmpty,
    answer: chunks && { ...answer, chunks },
  });
  return withRoles && !isEmpty && !isApproximate
    ? rowRoles(polyhedron, conversion, run, options.decimals)
    : undefined;
}

async function collect(chunks: Iterable<Uint8Array>, run: Run): Promise<Uint8Array[] | undefined> {
  const kept: Uint8Array[] = [];
  let bytes = 0;
  for (const chunk of chunks) {
    if ((bytes += chunk.length) > MOST_BYTES_KEPT) return undefined;
    if (run.due) await run.pause({ unit: 'bytes', done: bytes, total: MOST_BYTES_KEPT });
    kept.push(chunk);
  }
  return kept;
}

export const previewHandlers = {
  preview,
  async scene(
    { source, variables, diagram }: { source: Source; variables?: readonly number[]; diagram?: DiagramKind },
    { run }: JobOptions,
  ): Promise<Scene> {
    const { block, polyhedron } = load(source);
    const options = { threads: THREADS };
    const scene = diagram
      ? buildDiagram(polyhedron, diagram, options, run)
      : buildScene(polyhedron, variables, options, run);
    return withSpelling(await scene, block);
  },
  rowImage: (
    { source, row, axes }: { source: Source; row: number; axes: readonly Axis[] },
    { run }: JobOptions,
  ): Promise<Part[]> => buildRowImage(load(source).polyhedron, row, axes, { threads: THREADS }, run),
};
