import { readFile, stat } from 'node:fs/promises';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { PolyhedraError } from '../../engine/errors';
import { decode } from '../../engine/format/decode';
import { checkFileSize } from '../../engine/format/limits';
import { blockAt } from '../../engine/format/parse';
import { fileFailure } from '../../engine/host/system-errors';
import { RELATIONS, type Source, type Task } from '../../engine/operations/task';
import { fileNameOf, type Context } from '../context';
import { exactTaskOptions, taskOptions } from './options';
import type { BlockChoice, CommandArguments, CommandName } from './protocol';

/** The very task that Compute skeleton runs for this block, counted from 0. */
export function computeTask(context: Context, document: TextDocument, block: number): Task<'compute'> {
  const source = { name: fileNameOf(document.uri), text: document.getText(), block: block + 1 };
  return { operation: 'compute', source, options: taskOptions(context.settings) };
}

/** The task that a command stands for, on the text as it is at the moment of the call. */
export async function taskFor(
  context: Context,
  name: CommandName,
  uri: string,
  given: CommandArguments,
): Promise<Task> {
  const { settings } = context;
  if (name === 'newPolyhedron') {
    if (given.recipe) return { ...given.recipe, operation: 'generate' };
    return { operation: 'inequalities', text: demand(given.inequalities, '`recipe` or `inequalities`') };
  }
  const [source] = await Promise.all([sourceOf(context, uri, given), settings.refresh()]);
  if (name === 'computeSkeleton') {
    return { operation: 'compute', source, options: taskOptions(settings, given.options) };
  }
  const common = { source, options: exactTaskOptions(settings, given.options) };
  switch (name) {
    case 'computeIncidence':
      return { ...common, operation: 'compute', relations: given.relations ?? RELATIONS, json: given.json };
    case 'project':
      return { ...common, operation: name, keep: given.keep, eliminate: given.eliminate };
    case 'optimize':
      return { ...common, operation: name, maximize: given.maximize, minimize: given.minimize };
    case 'verify':
      return {
        ...common,
        operation: name,
        other: await sourceOf(context, demand(given.other, '`other`'), {}),
      };
    case 'export':
      return { ...common, operation: name, to: demand(given.to, '`to`') };
    default:
      return { ...common, operation: name };
  }
}

function demand<Value extends string>(value: Value | undefined, what: string): Value {
  if (typeof value === 'string') return value;
  throw new PolyhedraError('usage', `This command needs ${what} in its second argument.`);
}

async function sourceOf(context: Context, uri: string, given: CommandArguments): Promise<Source> {
  const name = fileNameOf(uri);
  const document = context.documents.get(uri);
  if (document && given.text === undefined) {
    return { name, text: document.getText(), block: blockIndex(context, document, given) + 1 };
  }
  const block = given.block === undefined ? undefined : given.block + 1;
  return { name, text: given.text ?? (await readFromDisk(URI.parse(uri))), block, line: given.line };
}

/** Counted from 0. */
export function blockIndex(context: Context, document: TextDocument, { block, line }: BlockChoice): number {
  if (block !== undefined || line === undefined) return block ?? 0;
  const file = context.parsed(document);
  const found = blockAt(file, { line, character: 0 });
  return found ? file.blocks.indexOf(found) : 0;
}

async function readFromDisk({ scheme, fsPath }: URI): Promise<string> {
  if (scheme !== 'file') throw new PolyhedraError('usage', `${fsPath} is neither open nor a file on disk.`);
  try {
    const status = await stat(fsPath);
    if (!status.isFile()) throw new PolyhedraError('usage', `${fsPath} is not an ordinary file.`);
    checkFileSize(status.size);
    return decode(await readFile(fsPath));
  } catch (error) {
    throw fileFailure('read', fsPath, error);
  }
}
