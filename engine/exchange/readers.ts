// The formats that are read besides our own. A new one is a file with a `Reader`, and a line here.
import { normaliz } from './normaliz/read-normaliz';
import { cplexLp } from './models/read-lp';
import { mps } from './models/read-mps';
import { typedRelations } from './typed/typed';
import { panda, porta } from './panda/read-panda';
import type { Reader } from './text/reader';

/** Where two readers recognise a text, the earlier one reads it. */
export const READERS = {
  normaliz,
  panda,
  porta,
  mps,
  lp: cplexLp,
  inequalities: typedRelations,
} as const satisfies Record<string, Reader>;

export type ReaderName = keyof typeof READERS;

/** In lower case, without the dot. */
export function endingOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function readersOfEnding(name: string): Reader[] {
  return Object.values<Reader>(READERS).filter(({ endings }) => endings.includes(endingOf(name)));
}

/** The text counts for more than the ending, since tools share endings. */
export function readerFor(text: string, name: string): Reader | undefined {
  const named = readersOfEnding(name);
  return Object.values<Reader>(READERS).find((reader) => reader.recognises?.(text)) ?? named.at(0);
}
