import type { Vector } from '../linear/integers';
import type { Finding } from '../finding';
import type { Block } from '../format/block';
import { formula, tuple, variableName, writtenFormula } from '../format/formula';
import { counted } from '../words';

const MOST_LISTED = 6;
const LONGEST_FORMULA = 160;

export function rankFinding(block: Block, rank: number): Finding {
  const subject =
    block.representation === 'H'
      ? 'The coefficients of the variables have'
      : 'The generators span directions of';
  return {
    code: 'rank',
    severity: 'information',
    message: `${subject} rank ${rank}, short of the ${counted(block.variables, 'variable')}.`,
    range: block.sizeRange,
  };
}

/** `lines` is a basis of the lineality space. */
export function linesFinding(block: Block, lines: readonly Vector[], isCone: boolean): Finding {
  const those = lines.length === 1 ? 'that line' : `${lines.length} such lines`;
  const outcome =
    block.representation === 'H'
      ? `Compute skeleton will list ${those}.`
      : `Compute skeleton will give inequalities that are constant along ${those}, and Minimize will list ${lines.length === 1 ? 'it' : 'them'}.`;
  return {
    code: 'not-acute',
    severity: 'warning',
    message:
      `${isCone ? 'The cone is not acute' : 'The polyhedron is not pointed'}: it holds a whole line in the direction ` +
      `${brief(tuple(lines[0], block.names))}. Its lineality space has dimension ${lines.length}. ${outcome}`,
    range: block.sizeRange,
  };
}

export function flatFinding(block: Block, dimension: number, equations: readonly Vector[]): Finding {
  const list = listed(equations, (equation) => brief(formula(equation, 'H', true, block.names)));
  return {
    code: 'not-full-dimensional',
    severity: 'information',
    message: `The set has dimension ${dimension} in ${counted(block.variables, 'variable')}: all of it satisfies ${list}.`,
    range: block.sizeRange,
  };
}

/** `clash` is an irreducible set of rows, or has none when they are not known. */
export function emptyFinding(block: Block, clash: readonly number[]): Finding {
  const written = clash.filter((row) => row < block.rowCount);
  const rows = `${written.length === 1 ? 'row' : 'rows'} ${listed(written, (row) => `${row + 1}`)}`;
  let reason: string;
  if (block.representation === 'V') reason = 'it has no generator';
  else if (clash.length === 0) reason = 'no point satisfies all rows';
  else if (clash.length === 1)
    reason = `no point satisfies ${rows}, which says ${rowFormula(block, clash[0])}`;
  else if (written.length < clash.length) reason = `no point with nonnegative coordinates satisfies ${rows}`;
  else reason = `${rows} clash, and no fewer of them do`;
  const related = clash.map((row) =>
    row < block.rowCount
      ? { range: block.rowRange(row), message: `Row ${row + 1}: ${rowFormula(block, row)}` }
      : {
          range: block.beginRange,
          message: `From "nonnegative": ${variableName(row - block.rowCount + 1, block.names)} ≥ 0`,
        },
  );
  return {
    code: 'empty',
    severity: 'warning',
    message: `The set is empty: ${reason}.`,
    range: block.sizeRange,
    ...(related.length > 0 && { related }),
  };
}

export function rowFormula(block: Block, row: number, isLinearity = block.linearity.includes(row)): string {
  return brief(writtenFormula(block, row, isLinearity) ?? '');
}

function brief(text: string): string {
  return text.length <= LONGEST_FORMULA
    ? text
    : `${text.slice(0, LONGEST_FORMULA / 2)} … ${text.slice(-LONGEST_FORMULA / 4)}`;
}

/** "a, b and c", or the first few "and 9 more". */
function listed<Item>(items: readonly Item[], text: (item: Item) => string): string {
  const words = items.slice(0, MOST_LISTED).map(text);
  if (items.length > MOST_LISTED) words.push(`${items.length - MOST_LISTED} more`);
  return words.length <= 1 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}
