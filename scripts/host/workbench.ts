import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright-core';
import { startCodeServer, type ServerOptions } from './code-server';
import { findChromium } from './desktop';
import { requirePrograms } from './programs';

export interface WorkbenchOptions extends ServerOptions {
  readonly viewport?: { width: number; height: number };
  readonly deviceScaleFactor?: number;
  /** Lets another process drive the same page. */
  readonly debuggingPort?: number;
}

export interface Workbench {
  readonly page: Page;
  readonly profile: string;
  /** Loads the workbench on a folder. `paths` are its start-up keys, such as `openFile`. */
  open(folder: string, paths?: Record<string, string>): Promise<void>;
  close(): Promise<void>;
}

/** A real VS Code: code-server in headless Chromium. Always `close` it. */
export async function startWorkbench(options: WorkbenchOptions): Promise<Workbench> {
  const { viewport = { width: 1280, height: 800 }, deviceScaleFactor, debuggingPort } = options;
  if (!findChromium()) requirePrograms('The editor host', { chromium: 'chromium' });
  const { origin, password, profile, stop } = await startCodeServer(options);
  const flags = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  if (debuggingPort) flags.push(`--remote-debugging-port=${debuggingPort}`);
  const browser = await chromium.launch({ executablePath: findChromium(), args: flags });
  const page = await browser.newPage({ viewport, deviceScaleFactor, locale: 'en-US' });
  page.setDefaultTimeout(60_000);
  await page.request.post(`${origin}/login`, { form: { password }, maxRedirects: 0 });
  const remote = (file: string): string =>
    `vscode-remote://${new URL(origin).host}${pathToFileURL(file).pathname}`;

  return {
    page,
    profile,
    async open(folder, paths = {}) {
      const payload = JSON.stringify(Object.entries(paths).map(([key, file]) => [key, remote(file)]));
      await page.goto(`${origin}/?${String(new URLSearchParams({ folder: path.resolve(folder), payload }))}`);
      await page.waitForSelector('.monaco-workbench .statusbar');
    },
    async close() {
      await browser.close();
      stop();
    },
  };
}
