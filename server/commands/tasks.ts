import { posix } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { PolyhedraError } from '../../engine/errors';
import { sidePaths } from '../../engine/exchange/readers';
import type { NamedText } from '../../engine/exchange/text/reader';
import { blockAt } from '../../engine/format/parse';
import { editorCommands, OPERATIONS, type Command } from '../../engine/operations/table';
import type { Source, Task } from '../../engine/operations/task';
import { READ_OPTIONS, sharedReading } from '../../engine/exchange/read-options';
import { valuesOf, type ParameterTable } from '../../engine/parameters';
import { FILE, isListOf, isString } from '../../engine/value-types';
import { fileNameOf, type Context } from '../context';
import { taskOptions } from './options';
import type { BlockChoice, CommandArguments } from './protocol';
import { readClosedFile, readIfPresent } from './read-file';

export function commandNamed(id: string): Command {
  const command = editorCommands().find((each) => each.id === id);
  if (!command) throw new PolyhedraError('usage', `There is no command ${id}.`);
  return command;
}

/** The very task that Compute skeleton runs for this block, counted from 0. */
export function computeTask(context: Context, document: TextDocument, block: number): Task {
  const source = { name: fileNameOf(document.uri), text: document.getText(), block: block + 1 };
  return { operation: 'compute', sources: [source], options: taskOptions(context.settings, true) };
}

/** The task that a command stands for, on the text as it is at the moment of the call. */
export async function taskFor(
  context: Context,
  command: Command,
  uri: string,
  given: CommandArguments,
): Promise<Task> {
  const { operation = command.operation, parameters } = command.request?.(given) ?? { parameters: given };
  const [sources] = await Promise.all([
    sourcesOf(context, operation, uri, given),
    context.settings.refresh(),
  ]);
  return {
    operation,
    sources,
    parameters: await withFilesRead(context, OPERATIONS[operation].parameters ?? {}, parameters),
    options: taskOptions(context.settings, command.isMain === true, given.options),
  };
}

async function sourcesOf(
  context: Context,
  operation: string,
  uri: string,
  given: CommandArguments,
): Promise<Source[]> {
  const [least, most] = OPERATIONS[operation].sources;
  if (most === 0) return [];
  const others = most > 1 ? [given.other ?? []].flat() : [];
  if (!isListOf(others, isString) || others.length + 1 < least || others.length + 1 > most) {
    const wanted = most > 2 ? 'the URIs of the other files' : 'the URI of the other file';
    throw new PolyhedraError('usage', `This command needs \`other\` in its second argument: ${wanted}.`);
  }
  const [reading, ...sources] = await Promise.all([
    withFilesRead(context, READ_OPTIONS, given),
    sourceOf(context, uri, given),
    ...others.map((other) => sourceOf(context, other, {})),
  ]);
  return Promise.all(
    sources.map(async (source, index) => ({
      ...(index === 0 ? reading : sharedReading(reading)),
      ...source,
      sideFiles: await sideFilesOf(context, [uri, ...others][index], given.from),
    })),
  );
}

async function sideFilesOf(context: Context, source: string, from: unknown): Promise<Source['sideFiles']> {
  const uri = URI.parse(source);
  const sides = uri.scheme === 'untitled' ? [] : sidePaths(uri.path, isString(from) ? from : undefined);
  const files: Record<string, NamedText> = {};
  for (const [ending, path] of sides) {
    const text = await readIfPresent(context, uri.with({ path }));
    if (text !== undefined) files[ending] = { name: posix.basename(path), text };
  }
  return sides.length > 0 ? files : undefined;
}

/** The values given for a table's parameters, with each file in place of its URI. */
async function withFilesRead(
  context: Context,
  table: ParameterTable,
  given: CommandArguments,
): Promise<Record<string, unknown>> {
  const values: Record<string, unknown> = valuesOf(table, (name) => given[name]);
  for (const [name, value] of Object.entries(values)) {
    if (table[name].type === FILE && isString(value)) values[name] = await sourceOf(context, value, {});
  }
  return values;
}

async function sourceOf(context: Context, uri: string, given: CommandArguments): Promise<Source> {
  const name = fileNameOf(uri);
  const document = context.documents.get(uri);
  if (document && given.text === undefined) {
    return { name, text: document.getText(), block: blockIndex(context, document, given) + 1 };
  }
  const block = given.block === undefined ? undefined : given.block + 1;
  return {
    name,
    text: given.text ?? (await readClosedFile(context, URI.parse(uri))),
    block,
    line: given.line,
  };
}

/** Counted from 0. */
export function blockIndex(context: Context, document: TextDocument, { block, line }: BlockChoice): number {
  if (block !== undefined || line === undefined) return block ?? 0;
  const file = context.parsed(document);
  const found = blockAt(file, { line, character: 0 });
  return found ? file.blocks.indexOf(found) : 0;
}
