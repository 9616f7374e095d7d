// An operation's questions, put to the user through our client, which knows nothing of what they mean.
import { PolyhedraError } from '../../engine/errors';
import { readAny } from '../../engine/exchange/read-any';
import { READ_OPTIONS } from '../../engine/exchange/read-options';
import { offeredEndings } from '../../engine/exchange/readers';
import type { Block } from '../../engine/format/block';
import type { Choice, Given, Question, User } from '../../engine/operations/operation';
import { OPERATIONS, type Command } from '../../engine/operations/table';
import type { OptionTable } from '../../engine/options';
import { readValue } from '../../engine/parameters';
import { fileNameOf, type Context } from '../context';
import { ASK_REQUEST, CHECK_REPLY_REQUEST, COMMAND_FILES_REQUEST, PROMPT_REQUEST } from './protocol';
import type { Asked, AskParameters, CommandFiles, Prompt } from './protocol';
import { blockIndex, commandNamed } from './tasks';

const LONGEST_FOREIGN_TEXT = 200_000;

export function registerQuestions(context: Context): User {
  const { connection } = context;
  const user = new UserOfClient(context);
  connection.onRequest(COMMAND_FILES_REQUEST, ({ command }: { command: string }) =>
    filesOf(commandNamed(command)),
  );
  connection.onRequest(ASK_REQUEST, (parameters: AskParameters) =>
    ask(context, user, parameters).catch((error: unknown) => {
      if (error instanceof PolyhedraError && error.kind === 'cancelled') return null;
      throw error;
    }),
  );
  return user;
}

/** Asks for the option without which a source could not be read. */
export async function askForReading(user: User, name: string, title: string): Promise<Given> {
  const { type, help } = (READ_OPTIONS as OptionTable)[name];
  const items = Object.entries(type.choices ?? {}).map(([label, description]) => ({ label, description }));
  const { label } = await user.pick({ title, placeHolder: help[0].toUpperCase() + help.slice(1) }, items);
  return { [name]: label };
}

function filesOf({ title, operation, opens }: Command): CommandFiles {
  const [least, most] = OPERATIONS[operation].sources;
  return {
    title: title.replace('…', ''),
    first: least === 0 ? 'none' : (opens ?? 'current'),
    endings: offeredEndings(),
    others: least < 2 ? 'none' : most === 2 ? 'one' : 'many',
  };
}

async function ask(context: Context, user: User, { command: id, uri, given }: AskParameters): Promise<Asked> {
  const command = commandNamed(id);
  let asked: Given;
  if (command.ask) {
    const document = uri === undefined ? undefined : context.documents.get(uri);
    const ours = document && context.parsed(document).blocks[blockIndex(context, document, given)];
    const block = ours ?? foreignBlock(uri, given.text ?? document?.getText());
    // A block with errors is nothing to ask about: the run will report them.
    asked = await command.ask(user, given, block?.errors.length === 0 ? block : undefined);
  } else asked = await askRequired(user, command, given);
  const all = { ...given, ...asked };
  return { given: all, fileName: command.fileName?.(all) ?? command.operation };
}

/** The server's thread may read only a short text. */
function foreignBlock(uri: string | undefined, text: string | undefined): Block | undefined {
  if (uri === undefined || text === undefined || text.length > LONGEST_FOREIGN_TEXT) return undefined;
  return readAny({ name: fileNameOf(uri), text }).blocks.at(0);
}

async function askRequired(user: User, command: Command, given: Given): Promise<Given> {
  const { title } = filesOf(command);
  const asked: Record<string, unknown> = {};
  for (const [name, { type, help, isRequired }] of Object.entries(
    OPERATIONS[command.operation].parameters ?? {},
  )) {
    if (!isRequired || given[name] !== undefined) continue;
    const what = help[0].toUpperCase() + help.slice(1);
    const items = Object.entries(type.choices ?? {}).map(([label, description]) => ({ label, description }));
    const question = { title, placeHolder: what };
    if (!type.choices)
      asked[name] = await user.type({ title, prompt: what }, (text) => readValue('It', type, [text.trim()]));
    else if (type.read) asked[name] = (await user.pick(question, items)).label;
    else asked[name] = (await user.tick(question, items)).map(({ label }) => label);
  }
  return asked;
}

class UserOfClient implements User {
  /** How each open input box reads its text. */
  private readonly readers = new Map<number, (text: string) => unknown>();
  private lastId = 0;

  constructor(private readonly context: Context) {
    context.connection.onRequest(CHECK_REPLY_REQUEST, ({ id, text }: { id: number; text: string }) => {
      try {
        this.readers.get(id)?.(text);
        return null;
      } catch (error) {
        if (error instanceof PolyhedraError) return error.message;
        throw error;
      }
    });
  }

  async pick<Item extends Choice>(question: Question, items: readonly Item[]): Promise<Item> {
    const [index] = await this.show<number[]>({ ...question, items, canPickMany: false });
    return items[index];
  }

  async tick<Item extends Choice>(question: Question, items: readonly Item[]): Promise<Item[]> {
    const indices = new Set(await this.show<number[]>({ ...question, items, canPickMany: true }));
    return items.filter((_, index) => indices.has(index));
  }

  async type<Value>(question: Question, read: (text: string) => Value): Promise<Value> {
    const id = ++this.lastId;
    this.readers.set(id, read);
    return read(await this.show<string>({ ...question, id }).finally(() => this.readers.delete(id)));
  }

  private async show<Reply extends string | number[]>(prompt: Prompt): Promise<Reply> {
    const reply = await this.context.connection.sendRequest<Reply | null>(PROMPT_REQUEST, prompt);
    // An empty text may be an answer, but an empty choice is none.
    if (typeof reply !== 'string' && !reply?.length) throw new PolyhedraError('cancelled', 'Cancelled.');
    return reply;
  }
}
