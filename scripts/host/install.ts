// Installs code-server, which holds VS Code's real workbench and extension host, from the npm registry.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ensureNode } from './nodes';
import { findProgram, requirePrograms } from './programs';
import { unpack } from './registry';

/** The last release that runs on Node 20. */
const DEFAULT_VERSION = '4.100.3';

type Runner = (folder: string, program: string, ...parameters: string[]) => string;

/** Returns the host's folder: POLYHEDRA_EDITOR_HOST if set, else one in the checkout, installed on first use. */
export function ensureHost(version = DEFAULT_VERSION): string {
  const given = process.env.POLYHEDRA_EDITOR_HOST;
  const host = path.resolve(given ?? path.join(__dirname, `../../.editor-host-${version}`));
  const stamp = path.join(host, '.installed');
  if (fs.existsSync(stamp) && fs.existsSync(path.join(host, 'bin/node'))) return host;
  if (given) throw new Error(`POLYHEDRA_EDITOR_HOST names ${given}, which is not an installed editor host.`);
  if (process.platform === 'win32') throw new Error('code-server does not run on Windows.');

  requirePrograms('The editor host', { 'g++': 'g++', make: 'make', python3: 'python3', rg: 'ripgrep' });
  console.error(`Installing code-server ${version} in ${host}. This takes a minute or two, once.`);
  // Not in place, because its native parts do not compile under a path with a space.
  const staging = fs.mkdtempSync(path.join(tmpdir(), 'editor-host-'));
  try {
    install(staging, version);
    fs.rmSync(host, { recursive: true, force: true });
    execFileSync('mv', [staging, host]); // Unlike a rename, it can cross disks.
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  fs.writeFileSync(stamp, version);
  return host;
}

function install(host: string, version: string): void {
  const env: NodeJS.ProcessEnv = { ...process.env, PATH: `${host}/bin${path.delimiter}${process.env.PATH}` };
  // `npm run` sets this to our checkout, where a nested npm would then install.
  delete env.npm_config_local_prefix;
  const run: Runner = (cwd, program, ...parameters) =>
    execFileSync(program, parameters, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
  const server = path.join(host, 'code-server');
  const vscode = path.join(server, 'lib/vscode');

  unpack(`code-server@${version}`, server);
  const manifest = fs.readFileSync(path.join(server, 'package.json'), 'utf8');
  const major = (JSON.parse(manifest) as { engines: { node: string } }).engines.node;
  let node = process.execPath;
  if (major !== process.versions.node.split('.')[0]) {
    node = ensureNode(major);
    // The native parts need the headers of this Node. conda-forge keeps libuv's one folder above them.
    env.npm_config_nodedir = path.resolve(node, '../..');
    env.CPATH = path.join(env.npm_config_nodedir, 'include');
  }
  fs.mkdirSync(path.join(host, 'bin'));
  fs.symlinkSync(node, path.join(host, 'bin/node'));

  // Install scripts stay off, because some download from outside the registry.
  for (const folder of [server, vscode, path.join(vscode, 'extensions')]) {
    run(folder, 'npm', 'install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund');
  }
  fs.rmSync(path.join(vscode, 'node_modules.asar'), { force: true });
  fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
  supplyNativeParts(run, server, vscode);
}

/** Only what is needed: argon2 (passwords), spdlog (logs), the watchdog (orphaned hosts) and ripgrep (search). */
function supplyNativeParts(run: Runner, server: string, vscode: string): void {
  const argon2 = path.join(server, 'node_modules/argon2');
  if (!fs.existsSync(path.join(argon2, 'prebuilds'))) {
    run(argon2, 'npx', '--no', 'node-pre-gyp', 'install', '--build-from-source');
  }
  run(vscode, 'npm', 'rebuild', '@vscode/spdlog', 'native-watchdog', '@vscode/native-watchdog');

  const ripgrep = path.join(vscode, 'node_modules/@vscode/ripgrep');
  const systemRipgrep = findProgram(['rg']);
  if (systemRipgrep && fs.existsSync(ripgrep) && !fs.existsSync(path.join(ripgrep, 'bin/rg'))) {
    fs.mkdirSync(path.join(ripgrep, 'bin'), { recursive: true });
    fs.symlinkSync(systemRipgrep, path.join(ripgrep, 'bin/rg'));
  }
}
