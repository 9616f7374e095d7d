import type { Finding } from '../finding';
import type { Block } from './block';
import { removeRows } from './edits';
import { INFINITY } from './numbers';
import { fix } from './report';

/** An inequality whose constant is infinite bounds nothing, so the fix for that error removes its row. */
export function withInfinityFix(finding: Finding, block: Block): Finding {
  if (finding.code !== 'bad-number' || block.representation !== 'H' || block.rowCount === 0) return finding;
  const { lines, matrix } = block.syntax;
  const start = lines.offset(finding.range.start);
  const row = Math.max(matrix.rowsBefore(start + 1) - 1, 0);
  const word = matrix.entryText(row, 0);
  const isNoBound = matrix.entrySpan(row, 0).start === start && INFINITY.test(word) && !/^[-−]/.test(word);
  if (!isNoBound || block.linearity.includes(row)) return finding;
  return {
    ...finding,
    fixes: [fix(`Remove row ${row + 1}, which bounds nothing`, () => removeRows(block, [row]))],
  };
}
