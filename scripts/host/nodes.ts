// Other versions of Node, and Windows' own, for the tests.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { findProgram } from './programs';
import { nodePackage, unpack } from './registry';

/** Outside the checkout, since a Wine prefix links to the whole disk, and tools would follow that link. */
export const CACHE = path.join(
  process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'),
  'polyhedra-development',
);

/** The path of that Node's program, which is fetched on first use. */
export function ensureNode(version: string, isForWindows = process.platform === 'win32'): string {
  const folder = path.join(CACHE, `node-${version}${isForWindows ? '-windows' : ''}`);
  const stamp = path.join(folder, '.ready');
  if (!fs.existsSync(stamp)) {
    console.error(`Fetching Node ${version} into ${folder}, once.`);
    fs.rmSync(folder, { recursive: true, force: true });
    fetchNode(version, isForWindows, folder);
    fs.writeFileSync(stamp, '');
  }
  const places = isForWindows ? ['node.exe', 'bin/node.exe'] : ['bin/node'];
  const program = places.map((place) => path.join(folder, place)).find((file) => fs.existsSync(file));
  if (!program) throw new Error(`There is no Node in ${folder}. Remove that folder to fetch it again.`);
  return program;
}

/** conda-forge builds Node from its source, so it is preferred to the copies in the npm registry. */
function fetchNode(version: string, isForWindows: boolean, folder: string): void {
  const micromamba = findProgram(['micromamba']);
  if (!micromamba)
    return unpack(`${isForWindows ? nodePackage('win32', 'x64') : nodePackage()}@${version}`, folder);
  const words = [
    'create',
    '--quiet',
    '--yes',
    '--prefix',
    folder,
    '--override-channels',
    '--channel=conda-forge',
  ];
  if (isForWindows) words.push('--platform=win-64');
  execFileSync(micromamba, [...words, `nodejs=${version}`], { stdio: ['ignore', 'ignore', 'inherit'] });
}
