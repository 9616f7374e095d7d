// Runs test/editor/*.test.ts inside a real VS Code: tsx test/editor/run.ts [NAME…] [--grep TEXT] [--bail] [--desktop | --code-server VERSION]
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { QUIET_SETTINGS } from '../../scripts/host/code-server';
import { findCodeApplication, howToInstallCode } from '../../scripts/host/desktop';
import { ensureHost } from '../../scripts/host/install';
import { hasDisplay } from '../../scripts/host/programs';
import { startWorkbench } from '../../scripts/host/workbench';

const root = path.resolve(__dirname, '../..');
const out = path.join(root, 'out/editor');
const MINUTES_ALLOWED = 20;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    grep: { type: 'string' },
    bail: { type: 'boolean' },
    desktop: { type: 'boolean' },
    'code-server': { type: 'string' },
  },
});

interface Session {
  workspace: string;
  scratch: string;
  debuggingPort: number;
  env: Record<string, string>;
}

async function bundleSuite() {
  const wanted = (file: string) =>
    positionals.length === 0 || positionals.some((name) => file.startsWith(path.basename(name)));
  const tests = fs.readdirSync(__dirname).filter((file) => file.endsWith('.test.ts') && wanted(file));
  if (tests.length === 0) throw new Error(`No file in test/editor starts with ${positionals.join(' or ')}.`);
  fs.rmSync(out, { recursive: true, force: true });
  await build({
    entryPoints: ['suite.ts', ...tests].map((file) => path.join(__dirname, file)),
    outdir: out,
    bundle: true,
    platform: 'node',
    packages: 'external',
    sourcemap: 'inline',
  });
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

/** The desktop VS Code, or nothing, after saying why. */
async function findDesktop() {
  if (values['code-server'] || process.env.POLYHEDRA_EDITOR_HOST) return undefined;
  if (process.env.VSCODE_EXECUTABLE) return process.env.VSCODE_EXECUTABLE;
  if (!hasDisplay()) return void console.log('There is no display for the desktop VS Code.');
  const failed = (error) =>
    void console.log(`VS Code could not be downloaded: ${error}\n${howToInstallCode()}`);
  return findCodeApplication() ?? downloadAndUnzipVSCode().catch(failed);
}

async function runOnDesktop(executable: string, { workspace, scratch, debuggingPort, env }: Session) {
  const settings = { ...QUIET_SETTINGS, 'files.simpleDialog.enable': true, 'window.dialogStyle': 'custom' };
  fs.mkdirSync(path.join(scratch, 'data/User'), { recursive: true });
  fs.writeFileSync(path.join(scratch, 'data/User/settings.json'), JSON.stringify(settings));
  await runTests({
    vscodeExecutablePath: executable,
    extensionDevelopmentPath: root,
    extensionTestsPath: path.join(out, 'suite.js'),
    extensionTestsEnv: env,
    launchArgs: [
      workspace,
      `--user-data-dir=${scratch}/data`,
      `--extensions-dir=${scratch}/extensions`,
      `--remote-debugging-port=${debuggingPort}`,
    ],
  });
}

async function runInCodeServer({ workspace, debuggingPort, env }: Session) {
  console.log('Running the editor suite in code-server and Chromium.');
  const host = ensureHost(values['code-server']);
  const workbench = await startWorkbench({ host, forTests: true, debuggingPort, env });
  try {
    const { page } = workbench;
    // In test mode, the workbench calls these two globals.
    await page.exposeFunction('codeAutomationLog', (_level: string, parts: unknown[]) => {
      const [first, ...rest] = parts;
      if (String(first).startsWith('| ')) console.log(String(first).slice(2), ...rest);
      else if (process.env.VERBOSE) console.log(...parts);
    });
    const ended = new Promise<void>((resolve, reject) => {
      page.exposeFunction('codeAutomationExit', () => resolve()).catch(reject);
      page.on('crash', () => reject(new Error('The browser page crashed.')));
      const late = new Error(`The editor suite did not end within ${MINUTES_ALLOWED} minutes.`);
      setTimeout(() => reject(late), MINUTES_ALLOWED * 60_000).unref();
    });
    const paths = { extensionDevelopmentPath: root, extensionTestsPath: path.join(out, 'suite.js') };
    await Promise.all([ended, workbench.open(workspace, paths)]);
  } finally {
    await workbench.close();
  }
}

async function main() {
  await bundleSuite();
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'suite-')));
  process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  const workspace = path.join(scratch, 'workspace');
  fs.mkdirSync(workspace);
  const receipt = path.join(scratch, 'passed');
  const debuggingPort = await freePort();
  const env = {
    SUITE_RECEIPT: receipt,
    SUITE_PORT: `${debuggingPort}`,
    SUITE_OPTIONS: JSON.stringify({ fgrep: values.grep, bail: values.bail }),
  };

  const session = { workspace, scratch, debuggingPort, env };
  const desktop = await findDesktop();
  if (values.desktop && !desktop) throw new Error('--desktop needs the desktop VS Code.');
  await (desktop ? runOnDesktop(desktop, session) : runInCodeServer(session));
  // The workbench reports success when its extension host dies, so only the suite's own word counts.
  if (!fs.existsSync(receipt))
    throw new Error('The editor suite failed, or ended early. VERBOSE=1 shows all logs.');
}

main().catch((error) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
