import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { AnswerOf, BlockAddress, ParametersOf, PreviewRequest } from '../../server/protocol';
import { editorOf, fileFor } from '../current-file';

/** Asks the server. A request that is cancelled, or whose server has gone, has no answer. */
export function ask<Method extends PreviewRequest>(
  client: LanguageClient,
  method: Method,
  parameters: ParametersOf<Method>,
  token?: vscode.CancellationToken,
): Promise<AnswerOf<Method>> {
  return client.sendRequest<AnswerOf<Method>>(method, parameters, token).catch(() => null);
}

/** The block at an editor's cursor, and the row there. */
export function locateCursor(
  client: LanguageClient,
  { document, selection }: vscode.TextEditor,
): Promise<AnswerOf<'polyhedra/locate'>> {
  const { line, character } = selection.active;
  return ask(client, 'polyhedra/locate', { uri: document.uri.toString(), position: { line, character } });
}

/**
 * Registers a command about one block. A code lens names its block. The title bar names only the file,
 * and the palette nothing: then the cursor decides.
 */
export function onBlock(
  client: LanguageClient,
  command: string,
  act: (address: BlockAddress) => unknown,
): vscode.Disposable {
  return vscode.commands.registerCommand(command, async (target?: unknown, choice?: { block?: number }) => {
    const uri = fileFor(target);
    if (!uri) return;
    const editor = editorOf(uri);
    const block = choice?.block ?? (editor && (await locateCursor(client, editor))?.block) ?? 0;
    await act({ uri: uri.toString(), block });
  });
}
