import type { Block } from '../../engine/format/block';
import type { PreviewResult } from '../../engine/preview/preview-result';
import { grouped } from '../../engine/words';
import type { Preview } from './previews';
import type { Ghost } from './protocol';

/** The text shares one line with `end`, and its count of the rest should stay in sight. */
const LONGEST_LIST = 56;

/** "⇒ (0, 0);  (1, 0) … and 6 more" */
export function ghostText(
  { firstRows, heading, rowCount, dimension }: PreviewResult,
  mostRows: number,
): string {
  if (dimension < 0) return '⇒ the empty set';
  const shown = firstRows.slice(0, mostRows);
  while (shown.length > 1 && shown.join(';  ').length > LONGEST_LIST) shown.pop();
  const rest = rowCount - shown.length;
  return `⇒ ${heading ? `${heading}: ` : ''}${shown.join(';  ')}${rest > 0 ? ` … and ${grouped(rest)} more` : ''}`;
}

export function ghostsOf(
  blocks: readonly Block[],
  previews: readonly (Preview | undefined)[],
  mostRows: number,
  kindsOf: (block: number) => string | undefined,
): Ghost[] {
  return previews.flatMap((preview, block) => {
    const text = kindsOf(block) ?? (preview?.result && ghostText(preview.result, mostRows));
    return text && mostRows >= 1 ? [{ block, line: blocks[block].endRange.end.line, text }] : [];
  });
}
