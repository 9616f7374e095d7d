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
  return (await askFiles(title, openFiles(isOfKind), filters, false)).at(0);
}

/** Offers the open files, and those in the folder of the first. */
export async function askOtherFiles(
  title: string,
  first: vscode.Uri,
  canPickMany: boolean,
): Promise<vscode.Uri[]> {
  const endings = ['ine', 'ext'];
  const folder = vscode.Uri.joinPath(
    first.scheme === 'untitled' ? first.with({ scheme: 'file' }) : first,
    '..',
  );
  const listed = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  const beside = listed
    .map(([name]) => vscode.Uri.joinPath(folder, name))
    .filter((uri) => hasEnding(uri, endings));
  const all = [...openFiles(({ languageId }) => languageId === LANGUAGE_ID), ...beside];
  const others = new Map(all.map((uri) => [uri.toString(), uri]));
  others.delete(first.toString());
  return askFiles(title, [...others.values()], { 'cddlib and lrs': endings }, canPickMany);
}

function openFiles(isCandidate: (document: vscode.TextDocument) => boolean): vscode.Uri[] {
  // Other schemes are views of a file, such as git's, unless they are those of a virtual workspace.
  const isFile = (uri: vscode.Uri): boolean =>
    ['file', 'untitled'].includes(uri.scheme) || vscode.workspace.getWorkspaceFolder(uri) !== undefined;
  return vscode.workspace.textDocuments
    .filter((document) => isFile(document.uri) && isCandidate(document))
    .map(({ uri }) => uri);
}

/** Offers some files, and a file dialog for all others. Gives none if the user backs out. */
async function askFiles(
  title: string,
  offered: readonly vscode.Uri[],
  filters: Filters,
  canPickMany: boolean,
): Promise<vscode.Uri[]> {
  const items = offered.map((uri) => ({
    label: withoutIcons(vscode.workspace.asRelativePath(uri.fsPath)),
    uri,
  }));
  const browse = { label: 'Browse…', uri: undefined };
  const placeHolder = canPickMany ? 'Tick the other files' : 'Choose the file';
  const reply =
    items.length > 0
      ? await vscode.window.showQuickPick([...items, browse], { title, placeHolder, canPickMany })
      : browse;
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
