// The usual types of parameters. One that a single operation needs is declared in that operation's file.
import type { ValueType } from './parameters';

export const isString = (value: unknown): value is string => typeof value === 'string';

/** Holes count as undefined, which `every` alone would skip. */
export function isListOf<Item>(value: unknown, holds: (item: unknown) => item is Item): value is Item[] {
  return Array.isArray(value) && value.findIndex((item) => !holds(item)) < 0;
}

/** Of a repeated flag the last value counts, so that a script's defaults can be overridden. */
const last = (words: readonly string[]): string => words[words.length - 1];

export const SWITCH: ValueType<boolean> = {
  wanted: 'true or false',
  schema: { type: 'boolean' },
  holds: (value) => typeof value === 'boolean',
};

export const TEXT: ValueType<string> = {
  wanted: 'a string that is not empty',
  schema: { type: 'string' },
  holds: (value): value is string => isString(value) && value !== '',
  read: last,
};

/** Its flag is repeated, and each word is taken as it is, even one that looks like a flag. */
export const WORDS: ValueType<readonly string[]> = {
  wanted: 'an array of strings',
  schema: { type: 'array', items: { type: 'string' } },
  holds: (value) => isListOf(value, isString),
  read: (words) => words,
};

/** The command line takes a path, and the server a URI. Each reads the file, and passes on its name and text. */
export const FILE: ValueType<{ readonly name: string; readonly text: string }> = {
  wanted: 'a file',
  schema: { type: 'string' },
  holds: (value): value is { name: string; text: string } => value instanceof Object && 'text' in value,
  read: last,
};

export function wholeNumber(least: number, most?: number): ValueType<number> {
  return {
    wanted: `a whole number ${most === undefined ? `of at least ${least}` : `from ${least} to ${most}`}`,
    schema: { type: 'integer', minimum: least, maximum: most },
    holds: (value): value is number =>
      Number.isSafeInteger(value) && Number(value) >= least && Number(value) <= (most ?? Infinity),
    read: (words) => (/^\d+$/.test(last(words)) ? Number(last(words)) : undefined),
  };
}

export function positiveNumber(wanted: string, below?: number): ValueType<number> {
  return {
    wanted,
    schema: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: below },
    holds: (value): value is number =>
      typeof value === 'number' && value > 0 && (below === undefined || value < below),
    read(words) {
      const value = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(last(words)) ? Number(last(words)) : NaN;
      return Number.isFinite(value) ? value : undefined;
    },
  };
}

export function namesOf<Name extends string>(table: Readonly<Record<Name, unknown>>): Name[] {
  return Object.keys(table) as Name[];
}

export function oneOf<Name extends string>(choices: Readonly<Record<Name, string>>): ValueType<Name> {
  const names = namesOf(choices);
  return {
    wanted: `one of ${names.join(', ')}`,
    schema: { type: 'string', enum: names, markdownEnumDescriptions: Object.values(choices) },
    choices,
    holds: (value): value is Name => names.includes(value as Name),
    read: last,
  };
}

/** On the command line each choice is a switch, and the parameter's own flag turns them all on. */
export function someOf<Name extends string>(
  choices: Readonly<Record<Name, string>>,
): ValueType<readonly Name[]> {
  const item = oneOf(choices);
  return {
    wanted: `an array whose items are each ${item.wanted}`,
    schema: { type: 'array', uniqueItems: true, items: item.schema },
    choices,
    holds: (value) => isListOf(value, (each) => item.holds(each)),
  };
}
