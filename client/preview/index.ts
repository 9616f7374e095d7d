import * as vscode from 'vscode';
import { State, type LanguageClient } from 'vscode-languageclient/node';
import { GHOSTS, PEEK_COMMAND, PICTURE_COMMAND } from '../../server/protocol';
import type { BlockAddress, GhostsParameters } from '../../server/protocol';
import { onBlock } from './ask';
import { GhostText } from './ghost-text';
import type { ImageFormat, Subject } from './messages';
import { Peek } from './peek';
import { PicturePanel } from './picture-panel';
import { showRowFormula } from './row-formula';

const VIEW_TYPE = 'polyhedra.picture';

/** Ghost text, the peek and the picture. Code lenses and inlay hints need nothing here. */
export function activatePreviews(extension: vscode.ExtensionContext, client: LanguageClient): void {
  const ghostText = new GhostText();
  const peek = new Peek(client);
  const pictures = new Map<string, PicturePanel>();

  const adopt = (panel: vscode.WebviewPanel, subject: Subject): void => {
    pictures.get(subject.uri)?.panel.dispose();
    pictures.set(subject.uri, new PicturePanel(panel, subject, client, extension.extensionUri));
    panel.onDidDispose(() => pictures.delete(subject.uri));
  };
  const showPicture = (address: BlockAddress): void => {
    const open = pictures.get(address.uri);
    if (!open) {
      const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      return adopt(vscode.window.createWebviewPanel(VIEW_TYPE, '', place), address);
    }
    open.panel.reveal();
    open.turnTo({ block: address.block });
  };
  const save = (format: ImageFormat): void => {
    const source = vscode.window.activeTextEditor?.document.uri.toString() ?? '';
    const picture = [...pictures.values()].find(({ panel }) => panel.active) ?? pictures.get(source);
    if (picture?.panel.visible) picture.export(format);
    else void vscode.window.showInformationMessage('Show a picture first.');
  };

  extension.subscriptions.push(
    ghostText,
    peek,
    showRowFormula(client),
    onBlock(client, PICTURE_COMMAND, showPicture),
    onBlock(client, PEEK_COMMAND, (address) => peek.open(address)),
    vscode.commands.registerCommand('polyhedra.savePictureAsPng', () => save('png')),
    vscode.commands.registerCommand('polyhedra.savePictureAsSvg', () => save('svg')),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel(panel, state?: { subject?: Subject }) {
        if (state?.subject) adopt(panel, state.subject);
        else panel.dispose();
        return Promise.resolve();
      },
    }),
    client.onNotification(GHOSTS, (parameters: GhostsParameters) => {
      ghostText.show(parameters);
      peek.refresh(parameters.uri);
    }),
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) pictures.forEach((picture) => picture.refresh());
      else ghostText.clear();
    }),
  );
}
