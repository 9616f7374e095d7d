import { counted } from '../words';
import { Block } from './block';
import { checkNumberType, fittingType } from './check-numbers';
import type { Entries } from './entries';
import { checkLeadingColumn, reportOtherWidth } from './leading-column';
import { linearityStatements, readLinearity } from './linearity';
import type { Span } from './lines';
import type { Lookahead } from './lookahead';
import { checkCutShort } from './lrs-remarks';
import { checkNamesAfterEnd, readNames } from './names-comment';
import { checkUnknownLines, engineOptionsOf, readOptions } from './options';
import { checkHeaderWords, checkPlaces, checkSpelling } from './portability';
import { type MatrixReading, readMatrix } from './read-matrix';
import { fix, quoted, type Report } from './report';
import { readRepresentation } from './representation';
import { isNumeric, lineEnd, nextWord, spanning, wordsOnLine } from './scanner';
import { exceedsLimits, readSizeLine, type SizeLine } from './size-line';
import type { Opening, Passage } from './statements';
import { markOfOrbits, NOT_THE_WHOLE_SET } from './symmetry';

/** What stands from `begin` to `end`. */
export interface Body extends MatrixReading {
  readonly size?: SizeLine;
  readonly begin: Span;
  readonly end: Span;
}

/** The text around a body. */
export interface Surroundings {
  readonly header: Passage;
  readonly headerStart: number;
  readonly trailer: Passage;
  readonly isLast: boolean;
  readonly fileName?: string;
}

export function readBody({ begin: word, sizeOffset }: Opening, ahead: Lookahead, report: Report): Body {
  const { lines } = report;
  const { text } = lines;
  const size = readSizeLine(text, sizeOffset) ?? (word && sizeBelowText(word, report));
  const begin = word ?? size ?? { start: sizeOffset, end: sizeOffset };
  if (!word) {
    const add = fix('Add "begin"', () => [lines.insertLine(begin.start, 'begin')]);
    report.error('missing-begin', begin, 'The keyword "begin" is missing before the size line.', add);
  } else if (word.text.toLowerCase() === 'begin') {
    checkSpelling(word, 'begin', report);
  } else {
    const message = `${quoted(word.text)} is no keyword. Did you mean "begin"?`;
    report.error('missing-begin', word, message, report.replacement(word, 'begin'));
  }

  const usable = size && !exceedsLimits(size, report) ? size : undefined;
  const partial = size ? undefined : partialSizeLine(text, sizeOffset);
  const rows = { start: (size ?? partial)?.end ?? sizeOffset, end: text.length };
  const reading = readMatrix(usable, rows, ahead, report);
  const { matrix, entries } = reading;
  if (usable) checkNumberType(usable, entries, matrix, report);
  if (!size) {
    const line = `${matrix.rowCount} ${matrix.columns || 2} ${fittingType(entries)}`;
    const repair = partial
      ? report.replacement(partial, line)
      : fix(`Add the size line "${line}"`, () => [lines.insert(sizeOffset, lines.lineBreak + line)]);
    const message =
      'A size line must follow "begin": the number of rows, the number of columns and the number type.';
    report.error('bad-size-line', partial ?? begin, message, repair);
  }
  const last = matrix.rowCount > 0 ? matrix.rowSpan(matrix.rowCount - 1) : (size ?? partial ?? begin);
  checkEnd(reading, last, report);
  return { ...reading, size: usable, begin, end: entries.closing ?? last };
}

/** The size line, where one line of text, such as a title or `linearity`, has slipped in above it. */
function sizeBelowText(begin: Span, report: Report): SizeLine | undefined {
  const { text } = report.lines;
  const first = nextWord(text, begin.end);
  if (!first || isNumeric(first)) return undefined;
  const line = { start: first.start, end: lineEnd(text, first.end) };
  const size = readSizeLine(text, line.end);
  if (!size?.typeWord) return undefined;
  const words = text.slice(line.start, line.end);
  const message = `${quoted(words.trim())} stands between "begin" and the size line.`;

  const move = fix('Move it above "begin"', () => [
    report.lines.insertLine(begin.start, words),
    report.lines.remove(line),
  ]);
  report.error('bad-size-line', line, message, move);
  return size;
}

/** A line such as `3 integer`, which was meant for the size line and is no row. */
function partialSizeLine(text: string, offset: number): Span | undefined {
  const first = nextWord(text, offset);
  const words = first ? wordsOnLine(text, first.start, 5) : [];
  const last = words[words.length - 1];
  return last && /^(integer|rational|real|float)$/i.test(last.text) ? spanning(words[0], last) : undefined;
}

function checkEnd({ entries, matrix }: MatrixReading, last: Span, report: Report): void {
  const { lines } = report;
  const { closing } = entries;
  if (!closing) {
    const add = fix('Add "end"', () => [
      lines.insert(lineEnd(lines.text, last.end), `${lines.lineBreak}end`),
    ]);
    const message = `The keyword "end" is missing after ${counted(matrix.rowCount, 'row')}. The file may have been cut short.`;
    report.error('missing-end', last, message, add);
    return;
  }
  if (closing.text.toLowerCase() === 'end') {
    checkSpelling(closing, 'end', report);
  } else {
    const message = `${quoted(closing.text)} is no keyword. Did you mean "end"?`;
    report.error('missing-end', closing, message, report.replacement(closing, 'end'));
  }
}

function checkRemarks({ traits }: Entries, beforeSize: Span, report: Report): void {
  const { text } = report.lines;
  const mark = text.slice(beforeSize.start, beforeSize.end).search(/[*#]/);
  const start = beforeSize.start + mark;
  const comment = mark < 0 ? traits.comment : { start, end: lineEnd(text, start) };
  const remark = comment ?? traits['lrs-line'];
  if (remark) {
    const message = `${comment ? 'Comments' : 'Cobasis and slack lines'} within the matrix are skipped here, but cddlib and lrs refuse them.`;
    report.warning('portability', remark, message);
  }
}

/** Joins a body with the keywords before and after it. */
export function readBlock(body: Body, around: Surroundings, report: Report): Block {
  const { header, trailer } = around;
  const { size, matrix, begin, end } = body;
  const statements = [...header.statements, ...trailer.statements];
  const representation = readRepresentation(header, trailer, begin, around.fileName, report);
  if (size && body.hasOtherWidth) reportOtherWidth(size, matrix, representation, report);
  else if (size && representation === 'V' && report.errors.length === 0)
    checkLeadingColumn(size, matrix, report);

  // For an empty set lrs may print a list of lines, and then no rows.
  const isEmptyAnswer = size !== undefined && size.rows === undefined && matrix.rowCount === 0;
  const lists = isEmptyAnswer ? [] : linearityStatements(statements);
  // While the count of rows is in doubt, an index that either count allows is no second fault.
  const linearity = readLinearity(lists, Math.max(matrix.rowCount, size?.rows ?? 0), begin, report);
  const mark = markOfOrbits(header, report.lines.text) ?? markOfOrbits(trailer, report.lines.text);
  if (mark) report.add('information', 'up-to-symmetry', mark, NOT_THE_WHOLE_SET);
  else if (size) checkRemarks(body.entries, { start: begin.end, end: size.start }, report);
  const options = readOptions(trailer, matrix, report);
  checkHeaderWords(header, { start: around.headerStart, end: begin.start }, representation, report);
  checkPlaces(header, trailer, representation, report);
  checkUnknownLines(header, 'header', report);
  checkUnknownLines(trailer, around.isLast ? 'last' : 'between', report);
  checkRowAfterEnd(body, report);
  checkCutShort([...header.comments, ...trailer.comments], matrix.rowCount, report);
  checkNamesAfterEnd(trailer.comments, report);
  const names = readNames(header.comments, Math.max(matrix.columns - 1, 0), report);

  const span = spanning(
    header.statements.find(({ inProse }) => !inProse) ?? begin,
    trailer.statements.at(-1) ?? end,
  );
  const sections = size ? [{ size, rowCount: matrix.rowCount }] : [];
  return new Block(
    {
      lines: report.lines,
      span,
      begin,
      end,
      sections,
      matrix,
      statements,
      group: trailer.groups.at(-1),
      isBare: false,
    },
    {
      representation,
      names,
      linearity: linearity.filter((row) => row < matrix.rowCount),
      nonnegative: representation === 'H' && statements.some(({ keyword }) => keyword.name === 'nonnegative'),
      hasDecimals: body.entries.traits.decimal !== undefined,
      isUpToSymmetry: mark !== undefined,
      options,
      engineOptions: engineOptionsOf(trailer, options),
      errors: report.errors,
    },
  );
}

function checkRowAfterEnd({ matrix, entries: { closing } }: Body, report: Report): void {
  if (!closing) return;
  const { text } = report.lines;
  const end = lineEnd(text, closing.end);
  const first = wordsOnLine(text, end + (text.startsWith('\r\n', end) ? 2 : 1), matrix.columns + 1);
  if (matrix.columns < 2 || first.length !== matrix.columns || !first.every(isNumeric)) return;
  const message = 'These numbers stand after "end", so they are no row of the matrix, and are ignored.';
  report.warning('unknown-option', spanning(first[0], first[first.length - 1]), message);
}
