import type { Finding } from '../finding';
import { parse, type ParsedFile, type ParseOptions } from '../format/parse';
import { zeroRowsOf } from '../polyhedron/packed';
import type { Run } from '../run';
import { cutShortBy, isLimit } from './analysis';
import { analyseGeometry, type Geometry } from './geometry';
import { findRoundedDecimals } from './rounded-decimals';
import { findZeroRows } from './zero-rows';

/** All that is known so far about one block. It replaces the last news of that block. */
export interface News {
  readonly block: number;
  readonly geometry: Geometry;
  readonly isComplete: boolean;
  /** Why it will stay incomplete. */
  readonly reason?: string;
}

/** The slow part of checking a file. It ends early, with blocks left incomplete, when the time is up. */
export async function analyse(file: ParsedFile, run: Run, emit: (news: News) => void): Promise<void> {
  const last = file.blocks.findLastIndex(({ errors }) => errors.length === 0);
  for (const [index, block] of file.blocks.entries()) {
    if (run.due) await run.pause({ unit: 'blocks', done: index, total: file.blocks.length });
    const { polyhedron } = block;
    if (!polyhedron) continue;
    run.check();
    const plain: Finding[] = [...findZeroRows(block, zeroRowsOf(polyhedron)), ...findRoundedDecimals(block)];
    let geometry: Geometry = { findings: plain };
    // One hard block must leave time for those after it.
    const share = run.child({ time: index < last ? 1 / 2 : 1 });
    try {
      await analyseGeometry(block, share, (stage) => {
        geometry = { ...stage, findings: [...plain, ...stage.findings] };
        emit({ block: index, geometry, isComplete: false });
      });
      emit({ block: index, geometry, isComplete: true });
    } catch (error) {
      if (!isLimit(error)) throw error;
      emit({ block: index, geometry, isComplete: false, reason: cutShortBy(error) });
    }
  }
}

/** The same, as a job for a background process. */
export function analyseText(
  { text, fileName }: ParseOptions & { readonly text: string },
  { run, emit }: { readonly run: Run; readonly emit: (news: News) => void },
): Promise<void> {
  return analyse(parse(text, { fileName }), run, emit);
}
