// What an operation declares. Its subcommand, help, editor commands, code lenses and prompts follow from it.
import type { Block } from '../format/block';
import type { FileOption } from '../format/options';
import type { ParameterTable, Values } from '../parameters';
import type { Result } from './result';
import type { TaskContext } from './context';

/** What the command line needs to know. */
export interface Subcommand<Table extends ParameterTable = ParameterTable> {
  /** Its line in `polyhedra --help`. */
  readonly help: string;
  /** More sections of its own help, by their titles: each a list of terms and their meanings. */
  readonly glossaries?: () => Record<string, [term: string, meaning: string][]>;
  /** How many files it takes. */
  readonly sources: readonly [least: number, most: number];
  /** It takes each source whole, so no block can be chosen. The other options for reading still apply. */
  readonly readsWhole?: true;
  readonly parameters?: Table;
  /** Whether it takes the engine's options. Only a `conversion` may use floating point or mplrs. */
  readonly engine?: 'exact' | 'conversion';
}

export interface Operation<Table extends ParameterTable = ParameterTable> extends Subcommand<Table> {
  /** It gives the other description, which the editor's menu lists first. */
  readonly converts?: true;
  /** The editor's commands, by their names after `polyhedra.`. */
  readonly commands?: Readonly<Record<string, EditorCommand>>;
  /** The options after `end` that ask for it. Their syntax is the file format's: see format/keywords.ts. */
  readonly keywords?: Keywords<Partial<Values<Table>>>;
  run(context: TaskContext, parameters: Values<Table>): Result | Promise<Result>;
}

/** Infers the types of the parameters, for `run`. */
export function operation<const Table extends ParameterTable>(declared: Operation<Table>): Operation<Table> {
  return declared;
}

/** The second argument of an editor command. */
export type Given = Readonly<Record<string, unknown>>;

export interface EditorCommand {
  /** In the palette. It ends with "…" if the command asks something. */
  readonly title: string;
  /** "Projecting". The file's name follows. */
  readonly progress: string;
  /** Added to the source's name, to name the result. */
  readonly suffix?: string;
  /** A codicon, for a button in the editor's title bar. */
  readonly icon?: string;
  /** The main command has a lens above each block, and is the one that may use floating point or mplrs. */
  readonly isMain?: true;
  /** The condition under which the explorer's menu offers it. */
  readonly inExplorer?: string;
  /** For a command that starts from another kind of file than ours: the name of that kind, and its endings. */
  readonly opens?: Readonly<Record<string, string[]>>;
  /** Asks for what is not given. By default each required parameter is asked for, as its type suggests. */
  ask?(user: User, given: Given, block: Block | undefined): Promise<Given>;
  /** For a command whose second argument is not simply the operation's parameters. */
  request?(given: Given): { readonly operation?: string; readonly parameters: Given };
  /** For a command without a source: the result's name, without an ending. */
  fileName?(given: Given): string;
}

export type Keywords<Parameters> = Readonly<Record<string, Keyword<Parameters>>>;

export interface Keyword<Parameters> {
  /** The title of its code lens. */
  readonly title: string;
  /** The lens's command. Default: the operation's first. */
  readonly command?: string;
  /** The flag that asks for the same, where the subcommand alone does not. */
  readonly flag?: string;
  parameters?(option: FileOption): Parameters;
}

/** What the last of these keywords after the block's `end` asks for. */
export function askedInFile<Parameters>(
  block: Block,
  keywords: Keywords<Parameters>,
): Parameters | undefined {
  const option = block.options.findLast(({ name }) => Object.hasOwn(keywords, name));
  return option && keywords[option.name].parameters?.(option);
}

export interface Choice {
  readonly label: string;
  readonly description?: string;
  /** Ticked from the start. */
  readonly picked?: boolean;
}

export interface Question {
  readonly title: string;
  readonly prompt?: string;
  readonly placeHolder?: string;
  /** The text to start from. */
  readonly value?: string;
}

/** The person at the editor. If they back out, the call throws and the command ends in silence. */
export interface User {
  pick<Item extends Choice>(question: Question, items: readonly Item[]): Promise<Item>;
  /** At least one, in the order of the items. */
  tick<Item extends Choice>(question: Question, items: readonly Item[]): Promise<Item[]>;
  /** `read` is tried as they type, and the message of what it throws is shown. */
  type<Value>(question: Question, read: (text: string) => Value): Promise<Value>;
}
