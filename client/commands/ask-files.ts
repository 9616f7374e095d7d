import * as vscode from 'vscode';
import { LANGUAGE_ID } from '../../server/protocol';
import { withoutIcons } from '../plain-text';

type Filters = Readonly<Record<string, string[]>>;

export function hasEnding(uri: vscode.Uri, endings: readonly string[]): boolean {
  return endings.some((ending) => uri.path.toLowerCase().endsWith(`.${ending}`));
}

export async function askFileOfKind(title: string, filters: Filters): Promise<vscode.Uri | undefined> {
  const endings = Object.values(filters).flat();
  const isOfKind = ({ uri }: vscode.TextDocument): boolean => hasEnding(uri, endings);
  return (await askFiles(title, isOfKind, filters, false)).at(0);
}

export function askOtherFiles(title: string, first: vscode.Uri, canPickMany: boolean): Promise<vscode.Uri[]> {
  const isOther = ({ languageId, uri }: vscode.TextDocument): boolean =>
    languageId === LANGUAGE_ID && uri.toString() !== first.toString();
  return askFiles(title, isOther, { 'cddlib and lrs': ['ine', 'ext'] }, canPickMany);
}

/** Offers the open documents that pass the test, and a file dialog for all others. Gives none if the user backs out. */
async function askFiles(
  title: string,
  isCandidate: (document: vscode.TextDocument) => boolean,
  filters: Filters,
  canPickMany: boolean,
): Promise<vscode.Uri[]> {
  const open = vscode.workspace.textDocuments
    .filter((document) => ['file', 'untitled'].includes(document.uri.scheme) && isCandidate(document))
    .map(({ uri }) => ({ label: withoutIcons(vscode.workspace.asRelativePath(uri.fsPath)), uri }));
  const browse = { label: 'Browse…', uri: undefined };
  const reply =
    open.length > 0 ? await vscode.window.showQuickPick([...open, browse], { title, canPickMany }) : browse;
  const picked = [reply ?? []].flat();
  const uris = picked.flatMap(({ uri }) => uri ?? []);
  if (!picked.includes(browse)) return uris;
  const browsed = await vscode.window.showOpenDialog({
    title,
    filters: { ...filters, 'All files': ['*'] },
    canSelectMany: canPickMany,
  });
  return browsed ? [...uris, ...browsed] : [];
}
