import assert from 'node:assert/strict';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { writeAtomically } from '../../../engine/host/atomic-file';
import { Run } from '../../../engine/run';
import { rowsOf, slowToWrite } from '../../samples';
import { onPosix, useCommandLine } from './run-cli';

describe('command line: where the answer goes', () => {
  const { run, start, shell, file, at } = useCommandLine();
  const content = (name: string) => readFileSync(at(name), 'utf8');
  const drafts = () => readdirSync(at()).filter((name) => name.endsWith('.tmp'));
  const cube = (size: number) => file('big.ine', run(`generate cube ${size}`).stdout);

  /** Starts a run with a long answer, and signals it while that is being written. */
  async function interruptWriting(signal: NodeJS.Signals, flags = '') {
    file('big.ine', slowToWrite());
    file('out.ext', 'earlier');
    const { child, ended } = start(`compute big.ine -o out.ext ${flags}`);
    while (drafts().length === 0 && child.exitCode === null) await new Promise((done) => setTimeout(done, 1));
    child.kill(signal);
    assert.equal((await ended).signal, signal);
    assert.equal(content('out.ext'), 'earlier');
  }

  it('replaces a file, even its own input', () => {
    const { stdout } = run('compute cube.ine');
    assert.equal(run('compute cube.ine -o cube.ine').stdout, '');
    assert.deepEqual([content('cube.ine'), drafts()], [stdout, []]);
  });

  it('leaves the earlier file after an error in the input', () => {
    file('out.ext', 'earlier');
    assert.equal(run('compute - -o out.ext', 'begin 1 2 integer').status, 1);
    assert.deepEqual([content('out.ext'), drafts()], ['earlier', []]);
  });

  it('replaces none of several files unless all are complete', async () => {
    file('a', 'earlier');
    function* failing() {
      yield Buffer.from('half');
      throw new Error('broken');
    }
    const files = [
      { path: at('a'), chunks: [Buffer.from('new')] },
      { path: at('b'), chunks: failing() },
    ];
    await assert.rejects(writeAtomically(files, new Run()), /broken/);
    assert.deepEqual([content('a'), existsSync(at('b')), drafts()], ['earlier', false, []]);
  });

  onPosix('leaves the earlier file when there is no room, with status 3', () => {
    cube(12);
    file('out.ext', 'earlier');
    const { status, stderr } = shell('ulimit -f 16; polyhedra compute big.ine -o out.ext');
    assert.deepEqual([status, content('out.ext'), drafts()], [3, 'earlier', []]);
    assert.match(stderr, /^polyhedra: Cannot write out\.ext: /);
  });

  (existsSync('/dev/full') ? it : it.skip)('reports a full disk behind standard output', () => {
    const { status, stderr } = shell('polyhedra compute cube.ine > /dev/full');
    assert.deepEqual(
      [status, stderr],
      [3, 'polyhedra: Cannot write to standard output: the disk is full.\n'],
    );
  });

  onPosix('tidies up when it is interrupted while writing', async () => {
    await interruptWriting('SIGINT');
    assert.deepEqual(drafts(), []);
    await interruptWriting('SIGTERM', '--timeout 100');
    assert.deepEqual(drafts(), []);
  });

  onPosix("removes a killed run's draft on the next run", async () => {
    await interruptWriting('SIGKILL');
    assert.equal(drafts().length, 1);
    run('compute cube.ine -o out.ext');
    assert.deepEqual(drafts(), []);
  });

  onPosix('writes through links, and keeps the permissions', () => {
    file('private.ext', 'earlier', 0o600);
    symlinkSync('private.ext', at('link.ext'));
    symlinkSync('future.ext', at('dangling.ext'));
    for (const link of ['link.ext', 'dangling.ext']) {
      run(`compute cube.ine -o ${link}`);
      assert.ok(lstatSync(at(link)).isSymbolicLink());
    }
    assert.deepEqual([rowsOf(content('private.ext')).length, rowsOf(content('future.ext')).length], [8, 8]);
    assert.equal(statSync(at('private.ext')).mode & 0o777, 0o600);
  });

  onPosix('writes to /dev/stdout and to a named pipe without replacing them', () => {
    const { stdout } = run('compute cube.ine');
    assert.equal(run('compute cube.ine -o /dev/stdout').stdout, stdout);
    assert.equal(
      shell('echo first > log; polyhedra compute cube.ine -o /dev/stdout >> log; cat log').stdout,
      `first\n${stdout}`,
    );
    assert.equal(shell('mkfifo pipe; cat pipe & polyhedra compute cube.ine -o pipe; wait').stdout, stdout);
    assert.ok(statSync(at('pipe')).isFIFO());
  });

  onPosix('ends quietly when the pipe closes', () => {
    cube(14);
    for (const flags of ['', '--timeout 100']) {
      const { stdout, stderr } = shell(
        `{ polyhedra compute big.ine ${flags}; echo "status $?" >&2; } | head -n 1`,
      );
      assert.deepEqual([stdout.split('\n').length, stderr], [2, 'status 0\n']);
    }
  });

  it('loses nothing to a slow reader', async () => {
    cube(15);
    const { child, ended } = start('compute big.ine');
    child.stdout.once('data', () => {
      child.stdout.pause();
      setTimeout(() => child.stdout.resume(), 300);
    });
    assert.equal(new Set(rowsOf((await ended).stdout)).size, 2 ** 15);
  });
});
