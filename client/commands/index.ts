import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { contributes } from '../../package.json';
import {
  ASK_REQUEST,
  COMMAND_FILES_REQUEST,
  LANGUAGE_ID,
  MORE_COMMAND,
  READ_FILE_REQUEST,
} from '../../server/protocol';
import type { Asked, CommandArguments, CommandFiles, CommandResult } from '../../server/protocol';
import { currentFile, defaultFolder, editorOf, fileFor, uriOf } from '../current-file';
import { OWN_COMMANDS } from '../own-commands';
import { askFileOfKind, askOtherFiles, hasEnding } from './ask-files';
import { pasteAsPolyhedron } from './paste';
import { showMore } from './more';
import { showPrompts } from './prompts';
import { readFileForServer } from './read-file';
import { showResult } from './results';
import { runOnServer } from './run';
import { askRunOptions } from './run-options';

type Outcome = Promise<CommandResult | undefined>;

/**
 * Registers the operations' commands. Each also takes the server's arguments, `(uri, CommandArguments)`,
 * as a code lens gives them, and then asks only for what is missing.
 */
export function registerCommands(extension: vscode.ExtensionContext, client: LanguageClient): void {
  const register = (id: string, handler: (target?: unknown, given?: CommandArguments) => unknown): void => {
    extension.subscriptions.push(vscode.commands.registerCommand(id, handler));
  };
  extension.subscriptions.push(showPrompts(client), client.onRequest(READ_FILE_REQUEST, readFileForServer));
  for (const { command } of contributes.commands) {
    if (!(command in OWN_COMMANDS)) register(command, (target, given) => run(client, command, target, given));
  }
  register('polyhedra.computeSkeletonWithOptions', async (target, given) => {
    const uri = fileFor(target);
    const options = uri && (await askRunOptions());
    return options && run(client, 'polyhedra.computeSkeleton', uri, { ...given, options });
  });
  register('polyhedra.pasteAsPolyhedron', (_, given) => pasteAsPolyhedron(client, given));
  register(MORE_COMMAND, (target, given) => showMore(client, target, given));
  register('polyhedra.showLog', () => client.outputChannel.show(true));
}

async function run(
  client: LanguageClient,
  command: string,
  target: unknown,
  passed?: CommandArguments,
): Outcome {
  // The place is fixed before anything is awaited, since the user may move on.
  const current = uriOf(target) ?? currentFile();
  const active = target === undefined ? vscode.window.activeTextEditor?.document : undefined;
  const editor = current && editorOf(current);
  const line = editor?.selection.active.line;
  const beside = (editor?.viewColumn ?? vscode.window.tabGroups.activeTabGroup.viewColumn) + 1;

  const { title, first, endings, others } = await client.sendRequest<CommandFiles>(COMMAND_FILES_REQUEST, {
    command,
  });
  let uri: vscode.Uri | undefined;
  let given: CommandArguments = { ...passed };
  // An unsaved document of another format is most likely a result, and the command is still about its source.
  const isForeign = active !== undefined && !active.isUntitled && active.languageId !== LANGUAGE_ID;
  if (first === 'current' && isForeign && hasEnding(active.uri, endings)) {
    uri = active.uri;
    given = { text: active.getText(), ...given };
  } else if (first === 'current') {
    uri = fileFor(current);
    given = { line, ...given };
  } else if (first !== 'none') {
    uri = uriOf(target) ?? (await askFileOfKind(title, first));
    // The server knows the unsaved text only of our own kind of file.
    const open = vscode.workspace.textDocuments.find((each) => each.uri.toString() === uri?.toString());
    given = { text: open?.getText(), ...given };
  }
  if (!uri && first !== 'none') return undefined;
  if (uri && others !== 'none' && !given.other) {
    const other = await askOtherFiles(title, uri, others === 'many');
    if (other.length === 0) return undefined;
    given = { ...given, other: other.map(String) };
  }

  const asked = await client.sendRequest<Asked | null>(ASK_REQUEST, { command, uri: uri?.toString(), given });
  if (!asked) return undefined;
  const result = await runOnServer(
    client,
    command,
    uri ?? vscode.Uri.joinPath(defaultFolder(), asked.fileName),
    asked.given,
  );
  if (result) await showResult(result, first === 'current' ? beside : vscode.ViewColumn.Active);
  return result;
}
