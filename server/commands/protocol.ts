import type { Recipe } from '../../engine/generate/families';
import type { TaskOutcome } from '../../engine/background/task-outcome';
import type { ExportFormat, Relation, TaskOptions } from '../../engine/operations/task';

/**
 * The commands of `workspace/executeCommand`, each under `polyhedra.`, with the title of its progress.
 * All take `[uri, CommandArguments?]` and give a `CommandResult`.
 */
export const COMMAND_TITLES = {
  computeSkeleton: 'Computing the skeleton of',
  computeIncidence: 'Computing incidence and adjacency for',
  minimize: 'Minimizing',
  project: 'Projecting',
  volume: 'Computing the volume of',
  optimize: 'Optimizing over',
  verify: 'Verifying',
  export: 'Exporting',
  import: 'Importing',
  newPolyhedron: 'Generating',
} as const;

export type CommandName = keyof typeof COMMAND_TITLES;

/** The settings that one run may override. Programs to run are not among them. */
export const RUN_OPTIONS = [
  'order',
  'seed',
  'adjacency',
  'algorithm',
  'plusPlus',
  'arithmetic',
  'tolerance',
  'threads',
  'maxMemory',
  'timeout',
] as const;

export type RunOption = (typeof RUN_OPTIONS)[number];

/** Which block of a document. With neither, the first. */
export interface BlockChoice {
  /** Counted from 0. */
  readonly block?: number;
  /** The block at or nearest this line, counted from 0. */
  readonly line?: number;
}

export interface CommandArguments extends BlockChoice {
  /** Stands in for the document, where that is not one of ours and may be unsaved. */
  readonly text?: string;
  readonly options?: Pick<TaskOptions, RunOption>;
  /** computeIncidence; all four by default. */
  readonly relations?: readonly Relation[];
  readonly json?: boolean;
  /** project; variables count from 1. */
  readonly keep?: readonly number[];
  readonly eliminate?: readonly number[];
  /** optimize: "c0 c1 …". */
  readonly maximize?: string;
  readonly minimize?: string;
  /** verify: the URI of the second file. */
  readonly other?: string;
  /** export */
  readonly to?: ExportFormat;
  /** newPolyhedron takes one of these two. Its URI is the file's suggested place, without an ending. */
  readonly recipe?: Recipe;
  readonly inequalities?: string;
}

export interface CommandResult extends TaskOutcome {
  /** Where the outputs would best be saved: a path without an ending. */
  readonly base: string;
  /** What the user should be told beside the result. */
  readonly warnings: readonly string[];
}

export interface BlockFacts {
  readonly variables: number;
  /** The block's own `maximize` or `minimize` row. */
  readonly objective?: { readonly sense: 'maximize' | 'minimize'; readonly row: string };
}

/**
 * Client to server, with a URI and a `BlockChoice`: the `BlockFacts` that a prompt needs, or null where
 * the block has errors or the file is not open.
 */
export const BLOCK_FACTS_REQUEST = 'polyhedra/blockFacts';
