// The lines of an MPS file, cut into fields by blanks or by the columns of a punched card.
import type { Span } from '../../format/lines';
import { ReadError } from '../text/reader';
import type { Scanner } from '../text/scanner';

export interface Field extends Span {
  readonly text: string;
}

export interface MpsRecord extends Span {
  /** The section that it starts, in capitals. */
  readonly section?: string;
  /** Without the section's name. In fixed form a blank field between two others stays, and is empty. */
  readonly fields: Field[];
}

export type Form = 'free' | 'fixed';

/** Where each field of a card starts and ends. The last number may run on, up to the card's number. */
const CARD = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 72],
];
/** These have more on their line. */
const WITH_ARGUMENTS = /^(NAME|OBJSENSE?|OBJNAME|QSECTION|QCMATRIX|CSECTION)$/;
const ALONE = /^(NAME|OBJSENSE?|OBJNAME|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA)$/;

export function* recordsOf(scanner: Scanner, form: Form): Iterable<MpsRecord> {
  let isInData = false;
  for (const { 0: line, index: start } of scanner.text.matchAll(/^[^*\r\n].*/gm)) {
    const words = wordsOf(line, start);
    if (words.length === 0 || (words[0].text.startsWith('*') && !isInData)) continue;
    const end = start + line.length;
    scanner.offset = words[0].start;
    const section = words[0].text.toUpperCase();
    if (isHeader(section, words.length, words[0].start === start, isInData)) {
      isInData = !WITH_ARGUMENTS.test(section);
      yield { section, fields: words.slice(1), start, end };
    } else
      yield { fields: form === 'fixed' && isInData ? cardFields(line, start, scanner) : words, start, end };
  }
}

/** Sections start at the margin, but free MPS may have its data there too, and a pasted file may be indented. */
function isHeader(first: string, words: number, isAtMargin: boolean, isInData: boolean): boolean {
  if (words === 1) return ALONE.test(first) || (isAtMargin && isInData);
  if (!isInData) return WITH_ARGUMENTS.test(first);
  return (
    isAtMargin && (first === 'CSECTION' || (words === 2 && (WITH_ARGUMENTS.test(first) || ALONE.test(first))))
  );
}

export function refuse(field: Field, message: string): never {
  throw new ReadError(message, field);
}

/** A `$` in place of a later name starts a remark. */
function wordsOf(line: string, lineStart: number): Field[] {
  const words: Field[] = [];
  const word = /\S+/g;
  for (let found; (found = word.exec(line)) && (words.length < 2 || found[0] !== '$');)
    words.push({ text: found[0], start: lineStart + found.index, end: lineStart + word.lastIndex });
  return words;
}

function cardFields(line: string, lineStart: number, scanner: Scanner): Field[] {
  const fields: Field[] = [];
  let read = 0;
  for (const [index, [from, to]] of CARD.entries()) {
    const stray = line.slice(read, from).search(/\S/);
    if (stray >= 0) scanner.fail('This stands between the fields of fixed MPS.', lineStart + read + stray);
    const cell = line.slice(from, to);
    const text = cell.trim();
    if ((index === 2 || index === 4) && text.startsWith('$')) break;
    const start = lineStart + from + cell.indexOf(text);
    // Only ROWS and BOUNDS use the first field.
    if (index > 0 || text !== '') fields.push({ text, start, end: start + text.length });
    read = to;
  }
  while (fields.at(-1)?.text === '') fields.pop();
  return fields;
}
