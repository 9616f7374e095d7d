import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import * as vscode from 'vscode';
import { cube, file, TRIANGLE } from '../engine/preview/fixtures';
import { endless } from '../samples';
import { closeEverything, notification, openFile, replaceText, screenshot, until, workbench } from './editor';
import { allowSlowPreviews, withSetting } from './preview-settings';

describe('previews in the file', () => {
  let page: Page;
  before(async () => (page = await workbench()));
  allowSlowPreviews();
  afterEach(closeEverything);

  const lens = (text: RegExp) => page.locator('.codelens-decoration a', { hasText: text });
  const line = (text: RegExp) => page.locator('.view-line', { hasText: text }).first();
  const peeked = (text: RegExp) => page.locator('.peekview-widget .view-line', { hasText: text }).first();
  /** Ghost text is made by a style sheet, so it is not among the page's text. */
  const ghost = () =>
    line(/^end/).evaluate((element) =>
      [...element.querySelectorAll('span')]
        .map((span) => /^"([⇒≈].*)"$/.exec(getComputedStyle(span, '::after').content)?.[1] ?? '')
        .join('')
        .replace(/\s+/g, ' '),
    );

  it('sums up the result, lists its first rows after `end`, and follows an edit', async () => {
    const { document } = await openFile('cube.ine', cube(3));
    await lens(/^8\svertices\s·\sbounded\s·\sdimension\s3$/).waitFor();
    await until('ghost text', async () => /^⇒ \(\d, \d, \d\); .* … and \d more$/.test(await ghost()));
    assert.deepEqual([document.getText(), document.isDirty], [cube(3), false]);
    await replaceText(document, file('H', '-7 2'));
    await until('new ghost text', async () => (await ghost()) === '⇒ (7/2); ray (1)');
    await lens(/^1\svertex\s·\s1\sray/).waitFor();
  });

  it('takes the ghost text away when the file gets an error', async () => {
    const { document } = await openFile('broken.ine', TRIANGLE);
    await until('ghost text', ghost);
    await replaceText(document, TRIANGLE.replace('-3', 'oops'));
    await until('no ghost text', async () => (await ghost()) === '');
    await lens(/vertices/).waitFor({ state: 'hidden' });
  });

  it('peeks at the whole result on a click on the ghost text, but not beyond it', async () => {
    const editor = await openFile('peek.ine', file('H', '-7 2'));
    await lens(/^1\svertex/).waitFor();
    await until('ghost text', ghost);
    const { x, y, width, height } = (await line(/^end/).boundingBox())!;
    await page.mouse.click(x + width - 60, y + height / 2);
    await until('the cursor after `end`', () => editor.selection.active.isEqual(new vscode.Position(4, 3)));
    assert.equal(await page.locator('.peekview-widget').count(), 0);
    await page.mouse.click(x + 110, y + height / 2);
    await peeked(/^\s*1\s+7\/2/).waitFor();
    await screenshot('peek');
    await replaceText(editor.document, file('H', '-9 2'));
    await peeked(/^\s*1\s+9\/2/).waitFor();
  });

  it('keeps the ghost text visible in high contrast', () =>
    withSetting('workbench.colorTheme', 'Default High Contrast', async () => {
      await openFile('contrast.ine', TRIANGLE);
      await page.locator('.monaco-editor.hc-black').first().waitFor();
      await until('ghost text', ghost);
      const colour = await line(/^end/).evaluate(
        (element) =>
          [...element.querySelectorAll('span')]
            .map((span) => getComputedStyle(span, '::after'))
            .find(({ content }) => content.includes('⇒'))?.color,
      );
      assert.match(colour ?? '', /^rgb\(/, 'the colour is not opaque');
    }));

  it('peeks from the code lens too', async () => {
    await openFile('lens.ine', TRIANGLE);
    await lens(/^3\svertices/).click();
    await peeked(/^\s*1\s+0\s+1\/3/).waitFor();
  });

  it('hints at each row, and lists what it touches in a hover', async () => {
    await openFile('hints.ine', TRIANGLE);
    await line(/#4\s+x₁\s≤\s5\s+redundant/).waitFor();
    await line(/#3\s+2x₁\s\+\s3x₂\s≤\s1\s+facet\s·\s2\svertices/)
      .getByText(/facet/)
      .hover();
    await page.locator('.monaco-hover li', { hasText: '(0, 1/3)' }).waitFor();
    await screenshot('hint-hover');
  });

  it('offers the full run past the budget', () =>
    withSetting('polyhedra.preview.timeBudget', 0.001, async () => {
      await openFile('endless.ext', endless());
      await lens(/^No\spreview\swithin\s0.001\ss\s·\sRun\sin\sfull(\s·\sso\sfar:\s.+)?$/).click();
      await (await notification('Computing the skeleton')).getByRole('button', { name: 'Cancel' }).click();
    }));

  it('gives Compute skeleton the finished preview, under a setting that a real run would refuse', () =>
    withSetting('polyhedra.threads', 1000, async () => {
      await openFile('instant.ine', cube(13));
      await lens(/^8,192\svertices/).waitFor();
      await lens(/^Compute\sskeleton$/).click();
      await line(/8,192\svertices/).waitFor();
    }));

  it('goes away when turned off', async () => {
    await openFile('off.ine', TRIANGLE);
    await line(/redundant/).waitFor();
    await withSetting('polyhedra.preview.enabled', false, async () => {
      await lens(/vertices/).waitFor({ state: 'hidden' });
      await line(/redundant/).waitFor({ state: 'hidden' });
      assert.equal(await ghost(), '');
    });
  });
});
