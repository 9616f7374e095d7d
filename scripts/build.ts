import { chmod, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { AS_SCRIPT, buildCodeCache } from './build-code-cache';
import { buildKernel } from './build-kernel';
import { buildPrograms } from './build-programs';
import { buildTypes } from './build-types';
import { notices } from './notices';

const root = path.resolve(__dirname, '..');
const SHEBANG = { js: '#!/usr/bin/env node' };

const forNode: BuildOptions = { platform: 'node', target: 'node20', format: 'cjs' };
const forBrowser: BuildOptions = { platform: 'browser', target: 'es2022', format: 'iife' };

/** Each bundle in dist/, with its entry. */
const BUNDLES: [name: string, entry: string, options: BuildOptions][] = [
  ['cli', 'engine/cli/start.ts', { ...forNode, banner: SHEBANG }],
  ['cli-main', 'engine/cli/main.ts', { ...forNode, ...AS_SCRIPT }],
  ['engine', 'engine/index.ts', { ...forNode, minify: false }],
  ['job', 'engine/background/child.ts', forNode],
  ['server', 'server/main.ts', { ...forNode, banner: SHEBANG }],
  ['client', 'client/main.ts', { ...forNode, external: ['vscode'] }],
  ['client-main', 'client/connect.ts', { ...forNode, external: ['vscode'] }],
  ['table', 'client/table/webview/main.ts', forBrowser],
  ['picture', 'client/preview/webview/main.ts', forBrowser],
];

/** Returns the files that went into the bundle. */
async function bundle(name: string, entry: string, options: BuildOptions): Promise<string[]> {
  const outfile = path.join(root, 'dist', `${name}.js`);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    sourcemap: 'linked',
    logLevel: 'warning',
    ...options,
    metafile: true,
  });
  if (options.banner === SHEBANG) await chmod(outfile, 0o755);
  return Object.keys(metafile.inputs);
}

async function main(): Promise<void> {
  // Each step imports what those before it write: the kernels, the threads' programs, then package.json.
  await buildKernel();
  await buildPrograms();
  (await import('./build-manifest')).buildManifest();
  const inputs = await Promise.all(BUNDLES.map((each) => bundle(...each)));
  buildCodeCache();
  buildTypes();
  await writeFile(path.join(root, 'dist/NOTICES.txt'), notices(root, inputs.flat()));
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
