import type { CodeLens, Command } from 'vscode-languageserver/node';
import type { Geometry } from '../../engine/analysis/geometry';
import type { Block } from '../../engine/format/block';
import { LimitError } from '../../engine/limit-error';
import { counted, grouped } from '../../engine/words';
import type { Context } from '../context';
import { budgetOf, type Preview } from './previews';
import { PEEK_COMMAND } from './protocol';

/** What can keep a preview from coming. */
export interface Circumstances {
  readonly seconds: number;
  readonly isCommandRunning: boolean;
}

export interface LensSetting extends Circumstances {
  readonly uri: string;
  /** Whether the client has our commands. */
  readonly richClient: boolean;
  readonly geometryOf: (block: number) => Geometry | undefined;
}

export function circumstancesOf(context: Context): Circumstances {
  return { seconds: budgetOf(context).timeout, isCommandRunning: context.jobs.busy };
}

/** Why a preview has no result, in a few words. */
export function explainAbsence({ failure }: Preview, { seconds, isCommandRunning }: Circumstances): string {
  if (!failure)
    return isCommandRunning ? 'The preview waits for the running command' : 'Computing the preview…';
  if (failure.kind !== 'limit') return `No preview: ${failure.message}`;
  return failure instanceof LimitError && failure.limit.kind === 'time'
    ? `No preview within ${seconds} s`
    : 'No preview within its memory cap';
}

/** "so far: polytope of dimension 21, 38 of 64 rows done, 12,345 rays held" */
function knownSoFar(failure: Error, { kind, dimension = -1 }: Partial<Geometry> = {}): string[] {
  const position = failure instanceof LimitError ? failure.position : undefined;
  const facts = [
    kind && (dimension < 0 ? kind : `${kind} of dimension ${dimension}`),
    position &&
      position.total > 0 &&
      `${grouped(Math.floor(position.done))} of ${grouped(position.total)} ${position.unit} done`,
    position?.rays !== undefined && `${counted(position.rays, 'ray')} held`,
  ].filter(Boolean);
  return facts.length > 0 ? [`so far: ${facts.join(', ')}`] : [];
}

/** Above each block that has a preview: what the result is, or else why that is not known. */
export function summaryLenses(
  blocks: readonly Block[],
  previews: readonly (Preview | undefined)[],
  { uri, richClient, geometryOf, ...circumstances }: LensSetting,
): CodeLens[] {
  return previews.flatMap((preview, block) => {
    if (!preview) return [];
    const { result, known, failure } = preview;
    if (known && !result)
      return [above(blocks[block], { title: `${known.own.summary} · minimal`, command: '' })];
    const absence = explainAbsence(preview, circumstances);
    const title =
      result?.summary ??
      (failure?.kind === 'limit'
        ? [absence, 'Run in full', ...knownSoFar(failure, geometryOf(block))].join(' · ')
        : absence);
    const command = richClient && result?.answer ? PEEK_COMMAND : 'polyhedra.computeSkeleton';
    return [above(blocks[block], { title, command, arguments: [uri, { block }] })];
  });
}

function above({ range: { start } }: Block, command: Command): CodeLens {
  return { range: { start, end: start }, command };
}
