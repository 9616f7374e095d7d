import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import manifest from '../package.json';
import { extensionPage } from './extension-page';

const root = path.resolve(__dirname, '..');
const media = path.join(root, 'media');

/** The VSIX must stay under 2 MB. The bytecode suits one Node alone, and the page has its pictures inside it. */
const ONLY_IN_THE_TARBALL = ['dist/*.cache', 'docs/images/*'];

/** Packs what `npm run build` made, whatever else `files` in package.json lists, and the extension's page. */
export function packVsix(file: string): string {
  const staging = fs.mkdtempSync(path.join(tmpdir(), 'vsix-'));
  try {
    stage(staging);
    const vsce = path.join(root, 'node_modules/@vscode/vsce/vsce');
    const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
    execFileSync(process.execPath, [vsce, 'package', ...flags, '--out', file], {
      cwd: staging,
      stdio: 'pipe',
    });
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  return file;
}

/** vsce takes its list of files from package.json alone, so it gets a copy of its own. */
function stage(folder: string): void {
  const files = manifest.files.filter((pattern) => !ONLY_IN_THE_TARBALL.includes(pattern));
  for (const name of new Set(files.map((pattern) => pattern.split('/')[0])))
    fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...manifest, files }, null, 2));
  const page = extensionPage(fs.readFileSync(path.join(media, 'page.md'), 'utf8'), media);
  fs.writeFileSync(path.join(folder, 'README.md'), page);
}
