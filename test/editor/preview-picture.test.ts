import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Page } from 'playwright-core';
import * as vscode from 'vscode';
import { cube, file, TRIANGLE } from '../engine/preview/fixtures';
import {
  closeEverything,
  inWorkspace,
  openFile,
  palette,
  replaceText,
  until,
  webview,
  workbench,
} from './editor';
import { allowSlowPreviews, withSetting } from './preview-settings';

describe('the picture', () => {
  let page: Page;
  before(async () => (page = await workbench()));
  allowSlowPreviews();
  afterEach(closeEverything);

  const inside = (selector: string, hasText?: string | RegExp) =>
    webview(page).locator(selector, { hasText });
  const captioned = (text: string) => inside('body:not(.stale) #caption', text).waitFor();
  async function show(name: string, text: string, caption: string) {
    const editor = await openFile(name, text);
    await vscode.commands.executeCommand('polyhedra.showPicture');
    await captioned(caption);
    return editor;
  }
  const putCursorOnRow = (editor: vscode.TextEditor, row: number) =>
    (editor.selection = new vscode.Selection(row + 2, 0, row + 2, 0));
  async function middleOf(selector: string) {
    const { x, y, width, height } = (await inside(selector).first().boundingBox())!;
    return [x + width / 2, y + height / 2] as const;
  }
  async function saved(name: string, start: () => Promise<unknown>) {
    await start();
    const input = page.locator('.quick-input-box input');
    await until('the suggested name', async () => (await input.inputValue()).endsWith(name));
    await page.locator('.quick-input-action').getByText('OK').click();
    const { fsPath } = inWorkspace(name);
    return until(
      'the saved picture',
      () => fs.existsSync(fsPath) && fs.statSync(fsPath).size > 0 && fs.readFileSync(fsPath),
    );
  }

  it('opens from the title bar, follows edits, and says when it cannot', async () => {
    const { document } = await openFile('<b>&$(x).ine', TRIANGLE);
    await page.locator('.editor-actions [aria-label^="Show picture"]').click();
    await captioned('Triangle · 3 vertices');
    await inside('.labels text', '(0, 1/3)').waitFor();
    await replaceText(document, file('H', '0 1 0; 0 -1 1'));
    await captioned('Wedge');
    assert.equal(await inside('.arrows polygon').count(), 2);
    await replaceText(document, TRIANGLE.replace('-3', '<i>3'));
    await inside('.stale #banner', /line 6 has an error.*<i>3/).waitFor();
    await replaceText(document, file('H', '-1 1 0 0; 0 -1 0 0'));
    await captioned('The empty set');
    await replaceText(document, file('H', '0 1; 5 -2'));
    await inside('body:not(.stale) .labels text', '(5/2)').waitFor();
  });

  it('lights the row at the cursor, shows exact values on hover, and goes to the row on a click', async () => {
    const editor = await show('points.ext', file('V', '1 0 0; 1 22/7 0; 1 0 3'), 'Triangle');
    putCursorOnRow(editor, 2);
    await inside('#cursor', 'Row 2: vertex (22/7, 0)').waitFor();
    const spot = await middleOf('.lit circle');
    putCursorOnRow(editor, 1);
    await inside('#cursor', 'Row 1').waitFor();
    await page.mouse.move(...spot);
    await inside('#tooltip', /Vertex · row 2\s*\(22\/7, 0\)/).waitFor();
    await page.mouse.click(...spot);
    await until('the row to be selected', () => editor.document.getText(editor.selection) === '1 22/7 0');
  });

  it('goes along with the cursor to another block', async () => {
    const editor = await show('blocks.ine', TRIANGLE + cube(2), 'Triangle');
    putCursorOnRow(editor, 10);
    await captioned('Polygon · 4 vertices');
  });

  it('shows a solid that turns and zooms, whose facets lead to their rows', async () => {
    const editor = await show('solid.ine', cube(3), 'Polytope · 8 vertices · 12 edges · 6 facets');
    putCursorOnRow(editor, 6);
    await inside('#cursor', 'Row 6: facet x₃ ≤ 1').waitFor();
    const outline = () => inside('.lit polygon').getAttribute('points');
    for (const gesture of [
      async () => {
        await page.mouse.move(...(await middleOf('#stage')));
        await page.mouse.down();
        await page.mouse.move(...((await middleOf('#stage')).map((each) => each + 30) as [number, number]));
        await page.mouse.up();
      },
      () => page.mouse.wheel(0, 100),
      () => page.keyboard.press('ArrowLeft'),
      () => page.keyboard.press('+'),
    ]) {
      const before = await outline();
      await gesture();
      await until('the view to change', async () => (await outline()) !== before);
    }
    const top = await middleOf('.lit polygon');
    putCursorOnRow(editor, 1);
    await inside('#cursor', 'Row 1').waitFor();
    await page.mouse.click(...top);
    await until('the row to be selected', () => editor.document.getText(editor.selection) === '1 0 0 -1');
  });

  it('steps through its parts and goes to a row from the keyboard', async () => {
    const editor = await show('keys.ext', file('V', '1 4; 1 9'), 'Segment');
    await inside('#stage').focus();
    await page.keyboard.press('n');
    const [, row] = /^Vertex · row (\d)/.exec(await inside('#tooltip').innerText())!;
    await page.keyboard.press('Enter');
    await until('the row to be selected', () => editor.selection.active.line === Number(row) + 2);
    await page.keyboard.press('l');
    await inside('.labels').waitFor({ state: 'detached' });
  });

  it('projects to the variables that the user picks', async () => {
    const editor = await show(
      'simplex.ine',
      file('H', '0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0; 0 0 0 0 1; 1 -1 -2 -3 -4'),
      'Polytope',
    );
    await webview(page).getByLabel('Third axis').selectOption('none');
    await webview(page).getByLabel('First axis').selectOption('x₄');
    await inside('body:not(.stale) #notes', 'Exact projection from 4 variables to x₄, x₂.').waitFor();
    await inside('.labels text', '(1/4, 0)').waitFor();
    putCursorOnRow(editor, 5);
    await inside('#cursor', 'Row 5: the projection of its face is lit.').waitFor();
    assert.equal(await inside('.lit polygon').count(), 1);
  });

  it('is saved as SVG and as PNG', async () => {
    const { document } = await show('saved.ine', TRIANGLE, 'Triangle');
    const svg = String(await saved('saved.svg', () => inside('#svg').click()));
    assert.match(svg, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*<polygon.*>\(0, 1\/3\)<\/text>/);
    await replaceText(document, cube(3));
    await captioned('Polytope');
    // The command is offered only while the picture has the focus, which the first dialog may have moved.
    await page.locator('.tab', { hasText: 'Picture of saved.ine' }).click();
    const png = await saved('saved.png', () => palette(page, 'Polyhedra: Save picture as PNG…'));
    const [red, , blue] = await page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
        context.drawImage(image, 0, 0);
        return [...context.getImageData(image.width / 2 - 40, image.height / 2 + 40, 1, 1).data];
      },
      [...png],
    );
    assert.ok(blue > red + 50, 'the middle of the image is not the blue of the solid');
  });

  it('follows the theme', async () => {
    await show('theme.ine', TRIANGLE, 'Triangle');
    for (const [theme, colour] of [
      ['Default Light Modern', '#0f4a8a'],
      ['Default High Contrast', '#ffffff'],
    ]) {
      await withSetting('workbench.colorTheme', theme, () => inside(`.edges[stroke="${colour}"]`).waitFor());
    }
  });

  it('runs no script but its own', async () => {
    await show('policy.ine', TRIANGLE, 'Triangle');
    const refused = await inside('body').evaluate(
      (body) =>
        new Promise((resolve) => {
          document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
          body.append(
            Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }),
          );
          if (document.title === 'ran') resolve('nothing');
        }),
    );
    assert.equal(refused, 'script-src-elem');
  });
});
