// Runs unit tests on each Node that a desktop VS Code may bring: npm run test:nodes -- [FILE…] [--part] [--node VERSION]…
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ensureNode } from './host/nodes';

const root = path.resolve(__dirname, '..');

const WHOLE = ['test/**/*.test.ts', '--ignore', 'test/editor/**'];
/** What leans most on Node itself: threads, memory, the code cache, files, the job process and the library's bundle. */
const PART = [
  'test/engine/cli/limits.test.ts',
  'test/engine/cli/usage.test.ts',
  'test/engine/ddm/faults.test.ts',
  'test/engine/host/*.test.ts',
  'test/engine/host/jobs/*.test.ts',
  'test/engine/library/library.test.ts',
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    part: { type: 'boolean' },
    node: { type: 'string', multiple: true, default: ['20', '22', '24'] },
  },
});

function passesOn(version: string): boolean {
  const node = version === process.versions.node.split('.')[0] ? process.execPath : ensureNode(version);
  console.log(`Node ${version}`);
  const tests = positionals.length > 0 ? positionals : values.part ? PART : WHOLE;
  // npm and the installed command line must get this Node too.
  const env = { ...process.env, PATH: path.dirname(node) + path.delimiter + process.env.PATH };
  const words = ['node_modules/mocha/bin/mocha.js', '--reporter=dot', ...tests];
  return spawnSync(node, words, { cwd: root, env, stdio: 'inherit' }).status === 0;
}

const failed = values.node.filter((version) => !passesOn(version));
if (failed.length > 0) {
  console.error(`Tests failed on Node ${failed.join(' and ')}.`);
  process.exitCode = 1;
}
