import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import * as vscode from 'vscode';
import { canListProcesses, childrenOf } from '../processes';
import { cube, endless, rowsOf, SEGMENT, SEGMENT_VERTICES, TRIANGLE, TRIANGLE_VERTICES } from '../samples';
import {
  closeEverything,
  configure,
  inWorkspace,
  notification,
  openFile,
  more,
  palette,
  pick,
  replaceText,
  screenshot,
  until,
  workbench,
} from './editor';

describe('commands', () => {
  let page: Page;
  before(async () => (page = await workbench()));
  beforeEach(closeEverything);

  const command = (title: string) =>
    title === 'Compute skeleton' ? palette(page, `Polyhedra: ${title}`) : more(page, title);
  const result = (name: string) =>
    until(`the editor of ${name}`, () =>
      vscode.window.visibleTextEditors.find(
        ({ document }) =>
          document.isUntitled && path.basename(document.fileName) === name && document.getText() !== '',
      ),
    );
  const textOf = async (name: string) => (await result(name)).document.getText();
  async function answer(prompt: string, text: string) {
    await page.locator('.quick-input-message', { hasText: prompt }).waitFor();
    await page.locator('.quick-input-box input').fill(text);
    await page.keyboard.press('Enter');
  }

  describe('Compute skeleton', () => {
    it('opens the result of the unsaved text beside it, and saves it under the matching name', async () => {
      const source = await openFile('triangle.ine', SEGMENT);
      await replaceText(source.document, TRIANGLE);
      await command('Compute skeleton');
      const { document, viewColumn } = await result('triangle.ext');
      assert.deepEqual([document.languageId, viewColumn], ['polyhedra', 2]);
      assert.match(document.getText(), /^\* .*3 vertices/m);
      await screenshot('result');

      await vscode.commands.executeCommand('workbench.action.files.save');
      const saved = inWorkspace('triangle.ext').fsPath;
      await until(
        'the saved file',
        () => fs.existsSync(saved) && fs.readFileSync(saved, 'utf8').includes('\nend'),
      );
      assert.deepEqual(rowsOf(fs.readFileSync(saved, 'utf8')), TRIANGLE_VERTICES);
    });

    it('runs from the title bar on the block at the cursor, and avoids a name that is taken', async () => {
      fs.writeFileSync(inWorkspace('pair.ext').fsPath, 'mine');
      const source = await openFile('pair.ine', TRIANGLE + SEGMENT);
      source.selection = new vscode.Selection(10, 0, 10, 0);
      await page.locator('.editor-actions [aria-label^="Compute skeleton"]').click();
      assert.deepEqual(rowsOf(await textOf('pair-2.ext')), SEGMENT_VERTICES);
    });

    it('runs from its code lens on a document that has no file', async () => {
      const document = await vscode.workspace.openTextDocument({ language: 'polyhedra', content: TRIANGLE });
      await vscode.window.showTextDocument(document);
      await page.locator('.codelens-decoration a', { hasText: /Compute\sskeleton/ }).click();
      assert.deepEqual(rowsOf(await textOf(`${document.fileName}.ext`)), TRIANGLE_VERTICES);
    });

    it('refuses a file with errors, whose name stays text', async function () {
      if (process.platform === 'win32') this.skip(); // No file name there holds a colon.
      await openFile('[click](command:noop).ine', TRIANGLE.replace('-3', 'x'));
      await command('Compute skeleton');
      const refusal = await notification(/click.*command:noop/);
      await screenshot('refusal');
      assert.equal(await refusal.locator('.notification-list-item-message a').count(), 0);
      assert.equal(vscode.window.tabGroups.all.length, 1);
    });

    it('says where a large result went', async () => {
      await configure('polyhedra.largestResultInEditor', 0.01);
      try {
        await openFile('big.ine', cube(10));
        await command('Compute skeleton');
        await notification(/1,024 vertices.*too large.*big\.ext/);
        assert.equal(rowsOf(fs.readFileSync(inWorkspace('big.ext').fsPath, 'utf8')).length, 1024);
      } finally {
        await configure('polyhedra.largestResultInEditor', undefined);
      }
    });

    it('takes options from a menu, and logs the statistics', async () => {
      await openFile('tuned.ine', cube(4));
      await command('Compute skeleton with options…');
      await pick(page, /^Order/);
      await pick(page, 'maxcutoff');
      await page.locator('.quick-input-list', { hasText: /Order\s*maxcutoff/ }).waitFor();
      await screenshot('options');
      await pick(page, 'Compute');
      assert.equal(rowsOf(await textOf('tuned.ext')).length, 16);
      await command('Show statistics and log');
      await page.locator('.output-view .view-line', { hasText: 'maxcutoff' }).waitFor();
      await screenshot('statistics');
      await vscode.commands.executeCommand('workbench.action.closePanel');
    });

    it('takes no program from the workspace', async () => {
      const settings = inWorkspace('.vscode/settings.json');
      const launcher = 'no-such-launcher';
      const smuggled = { engine: 'mplrs', mplrs: { launcher }, order: 'maxpairs' };
      const values = { 'polyhedra.engine': 'mplrs', 'polyhedra.mplrs.launcher': launcher };
      try {
        for (const content of [{ polyhedra: smuggled }, { ...values, 'polyhedra.order': 'minpairs' }]) {
          const order = 'polyhedra' in content ? 'maxpairs' : 'minpairs';
          await vscode.workspace.fs.writeFile(settings, Buffer.from(JSON.stringify(content)));
          await until(
            'the settings',
            () => vscode.workspace.getConfiguration('polyhedra').get('order') === order,
          );
          await openFile('guarded.ine', TRIANGLE);
          const outcome = await vscode.commands.executeCommand<{ statistics: { order: string } }>(
            'polyhedra.computeSkeleton',
          );
          assert.equal(outcome?.statistics.order, order);
        }
      } finally {
        await vscode.workspace.fs.delete(settings);
      }
    });

    it('survives the death of the server in mid-run', async function () {
      if (!canListProcesses) this.skip();
      await openFile('doomed.ext', endless());
      await command('Compute skeleton');
      await notification(/rays/);
      const [server] = childrenOf(process.pid, path.join('dist', 'server.js'));
      process.kill(server, 'SIGKILL');
      await notification('language server stopped during the run');
      await vscode.commands.executeCommand('notifications.hideList');
      await openFile('after.ine', TRIANGLE);
      await command('Compute skeleton');
      assert.deepEqual(rowsOf(await textOf('after.ext')), TRIANGLE_VERTICES);
    });
  });

  it('minimizes, and measures', async () => {
    await openFile('a.ine', TRIANGLE.replace('3 3 integer', '4 3 integer\n9 1 0'));
    await command('Minimize (remove redundant rows)');
    assert.deepEqual(rowsOf(await textOf('a-minimal.ine')), rowsOf(TRIANGLE));
    await command('Compute volume');
    assert.match(await textOf('a-minimal-volume.txt'), /^3\r?\n/);
  });

  it('keeps its commands for the last file while a text result has the focus', async () => {
    await openFile('left.ine', SEGMENT);
    await vscode.workspace.fs.writeFile(inWorkspace('middle.ine'), Buffer.from(TRIANGLE));
    await vscode.window.showTextDocument(inWorkspace('middle.ine'), { viewColumn: 2 });
    await command('Compute volume');
    const volume = await result('middle-volume.txt');
    await textOf('middle-volume.txt');
    await until(
      'the focus on the result',
      () => vscode.window.activeTextEditor?.document === volume.document,
    );
    await command('Minimize (remove redundant rows)');
    assert.deepEqual(rowsOf(await textOf('middle-minimal.ine')), rowsOf(TRIANGLE));
  });

  it('projects onto the ticked variables', async () => {
    await openFile('b.ine', TRIANGLE);
    await command('Project…');
    await pick(page, 'variable 2');
    await page.locator('.quick-input-action', { hasText: 'OK' }).first().click();
    assert.deepEqual(rowsOf(await textOf('b-projected.ine')), ['0 1', '2 -1']);
  });

  it('optimizes a typed objective', async () => {
    await openFile('c.ine', TRIANGLE);
    await command('Optimize…');
    await pick(page, 'Maximize');
    await answer('2 coefficients', '1 0 7/2');
    assert.match(await textOf('c-optimum.txt'), /^8\r?\n/);
  });

  it('verifies against another open file', async () => {
    await openFile('other.ine', TRIANGLE.replace('6 -2', '7 -2'));
    await openFile('d.ine', TRIANGLE);
    await command('Verify against another file…');
    await pick(page, 'other.ine');
    assert.match(await textOf('d-verdict.txt'), /differ/i);
  });

  it('intersects with the files that are ticked, open or not', async () => {
    const bound = (row: string) => `H-representation\nbegin\n1 3 integer\n${row}\nend\n`;
    await vscode.workspace.fs.writeFile(inWorkspace('narrow.ine'), Buffer.from(bound('1 -1 0')));
    await openFile('low.ine', bound('1 0 -1'));
    await openFile('several.ine', TRIANGLE);
    await command('Intersect with other files…');
    for (const name of ['low.ine', 'narrow.ine']) {
      await page.locator('.quick-input-title', { hasText: 'Intersect' }).waitFor();
      await page.locator('.quick-input-box input').fill(name);
      await pick(page, name);
    }
    await page.locator('.quick-input-action', { hasText: 'OK' }).first().click();
    assert.deepEqual(rowsOf(await textOf('several-intersection.ine')), [
      '0 0 1',
      '0 1 0',
      '1 -1 0',
      '1 0 -1',
    ]);
  });

  it('counts faces when no dimension is typed', async () => {
    await openFile('counted.ine', TRIANGLE);
    await command('Count faces…');
    await answer('Leave it empty', '');
    assert.match(await textOf('counted-faces.txt'), /3 3/);
  });

  it('opens the side files behind the result', async () => {
    await openFile('e.ine', TRIANGLE);
    await command('Compute incidence and adjacency…');
    await page.locator('.quick-input-action', { hasText: 'OK' }).first().click();
    await pick(page, 'side files');
    await result('e.ext');
    const labels = vscode.window.tabGroups.all[1].tabs.map((tab) => tab.label);
    assert.deepEqual(labels.sort(), ['e.ead', 'e.ecd', 'e.ext', 'e.iad', 'e.icd']);
  });

  it('exports, and imports the unsaved export', async () => {
    await openFile('f.ine', TRIANGLE);
    await command('Export…');
    await page.locator('.quick-input-list', { hasText: 'porta' }).waitFor();
    await screenshot('export');
    await pick(page, 'Normaliz');
    assert.match(await textOf('f.in'), /amb_space/);
    await command('Import…');
    await pick(page, 'f.in');
    assert.deepEqual(rowsOf(await textOf('f-2.ine')), rowsOf(TRIANGLE));
  });

  it("imports a table from the explorer's menu, and asks what its rows are", async () => {
    fs.writeFileSync(inWorkspace('crops.csv').fsPath, 'Harvest\nwheat;rye\n0;0\n2,5;0\n0;4\n');
    await vscode.commands.executeCommand('revealInExplorer', inWorkspace('crops.csv'));
    await page.locator('.explorer-item', { hasText: 'crops.csv' }).click({ button: 'right' });
    const item = page.locator('.context-view .action-item', { hasText: 'Import…' });
    await item.hover();
    await screenshot('import-menu');
    await item.click({ delay: 200 });
    await page.locator('.quick-input-list', { hasText: 'convex hull' }).waitFor();
    await screenshot('import-rows');
    await pick(page, 'points');
    const text = await textOf('crops.ext');
    assert.match(text, /variables: wheat rye/);
    assert.deepEqual(rowsOf(text), ['1 0 0', '1 0 4', '1 5/2 0']);
  });

  it('imports a table on the way to any other command', async () => {
    await openFile('cloud.csv', 'x,y\n0,0\n2,0\n0,4\n');
    await command('Compute volume');
    assert.match(await textOf('cloud-volume.txt'), /^4\n/);
  });

  it('imports a table from the clipboard, as a block at the cursor', async () => {
    const { document } = await openFile('pasted.ine', '');
    await vscode.env.clipboard.writeText('wheat\trye\t\t\n2\t3\t<=\t6\n1\t0\t>=\t0\n0\t1\t>=\t0\n');
    await command('Paste as polyhedron');
    await until('the block', () => document.getText().includes('end'));
    await screenshot('pasted');
    assert.deepEqual(rowsOf(document.getText()), rowsOf(TRIANGLE));
  });

  it('makes new polyhedra, and refuses an impossible size at the prompt', async () => {
    await command('New polyhedron…');
    await pick(page, 'Cross polytope');
    await answer('The dimension', '99');
    await answer('limit', '4');
    assert.equal(rowsOf(await textOf('cross4.ine')).length, 16);

    await command('New polyhedron…');
    await pick(page, 'From inequalities');
    await answer('separated by commas', 'x >= 0, y >= 0, 2x + 3y <= 6');
    assert.deepEqual(rowsOf(await textOf('polyhedron.ine')), rowsOf(TRIANGLE));
  });

  it('shows the set at the cursor in the status bar, for our files only', async () => {
    const item = page.locator('.statusbar-item[id$="polyhedra.status"]');
    const editor = await openFile('g.ine', TRIANGLE + SEGMENT);
    await item.filter({ hasText: /dimension 2.*rank 2/ }).waitFor();
    await screenshot('status');
    editor.selection = new vscode.Selection(10, 0, 10, 0);
    await item.filter({ hasText: /dimension 1.*rank 1/ }).waitFor();
    await openFile('g.txt', TRIANGLE);
    await item.waitFor({ state: 'hidden' });
  });
});
