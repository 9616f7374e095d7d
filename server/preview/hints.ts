import type { InlayHint, Range } from 'vscode-languageserver/node';
import type { Block } from '../../engine/format/block';
import { writtenFormula } from '../../engine/format/formula';
import type { RowRole } from '../../engine/preview/roles';
import { shortened } from '../../engine/preview/wording';
import { grouped } from '../../engine/words';
import { asText } from '../markdown';

/** Some editors ask for a whole file at once. */
const MOST_ROWS = 2000;
const LONGEST_FORMULA = 60;
const MOST_PADDING = 16;
/** Characters. Reducing the fractions of a longer row could hold up the server. */
const LONGEST_ROW = 4000;
const LONG_NUMBER = /\d{40}|e\D?\d{3}/i;

/** Empty if the row is faulty or very long. One row alone may be longer, as long as its numbers are short. */
export function quickFormula(block: Block, row: number, isLinearity: boolean, isAlone = false): string {
  const { start, end } = block.syntax.matrix.rowSpan(row);
  const isQuick =
    end - start <= LONGEST_ROW || (isAlone && !LONG_NUMBER.test(block.syntax.lines.text.slice(start, end)));
  return isQuick ? (writtenFormula(block, row, isLinearity) ?? '') : '';
}

/**
 * The hints beside a block's rows in a range.
 * @param wanted Any of "number", "formula" and "role".
 */
export function rowHints(
  block: Block,
  roles: readonly RowRole[] | undefined,
  range: Range,
  wanted: readonly string[],
): InlayHint[] {
  const [from, to] = block.rowsBetween(range.start.line, range.end.line);
  const linearity = new Set(block.linearity);
  const rows = Array.from({ length: Math.min(to - from, MOST_ROWS) }, (_, offset) => {
    const row = from + offset;
    return { row, meaning: quickFormula(block, row, linearity.has(row)), position: block.rowRange(row).end };
  });
  // Hints line up in columns, unless that would take much more room.
  const padding = (widths: number[]): ((width: number) => string) => {
    const widest = Math.max(...widths);
    return (width) => (widest - width <= MOST_PADDING ? ' '.repeat(widest - width) : '');
  };
  const afterRow = padding(rows.map(({ position }) => position.character));
  const afterFormula = padding(rows.map(({ meaning }) => Math.min(meaning.length, LONGEST_FORMULA)));

  return rows.flatMap(({ row, meaning, position }): InlayHint[] => {
    const role = roles?.[row];
    const short = shortened(meaning, LONGEST_FORMULA);
    const columns = [
      wanted.includes('number') && `#${row + 1}`.padEnd(`#${to}`.length),
      wanted.includes('formula') && short + afterFormula(short.length),
      wanted.includes('role') && role?.label,
    ];
    const text = columns.filter(Boolean).join('  ').trimEnd();
    const tooltip = { kind: 'markdown', value: explain(row, meaning, role, block) } as const;
    return text
      ? [{ position, label: ` ${afterRow(position.character)}${text}`, tooltip, paddingLeft: true }]
      : [];
  });
}

/** Markdown. */
function explain(row: number, meaning: string, role: RowRole | undefined, { representation }: Block): string {
  const heading = `**Row ${row + 1}**${meaning && `: ${asText(meaning)}`}`;
  if (!role) return heading;
  const { label, touches, touchCount } = role;
  const sentence = `${label[0].toUpperCase()}${label.slice(1)}.`;
  if (touchCount === 0) {
    return `${heading}\n\n${sentence} ${representation === 'H' ? 'It does not touch the set.' : 'It is on no facet.'}`;
  }
  const rest = touchCount > touches.length ? [`… and ${grouped(touchCount - touches.length)} more`] : [];
  const list = [...touches, ...rest].map((each) => `- ${asText(each)}`).join('\n');
  return `${heading}\n\n${sentence} ${representation === 'H' ? 'It is tight on:' : 'It is on:'}\n\n${list}`;
}
