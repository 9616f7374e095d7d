// Runs unit tests on Windows' Node, under Wine: npm run test:windows -- [FILE…] [--grep TEXT] [--node VERSION]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build, type Plugin } from 'esbuild';
import { runWindowsNode, windowsPath } from './host/wine';

const root = path.resolve(__dirname, '..');
const out = path.join(root, 'out/windows');

/** A test finds dist/ and its fixtures from where its source is, not from where its bundle is. */
const keepFolders: Plugin = {
  name: 'keep folders',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      const folder = JSON.stringify(windowsPath(path.dirname(file)));
      return { loader: 'ts', contents: `const __dirname = ${folder}; ${fs.readFileSync(file, 'utf8')}` };
    });
  },
};

async function main(): Promise<number> {
  if (process.platform === 'win32') throw new Error('On Windows itself, npm run test:unit runs these tests.');
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grep: { type: 'string' }, node: { type: 'string', default: '20' } },
  });
  fs.rmSync(out, { recursive: true, force: true });
  // They are bundled here, because tsx would need Windows' build of esbuild.
  await build({
    entryPoints: positionals.length > 0 ? positionals : ['test/windows/*.test.ts'],
    absWorkingDir: root,
    outdir: out,
    bundle: true,
    platform: 'node',
    packages: 'external',
    plugins: [keepFolders],
  });
  const mocha = windowsPath(path.join(root, 'node_modules/mocha/bin/mocha.js'));
  const flags = ['--no-config', '--timeout=120000', '--fail-zero', '--recursive'];
  if (values.grep) flags.push(`--fgrep=${values.grep}`);
  return runWindowsNode(values.node, [mocha, ...flags, windowsPath(out)], path.join(out, 'log.txt'));
}

main().then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  },
);
