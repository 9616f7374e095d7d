// The packaged extension, installed and driven from outside, since VS Code trusts every folder in test mode.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { palette, webview } from '../../../scripts/host/gestures';
import { ensureHost } from '../../../scripts/host/install';
import { startWorkbench, type Workbench } from '../../../scripts/host/workbench';
import { packVsix } from '../../../scripts/vsix';
import { cutCone, endless, rowsOf, TRIANGLE } from '../../samples';
import { until } from '../../until';

describe('the installed VSIX, in Restricted Mode', function () {
  this.timeout(600_000).slow(60_000);
  let folder: string;
  let vsix: string;
  let workbench: Workbench;
  let page: Page;

  const screenshot = (name: string) =>
    page.screenshot({ path: path.join(__dirname, `../../../out/screenshots/${name}.png`) });
  const progress = () =>
    page.locator('.notification-toast', { hasText: /Computing the skeleton.*\d+ of \d+ rows.*rays/ });
  const tab = (name: string) => page.locator(`.tab[data-resource-name="${name}"]`);
  async function open(name: string) {
    await palette(page, 'View: Focus First Editor Group');
    await page.locator('.explorer-item', { hasText: name }).dblclick();
    await tab(name).and(page.locator('.active')).waitFor();
  }

  before(async function () {
    if (process.platform === 'win32') {
      console.warn(
        'The installed VSIX is NOT tested: that needs code-server, which does not run on Windows.',
      );
      this.skip();
    }
    folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'installed-')));
    const files = { 'ccc7.ext': cutCone(7), 'ccc8.ext': endless(), 'triangle.ine': TRIANGLE };
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
    vsix = packVsix(path.join(folder, 'polyhedra.vsix'));
    const settings = {
      'security.workspace.trust.startupPrompt': 'never',
      // In a poor order and without a preview, the run lasts long enough for its progress to show.
      'polyhedra.order': 'lexmax',
      'polyhedra.threads': 2,
      'polyhedra.preview.timeBudget': 0.2,
    };
    workbench = await startWorkbench({ host: ensureHost(), vsix, restricted: true, settings });
    page = workbench.page;
    await workbench.open(folder);
    await page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  });
  afterEach(async function () {
    if (this.currentTest?.state === 'failed') await screenshot('failed-installed');
  });
  after(async () => {
    await workbench?.close();
    if (folder) fs.rmSync(folder, { recursive: true });
  });

  it('is under 2 MB, and holds what its manifest and its findings point to', () => {
    assert.ok(fs.statSync(vsix).size < 2_000_000);
    const extensions = path.join(workbench.profile, 'extensions');
    const home = path.join(
      extensions,
      fs.readdirSync(extensions).find((name) => name.startsWith('polyhedra.'))!,
    );
    const manifest = fs.readFileSync(path.join(home, 'package.json'), 'utf8');
    const named = [...manifest.matchAll(/"(?:main|icon|path|configuration|markdown)": "([^"$]+)"/g)].map(
      (match) => match[1],
    );
    assert.ok(named.length > 5);
    for (const file of [...named, 'LICENSE.txt', 'dist/NOTICES.txt', 'docs/findings.md']) {
      assert.ok(fs.existsSync(path.join(home, file)), file);
    }
  });

  it('has a page whose pictures load', async () => {
    await palette(page, 'View: Show Extensions');
    await page.locator('.extension-list-item', { hasText: 'Polyhedra' }).first().click();
    const pictures = webview(page).locator('img');
    await pictures.first().waitFor();
    await until('the pictures', () =>
      pictures.evaluateAll((all) => all.every((each) => each.naturalWidth > 0)),
    );
    assert.doesNotMatch(await webview(page).locator('body').innerText(), /npm start/);
    await screenshot('extension-page');
    await palette(page, 'View: Close All Editors');
    await palette(page, 'View: Show Explorer');
  });

  it('computes ccc7 from the palette, with visible progress', async () => {
    await open('ccc7.ext');
    await palette(page, 'Polyhedra: Compute skeleton');
    await progress().waitFor();
    await screenshot('progress');
    await tab('ccc7.ine').waitFor({ timeout: 300_000 });
    await page
      .locator('.view-line', { hasText: /38,780\sfacets/ })
      .first()
      .waitFor();
    await screenshot('ccc7');
    assert.equal(await tab('ccc7.ine').count(), 1);
    await palette(page, 'File: Save');
    const saved = path.join(folder, 'ccc7.ine');
    await until(
      'the saved result',
      () => fs.existsSync(saved) && /\nend\s*$/.test(fs.readFileSync(saved, 'utf8')),
    );
    assert.equal(new Set(rowsOf(fs.readFileSync(saved, 'utf8'))).size, 38_780);
  });

  it('cancels a second run', async () => {
    await open('ccc8.ext');
    await palette(page, 'Polyhedra: Compute skeleton');
    await progress().getByRole('button', { name: 'Cancel' }).click();
    await until('the run to be logged as cancelled', () => {
      const logs = fs.readdirSync(workbench.profile, { recursive: true, encoding: 'utf8' });
      const ours = logs.filter((file) => path.basename(file) === 'Polyhedra.log');
      return ours.some((file) =>
        /ccc8\.ext: Cancelled/.test(fs.readFileSync(path.join(workbench.profile, file), 'utf8')),
      );
    });
    await progress().waitFor({ state: 'hidden' });
    assert.equal(await tab('ccc8.ine').count(), 0);
  });

  it('previews and draws a file', async () => {
    await open('triangle.ine');
    await page.locator('.codelens-decoration', { hasText: /3\svertices/ }).waitFor();
    await palette(page, 'Polyhedra: Show picture');
    await webview(page).getByText('(3, 0)').first().waitFor();
  });
});
