// The command line is told that it is on Windows, and its surroundings are mocked.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { LimitError } from '../../../engine/limit-error';
import { useCommandLine } from './run-cli';

describe('command line: as if on Windows', () => {
  const { run, file, at } = useCommandLine(() => ({ NODE_OPTIONS: '--require ./mock.cjs' }));
  const mock = (code) =>
    file(
      'mock.cjs',
      `Object.defineProperty(process, 'platform', { value: 'win32' }); const fs = require('fs'); ${code}`,
    );

  it("writes to a console through a terminal's stream, on either thread", () => {
    mock(`Object.assign(require('tty'), {
      isatty: (descriptor) => descriptor === 1,
      WriteStream: class { write(bytes) { fs.appendFileSync('console', bytes); } },
    });`);
    for (const flags of ['', '--timeout 100']) {
      file('console', '');
      assert.equal(run(`compute cube.ine --quiet ${flags}`).stdout, '');
      assert.match(readFileSync(at('console'), 'utf8'), /V-representation/);
    }
  });

  it('ends with its status, without process.exit', () => {
    mock("if (require('worker_threads').isMainThread) process.exit = () => process.reallyExit(99);");
    file('big.ine', run('generate cube 13').stdout);
    const lines = ['compute big.ine --threads 2 --timeout 100', 'verify cube.ine wedge.ine', 'compute none'];
    assert.deepEqual(
      lines.map((line) => run(line).status),
      [0, 1, 2],
    );
  });

  it('waits for a held file past the time limit', () => {
    mock(`const { renameSync } = fs;
      let first;
      fs.renameSync = (from, to) => {
        if (to !== 'out.ext' || Date.now() > (first ??= Date.now()) + 2700) return renameSync(from, to);
        throw Object.assign(new Error(), { code: 'EPERM', syscall: 'rename' });
      };`);
    const { status, stderr } = run('compute cube.ine -o out.ext --timeout 2');
    assert.match(stderr, /^polyhedra: Waiting for out\.ext.*out\.kept\.ext\.\n$/);
    assert.deepEqual([status, readFileSync(at('out.ext'), 'utf8')], [0, run('compute cube.ine').stdout]);
  });
});

describe('the advice on a full heap', () => {
  afterEach(() => delete process.versions.electron);

  it('leads out of desktop VS Code, where the heap cannot be raised', () => {
    assert.match(new LimitError({ kind: 'heap' }).message, /reached\. Raise it with NODE_OPTIONS/);
    process.versions.electron = '34.0.0';
    assert.match(new LimitError({ kind: 'heap' }).message, /command line, and there raise it/);
  });
});
