// dist/cli.js. Compiling the command line would take half of a tiny problem's time, so this runs its
// bundle from the bytecode that the build saved, where that was made by this very kind of Node.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli-main.js');

export const cacheFile = join(
  __dirname,
  `cli-main-${process.version}-${process.platform}-${process.arch}.cache`,
);

/** V8 compiles the source after all if the cache does not suit its flags. */
export const script = new Script(readFileSync(filename, 'utf8'), {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

(script.runInThisContext() as (load: NodeJS.Require, entry: string) => void)(require, __filename);
