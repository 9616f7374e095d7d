import { isZero, primitive } from '../linear/integers';
import type { Finding, Fix, TextEdit } from '../finding';
import type { Block } from '../format/block';
import { addToLinearity, removeRows } from '../format/edits';
import { fix as lazyFix } from '../format/report';
import type { SplitRowCone } from '../geometry/row-cone';
import { packedRowsOf } from '../polyhedron/packed';
import { grouped } from '../words';
import { rowFormula } from './geometry-set';

/** One more than is shown, so that the cap can tell that there are more. */
export const MOST_BUILT = 101;

/** Each redundant row, with the earlier row that it repeats, if it does. */
type Redundant = ReadonlyMap<number, number | undefined>;

export function implicitFindings(
  block: Block,
  shape: SplitRowCone,
  redundant: Redundant,
  rowOf: (place: number) => number,
): Finding[] {
  const declared = new Set(shape.lines);
  const rows = shape.inLineality
    .filter((generator) => !declared.has(generator) && !isZero(shape.generators[generator]))
    .map((generator) => rowOf(generator - shape.first))
    .filter((row) => row < block.rowCount && !redundant.has(row));
  const fix = (title: string, some: readonly number[]): Fix[] =>
    block.syntax.isBare ? [] : [{ title, edits: addToLinearity(block, some) }];
  const all = rows.length > 1 ? fix(`Add all ${grouped(rows.length)} such rows to linearity`, rows) : [];
  return rows.slice(0, MOST_BUILT).map((row) => ({
    code: 'implicit-equation',
    severity: 'information',
    message:
      block.representation === 'H'
        ? `Row ${row + 1} is an equation in effect: the whole set satisfies ${rowFormula(block, row, true)}.`
        : `Row ${row + 1}, the ${rowFormula(block, row)}, is a line in effect: the set runs both ways along it.`,
    range: block.rowRange(row),
    fixes: [...fix(`Add row ${row + 1} to linearity`, [row]), ...all],
  }));
}

/** `dropped` are further redundant rows, in rising order. */
export function redundantFindings(
  block: Block,
  redundant: Redundant,
  dropped: readonly number[],
  isComplete: boolean,
): Finding[] {
  const rows = [...redundant.keys()].sort((a, b) => a - b);
  const count = rows.length + dropped.length;
  const title = `Remove ${isComplete ? 'all' : 'the'} ${grouped(count)} redundant rows${isComplete ? '' : ' found so far'}`;
  let edits: TextEdit[] | undefined;
  const all = count > 1 ? [lazyFix(title, () => (edits ??= removeRows(block, rows.concat(dropped))))] : [];
  return rows.slice(0, MOST_BUILT).map((row) => {
    const twin = redundant.get(row);
    const others =
      block.representation === 'H' ? 'the other rows imply' : 'the other rows already generate the';
    const reason = twin === undefined ? `${others} ${rowFormula(block, row)}` : sameAs(block, row, twin);
    return {
      code: 'redundant-row',
      severity: 'hint',
      message: `Row ${row + 1} is redundant: ${reason}.`,
      range: block.rowRange(row),
      unnecessary: true,
      ...(twin !== undefined && { related: [{ range: block.rowRange(twin), message: `Row ${twin + 1}` }] }),
      fixes: [{ title: `Remove row ${row + 1}`, edits: removeRows(block, [row]) }, ...all],
    };
  });
}

function sameAs({ polyhedron, representation }: Block, row: number, twin: number): string {
  const [later, earlier] = [row, twin].map(
    (index) => polyhedron && primitive(packedRowsOf(polyhedron).exact(index)).join(),
  );
  const proviso =
    representation === 'H' ? ', given the equations of the set' : ', up to the lines of the set';
  return `it says the same as row ${twin + 1}${later === earlier ? '' : proviso}`;
}
