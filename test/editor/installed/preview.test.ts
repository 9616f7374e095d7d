// Driven from outside, since a reload would end a suite that runs inside the editor.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { palette, webview } from '../../../scripts/host/gestures';
import { ensureHost } from '../../../scripts/host/install';
import { startWorkbench, type Workbench } from '../../../scripts/host/workbench';
import { packVsix } from '../../../scripts/vsix';
import { cube } from '../../engine/preview/fixtures';

describe('the picture, after a reload', function () {
  this.timeout(600_000).slow(60_000);
  let folder: string;
  let workbench: Workbench;
  const inside = (selector: string, hasText?: string) =>
    webview(workbench.page).locator(selector, { hasText });
  const axis = (name: string) => webview(workbench.page).getByLabel(`${name} axis`);
  const projected = (names: string) => inside('body:not(.stale) #notes', `to ${names}.`).waitFor();

  /** The editor's own command, which saves its state first. */
  async function reload() {
    const { page } = workbench;
    await page.locator('.view-lines').click();
    await Promise.all([
      page.waitForEvent('load', { timeout: 120_000 }),
      palette(page, 'Developer: Reload Window'),
    ]);
  }

  before(async function () {
    if (process.platform === 'win32') {
      console.warn(
        'Reloading the picture is NOT tested: that needs code-server, which does not run on Windows.',
      );
      this.skip();
    }
    folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'reloaded-')));
    fs.writeFileSync(path.join(folder, 'cube.ine'), cube(4));
    const vsix = packVsix(path.join(folder, 'polyhedra.vsix'));
    workbench = await startWorkbench({
      host: ensureHost(),
      vsix,
      settings: { 'polyhedra.preview.timeBudget': 30 },
    });
    await workbench.open(folder);
    await workbench.page.locator('.explorer-item', { hasText: 'cube.ine' }).dblclick();
    await workbench.page.locator('.editor-actions [aria-label^="Show picture"]').click();
  });
  after(async () => {
    await workbench?.close();
    if (folder) fs.rmSync(folder, { recursive: true });
  });

  it('is back with its variables and its view', async () => {
    await axis('First').selectOption('x₄');
    await projected('x₄, x₂, x₃');
    const view = () => inside('.axes').innerHTML();
    const first = await view();
    await inside('#stage').press('ArrowLeft');
    await inside('#labels').click();
    await inside('.labels').waitFor({ state: 'detached' });
    const turned = await view();
    assert.notEqual(turned, first);

    await reload();
    await projected('x₄, x₂, x₃');
    assert.equal(await view(), turned);
    assert.equal(await inside('.labels').count(), 0);
  });

  it('says so in a window without WebGL, and still draws in two dimensions', async () => {
    await workbench.page.addInitScript(`{
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
      };
    }`);
    await reload();
    await inside('#banner', 'needs WebGL').waitFor();
    await axis('Third').selectOption('none');
    await inside('.region polygon').waitFor();
    assert.equal(await inside('#banner').isVisible(), false);
  });
});
