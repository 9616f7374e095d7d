// Helpers for tests that run inside VS Code's extension host.
import path from 'node:path';
import { chromium, type Page } from 'playwright-core';
import * as vscode from 'vscode';
import { until } from '../until';

export { more, palette, pick, webview } from '../../scripts/host/gestures';
export { until };

// Each test file is a bundle of its own, and all share one connection.
const shared = globalThis as { workbenchPage?: Promise<Page> };

/** The workbench that these tests run in, for Playwright. Monaco draws spaces as U+00A0: match them with \s. */
export function workbench(): Promise<Page> {
  return (shared.workbenchPage ??= chromium
    .connectOverCDP(`http://127.0.0.1:${process.env.SUITE_PORT}`)
    .then((browser) => browser.contexts().flatMap((context) => context.pages())[0]));
}

/** Saves out/screenshots/NAME.png. */
export async function screenshot(name: string) {
  await (await workbench()).screenshot({ path: path.join(__dirname, '../screenshots', `${name}.png`) });
}

/** Waits for a notification in their list, since newer editors show no toast during a test. */
export async function notification(text: RegExp | string) {
  const page = await workbench();
  const item = page.locator('.notifications-center .notification-list-item:visible', { hasText: text });
  await until(
    `the notification ${text}`,
    async () => {
      await vscode.commands.executeCommand('notifications.showList');
      return item.count();
    },
    60,
  );
  return item;
}

/** The place of a file in the suite's throw-away workspace. */
export function inWorkspace(name: string) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
}

/** Writes a file into the workspace, and shows it in the first column. */
export async function openFile(name: string, text: string) {
  await vscode.workspace.fs.writeFile(inWorkspace(name), Buffer.from(text));
  return vscode.window.showTextDocument(inWorkspace(name), { viewColumn: 1, preview: false });
}

export async function replaceText(document: vscode.TextDocument, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}

/** Changes a user setting, given by its whole name; `undefined` restores the default. */
export async function configure(name: string, value: unknown) {
  await vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
}

const photographed = new WeakSet<Mocha.Test>();

/** A hook. Only its first call for a test counts, since a later one may find the editors closed. */
export async function photographFailure(this: Mocha.Context | void) {
  const test = this?.currentTest;
  if (test?.state !== 'failed' || photographed.has(test)) return;
  photographed.add(test);
  await screenshot(`failed-${test.title.replace(/\W+/g, '-')}`);
}

/** Closes all editors without saving, and clears notifications. It runs after each test file. */
export async function closeEverything(this: Mocha.Context | void) {
  await photographFailure.call(this);
  const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs).length;
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  for (let tries = 100; tries > 0 && tabs() > 0; tries--) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('notifications.clearAll');
  await vscode.commands.executeCommand('notifications.hideList');
}
