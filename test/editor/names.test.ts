import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEverything, openFile, screenshot, until, webview, workbench } from './editor';
import { allowSlowPreviews } from './preview-settings';

const FARM = `* variables: wheat "**rye** $(zap) <b>"
H-representation
begin
4 3 real
0 1 0
0 0 1
12.5 -1.5 -2
6 -1 0
end
`;

describe('names of variables', () => {
  allowSlowPreviews();
  afterEach(closeEverything);

  it('stay text in hints, hovers, the picture and the result', async () => {
    const page = await workbench();
    const { document } = await openFile('farm.ine', FARM);
    const row = page.locator('.view-line', { hasText: /1\.5\swheat.*facet/ }).first();
    await row.waitFor();
    await vscode.commands.executeCommand('polyhedra.showPicture');
    await webview(page).locator('.axes text', { hasText: '**rye** $(zap) <b>' }).waitFor();
    await vscode.window.showTextDocument(document, {
      viewColumn: 1,
      selection: new vscode.Range(6, 11, 6, 11),
    });
    await vscode.commands.executeCommand('editor.action.showHover');
    await page
      .locator('.monaco-hover', { hasText: 'the coefficient of "**rye** $(zap) <b>"' })
      .first()
      .waitFor();
    await screenshot('names-picture');

    await vscode.commands.executeCommand('polyhedra.computeSkeleton');
    const result = await until('the result', () =>
      vscode.workspace.textDocuments.find(
        (each) => each.fileName.endsWith('farm.ext') && each.getText() !== '',
      ),
    );
    assert.match(result.getText(), /^1 0 {4}0\n1 6 {4}0\n1 6 {2}7\/4\n1 0 25\/4$/m);
    await page
      .locator('.view-line', { hasText: /wheat\s=\s6/ })
      .first()
      .waitFor();
    await screenshot('names-result');
  });
});
