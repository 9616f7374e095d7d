// Programs that the npm registry carries as packages.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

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
