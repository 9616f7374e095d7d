import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const ENGINE = join(__dirname, '../engine');
const ENDING = '.program.ts';

/**
 * Users bundle the library into one file, so a thread or process that it starts has no file to load.
 * Each NAME.program.ts is therefore bundled into NAME.embedded.js, which exports the program as text.
 */
export async function buildPrograms(): Promise<void> {
  const names = readdirSync(ENGINE, { recursive: true, encoding: 'utf8' });
  await Promise.all(names.filter((name) => name.endsWith(ENDING)).map((name) => embed(join(ENGINE, name))));
}

async function embed(entry: string): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    write: false,
  });
  const text = JSON.stringify(outputFiles[0].text);
  writeFileSync(`${entry.slice(0, -ENDING.length)}.embedded.js`, `exports.source = ${text};\n`);
}
