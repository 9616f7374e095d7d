import type { CodeLens } from 'vscode-languageserver';
import type { Analysis } from '../../engine/analysis/analysis';
import type { Geometry } from '../../engine/analysis/geometry';
import { counted } from '../../engine/words';
import { describeSize } from './outline';
import type { BlockStatus } from './protocol';

function rankOf(geometry: Geometry | undefined): string | undefined {
  return geometry?.rank === undefined ? undefined : `rank ${geometry.rank} of ${geometry.rankOf}`;
}

function joined(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' · ');
}

export function blockStatuses(analysis: Analysis): BlockStatus[] {
  return analysis.file.blocks.map((block, index) => {
    const state = analysis.state(index);
    const geometry = analysis.geometry(index);
    const { kind = `${block.representation}-representation`, dimension = -1 } = geometry ?? {};
    const text = joined([
      kind[0].toUpperCase() + kind.slice(1),
      dimension >= 0 && `dimension ${dimension}`,
      rankOf(geometry),
      state === 'faulty' && counted(block.errors.length, 'error'),
      state === 'cut-short' && 'cut short',
      state === 'orbits' && 'up to symmetry',
    ]);
    const progress = {
      faulty: 'The geometry is checked once the errors are mended.',
      running: `Checking ${geometry?.pending ?? 'the geometry'}…`,
      complete: 'All checks are done.',
      'cut-short': analysis.shortfall(index),
      orbits: 'Each stands for its whole orbit, so there is no geometry to check.',
      off: 'The analysis is turned off: its time budget is 0.',
    }[state];
    const detail = `${block.representation}-representation with ${describeSize(block)}. ${progress}`;
    return { range: block.range, text, detail, busy: state === 'running' };
  });
}

/** The lens is there before the rank is known, so that the text does not jump. */
export function rankLenses(analysis: Analysis): CodeLens[] {
  return analysis.file.blocks.flatMap(({ range: { start } }, index) => {
    const state = analysis.state(index);
    if (state === 'faulty' || state === 'off' || state === 'orbits') return [];
    const rank = rankOf(analysis.geometry(index)) ?? (state === 'running' && 'rank …');
    const title = joined([rank, state === 'cut-short' && 'analysis cut short']);
    return title ? { range: { start, end: start }, command: { title, command: '' } } : [];
  });
}
