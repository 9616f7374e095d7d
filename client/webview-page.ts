import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';

/**
 * Fills a webview with a body of ours, and with dist/NAME.js and dist/NAME.css. Nothing from a user's file is ever
 * in the body: that arrives in messages, and is set as text.
 */
export function loadPage(
  webview: vscode.Webview,
  extensionUri: vscode.Uri,
  name: string,
  body: string,
): void {
  const folder = vscode.Uri.joinPath(extensionUri, 'dist');
  const resource = (ending: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, name + ending)).toString();
  const nonce = randomBytes(16).toString('hex');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    // A PNG is made by drawing the SVG onto a canvas.
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policy}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="stylesheet" href="${resource('.css')}" />
    <title>${name}</title>
  </head>
  <body>${body}<script nonce="${nonce}" src="${resource('.js')}"></script></body>
</html>`;
}
