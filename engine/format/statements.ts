import { isCommentMark } from './characters';
import { isLinearity, isRepresentation, type Keyword, keywordOf, nearestKeyword } from './keywords';
import type { Span } from './lines';
import type { Lookahead } from './lookahead';
import {
  isNumeric,
  isWholeNumber,
  lineEnd,
  nextWord,
  skipSeparators,
  type Word,
  wordOnLine,
  wordsOnLine,
} from './scanner';
import { groupAt } from './symmetry';
import { isNamesComment } from './names-comment';
import { startsSizeLine } from './size-line';

/** A keyword outside the matrix, with the numbers that follow it. */
export interface Statement extends Span {
  readonly keyword: Keyword;
  readonly word: Word;
  readonly arguments: readonly Word[];
  /** It shares its line with other words, as in a title. */
  readonly inProse: boolean;
}

/** The text between two matrices, or before the first, or after the last. */
export interface Passage {
  readonly statements: readonly Statement[];
  /** The first word of each line that starts with no keyword. */
  readonly unknown: readonly Word[];
  readonly comments: readonly Span[];
  /** SymPol's sections `permutation group`. */
  readonly groups: readonly Span[];
}

/** Where the next matrix opens: at `begin`, or at a size line that lacks it. */
export interface Opening {
  readonly begin?: Word;
  readonly sizeOffset: number;
}

/** What the rows of a matrix tell about the options after it. */
export interface RowShape {
  readonly columns: number;
  readonly decimalComma: boolean;
}

/** More lines than this are no options and no title, and are not searched for slips. */
const MOST_UNKNOWN_LINES = 1000;

/** Reads up to the next matrix. `shape` is that of the matrix before, if there is one. */
export function readPassage(
  ahead: Lookahead,
  from: number,
  shape?: RowShape,
): Passage & { opening?: Opening } {
  const { text } = ahead;
  const statements: Statement[] = [];
  const unknown: Word[] = [];
  const comments: Span[] = [];
  const groups: Span[] = [];
  const passage = { statements, unknown, comments, groups };
  let declared = false;

  for (let at = from; at < text.length; at = lineEnd(text, at) + 1) {
    let inProse = false;
    for (let word = firstWord(text, at, shape); word; word = wordOnLine(text, at)) {
      at = word.end;
      const keyword = keywordOf(word.text.replace('#', ''));
      const group = shape && !inProse ? groupAt(text, word.start) : undefined;
      if (group) {
        groups.push(group);
        at = group.end;
      } else if (keyword?.name === 'begin' && opensMatrix(text, word, inProse)) {
        const listEnd = sideListEnd(text, at);
        if (listEnd === undefined) return { ...passage, opening: { begin: word, sizeOffset: at } };
        at = listEnd;
      } else if (keyword && isStatement(text, word, keyword, inProse)) {
        const numbers = readArguments(text, word, keyword, shape);
        at = numbers.at(-1)?.end ?? at;
        inProse ||= numbers.length === 0 && isFollowedByProse(text, word);
        statements.push({ keyword, word, arguments: numbers, inProse, start: word.start, end: at });
        declared ||= isRepresentation(keyword) && !inProse;
      } else if (!inProse) {
        if (startsSizeLine(text, word.start, declared) && ahead.next(at) !== 'begin') {
          return {
            ...passage,
            opening: { begin: takeSlipForBegin(text, unknown, word.start), sizeOffset: word.start },
          };
        }
        if (unknown.length < MOST_UNKNOWN_LINES) unknown.push(word);
        inProse = true;
      }
    }
    const start = skipSeparators(text, at);
    if (!isCommentMark(text.charCodeAt(start))) continue;
    if (startsSizeLine(text, start, false) && ahead.next(start) !== 'begin') {
      return { ...passage, opening: { begin: takeSlipForBegin(text, unknown, start), sizeOffset: start } };
    }
    comments.push({ start, end: lineEnd(text, start) });
  }
  return passage;
}

/** After `end`, `#incidence` is an option and no comment. */
function firstWord(text: string, offset: number, shape?: RowShape): Word | undefined {
  const start = skipSeparators(text, offset);
  const word = shape && text[start] === '#' ? wordOnLine(text, start + 1) : undefined;
  if (word?.start === start + 1 && word.text.toLowerCase() === 'incidence' && !wordOnLine(text, word.end)) {
    return { start, end: word.end, text: `#${word.text}` };
  }
  return wordOnLine(text, start);
}

function opensMatrix(text: string, word: Word, inProse: boolean): boolean {
  const next = wordOnLine(text, word.end);
  if (!inProse && next === undefined) return true;
  return startsSizeLine(text, word.end, !inProse) || (!next && isWholeNumber(nextWord(text, word.end)));
}

/** Within prose, only the keywords that both cddlib and lrs would obey there count. */
function isStatement(text: string, word: Word, keyword: Keyword, inProse: boolean): boolean {
  if (isRepresentation(keyword)) return true;
  if (keyword.name === 'begin') return false;
  if (inProse) return keyword.name === 'linearity' && isList(wordsOnLine(text, word.end, 2));
  if (keyword.name === 'hull') return wordOnLine(text, word.end) === undefined;
  return (
    !isFollowedByProse(text, word) || (isLinearity(keyword) && wordOnLine(text, word.end)?.text.length === 1)
  );
}

function isList(words: readonly Word[]): boolean {
  return words.length === 2 && words.every(isWholeNumber);
}

function isFollowedByProse(text: string, word: Word): boolean {
  const next = wordOnLine(text, word.end);
  return next !== undefined && !isNumeric(next) && keywordOf(next.text) === undefined;
}

/** The numbers on the keyword's line, and on later lines for as long as some are wanting. */
function readArguments(text: string, word: Word, keyword: Keyword, shape?: RowShape): Word[] {
  const numbers: Word[] = [];
  if (keyword.takes === 'none') return numbers;
  const decimalComma = keyword.takes === 'row' && shape?.decimalComma;
  const wanted = (): number => {
    if (keyword.takes === 'row') return shape?.columns ?? 0;
    return keyword.takes === 'list' ? 1 + (isWholeNumber(numbers[0]) ? Number(numbers[0].text) : 0) : 0;
  };
  for (let at = word.end; ; at = numbers[numbers.length - 1].end) {
    const onLine = wordOnLine(text, at, decimalComma);
    const isWanting = numbers.length < wanted();
    const next = onLine ?? (isWanting ? nextWord(text, at, decimalComma) : undefined);
    if (!next) return numbers;
    const isSlip = next === onLine && isWanting && keywordOf(next.text) === undefined;
    if (!isSlip && !isNumeric(next)) return numbers;
    numbers.push(next);
  }
}

/** Where a list of incidences or neighbours ends, if one opens here: cddlib prints them like matrices. */
function sideListEnd(text: string, offset: number): number | undefined {
  const opening = /\s*\d+[ \t]+\d+[ \t]*[\r\n]\s*\d+[ \t]+-?\d+[ \t]+:[-\d\s:]*end\b/y;
  opening.lastIndex = offset;
  return opening.test(text) ? opening.lastIndex : undefined;
}

function takeSlipForBegin(text: string, unknown: Word[], sizeOffset: number): Word | undefined {
  const last = unknown.at(-1);
  const isSlip =
    last &&
    nearestKeyword(last.text)?.name === 'begin' &&
    (nextWord(text, last.end)?.start ?? Infinity) >= sizeOffset;
  return isSlip ? unknown.pop() : undefined;
}

/**
 * Divides the text between two matrices into the options of the first and the header of the second.
 * The header starts at its representation keyword, or above it where an empty line sets that part off,
 * or where it names its variables.
 */
export function dividePassage(text: string, passage: Passage, span: Span): [Passage, Passage] {
  const { statements } = passage;
  const declaration = statements.find(({ keyword, inProse }) => isRepresentation(keyword) && !inProse);
  let border = declaration?.start ?? span.end;
  const gaps = [...text.slice(span.start, border).matchAll(/(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*(?=[\r\n])/g)];
  const gap = span.start + (gaps.at(-1)?.index ?? Infinity);
  const hasGroupBelow = passage.groups.some(({ start }) => start > gap && start < border);
  const below = statements.filter(({ start }) => start > gap && start < border);
  if (!hasGroupBelow && below.every(({ keyword }) => keyword.role === 'structure'))
    border = Math.min(border, gap);
  const names = passage.comments.find(({ start, end }) => isNamesComment(text.slice(start, end)));
  const isAmongOptions = (comment: Span): boolean =>
    statements.some(
      ({ start, keyword }) => start > comment.start && start < border && keyword.role !== 'structure',
    );
  if (names && !isAmongOptions(names)) border = Math.min(border, names.start);

  const part = (keeps: (item: Span) => boolean): Passage => ({
    statements: statements.filter(keeps),
    unknown: passage.unknown.filter(keeps),
    comments: passage.comments.filter(keeps),
    groups: passage.groups.filter(keeps),
  });
  return [part(({ start }) => start < border), part(({ start }) => start >= border)];
}
