// The comment `* variables: wheat rye`, written so that cddlib and lrs pass over it whatever the names are.
import { escaped, namesFault, quotedName } from '../polyhedron/names';
import { isObeyedByCddlib, keywordOf } from './keywords';
import type { Span } from './lines';
import type { Report } from './report';
import { spanning } from './scanner';

const LABEL = /^[*#]+[^\S\r\n]*variables[^\S\r\n]*:/i;
const LINE_WIDTH = 100;
/** The peers read each word into a fixed buffer. */
const MOST_BYTES_IN_A_WORD = 80;
/** A JSON string, which a "+" joins to the next; or a word, in which commas count only within brackets. */
const ITEM = /("(?:[^"\\]|\\.)*")(\+?)|(?:\([^\s()]*\)|\[[^\s[\]]*\]|[^\s,;])+/g;

export function isNamesComment(comment: string): boolean {
  return LABEL.test(comment);
}

/** Many names go on over further such lines. */
export function namesComment(names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of names.flatMap(spelling)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < LINE_WIDTH) lines[last] += ` ${word}`;
    else lines.push(`* variables: ${word}`);
  }
  return lines;
}

function spelling(name: string): string[] {
  const isOneWord = /^[^\s\p{C}"*#\\]+$/u.test(name) && name.match(ITEM)?.[0] === name;
  const isSafe = isOneWord && !isObeyedByCddlib(name) && !keywordOf(name);
  if (isSafe && Buffer.byteLength(name) <= MOST_BYTES_IN_A_WORD) return [name];
  // cddlib sees a new word after each space, even within quotation marks.
  const inner = quotedName(name)
    .slice(1, -1)
    .replace(/ (?=(\S+))/g, (space, word: string) => (isObeyedByCddlib(word) ? escaped(space) : space));
  const pieces = [''];
  for (const [character] of inner.matchAll(/\\u.{4}|\\.|./gu)) {
    if (Buffer.byteLength(`"${pieces[pieces.length - 1]}${character}"+`) > MOST_BYTES_IN_A_WORD)
      pieces.push('');
    pieces[pieces.length - 1] += character;
  }
  return pieces.map((piece, index) => `"${piece}"${index < pieces.length - 1 ? '+' : ''}`);
}

/** The names in a list such as `wheat, rye "winter barley"`. */
export function splitNames(list: string): string[] {
  const names: string[] = [];
  let goesOn = false;
  for (const [word, string, plus] of list.matchAll(ITEM)) {
    names.push((goesOn ? names.pop() : '') + (string ? unquoted(string) : word));
    goesOn = plus === '+';
  }
  return names;
}

/** A backslash that starts no escape, as in "\alpha", stands for itself. */
export function unquoted(string: string): string {
  try {
    return JSON.parse(string) as string;
  } catch {
    return string.slice(1, -1);
  }
}

/** The names that a block's comments give. A faulty list is reported and left aside, since the set is the same. */
export function readNames(
  comments: readonly Span[],
  variables: number,
  report: Report,
): string[] | undefined {
  const { text } = report.lines;
  const own = comments.filter(({ start, end }) => isNamesComment(text.slice(start, end)));
  if (own.length === 0) return undefined;
  const names = splitNames(own.map(({ start, end }) => text.slice(start, end).replace(LABEL, '')).join('\n'));
  const fault = namesFault(names, variables);
  if (!fault) return names;
  const hint =
    names.length > variables
      ? ' The leading column has no name, and a name with a space needs quotation marks.'
      : '';
  report.warning(
    'bad-names',
    spanning(own[0], own[own.length - 1]),
    `The names are left aside: ${fault}.${hint}`,
  );
  return undefined;
}

export function checkNamesAfterEnd(comments: readonly Span[], report: Report): void {
  const late = comments.find(({ start, end }) => isNamesComment(report.lines.text.slice(start, end)));
  if (late) report.warning('bad-names', late, 'The names are left aside: they belong before "begin".');
}
