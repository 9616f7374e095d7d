// What VS Code loads as `extensionTestsPath`.
import fs from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import Mocha from 'mocha';
import { closeEverything, photographFailure } from './editor';

export async function run() {
  // The mark tells the suite's lines from the workbench's own chatter.
  Mocha.reporters.Base.consoleLog = (...parts: unknown[]) => console.log(`| ${format(...parts)}`);
  const mocha = new Mocha({
    timeout: 120_000,
    slow: 10_000,
    color: false,
    failZero: true,
    ...JSON.parse(process.env.SUITE_OPTIONS ?? '{}'),
    rootHooks: { afterEach: photographFailure },
  });
  mocha.suite.on('post-require', () => {
    mocha.suite.suites.at(-1)?.afterAll(closeEverything);
  });
  for (const file of fs.readdirSync(__dirname).sort()) {
    if (file.endsWith('.test.js')) mocha.addFile(path.join(__dirname, file));
  }
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed.`);
  if (process.env.SUITE_RECEIPT) fs.writeFileSync(process.env.SUITE_RECEIPT, '');
}
