import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { MENU_REQUEST, type CommandArguments, type MenuEntry, type MenuGroup } from '../../server/protocol';
import { currentFile, uriOf } from '../current-file';
import { OWN_COMMANDS } from '../own-commands';

/** In the order of the list. */
const HEADINGS: Record<MenuGroup, string> = {
  convert: 'Convert',
  view: 'Views',
  ask: 'About this set',
  several: 'With other files',
  new: 'A new file',
};

/** Lists every command that applies, and runs the one chosen on the same block. */
export async function showMore(
  client: LanguageClient,
  target: unknown,
  given?: CommandArguments,
): Promise<unknown> {
  // A file of another format will do for most commands.
  const hasFile = Boolean(uriOf(target) ?? currentFile() ?? vscode.window.activeTextEditor);
  const own = Object.entries(OWN_COMMANDS).flatMap(([id, { title, group, description = '' }]) =>
    group ? { id, title, group, description } : [],
  );
  const entries = [...(await client.sendRequest<MenuEntry[]>(MENU_REQUEST, {})), ...own].filter(
    ({ id, group }) => hasFile || group === 'new' || id === 'polyhedra.showLog',
  );
  const items = Object.entries(HEADINGS).flatMap(([group, label]) => [
    { label, kind: vscode.QuickPickItemKind.Separator, entry: undefined },
    ...entries
      .filter((entry) => entry.group === group)
      .map((entry) => ({ label: entry.title, description: entry.description, entry })),
  ]);
  const picked = await vscode.window.showQuickPick<(typeof items)[number]>(items, {
    placeHolder: hasFile
      ? 'Choose a command, or type to search'
      : 'Open an .ine or .ext file for the other commands',
    matchOnDescription: true,
  });
  if (!picked?.entry) return undefined;
  const { id, group } = picked.entry;
  return vscode.commands.executeCommand(id, ...(group === 'new' ? [] : [target, given]));
}
