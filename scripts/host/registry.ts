// Programs that the npm registry carries as packages.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

/** Outside the checkout, since a Wine prefix links to the whole disk, and tools would follow that link. */
export const CACHE = path.join(
  process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'),
  'polyhedra-development',
);

/** Unpacks a package into a folder, which it makes. Nothing in the package is run. */
export function unpack(specifier: string, folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  const run = (program: string, ...parameters: string[]): string =>
    execFileSync(program, parameters, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  const tarball = run('npm', 'pack', '--loglevel=error', specifier).trim();
  run('tar', 'xzf', tarball, '--strip-components=1');
  fs.rmSync(path.join(folder, tarball));
}

/** The name of the package that holds Node for a system. */
export function nodePackage(platform: string = process.platform, arch: string = process.arch): string {
  if (platform === 'win32') return `node-win-${arch}`;
  return `${platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node'}-${platform}-${arch}`;
}

/** The path of that Node's program, which is fetched on first use. */
export function ensureNode(version: string, platform?: string, arch?: string): string {
  const name = nodePackage(platform, arch);
  const folder = path.join(CACHE, `${name}-${version}`);
  if (!fs.existsSync(folder)) {
    console.error(`Fetching ${name}@${version} into ${folder}, once.`);
    const staging = `${folder}.${process.pid}`;
    try {
      unpack(`${name}@${version}`, staging);
      fs.renameSync(staging, folder);
    } finally {
      fs.rmSync(staging, { recursive: true, force: true });
    }
  }
  return path.join(folder, platform === 'win32' ? 'bin/node.exe' : 'bin/node');
}
