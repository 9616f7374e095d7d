// What a user does in the workbench, for tests and screenshots.
import type { FrameLocator, Page } from 'playwright-core';

/** Clicks the first entry of the open quick pick that holds this text. */
export async function pick(page: Page, text: string | RegExp, timeout?: number): Promise<void> {
  await page
    .locator('.quick-input-list .monaco-list-row:visible', { hasText: text })
    .first()
    .click({ timeout });
  await page.mouse.move(0, 0); // No stray tooltip in a screenshot.
}

/** Runs a command from the palette by its whole title, such as "Polyhedra: Compute skeleton". */
export async function palette(page: Page, title: string): Promise<void> {
  const whole = new RegExp(`^${title.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}$`);
  const label = page.locator('.quick-input-list .label-name:visible', { hasText: whole }).first();
  // An open palette does not learn of commands that are enabled later, and closes if an editor takes the focus.
  for (let tries = 5; ; tries--) {
    try {
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(`>${title}`, { timeout: 10_000 });
      await label.waitFor({ timeout: 10_000 });
      break;
    } catch (error) {
      if (tries === 0) throw error;
      await page.keyboard.press('Escape');
    }
  }
  await label.click();
  await page.mouse.move(0, 0);
}

/** Runs a command from our "More…" by its title. */
export async function more(page: Page, title: string): Promise<void> {
  await palette(page, 'Polyhedra: More…');
  await page
    .locator('.quick-input-list .label-name:visible', { hasText: /^(Compute skeleton|New polyhedron…)$/ })
    .first()
    .waitFor();
  await page.locator('.quick-input-box input').fill(title);
  await pick(page, title);
}

/** The content of the one open webview. */
export function webview(page: Page): FrameLocator {
  return page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
}
