import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { TRIANGLE } from '../samples';
import { closeEverything, inWorkspace, openFile, until, webview, workbench } from './editor';

describe('the table', () => {
  afterEach(closeEverything);

  it('marks the source, copies, and goes to the row, with names that stay text', async () => {
    const page = await workbench();
    const table = webview(page);
    await openFile('marked.ine', `* variables: "<b>a</b>" y\n${TRIANGLE}`);
    await vscode.commands.executeCommand('polyhedra.computeSkeleton');
    await vscode.commands.executeCommand('polyhedra.showTable');
    await table.getByRole('columnheader', { name: '<b>a</b>' }).waitFor();
    for (const order of ['ascending', 'descending']) {
      await table.getByRole('button', { name: 'Incidence' }).click();
      await table.locator(`[aria-sort=${order}]`, { hasText: 'Incidence' }).waitFor();
    }
    await table.getByLabel('Sort by variable').selectOption('y falling');
    await table.locator('#position-0', { hasText: '(0, 2)' }).click();
    await table.getByText('It touches 2 rows of marked.ine: 1 3.').waitFor();
    const marks = page.locator('.view-overlays [class*="TextEditorDecorationType"]');
    await until('two marks', async () => (await marks.count()) === 2);

    await table.getByRole('button', { name: 'CSV' }).click();
    await table.getByText('Copied 1 row.').waitFor();
    await table.getByRole('grid').press('Enter');
    await until('the row', () => {
      const editor = vscode.window.activeTextEditor;
      return editor?.document.lineAt(editor.selection.active.line).text === '1 0 2';
    });
    await page.locator('.statusbar-item', { hasText: /#\d: point \(.*a.* = 0, y = 2\)/ }).waitFor();

    await vscode.commands.executeCommand('workbench.action.files.save');
    await until('the saved result', () => vscode.window.activeTextEditor?.document.uri.scheme === 'file');
    await vscode.commands.executeCommand('polyhedra.showTable');
    await table.locator('#position-1').click();
    await table.getByText('It touches 2 rows of marked.ine').waitFor();
    const labels = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label));
    assert.deepEqual(labels.sort(), ['Table of marked.ext', 'marked.ext', 'marked.ine']);
  });

  it('scrolls by true rows through more than an element can hold, from the disk', async () => {
    const page = await workbench();
    const table = webview(page);
    const rows = Array.from({ length: 300_000 }, (_, row) => `1 ${row + 1}`);
    const text = `V-representation\nbegin\n${rows.length} 2 integer\n${rows.join('\n')}\nend\n`;
    await vscode.workspace.fs.writeFile(inWorkspace('long.ext'), Buffer.from(text));
    await vscode.commands.executeCommand('polyhedra.showTable', inWorkspace('long.ext'));
    await table.getByText('(1)', { exact: true }).click();
    await page.keyboard.press('End');
    await table.locator('[aria-selected=true]', { hasText: '(300000)' }).waitFor();
    assert.ok((await table.getByRole('row').count()) < 100);

    const top = async () => Number(await table.locator('#rows > *').first().getAttribute('data-position'));
    const last = await top();
    await page.mouse.wheel(0, -220);
    await until('ten rows up', async () => (await top()) === last - 10);
    await table.locator('#scroller').evaluate((bar) => (bar.scrollTop = bar.scrollHeight / 2));
    await until('the middle', async () => Math.abs((await top()) - 150_000) < 100);
  });
});
