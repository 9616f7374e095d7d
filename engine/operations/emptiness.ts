import { isLimit } from '../analysis/analysis';
import { emptyFinding, rowFormula } from '../analysis/geometry-set';
import { clashingRows, rowCone } from '../geometry/row-cone';
import { Meter } from '../meter';
import type { Input, TaskContext } from './context';
import { rowNumbers } from './result';

const MOST_SPELLED_OUT = 20;

/** For an input that is known to be empty: tells the user which rows clash, and returns that for the answer's head. */
export async function explainEmptiness(
  context: TaskContext,
  { source, block, polyhedron }: Input,
): Promise<string[]> {
  if (polyhedron.representation === 'V') return [];
  // The answer is known, and must not be lost for want of its reason.
  const meter = new Meter(context.run.child({ time: 1 / 2 }), 'rows', polyhedron.rows.length);
  const clash = await clashingRows(rowCone(polyhedron), meter).catch((error: unknown) => {
    if (!isLimit(error)) throw error;
    return [];
  });
  const finding = emptyFinding(block, clash);
  context.note(source, finding);
  if (clash.length === 0) return [];
  const said = clash.filter((row) => row < block.rowCount).slice(0, MOST_SPELLED_OUT);
  return [
    `Rows of the input that clash: ${rowNumbers(clash, block)}`,
    ...said.map((row) => `Row ${row + 1} says ${inAscii(rowFormula(block, row))}.`),
  ];
}

/** The other tools print a file's comments in any code page. */
function inAscii(formula: string): string {
  const signs = formula.replaceAll('−', '-').replaceAll('≥', '>=').replaceAll('≤', '<=');
  return signs.replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'));
}
