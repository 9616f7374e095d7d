// The formats that are read besides our own. A new one is a file with a `Reader`, and a line here.
import { normaliz } from './normaliz/read-normaliz';
import { cplexLp } from './models/read-lp';
import { mps } from './models/read-mps';
import { typedRelations } from './typed/typed';
import { panda, porta } from './panda/read-panda';
import { table } from './tables/read-table';
import type { Reader } from './text/reader';
import { fourTiTwo } from './tools/read-4ti2';
import { json } from './tools/read-json';
import { latte } from './tools/read-latte';
import { off } from './tools/read-off';
import { qhalf, qhull } from './tools/read-qhull';

/** Where two readers recognise a text, the earlier one reads it. */
export const READERS = {
  normaliz,
  panda,
  porta,
  mps,
  lp: cplexLp,
  inequalities: typedRelations,
  json,
  off,
  latte,
  '4ti2': fourTiTwo,
  qhalf,
  qhull,
  table,
} as const satisfies Record<string, Reader>;

export type ReaderName = keyof typeof READERS;

/** In lower case, without the dot. */
function endingOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
}

export function readersOfEnding(name: string): Reader[] {
  return Object.values<Reader>(READERS).filter(({ endings }) => endings.includes(endingOf(name)));
}

/** The endings for which the editor offers our commands. Most Python files hold no polyhedron. */
export function offeredEndings(): string[] {
  const all = Object.values<Reader>(READERS).flatMap(({ endings }) => endings);
  return [...new Set(all)].filter((ending) => ending !== 'py');
}

/** For a `when` clause of the editor. */
export function whenEndingIs(endings: readonly string[]): string {
  return `resourceExtname =~ /^\\.(${endings.join('|')})$/i`;
}

/** The files beside a source that its format may have, by their endings. */
export function sidePaths(path: string, from?: string): [ending: string, path: string][] {
  const readers = from ? [(READERS as Partial<Record<string, Reader>>)[from]] : readersOfEnding(path);
  const stem = endingOf(path) ? path.slice(0, path.lastIndexOf('.')) : path;
  return readers
    .flatMap((reader) => reader?.sideEndings ?? [])
    .map((ending) => [ending, `${stem}.${ending}`]);
}
