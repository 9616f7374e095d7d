import type { Representation } from '../polyhedron/polyhedron';
import { counted } from '../words';
import { Block, type Section } from './block';
import { keywordOf } from './keywords';
import { reportOtherWidth } from './leading-column';
import type { Span } from './lines';
import type { Lookahead } from './lookahead';
import type { Matrix } from './matrix';
import { readNames } from './names-comment';
import { readMatrix } from './read-matrix';
import { fix, type Report } from './report';
import { representationByName } from './representation';
import { isNumeric, lineEnd, nextWord, spanning, wordsOnLine } from './scanner';
import { exceedsLimits, readSizeLine, startsSizeLine, type SizeLine } from './size-line';

const HEADING = /^[^\S\r\n]*\*[^\S\r\n]*(?:(equations|basis)|inequalities|extreme rays)[^\S\r\n]*:/gim;
const MOST_TITLE_LINES = 3;

/** Where the `m n` of a file without keywords stands, below at most a short title. */
export function findSizeLine(ahead: Lookahead): number | undefined {
  const { text } = ahead;
  let word = nextWord(text, 0);
  for (let line = 0; word && line <= MOST_TITLE_LINES; line++) {
    const words = wordsOnLine(text, word.start, 3);
    if (words.length === 2 && startsSizeLine(text, word.start, true)) {
      return ahead.next(0) === undefined ? word.start : undefined;
    }
    if (words.every(isNumeric) || words.some((it) => keywordOf(it.text)?.role === 'structure')) break;
    word = nextWord(text, lineEnd(text, word.end));
  }
  return undefined;
}

/** Reads SKELETON's format, a cone given by one matrix or by several under headings, if the text is in it. */
export function readBareMatrix(
  ahead: Lookahead,
  fileName: string | undefined,
  report: Report,
): Block | undefined {
  const { lines } = report;
  const { text } = lines;
  const first = findSizeLine(ahead);
  if (first === undefined) return undefined;
  const headings = [...text.matchAll(HEADING)];
  const starts = [first, ...headings.map(({ index }) => index).filter((index) => index > first)];

  const sections: Section[] = [];
  const linearity: number[] = [];
  let whole: Matrix | undefined;
  let hasDecimals = false;
  let separatingComma: Span | undefined;
  for (const [index, start] of starts.entries()) {
    const end = starts[index + 1] ?? text.length;
    const next = nextWord(text, start);
    if (!next || next.start >= end) continue;
    const size = readSizeLine(text, start);
    if (!size || size.end > end) {
      report.error('bad-size-line', next, 'The numbers of rows and of columns must follow the heading.');
      continue;
    }
    const usable = exceedsLimits(size, report) ? undefined : size;
    const { matrix, entries, hasOtherWidth } = readMatrix(
      usable,
      { start: size.end, end },
      undefined,
      report,
    );
    if (entries.faulty.length + entries.strays.length > Math.max(1, matrix.rowCount / 2)) return undefined;
    if (hasOtherWidth) reportOtherWidth(size, matrix, undefined, report);
    if (whole && whole.rowCount > 0 && matrix.rowCount > 0 && whole.columns !== matrix.columns) {
      const message = `This matrix has ${counted(matrix.columns, 'column')}, but the one above has ${whole.columns}.`;
      report.error('column-count', size.columnsWord, message);
    }
    if (headings.findLast((heading) => heading.index <= start)?.[1]) {
      for (let row = 0; row < matrix.rowCount; row++) linearity.push((whole?.rowCount ?? 0) + row);
    }
    sections.push({ size, rowCount: matrix.rowCount });
    separatingComma ??= entries.traits['inner-comma'];
    hasDecimals ||= entries.traits.decimal !== undefined;
    whole = whole?.followedBy(matrix) ?? matrix;
  }
  if (!whole) return undefined;
  if (whole.decimalComma && separatingComma) {
    const message =
      'This comma separates two numbers, but elsewhere commas mark decimals. Write a space here.';
    report.error(
      'ambiguous-comma',
      separatingComma,
      message,
      report.replacement(separatingComma, ' ', 'Write a space'),
    );
  }

  const begin = sections[0].size;
  const listsRays = headings.some(([heading]) => /basis|rays/i.test(heading));
  const representation = representationByName(fileName) ?? (listsRays ? 'V' : 'H');
  const cone = representation === 'H' ? 'the cone Ax ≥ 0' : 'the cone that its rows generate';
  const message = `This is a bare matrix, as SKELETON writes it. It is read as ${cone}; cddlib and lrs cannot read it.`;
  report.add('information', 'portability', begin, message);

  if (headings.length === 0 && whole.rowCount > 0 && report.errors.length === 0)
    warnOfOtherReadings(begin, whole, representation, report);

  const last = sections[sections.length - 1];
  const end = last.rowCount > 0 ? whole.rowSpan(whole.rowCount - 1) : last.size;
  const comments = [...text.slice(0, begin.start).matchAll(/[*#].*/g)].map(({ 0: comment, index }) => ({
    start: index,
    end: index + comment.length,
  }));
  return new Block(
    { lines, span: spanning(begin, end), begin, end, sections, matrix: whole, statements: [], isBare: true },
    {
      representation,
      names: readNames(comments, whole.columns, report),
      linearity,
      nonnegative: false,
      hasDecimals,
      options: [],
      engineOptions: {},
      errors: report.errors,
    },
  );
}

/** Other tools write the same numbers, and mean something else. Only SKELETON's headings settle it. */
function warnOfOtherReadings(
  size: SizeLine,
  matrix: Matrix,
  representation: Representation,
  report: Report,
): void {
  const { columns, rowCount } = matrix;
  const lines = report.lines.text
    .slice(size.end, matrix.rowSpan(rowCount - 1).end)
    .trim()
    .split(/\s*[\r\n]/, columns + 1);
  const others = [
    columns > 1 && representation === 'H' && "for LattE's inequalities b −A, give --from latte",
    columns > 1 && 'for points after a leading 1, give --from latte --rows points',
    `for plain points, ${columns === 2 ? 'with this line as the first, ' : ''}give --rows points`,
    lines.length === columns && columns !== rowCount && "for Qhull's points, give --from qhull",
  ].filter(Boolean);
  const [cone, heading] =
    representation === 'H'
      ? ['the cone Ax ≥ 0', '* Inequalities:']
      : ['the cone that its rows generate', '* Extreme rays:'];
  const message =
    `This bare matrix is read as ${cone}, but it has other readings: ${others.join('; ')}. ` +
    `To keep this one without a warning, give --from skeleton, or write "${heading}" above it.`;
  const settle = fix(`Write "${heading}" above it`, () => [report.lines.insertLine(size.start, heading)]);
  report.warning('open-meaning', size, message, settle);
}
