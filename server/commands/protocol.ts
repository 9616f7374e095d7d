// Each command of `workspace/executeCommand` takes `[uri, CommandArguments?]` and gives a `CommandResult`.
// The commands themselves are declared by the operations, in engine/operations/.
import type { TaskOutcome } from '../../engine/background/task-outcome';
import type { Choice, Question } from '../../engine/operations/operation';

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
  /** They override the settings for one run. Programs to run are not among them. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The URIs of the sources after the first. */
  readonly other?: string | readonly string[];
  /** The operation's own parameters, and the options on how to read. */
  readonly [name: string]: unknown;
}

export interface CommandResult extends TaskOutcome {
  /** Where the outputs would best be saved: a path without an ending. */
  readonly base: string;
  /** What the user should be told beside the result. */
  readonly warnings: readonly string[];
}

export const MORE_COMMAND = 'polyhedra.more';

/** Client to server: a `MenuEntry` for each command. */
export const MENU_REQUEST = 'polyhedra/menu';

export type MenuGroup = 'convert' | 'view' | 'ask' | 'several' | 'new';

export interface MenuEntry {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly group: MenuGroup;
}

/** Client to server, with `{ command }`: the `CommandFiles` that it takes. */
export const COMMAND_FILES_REQUEST = 'polyhedra/commandFiles';

export interface CommandFiles {
  readonly title: string;
  /** The current file, none, or one to pick: the name of its kind, with the endings. */
  readonly first: 'current' | 'none' | Readonly<Record<string, string[]>>;
  /** The endings of the other formats, whose files can be the current one too. */
  readonly endings: readonly string[];
  readonly others: 'none' | 'one' | 'many';
}

/** Client to server, with `AskParameters`: asks the user for what is missing. Gives `Asked`, or null if they back out. */
export const ASK_REQUEST = 'polyhedra/ask';

export interface AskParameters {
  readonly command: string;
  readonly uri?: string;
  readonly given: CommandArguments;
}

export interface Asked {
  readonly given: CommandArguments;
  /** For a command without a source: the result's name, without an ending. */
  readonly fileName: string;
}

/** Server to client, with a `Prompt`. Gives the indices chosen or the text typed, or null if the user backs out. */
export const PROMPT_REQUEST = 'polyhedra/prompt';

export type Prompt = Question &
  ({ readonly items: readonly Choice[]; readonly canPickMany: boolean } | { readonly id: number });

/** Client to server, with a prompt's `id` and the `text` so far: what is wrong with it, or null. */
export const CHECK_REPLY_REQUEST = 'polyhedra/checkReply';

/** Server to client, with the `uri` of a file that is on no disk: its bytes in base64, or null if there is none. */
export const READ_FILE_REQUEST = 'polyhedra/readFile';
