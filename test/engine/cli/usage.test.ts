import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { version } from '../../../package.json';
import { Arguments } from '../../../engine/cli/arguments';
import { buildTask } from '../../../engine/cli/build-task';
import { COMMANDS, flagsOf, GENERAL } from '../../../engine/cli/grammar';
import { commandHelp, generalHelp } from '../../../engine/cli/help';
import { progressLine } from '../../../engine/cli/progress-bar';
import { MPLRS_OPTIONS, TASK_OPTIONS } from '../../../engine/options';
import { CLI, useCommandLine } from './run-cli';

describe('command line: arguments', () => {
  const refusals: [string, RegExp][] = [
    ['comptue a.ine', /Unknown command "comptue"\. Did you mean compute\?/],
    ['a.ine', /Did you mean "compute a\.ine"\?/],
    ['constructor a.ine', /Unknown command/],
    ['compute', /An argument is missing/],
    ['compute a.ine b.ine', /"b\.ine" is one argument too many/],
    ['verify - -', /Standard input can be read only once/],
    ['compute a.ine --oder lexmin', /Unknown option --oder\. Did you mean --order\?/],
    ['compute a.ine -z', /Unknown option -z/],
    ['compute a.ine --order best', /--order must be one of auto, .*, not "best"/],
    ['compute a.ine --order', /--order must be one of/],
    ['compute --adjacency a.ine', /--output-adjacency/],
    ['compute a.ine -o --stats', /--output needs a value/],
    ['compute a.ine --stats=yes', /--stats takes no value/],
    ['compute a.ine --keep 1', /compute does not take --keep/],
    ['compute a.ine --threads 0', /--threads must be a whole number from 1 to 64, not "0"/],
    ['compute a.ine --seed -1', /--seed must be a whole number/],
    ['compute a.ine --block 0', /--block must be a whole number of at least 1/],
    ['compute a.ine --tolerance 1e-5', /--tolerance needs --arithmetic float/],
    ['compute a.ine --arithmetic float --tolerance 0x1', /--tolerance must be a positive number/],
    ['compute a.ine --ranks 4', /--ranks needs --engine mplrs/],
    ['compute a.ine --engine mplrs --ranks 2', /at least 3/],
    ['compute a.ine --engine mplrs --order lexmin', /--order needs --engine builtin/],
    ['volume a.ine --arithmetic float', /volume is always exact/],
    ['project a.ine --keep 1,,2', /--keep must be names/],
    ['export a.ine', /export needs --to/],
    ['generate cube three', /The size must be a whole number/],
  ];
  for (const [line, message] of refusals) {
    it(`refuses ${line}`, () => {
      const attempt = () => {
        const given = new Arguments(line.split(' '));
        buildTask(given.command!, given);
      };
      assert.throws(attempt, { kind: 'usage', message });
    });
  }

  it('takes flags anywhere, in either spelling, and the last of a repeated one', () => {
    const given = new Arguments([
      '--order=lexmin',
      'compute',
      '-oout.ext',
      '--order',
      'random',
      '--',
      '--odd.ine',
    ]);
    assert.deepEqual(
      [given.values(TASK_OPTIONS).order, given.values(GENERAL).output, given.operands],
      ['random', 'out.ext', ['--odd.ine']],
    );
  });

  it('reads data that starts with a hyphen as data', () => {
    const objective = new Arguments(['optimize', '-', '--maximize', '-1 2 3']);
    assert.deepEqual(objective.values(COMMANDS.optimize.parameters!), { maximize: '-1 2 3' });
    const relations = ['-x + y <= 2', '-x=y', '-o>=1'];
    assert.deepEqual(new Arguments(['inequalities', ...relations]).operands, relations);
    const words = ['compute', '-', '--launcher-arg', '--mca', '--launcher-arg=-n'];
    assert.deepEqual(new Arguments(words).values(MPLRS_OPTIONS).launcherArguments, ['--mca', '-n']);
  });

  it('has help for every command and flag, within 80 columns', () => {
    for (const name of Object.keys(COMMANDS)) {
      assert.ok(generalHelp().includes(`  ${name} `));
      for (const { flag } of flagsOf(COMMANDS[name]))
        assert.ok(commandHelp(name).includes(`--${flag} `), `${name} --${flag}`);
      for (const line of (commandHelp(name) + generalHelp()).split('\n')) assert.ok(line.length <= 80, line);
    }
  });
});

describe('command line: exit status and streams', () => {
  const { run } = useCommandLine();

  it('starts from its bytecode, and also without it', () => {
    const probe =
      "const { script } = require(process.argv[1]); process.on('exit', () => console.log(script.cachedDataRejected))";
    const start = (...flags: string[]) =>
      execFileSync(process.execPath, [...flags, '-e', probe, CLI, '--version'], { encoding: 'utf8' });
    // The build saves bytecode for its own Node alone, and any other must not be offered it.
    const isBuilder = readdirSync(dirname(CLI)).some((name) =>
      name.includes(`${process.version}-${process.platform}-`),
    );
    assert.deepEqual(
      [start(), start('--no-lazy')],
      (isBuilder ? [false, true] : [undefined, undefined]).map((isRejected) => `${version}\n${isRejected}\n`),
    );
  });

  it('prints help and the version as answers', () => {
    assert.deepEqual([run('--version').stdout, run('--version').status], [`${version}\n`, 0]);
    assert.equal(run('compute --help').stdout, commandHelp('compute'));
  });

  for (const [line, message] of [
    ['', /^Usage:/],
    ['compute nowhere.ine', /Cannot read nowhere\.ine: there is no such file/],
    ['compute .', /it names a folder/],
    ['compute cube.ine --timeout soon', /--timeout must be a positive number of seconds/],
    ['compute ccc7.ext -o no/such.ine', /Cannot write no\/such\.ine/],
  ] as const) {
    it(`exits with 2 for "${line}"`, () => {
      const { status, stdout, stderr } = run(line);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }
});

describe('command line: progress bar', () => {
  const progress = { unit: 'rows', done: 31.5, total: 63, rays: 38780, seconds: 75 };

  it('shows the rows done, the rays held and the time', () => {
    assert.equal(
      progressLine(progress, 80),
      `${'█'.repeat(8)}${'░'.repeat(8)} 31/63 rows · 38,780 rays · 1 min 15 s`,
    );
  });

  it('names the leading method, with its own counts', () => {
    const orbits = {
      unit: 'orbits',
      done: 3,
      total: 11,
      counts: [{ noun: 'row', count: 116_764 }],
      seconds: 2,
    };
    assert.match(
      progressLine({ ...orbits, method: 'symmetry' }, 80),
      / 3\/11 orbits · 116,764 rows · 2\.0 s · symmetry$/,
    );
  });

  it('never reaches the last column', () => {
    for (let width = 1; width < 120; width++) assert.ok(progressLine(progress, width).length < width);
  });
});
