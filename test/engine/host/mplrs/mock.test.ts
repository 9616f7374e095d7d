import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { commandLine } from '../../../../engine/host/mplrs/command-line';
import { SortedLines } from '../../../../engine/host/mplrs/sorted-lines';
import { rowsOf } from '../../../samples';
import { CLI, onPosix, useCommandLine } from '../../cli/run-cli';
import { isRunning } from '../../../processes';
import { until } from '../../../until';

const HEAD = '*mplrs:lrslib\nV-representation\nbegin\n***** 3 rational\n';
const ROWS = ' 1  3  0 \n 1  0  2 \n 1  0  0 \n';
const TAIL = 'end\n*Totals: vertices=3 rays=0 bases=3 integer-vertices=3\n';

describe('mplrs: the command that is run', () => {
  const line = (options: object, threads?: number) => {
    const { launcher, words } = commandLine(options, threads);
    return [launcher, ...words].join(' ');
  };

  it('adds two ranks for bookkeeping', () => assert.equal(line({}, 1), 'mpirun -np 3 mplrs'));

  it('leaves the count to a host file or an allocation', () => {
    assert.equal(line({ hostFile: __filename }), `mpirun --hostfile ${__filename} mplrs`);
    assert.equal(line({ launcher: 'srun' }), 'srun mplrs');
  });

  it("uses srun's own flags", () => {
    assert.equal(
      line({ launcher: 'srun', ranks: 64, hostFile: __filename }),
      `srun -n 64 --nodelist ${__filename} mplrs`,
    );
  });

  it("takes the user's arguments in place of the count", () => {
    const options = {
      launcher: 'mpiexec',
      launcherArguments: ['-n', '{ranks}'],
      ranks: 5,
      program: 'bin/mplrs',
    };
    assert.equal(line(options), `mpiexec -n 5 ${path.resolve('bin/mplrs')}`);
  });

  it('refuses too few ranks and a missing host file', () => {
    assert.throws(() => line({ ranks: 2 }), /at least 3 ranks/);
    assert.throws(() => line({ hostFile: 'no-such-hosts' }), /host file no-such-hosts/);
  });
});

describe('mplrs: with a mock launcher', () => {
  const { run, shell, start, file, at } = useCommandLine();
  const COMPUTE = 'compute triangle.ine --engine mplrs --work-dir work --launcher ./srun';
  beforeEach(() => mkdirSync(at('work')));

  const launcher = (script: string) => file('srun', `#!/bin/sh\n${script}\n`, 0o755);
  async function cleanUpAfter(rank: number) {
    await until('the rank to end', () => !isRunning(rank));
    await until('the folder to go', () => readdirSync(at('work')).length === 0);
  }
  function answering(output: string, status = 0) {
    file('answer', output);
    launcher(`printf '%s\\n' "$@" > "${at('words')}"; cp "${at('answer')}" output.txt; exit ${status}`);
  }

  onPosix('passes each argument as it is, without a shell', () => {
    answering(HEAD + ROWS + TAIL);
    const { stdout } = run([...COMPUTE.split(' '), '--launcher-arg', '$(echo a); b *']);
    assert.deepEqual(rowsOf(stdout), ['1 0 0', '1 0 2', '1 3 0']);
    assert.match(
      readFileSync(at('words'), 'utf8'),
      /^\$\(echo a\); b \*\nmplrs\ninput\.ine\n\S+\/output\.txt\n/,
    );
    assert.deepEqual(readdirSync(at('work')), []);
  });

  const failures: [string, string, number, RegExp][] = [
    ['a failing status', HEAD + ROWS + TAIL, 1, /ended with status 1/],
    ['a missing end', HEAD + ROWS, 0, /breaks off/],
    ['missing totals', `${HEAD}${ROWS}end\n`, 0, /breaks off/],
    ['a lost row', HEAD + ROWS.slice(10) + TAIL, 0, /counted 3 rows, but wrote 2/],
    ['a torn row', `${HEAD} 1  3\n${ROWS.slice(10)}${TAIL}`, 0, /has the line "1 3"/],
    ['a checkpoint', `${HEAD}${ROWS}*Checkpoint file follows this line\n${TAIL}`, 0, /checkpoint/],
  ];
  for (const [name, output, launcherStatus, message] of failures) {
    onPosix(`gives no answer after ${name}`, () => {
      answering(output, launcherStatus);
      const { status, stdout, stderr } = run(COMPUTE);
      assert.deepEqual([status, stdout, readdirSync(at('work'))], [4, '', []]);
      assert.match(stderr, message);
    });
  }

  onPosix('names the shared folder when no output appears', () => {
    launcher('exit 0');
    assert.match(run(COMPUTE).stderr, /folder must be one that all of them see/);
  });

  it('names a launcher that is missing', () => {
    const { status, stderr } = run(COMPUTE);
    assert.deepEqual([status, readdirSync(at('work'))], [2, []]);
    assert.match(stderr, /launcher .*srun was not found/);
  });

  for (const signal of ['SIGINT', 'SIGKILL'] as const) {
    onPosix(`leaves no rank and no file after ${signal}`, async () => {
      file('rank', '');
      launcher(`sleep 100 & echo $! > "${at('rank')}"; wait`);
      const { child, ended } = start(COMPUTE);
      const rank = await until('a rank', () => Number(readFileSync(at('rank'), 'utf8')));
      child.kill(signal);
      assert.equal((await ended).signal, signal);
      await cleanUpAfter(rank);
    });
  }

  onPosix('leaves no rank and no file when it is killed as the launcher starts', async () => {
    launcher(
      `read caller < "${at('caller')}"; echo $$ > "${at('rank')}"; kill -KILL $caller; exec sleep 100`,
    );
    for (let round = 0; round < 8; round++) {
      const script = `echo $$ > caller; exec "${process.execPath}" "${CLI}" ${COMPUTE}`;
      assert.equal(shell(script).signal, 'SIGKILL');
      await cleanUpAfter(Number(readFileSync(at('rank'), 'utf8')));
    }
  });

  for (const signal of ['TERM', 'KILL']) {
    onPosix(`gives no answer, and leaves nothing, when its guard gets SIG${signal}`, async () => {
      // The launcher cannot print this much before the guard has told of its start.
      launcher(`echo $$ > "${at('rank')}"; head -c 2000000 /dev/zero; kill -${signal} $PPID; exec sleep 100`);
      const { status, stdout, stderr } = run(COMPUTE);
      assert.deepEqual([status, stdout], [4, '']);
      assert.match(stderr, /mplrs gave no answer/);
      await cleanUpAfter(Number(readFileSync(at('rank'), 'utf8')));
    });
  }

  it('names a work folder that is missing', () => {
    const { status, stderr } = run(COMPUTE.replace('--work-dir work', '--work-dir nowhere'));
    assert.equal(status, 2);
    assert.match(stderr, /Cannot make a folder in nowhere/);
  });

  it('sorts more lines than it holds, without repeats', () => {
    const lines = new SortedLines(at('work'), 50);
    const added = Array.from({ length: 1000 }, (_, index) => String((index * 7919) % 613));
    for (const line of added) lines.add(line);
    const expected = [...new Set(added)].sort().reverse();
    assert.deepEqual([[...lines], [...lines]], [expected, expected]);
    assert.deepEqual(readdirSync(at('work')), []);
  });
});
