// Which file a command is about. A picture, a text result or the walkthrough may have the focus in its place.
import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { LANGUAGE_ID } from '../server/protocol';

/** The palette's `when` clauses in package.json use it. */
const FILE_IS_VISIBLE = 'polyhedra.fileIsVisible';

let lastActive: vscode.TextDocument | undefined;

/** Editors without a column are embedded ones, such as a peek. */
function ourEditors(): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(
    ({ document, viewColumn }) => document.languageId === LANGUAGE_ID && viewColumn !== undefined,
  );
}

export function followCurrentFile(extension: vscode.ExtensionContext): void {
  const update = (): void => {
    const active = vscode.window.activeTextEditor?.document;
    if (active?.languageId === LANGUAGE_ID) lastActive = active;
    void vscode.commands.executeCommand('setContext', FILE_IS_VISIBLE, ourEditors().length > 0);
  };
  extension.subscriptions.push(
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(update),
  );
  update();
}

/** Menus pass a Uri, and code lenses a string. */
export function uriOf(target: unknown): vscode.Uri | undefined {
  if (typeof target === 'string') return vscode.Uri.parse(target);
  return target instanceof vscode.Uri ? target : undefined;
}

/** The file that a command was given, or else the current one. If there is none, the user is told. */
export function fileFor(target: unknown): vscode.Uri | undefined {
  const uri = uriOf(target) ?? currentFile();
  if (!uri) void vscode.window.showInformationMessage('Open an .ine or .ext file first.');
  return uri;
}

/** Where a result belongs that comes from no file. A workspace may have no folders. */
export function defaultFolder(): vscode.Uri {
  return vscode.workspace.workspaceFolders?.at(0)?.uri ?? vscode.Uri.file(homedir());
}

export function editorsOf(uri: string): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => document.uri.toString() === uri);
}

/** The active editor if it shows the file, or else any that does. */
export function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  const active = vscode.window.activeTextEditor;
  return active?.document.uri.toString() === uri.toString() ? active : editorsOf(uri.toString()).at(0);
}

export function currentFile(): vscode.Uri | undefined {
  const { activeTextEditor, tabGroups } = vscode.window;
  if (activeTextEditor?.document.languageId === LANGUAGE_ID) return activeTextEditor.document.uri;
  // VS Code shows extensions no editor for a very large file. The server reads that from the disk.
  const { input, isDirty } = tabGroups.activeTabGroup.activeTab ?? {};
  if (input instanceof vscode.TabInputText && !isDirty && /\.(ine|ext)$/i.test(input.uri.path))
    return input.uri;
  const visible = ourEditors().map(({ document }) => document);
  return (visible.find((document) => document === lastActive) ?? visible.at(0))?.uri;
}
