import type { EngineOptions } from '../ddm/options';
import type { Statistics } from '../ddm/statistics';
import type { ExportFormat, ImportFormat } from '../exchange/formats';
import type { Finding } from '../finding';
import type { Encoding } from '../format/decode';
import type { Recipe } from '../generate/families';
import type { MplrsOptions } from '../host/mplrs/options';
import type { RunOptions } from '../run';

export { EXPORT_FORMATS, IMPORT_FORMATS, type ExportFormat, type ImportFormat } from '../exchange/formats';

export const ENGINES = ['builtin', 'mplrs'] as const;
export const RELATIONS = ['incidence', 'input-incidence', 'output-adjacency', 'input-adjacency'] as const;

export type Relation = (typeof RELATIONS)[number];

export interface Source {
  /** A file name or path, for messages and for what its ending says. */
  readonly name: string;
  readonly text: string;
  /** Of the file that the text came from. */
  readonly encoding?: Encoding;
  /** Which block, counted from 1. */
  readonly block?: number;
  /** The cursor's line, counted from 0: the block there, or the nearest one. */
  readonly line?: number;
}

/** What is set here overrides the options after `end` in the file, so leave out what the user did not choose. */
export interface TaskOptions extends EngineOptions, Pick<RunOptions, 'timeout' | 'maxMemory'> {
  readonly engine?: (typeof ENGINES)[number];
  readonly mplrs?: MplrsOptions;
}

interface Operations {
  compute: { source: Source; relations?: readonly Relation[]; json?: boolean };
  minimize: { source: Source };
  /** Variables count from 1. With neither list, the file's `project` or `eliminate` option is used. */
  project: { source: Source; keep?: readonly number[]; eliminate?: readonly number[] };
  volume: { source: Source };
  /** An objective is "c0 c1 …". With neither, the file's `maximize` or `minimize` row is used. */
  optimize: { source: Source; maximize?: string; minimize?: string };
  verify: { source: Source; other: Source };
  export: { source: Source; to: ExportFormat };
  /** Without `from`, the text decides. */
  import: { source: Source; from?: ImportFormat };
  generate: Recipe;
  /** Relations such as `2x + 3y <= 6`, separated by line ends, commas or semicolons. */
  inequalities: { text: string };
}

export type Operation = keyof Operations;

/** A whole job as plain data, which survives JSON and so can go to another process. */
export type Task<Name extends Operation = Operation> = {
  [Each in Name]: Readonly<{ operation: Each; options?: TaskOptions } & Operations[Each]>;
}[Name];

export interface Output {
  /** The ending that a file of this content should have, with its dot. */
  readonly ending: string;
  /** UTF-8 text, made on demand. It can be read once. */
  readonly chunks: Iterable<Uint8Array>;
}

export interface Answer extends Output {
  /** One line for the user: "8 vertices · bounded · dimension 3". */
  readonly summary: string;
  readonly sideFiles?: readonly Output[];
  readonly statistics?: Statistics;
  /** `verify` found that the sets differ. */
  readonly differs?: boolean;
}

/** Something that the user should hear about the input, though the job can go on. */
export interface Note {
  readonly sourceName: string;
  readonly finding: Finding;
}
