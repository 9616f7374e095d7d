import type { Finding } from '../finding';
import type { Block } from '../format/block';
import { removeRows } from '../format/edits';
import { MOST_FINDINGS_OF_A_CODE } from '../format/report';
import { grouped } from '../words';

const MOST_EDITS = 20_000;

export function findZeroRows(block: Block, zeroRows: readonly number[]): Finding[] {
  const zero = zeroRows.filter((row) => row < block.rowCount);
  // Rays alone imply the origin, but no rows at all are the empty set.
  if (block.representation === 'V' && zero.length === block.rowCount) zero.shift();

  const title = `Remove all ${grouped(zero.length)} zero rows`;
  const removeAll =
    zero.length > 1 && zero.length <= MOST_EDITS ? [{ title, edits: removeRows(block, zero) }] : [];
  const what = block.representation === 'H' ? 'holds everywhere' : 'is neither a point nor a direction';
  return zero.slice(0, MOST_FINDINGS_OF_A_CODE + 1).map((row) => ({
    code: 'zero-row',
    severity: 'information',
    message: `Row ${row + 1} is all zeros, so it ${what}.`,
    range: block.rowRange(row),
    unnecessary: true,
    fixes: [{ title: `Remove row ${row + 1}`, edits: removeRows(block, [row]) }, ...removeAll],
  }));
}
