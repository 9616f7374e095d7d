// Our own JSON, or an object of named arrays. JSON.parse would round the numbers, and tell no places.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { namesFault } from '../../polyhedron/names';
import { isListOf, isString } from '../../value-types';
import { counted } from '../../words';
import { matrixOf, type Literal } from '../tables/literal';
import { LiteralReader } from '../tables/literal-reader';
import { readingOfArrays, roleOf } from '../tables/named-arrays';
import { rightHandSide, table } from '../tables/read-table';
import { RowList } from '../tables/row-list';
import { looksLikeArrays } from '../tables/statements';
import { ReadError, START, type Reader, type ReaderInput, type Reading } from '../text/reader';
import { NOT_THE_WHOLE_SET } from '../../format/symmetry';
import { checkSize } from '../text/size';

export const json: Reader = {
  title: 'JSON',
  endings: ['json'],
  takes: ['rows', 'rhs'],
  recognises: (text) => /^\s*\{\s*"/.test(text),
  read,
};

const BLANK = /\s+|\/\/.*/y;
const STRING = /"(?:[^"\\\r\n]|\\.){0,9999}"/y;

interface Members {
  readonly arrays: Map<string, Literal>;
  /** All but the arrays of numbers that describe the set. */
  readonly others: Map<string, Span>;
}

function read(input: ReaderInput): Reading {
  const { text, note } = input;
  if (/^\s*\[[\s[]*[^\s[{]/.test(text) && looksLikeArrays(text)) return table.read(input);
  const members = membersOf(text);
  const orbits = members.others.get('groupOrder');
  if (orbits) throw new ReadError(`This answer is up to symmetry. ${NOT_THE_WHOLE_SET}`, orbits);
  if (members.others.has('representation')) return readOurs(members, input);
  for (const [key, span] of members.others)
    note('warning', 'passed-over', span, `${quoted(key)} is passed over.`);
  return readingOfArrays(members.arrays, input, rightHandSide(input));
}

function membersOf(text: string): Members {
  const reader = new LiteralReader(text, false);
  const take = (pattern: RegExp): string | undefined => {
    while (reader.take(BLANK));
    return reader.take(pattern)?.[0];
  };
  const expect = (pattern: RegExp, wanted: string): string => {
    const found = take(pattern);
    if (found === undefined) throw reader.unexpected(wanted);
    return found;
  };
  const { arrays, others }: Members = { arrays: new Map(), others: new Map() };
  expect(/\{/y, 'an object with "representation" and "rows", or with "A" and "b", or with "points"');
  while (!take(/\}/y)) {
    const key = expect(STRING, 'a key in quotation marks').slice(1, -1);
    if (arrays.has(key) || others.has(key))
      throw new ReadError(`${quoted(key)} is given twice.`, reader.here);
    expect(/:\s*/y, 'a colon');
    const start = reader.at;
    if (text[start] === '[' && (key === 'rows' || roleOf(key))) arrays.set(key, reader.read(false));
    else {
      for (let depth = 0; depth > 0 || reader.at === start;) {
        const part = take(STRING) ?? expect(depth > 0 ? /[[\]{}]|[^[\]{}"]+/y : /[[{]|[-+.\w]+/y, 'a value');
        depth += '[{'.includes(part) ? 1 : ']}'.includes(part) ? -1 : 0;
      }
      others.set(key, { start, end: reader.at });
    }
    expect(/,|(?=\})/y, 'a comma');
  }
  expect(/$/y, 'the end of the text');
  return { arrays, others };
}

function readOurs({ arrays, others }: Members, { text, note }: ReaderInput): Reading {
  const member = <Value>(key: string, holds: (value: unknown) => value is Value, wanted: string): Value => {
    const span = others.get(key);
    let value: unknown;
    try {
      value = span && JSON.parse(text.slice(span.start, span.end));
    } catch {
      value = null;
    }
    if (holds(value)) return value;
    throw new ReadError(`"${key}" must be ${wanted}.`, span ?? START);
  };
  const isWhole = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
  const representation = member('representation', (value) => value === 'H' || value === 'V', '"H" or "V"');
  const rows = arrays.get('rows');
  if (!rows) throw new ReadError('There are no "rows", so this is no whole polyhedron.', START);
  const matrix = matrixOf(rows);
  const variables = member('variables', isWhole, 'a whole number');
  checkSize(matrix.rowCount, variables + 1, rows.span);
  if (matrix.rowCount > 0 && matrix.columns !== variables + 1) {
    const message = `A row has ${counted(matrix.columns, 'number')}, and needs one more than the ${counted(variables, 'variable')}.`;
    throw new ReadError(message, matrix.rowSpan(0), 'column-count');
  }
  const isRow = (value: unknown): value is number => isWhole(value) && value >= 1 && value <= matrix.rowCount;
  const areNames = (value: unknown): value is string[] =>
    isListOf(value, isString) && !namesFault(value, variables);
  const linear = new Set(
    others.has('linearity')
      ? member('linearity', (value) => isListOf(value, isRow), 'a list of rows, counted from 1')
      : [],
  );
  const names = others.has('names')
    ? member('names', areNames, 'a list with a name of its own for each variable')
    : undefined;
  const rounding = others.get('tolerance') ?? others.get('decimals');
  if (rounding)
    note(
      'warning',
      'passed-over',
      rounding,
      'These numbers were rounded, and are now taken exactly as written.',
    );

  const list = new RowList(representation, variables);
  for (let row = 0; row < matrix.rowCount; row++)
    list.add(matrix.row(row), matrix.rowSpan(row), linear.has(row + 1));
  return list.reading(names);
}
