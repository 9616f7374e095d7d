// The options for reading. They stand apart from engine/options.ts because `from` follows from the table of readers.
import type { OptionTable } from '../options';
import { valuesOf, type Values, type ValueType } from '../parameters';
import { FILE, isListOf, isString, oneOf, wholeNumber } from '../value-types';
import type { RowMeaning } from './text/reader';
import { READERS, type ReaderName } from './readers';

const TITLES = Object.fromEntries(Object.entries(READERS).map(([name, { title }]) => [name, title]));

const ROW_MEANINGS: Record<RowMeaning, string> = {
  points: 'Each row is a point. The set is their convex hull.',
  rays: 'Each row is a direction. The set is the cone that they generate.',
  inequalities: 'The row a₁ … aₙ b means a·x ≤ b.',
};

/** The comma of x[1,2] belongs to the name. */
const SEPARATING_COMMA = /,(?![^()[\]]*[)\]])/;

export const NAMES: ValueType<readonly string[]> = {
  wanted: 'a list of different names, such as wheat,rye',
  schema: { type: 'array', items: { type: 'string' } },
  holds: (value): value is string[] =>
    isListOf(value, isString) && !value.includes('') && new Set(value).size === value.length,
  read(words) {
    const list = words[words.length - 1].trim();
    return list.split(SEPARATING_COMMA.test(list) ? SEPARATING_COMMA : /\s+/).map((name) => name.trim());
  },
};

/**
 * How a source is read. Each source carries its own values to `load`. On the command line `--other-NAME`
 * overrides `--NAME` for the sources after the first.
 */
export const READ_OPTIONS = {
  /** Counted from 1 on the command line, and from 0 in the library. */
  block: {
    type: wholeNumber(1),
    changesAnswer: true,
    isOfOneSource: true,
    help: 'take block N of a file that has several',
  },
  from: {
    type: oneOf({
      ...(TITLES as Record<ReaderName, string>),
      skeleton: "SKELETON's bare matrix",
    }),
    changesAnswer: true,
    help: 'the format to read, where the ending or the text does not tell',
  },
  rows: { type: oneOf(ROW_MEANINGS), changesAnswer: true, help: 'what the rows of a table are' },
  rhs: {
    type: FILE,
    changesAnswer: true,
    isOfOneSource: true,
    placeholder: 'FILE',
    help: 'the b of Ax ≤ b, for a table that holds A alone',
  },
  variables: { type: NAMES, changesAnswer: true, placeholder: 'NAMES', help: 'name the columns: wheat,rye' },
} as const satisfies OptionTable;

export type ReadOptions = Values<typeof READ_OPTIONS>;
export type ImportFormat = NonNullable<ReadOptions['from']>;

/** What the sources after the first take over from it. */
export function sharedReading(first: Readonly<Record<string, unknown>>): ReadOptions {
  return valuesOf(READ_OPTIONS as OptionTable, (name, option) =>
    option.isOfOneSource ? undefined : first[name],
  );
}
