import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import { freeBase, type TaskOutput } from '../../engine/background/task-outcome';
import { LANGUAGE_ID, TABLE_COMMAND, type CommandResult } from '../../server/protocol';
import { withoutLinks } from '../plain-text';

const MOST_WARNINGS = 3;

let lastOpening: Promise<unknown> = Promise.resolve();

export function showWarnings({ warnings }: CommandResult): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS))
    void vscode.window.showWarningMessage(withoutLinks(warning));
}

/** Opens each output in an unsaved editor, or says where a large result went. */
export async function showResult(result: CommandResult, column: vscode.ViewColumn): Promise<void> {
  showWarnings(result);
  const paths = result.outputs.flatMap((output) => output.path ?? []);
  if (paths.length > 0) return void announceFiles(result.summary, paths, column);
  // One at a time, or two runs that end together would take the same name.
  const opening = lastOpening.then(() => openOutputs(result, column));
  lastOpening = opening.catch(() => {});
  await opening;
}

/** An untitled document with a path shows that name in its tab, and is saved there. */
function untitled(path: string): vscode.Uri {
  return vscode.Uri.file(path).with({ scheme: 'untitled' });
}

async function openOutputs({ base, outputs }: CommandResult, viewColumn: vscode.ViewColumn): Promise<void> {
  // An open result is shown again if it is the very same, and is never replaced.
  const isTaken = (path: string, { text }: TaskOutput): boolean => {
    const uri = untitled(path).toString();
    const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
    return existsSync(path) || (open !== undefined && open.getText().replaceAll('\r\n', '\n') !== text);
  };
  const free = freeBase(base, outputs, isTaken);
  // Backwards, so that the answer ends up in front of its side files.
  for (const { ending, text = '' } of outputs.toReversed()) {
    // Shown before it is filled: VS Code would give a hidden unsaved document a second tab, beside the source's.
    const editor = await vscode.window.showTextDocument(untitled(free + ending), {
      viewColumn,
      preview: false,
    });
    const { document } = editor;
    // Another extension may claim the same ending.
    if (/\.(ine|ext)$/.test(ending)) await vscode.languages.setTextDocumentLanguage(document, LANGUAGE_ID);
    if (document.getText() !== '') continue;
    const start = new vscode.Position(0, 0);
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, start, text);
    if (!(await vscode.workspace.applyEdit(edit))) throw new Error('The editor did not accept the result.');
    editor.selection = new vscode.Selection(start, start);
    editor.revealRange(editor.selection);
  }
}

async function announceFiles(summary: string, paths: string[], column: vscode.ViewColumn): Promise<void> {
  const message = `${summary}. The result is too large for an editor, and was written to ${paths.join(', ')}`;
  const choice = await vscode.window.showInformationMessage(
    withoutLinks(message),
    ...(/\.(ine|ext)$/.test(paths[0]) ? ['Show as table'] : []),
    'Copy path',
    'Open anyway',
  );
  if (choice === 'Show as table')
    await vscode.commands.executeCommand(TABLE_COMMAND, vscode.Uri.file(paths[0]));
  if (choice === 'Copy path') await vscode.env.clipboard.writeText(paths[0]);
  if (choice === 'Open anyway')
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(paths[0]), column);
}
