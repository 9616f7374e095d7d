import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { CHECK_REPLY_REQUEST, PROMPT_REQUEST, type Prompt } from '../../server/protocol';
import { withoutIcons, withoutLinks } from '../plain-text';

/** Shows the questions that the server's operations ask. Their words may come from a user's file. */
export function showPrompts(client: LanguageClient): vscode.Disposable {
  return client.onRequest<unknown, void>(PROMPT_REQUEST, async (asked: Prompt) => {
    const { title, placeHolder, prompt, value } = asked;
    if ('id' in asked) {
      const validateInput = async (text: string): Promise<string | undefined> => {
        const fault = await client.sendRequest<string | null>(CHECK_REPLY_REQUEST, { id: asked.id, text });
        return fault === null ? undefined : withoutLinks(fault);
      };
      const box = { title, placeHolder, value, prompt: prompt && withoutLinks(prompt), validateInput };
      return (await vscode.window.showInputBox({ ...box, ignoreFocusOut: true })) ?? null;
    }
    const items = asked.items.map(({ label, description = '', picked }, index) => ({
      label: withoutIcons(label),
      description: withoutIcons(description),
      picked,
      index,
    }));
    const list = { title, placeHolder, canPickMany: asked.canPickMany, matchOnDescription: true };
    const chosen = await vscode.window.showQuickPick(items, list);
    return chosen ? [chosen].flat().map(({ index }) => index) : null;
  });
}
