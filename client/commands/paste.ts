import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { LANGUAGE_ID, type CommandArguments, type CommandResult } from '../../server/protocol';
import { defaultFolder } from '../current-file';
import { showResult, showWarnings } from './results';
import { runOnServer } from './run';

/** Imports the clipboard. The block goes to the cursor in one of our files, and else into a new one. */
export async function pasteAsPolyhedron(
  client: LanguageClient,
  given?: CommandArguments,
): Promise<CommandResult | undefined> {
  const editor = vscode.window.activeTextEditor;
  const text = await vscode.env.clipboard.readText();
  if (text.trim() === '') {
    void vscode.window.showInformationMessage('Copy cells from a spreadsheet, or a printed array, first.');
    return undefined;
  }
  // A spreadsheet's cells are a table, even where the first two would fit as a size line.
  const from = /^\d+\t\d+\r?\n[-\d.,]+\t/.test(text) ? 'table' : undefined;
  const result = await runOnServer(
    client,
    'polyhedra.import',
    vscode.Uri.joinPath(defaultFolder(), 'clipboard'),
    {
      from,
      ...given,
      text,
    },
  );
  if (!result) return undefined;
  const block = result.outputs[0].text;
  if (block !== undefined && editor?.document.languageId === LANGUAGE_ID && (await insert(editor, block)))
    showWarnings(result);
  else await showResult(result, vscode.ViewColumn.Active);
  return result;
}

/** False if the document was closed meanwhile, or cannot be edited. */
async function insert({ document, selection }: vscode.TextEditor, block: string): Promise<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, selection, (selection.start.character > 0 ? '\n' : '') + block);
  return !document.isClosed && vscode.workspace.applyEdit(edit);
}
