import { type Hover, MarkupKind } from 'vscode-languageserver';
import type { Position } from '../../engine/finding';
import type { Block } from '../../engine/format/block';
import { variableName, writtenFormula } from '../../engine/format/formula';
import { type Keyword, keywordOf, NUMBER_TYPES, type NumberType } from '../../engine/format/keywords';
import { firstWhere, type Span } from '../../engine/format/lines';
import type { ParsedFile } from '../../engine/format/parse';
import { shortened } from '../../engine/preview/wording';
import { counted, grouped } from '../../engine/words';
import { asText } from '../markdown';
import { listedRow, type Place, placeOf, touches } from './place';

/** Longer rows would keep the server busy, and no one could read their formula. */
const LONGEST_ROW = 10_000;
const LONGEST_FORMULA = 1500;

/** Markdown. The file's own words enter it only through `asText`. */
type Explanation = readonly [span: Span, ...paragraphs: string[]];

/** What is known of a row beyond its text, as a sentence. */
type RowRemark = (block: Block, row: number) => string | undefined;

export function hover(file: ParsedFile, position: Position, remark?: RowRemark): Hover | undefined {
  const place = placeOf(file, position);
  const explanation =
    place && (explainMatrix(place, position, remark) ?? explainSize(place) ?? explainKeyword(place));
  if (!explanation) return undefined;
  const [span, ...paragraphs] = explanation;
  return {
    contents: { kind: MarkupKind.Markdown, value: paragraphs.join('\n\n') },
    range: file.lines.range(span),
  };
}

function explainMatrix(
  { block, offset }: Place,
  { line }: Position,
  remark?: RowRemark,
): Explanation | undefined {
  const { matrix, isBare } = block.syntax;
  const [from, to] = block.rowsBetween(line, line);
  const row = Math.max(matrix.rowsBefore(offset + 1) - 1, from);
  if (row >= to || offset > matrix.rowSpan(row).end) return undefined;
  const written = firstWhere(matrix.width(row), (column) => matrix.entrySpan(row, column).end >= offset);
  const entry = matrix.entrySpan(row, written);
  const description = [describeRow(block, row), remark?.(block, row) ?? []].flat();
  if (entry.start <= offset) {
    const column = `Column ${written + 1}: ${describeColumn(block, row, isBare ? written + 1 : written)}.`;
    return [entry, ...description, column];
  }
  const isBetween = /^[\s,;]*$/.test(matrix.text.slice(offset, entry.start));
  return isBetween ? [matrix.rowSpan(row), ...description] : undefined;
}

function describeRow(block: Block, row: number): string {
  const isLinearity = block.linearity.includes(row);
  const heading = `**Row ${row + 1}** of ${grouped(block.rowCount)}${isLinearity ? ', listed in `linearity`' : ''}`;
  const { start, end } = block.syntax.matrix.rowSpan(row);
  const isHuge = end - start > LONGEST_ROW || /e\D?\d{4}/i.test(block.syntax.lines.text.slice(start, end));
  const values = isHuge ? undefined : block.row(row);
  if (!values || (block.representation === 'V' && values[0].numerator < 0n)) return heading;
  const text = writtenFormula(block, row, isLinearity) ?? '';
  return `${heading}\n\n${asText(shortened(text, LONGEST_FORMULA))}`;
}

function describeColumn({ representation, variables, names }: Block, row: number, column: number): string {
  if (column > variables) return `one too many for row ${row + 1}`;
  if (column === 0)
    return representation === 'H' ? 'the constant b in b + a·x ≥ 0' : '1 for a point, 0 for a ray';
  const name = asText(shortened(variableName(column, names), LONGEST_FORMULA));
  return representation === 'H' ? `the coefficient of ${name}` : `the coordinate ${name}`;
}

function explainSize({ block, offset }: Place): Explanation | undefined {
  const section = block.syntax.sections.find(({ size }) => touches(size, offset));
  if (!section) return undefined;
  const { rowsWord, columnsWord, typeWord } = section.size;
  if (touches(rowsWord, offset)) {
    return [rowsWord, `The number of rows. The matrix has ${grouped(section.rowCount)}.`];
  }
  if (touches(columnsWord, offset)) {
    const leading = block.syntax.isBare ? '' : 'the leading one, and ';
    return [columnsWord, `The number of columns: ${leading}${counted(block.variables, 'variable')}.`];
  }
  const type = typeWord?.text.toLowerCase().replace('float', 'real') ?? '';
  if (!typeWord || !Object.hasOwn(NUMBER_TYPES, type)) return undefined;
  return [typeWord, `**${type}**`, NUMBER_TYPES[type as NumberType]];
}

function explainKeyword(place: Place): Explanation | undefined {
  const { block, offset } = place;
  const listed = listedRow(place);
  if (listed) return [listed.word, describeRow(block, listed.row)];
  const { statements, begin, end, lines } = block.syntax;
  const statement = statements.find((each) => touches(each, offset));
  const span = statement ?? [begin, end].find((each) => touches(each, offset));
  const keyword = statement?.keyword ?? (span && keywordOf(lines.text.slice(span.start, span.end)));
  return span && keyword && [span, `**${keyword.name}**`, documentationOf(keyword)];
}

export function documentationOf({ role, meaning }: Keyword): string {
  const effect = {
    structure: '',
    engine: ' It is the default for Compute skeleton, and never changes the answer.',
    question: ' The code lens on this line answers that; Compute skeleton still converts.',
    'changes-answer': ' Polyhedra does not act on it.',
    harmless: ' Polyhedra does not act on it.',
  };
  return meaning + effect[role];
}
