import type { EngineOptions, Order } from '../options';
import { rational, type Rational } from '../linear/rational';
import type { Range } from '../finding';
import { counted } from '../words';
import { isLinearity, type Keyword, keywordOf, nearestKeyword } from './keywords';
import type { Matrix } from './matrix';
import { readNumber } from './numbers';
import { quoted, type Report } from './report';
import { isNumeric, isWholeNumber, nextWord, spanning, type Word, wordsOnLine } from './scanner';
import type { Passage, Statement } from './statements';

/** A sound option after `end`. */
export interface FileOption {
  /** In its usual spelling. */
  readonly name: string;
  readonly range: Range;
  /** A list comes without its count, and its indices count from 1. */
  readonly arguments: readonly Rational[];
}

export function readOptions(trailer: Passage, matrix: Matrix, report: Report): FileOption[] {
  return trailer.statements.flatMap((statement) => {
    const { name, role, takes, meaning } = statement.keyword;
    if (role === 'structure') return [];
    if (role === 'harmless' || role === 'changes-answer') {
      const severity = role === 'harmless' ? 'information' : 'warning';
      const message = `Polyhedra does not act on "${name}". With it, ${meaning}`;
      report.add(
        severity,
        'ignored-option',
        statement.word,
        message,
        report.removal(statement, 'Remove the option'),
      );
    } else {
      const fault = faultOf(statement, matrix);
      if (fault) {
        report.warning('bad-option', statement, `"${name}" is left aside: ${fault}.`);
        return [];
      }
    }
    if (name.startsWith('redund') && statement.arguments.some(({ text }) => Number(text) > 0)) {
      const message = `The rows that "${name}" names are ignored: Minimize examines all rows.`;
      report.add('information', 'ignored-option', statement, message);
    }
    const listed = statement.arguments.slice(1).map(({ text }) => Number(text));
    if (name === 'project' && listed.some((variable, place) => variable < listed[place - 1])) {
      const sorted = listed.toSorted((a, b) => a - b);
      const [ours, theirs] = [listed, sorted].map((list) => list.map((each) => `x${each}`).join(', '));
      const message = `The projection has its columns in this order, ${ours}, but lrs sorts them and gives ${theirs}.`;
      const sort = report.replacement(
        statement,
        `project ${sorted.length} ${sorted.join(' ')}`,
        'Sort the list',
      );
      report.warning('portability', statement, message, sort);
    }
    const values = statement.arguments.slice(takes === 'list' ? 1 : 0).flatMap(({ text }) => {
      const value = readNumber(text);
      return value ? [value] : [];
    });
    return {
      name,
      range: report.lines.range(statement),
      get arguments() {
        return values.map(({ numerator, denominator }) => rational(numerator, denominator));
      },
    };
  });
}

function faultOf(
  { keyword, arguments: words }: Statement,
  { columns, rowCount }: Matrix,
): string | undefined {
  const faulty = words.find((word) =>
    keyword.takes === 'row' ? !readNumber(word.text) : !isWholeNumber(word),
  );
  if (faulty) return `${quoted(faulty.text)} is not a ${keyword.takes === 'row' ? '' : 'whole '}number`;
  if (keyword.takes === 'row' && words.length !== columns) {
    return `it takes ${counted(columns, 'number')}, the constant first, but has ${words.length}`;
  }
  const [first, ...rest] = words.map(({ text }) => Number(text));
  if (keyword.name === 'random' && first >= 2 ** 32) return 'the seed must be below 2³²';
  if (keyword.takes !== 'list') return undefined;
  if (first !== rest.length) return 'it takes a count, and then that many numbers';
  const [unit, most] = keyword.name === 'redund_list' ? ['row', rowCount] : ['variable', columns - 1];
  const outside = rest.find((index) => index < 1 || index > most);
  return outside === undefined
    ? undefined
    : `there is no ${unit} ${outside}, as they count from 1 to ${most}`;
}

/** The engine's defaults that the options ask for. The last of a kind wins. */
export function engineOptionsOf(trailer: Passage, options: readonly FileOption[]): EngineOptions {
  const tuning = new Set(
    trailer.statements.flatMap(({ keyword }) => (keyword.role === 'engine' ? keyword.name : [])),
  );
  let chosen: EngineOptions = {};
  for (const option of options) {
    const { name } = option;
    if (!tuning.has(name)) continue;
    if (name === 'algebraic' || name === 'combinatorial') chosen = { ...chosen, adjacency: name };
    else chosen = { ...chosen, order: name as Order };
    if (option.arguments.length > 0) chosen = { ...chosen, seed: Number(option.arguments[0].numerator) };
  }
  return chosen;
}

/**
 * Reports the lines that start with no keyword. Where a title may stand, only likely slips are reported.
 * A slip for `linearity` is an error, since passing over it would describe another set.
 */
export function checkUnknownLines(
  passage: Passage,
  place: 'header' | 'between' | 'last',
  report: Report,
): void {
  const { text } = report.lines;
  let toldOfProse = false;
  for (const word of passage.unknown) {
    if (isNumeric(word)) continue;
    const rest = wordsOnLine(text, word.end, 3);
    const isProse = !rest.every(isNumeric);
    const nearest = isProse || keywordOf(word.text) ? undefined : nearestKeyword(word.text);
    const suggestion = nearest ? ` Did you mean "${nearest.name}"?` : '';
    const fixes = nearest ? [report.replacement(word, nearest.name)] : [];
    if (nearest && wouldChangeTheSet(text, word, nearest)) {
      report.error('misspelled-keyword', word, `${quoted(word.text)} is no keyword.${suggestion}`, ...fixes);
    } else if (place === 'header' || (place === 'between' && !nearest)) {
      continue;
    } else if (!isProse) {
      const span = spanning(word, rest.at(-1) ?? word);
      const comment = report.replacement({ start: span.start, end: span.start }, '*', 'Make it a comment');
      const message = `${quoted(word.text)} is no known option, and is ignored.${suggestion}`;
      report.warning('unknown-option', word, message, ...fixes, comment);
    } else if (!toldOfProse) {
      toldOfProse = true;
      report.add(
        'information',
        'unknown-option',
        word,
        'The text from here on is ignored, but for known options.',
      );
    }
  }
}

/** A title such as "inequality 3" or "nonnegative2" is no slip. */
function wouldChangeTheSet(text: string, word: Word, meant: Keyword): boolean {
  if (meant.name === 'nonnegative') return !/\d/.test(word.text);
  const count = nextWord(text, word.end);
  return (
    isLinearity(meant) &&
    count !== undefined &&
    isWholeNumber(count) &&
    isWholeNumber(nextWord(text, count.end))
  );
}
