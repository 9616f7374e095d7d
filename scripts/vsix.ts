import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { extensionPage } from './extension-page';

const root = path.resolve(__dirname, '..');
const media = path.join(root, 'media');
const PAGE = 'out/page.md';

/** Packs what `npm run build` made, whatever else `files` in package.json lists, and the extension's page. */
export function packVsix(file: string): string {
  fs.mkdirSync(path.dirname(path.join(root, PAGE)), { recursive: true });
  fs.writeFileSync(
    path.join(root, PAGE),
    extensionPage(fs.readFileSync(path.join(media, 'page.md'), 'utf8'), media),
  );
  const flags = [
    '--no-dependencies',
    '--allow-missing-repository',
    '--no-rewrite-relative-links',
    `--readme-path=${PAGE}`,
  ];
  execFileSync(process.execPath, ['node_modules/@vscode/vsce/vsce', 'package', ...flags, '--out', file], {
    cwd: root,
    stdio: 'pipe',
  });
  return file;
}
