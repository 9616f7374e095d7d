// `npm start` opens an editor with the extension on examples/. `npm start -- FILE` computes in the terminal.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { startCodeServer } from './host/code-server';
import { findCodeCommand, howToInstallCode } from './host/desktop';
import { ensureHost } from './host/install';
import { hasDisplay } from './host/programs';
import { packVsix } from './vsix';

const root = path.resolve(__dirname, '..');
const examples = path.join(root, 'examples');

function compute(parameters: string[]): number | null {
  // npm runs scripts in the checkout, but a file is named from where the user stands.
  const command = [path.join(root, 'dist/cli.js'), 'compute', ...parameters];
  return spawnSync(process.execPath, command, { cwd: process.env.INIT_CWD, stdio: 'inherit' }).status;
}

function openDesktop(code: string): number | null {
  console.log(`Opening ${examples} in VS Code.`);
  if (!hasDisplay()) console.log('If no window can open here, use: npm start -- --browser');
  const parameters = ['--new-window', `--extensionDevelopmentPath=${root}`, examples];
  if (process.platform !== 'win32') return spawnSync(code, parameters, { stdio: 'inherit' }).status;
  // There it is a batch file, which only a shell can run.
  const line = [code, ...parameters].map((part) => `"${part}"`).join(' ');
  return spawnSync(line, { shell: true, stdio: 'inherit' }).status;
}

async function serve(): Promise<void> {
  const host = ensureHost();
  const vsix = packVsix(path.join(root, 'polyhedra.vsix'));
  const { origin, password } = await startCodeServer({ host, vsix, folder: examples });
  console.log(`
Polyhedra is running in code-server, for this machine only.

  Open       ${origin}/
  Password   ${password}

Open a file there, press F1 and run "Polyhedra: Compute skeleton". Ctrl+C here stops it.`);
}

async function main(parameters: string[]): Promise<void> {
  const code = findCodeCommand();
  if (parameters[0] === '--browser') await serve();
  else if (parameters.length > 0) process.exitCode = compute(parameters) ?? 1;
  else if (code) process.exitCode = openDesktop(code) ?? 1;
  else {
    if (hasDisplay()) console.log(howToInstallCode());
    await serve();
  }
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
});
