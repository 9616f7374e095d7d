// Runs Windows' own Node under Wine.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, ensureNode } from './nodes';
import { requirePrograms } from './programs';

const PREFIX = path.join(CACHE, 'wine');
const MILLISECONDS_BETWEEN_LOOKS = 200;

const env: NodeJS.ProcessEnv = {
  ...process.env,
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  // Wine would offer to download Mono and Gecko, and would add entries to the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  // It reads the names of files in the locale's encoding.
  LC_ALL: 'C.UTF-8',
  NODE_EXTRA_CA_CERTS: undefined,
};

/** How a Windows program names a file of this machine. */
export const windowsPath = (file: string): string => `Z:${path.resolve(file).replaceAll('/', '\\')}`;

function ensurePrefix(): void {
  requirePrograms('The test on Windows', { wine: 'wine' });
  const stamp = path.join(PREFIX, '.ready');
  if (fs.existsSync(stamp)) return;
  console.error(`Setting up Wine in ${PREFIX}, once.`);
  fs.mkdirSync(PREFIX, { recursive: true });
  // Node refuses the older Windows that Wine claims to be by default.
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  fs.writeFileSync(stamp, '');
}

/** Returns the exit status. Wine cannot hand a Unix pipe to Node, so what it prints goes through the file `log`. */
export async function runWindowsNode(version: string, words: string[], log: string): Promise<number> {
  ensurePrefix();
  const node = ensureNode(version, true);
  fs.writeFileSync(log, '');
  const output = fs.openSync(log, 'a');
  const input = fs.openSync(log, 'r');
  const child = spawn('wine', [node, ...words], { env, stdio: ['ignore', output, output] });
  const showNews = (): void => void process.stdout.write(fs.readFileSync(input));
  const timer = setInterval(showNews, MILLISECONDS_BETWEEN_LOOKS);
  const [status] = (await once(child, 'exit').finally(() => clearInterval(timer))) as [number | null];
  showNews();
  return status ?? 1;
}
