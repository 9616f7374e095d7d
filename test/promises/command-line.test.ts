import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { onPosix } from '../engine/cli/run-cli';
import { assertStillListed, meaningOf, TRIANGLE_VERTICES } from './compare';
import {
  example,
  EXPORTS,
  FAMILIES,
  IMPORTS,
  mockMplrs,
  ORDERS,
  useReleasedExamples,
  VARIANTS,
} from './released';

/** A use of each subcommand that takes the engine's flags, and a part of its answer. The triangle is block 2. */
const COMPUTING = {
  'compute two.ine --block 2': /^1 3 0$/m,
  'minimize two.ine --block 2': /^6 -2 -3$/m,
  'project two.ine --block 2 --keep 1': /^3 -1$/m,
  'volume two.ine --block 2': /^3\n3\n/,
  'optimize two.ine --block 2 --maximize=0,1,1': /^3\n/,
  'verify two.ine two.ine --block 2 --other-block 2': /^same\n/,
  'export two.ine --block 2 --to json': /"variables": 2/,
};
const OTHERS = {
  'check workshop.ine': /\[redundant-row\]/,
  'import segment.poi': /^1 2$/m,
  'generate cube 2': /^4 3 /m,
  'inequalities x<=5': /^5 -1$/m,
};

const flagsOf = ({ plusPlus, ...values }) =>
  Object.entries(values)
    .map(([name, value]) => `--${name} ${value}`)
    .join(' ') + (plusPlus ? '' : ' --no-plusplus');

/** Three runs hold every exact value. To save runs the orders are repeated: each is checked, and the last counts. */
const EVERY_ORDER = ORDERS.map((order) => `--order ${order}`).join(' ');
const ENGINE_FLAGS = [0, 5, 7].map(
  (index) => `${EVERY_ORDER} ${flagsOf(VARIANTS[index])} --engine builtin --stats`,
);

describe('the released command line', () => {
  const { run, file, at } = useReleasedExamples();
  beforeEach(() => {
    file('two.ine', example('cube.ine') + example('triangle.ine'));
    file('segment.poi', IMPORTS.porta);
  });
  function answer(words: string | string[], input?: string) {
    const { status, stdout, stderr } = run(words, input);
    assert.equal(status, 0, `${words}: ${stderr}`);
    return stdout;
  }
  const rows = (words: string | string[], input?: string) => meaningOf(answer(words, input)).rows;

  for (const [use, expected] of Object.entries({ ...COMPUTING, ...OTHERS })) {
    const [command] = use.split(' ');
    it(`${command} takes its flags`, () => {
      const [first, second, third] = use in COMPUTING ? ENGINE_FLAGS : ['', '', ''];
      assert.equal(answer(`${use} ${first} --output long.txt --quiet --timeout 50.5 --max-memory 2000`), '');
      assert.equal(answer(`${use} ${second} -o short.txt -q`), '');
      for (const name of ['long.txt', 'short.txt']) assert.match(readFileSync(at(name), 'utf8'), expected);
      if (third) assert.match(answer(`${use} ${third}`), expected);
      assert.match(answer(`${command} --help`), new RegExp(`polyhedra ${command}`));
    });
  }

  it('computes in the order that it is given', () => {
    for (const variant of VARIANTS.slice(1)) {
      const { stdout, stderr } = run(`compute triangle.ine ${flagsOf(variant)} --stats`);
      assert.deepEqual(meaningOf(stdout).rows, TRIANGLE_VERTICES);
      assertStillListed(stderr.split('\n'), [`order: ${variant.order}`]);
    }
  });

  it('has help and a version', () => {
    for (const words of ['--help', '-h', 'help', 'help compute', 'compute -h'])
      assert.match(answer(words), /compute/);
    for (const words of ['--version', 'compute cube.ine --version'])
      assert.match(answer(words), /^\d+\.\d+\.\d+/);
  });

  it('reads flags anywhere, with "=" or attached, the last of two, and "-" and "--"', () => {
    const words = '--order=lexmin compute --block 1 --block=2 -o- -- -';
    assert.deepEqual(rows(words, readFileSync(at('two.ine'), 'utf8')), TRIANGLE_VERTICES);
  });

  it('computes in floating point', () => {
    assert.equal(
      meaningOf(answer('compute triangle.ine --arithmetic float --tolerance 1e-7')).size,
      '3 3 real',
    );
  });

  it('reports the same statistics under a named order', () => {
    const lines = run('compute cube.ine --order minindex --threads 1 --stats').stderr.split('\n');
    assertStillListed(lines, [
      'total rays: 11',
      'adjacent pairs: 7',
      'peak rays: 8',
      'order: minindex',
      'threads: 1',
    ]);
    assertStillListed(
      lines.map((line) => line.split(':')[0]),
      ['adjacency checks', 'time', 'arithmetic'],
    );
  });

  for (const [flag, ending, key] of [
    ['--incidence', 'ecd', 'incidence'],
    ['--input-incidence', 'icd', 'inputIncidence'],
    ['--output-adjacency', 'ead', 'outputAdjacency'],
    ['--input-adjacency', 'iad', 'inputAdjacency'],
  ]) {
    it(`compute ${flag} gives .${ending}, or ${key} in JSON`, () => {
      answer(`compute triangle.ine ${flag} -o result.ext`);
      const written = readdirSync(at()).filter((name) => name.startsWith('result.'));
      assert.deepEqual(written.sort(), [`result.${ending}`, 'result.ext'].sort());
      assert.equal(JSON.parse(answer(`compute triangle.ine ${flag} --json`))[key].length, 3);
    });
  }

  onPosix('hands its flags to mplrs', () => {
    const { assertLaunched } = mockMplrs(at());
    const words =
      'compute triangle.ine --engine mplrs --launcher ./launch --launcher-arg -n --launcher-arg {ranks} ' +
      '--ranks 5 --host-file hosts --mplrs my-mplrs --work-dir shared';
    assert.deepEqual(rows(words), TRIANGLE_VERTICES);
    assertLaunched();
  });

  it('projects with every form of list', () => {
    const square = ['0 0 1', '0 1 0', '1 -1 0', '1 0 -1'];
    for (const flags of [
      ['--keep', '1,3'],
      ['--keep', 'x1 x3'],
      ['--keep', '1', '--keep', '3'],
      ['--eliminate', '2-3'],
    ]) {
      assert.deepEqual(rows(['project', 'tesseract.ine', ...flags]), square);
    }
  });

  it("takes the variables and the objective from the file's options", () => {
    const after = (option: string) => `${example('triangle.ine')}${option}\n`;
    assert.deepEqual(rows('project -', after('project 1 2')), ['0 1', '2 -1']);
    assert.deepEqual(rows('project -', after('eliminate 1 2')), ['0 1', '3 -1']);
    assert.match(answer('optimize -', after('minimize 1 -1 0')), /^-2\n/);
    assert.match(answer(['optimize', 'triangle.ine', '--minimize', '-1/2 -1 0']), /^-7\/2\n/);
  });

  it('exports and imports every format', () => {
    for (const [to, expected] of Object.entries(EXPORTS))
      assert.match(answer(`export cube.ine --to ${to}`), expected);
    for (const [from, text] of Object.entries(IMPORTS)) {
      assert.deepEqual(rows(`import - --from ${from}`, text), ['1 0', '1 2']);
    }
  });

  it('generates every family', () => {
    for (const [recipe, representation, count, variables] of FAMILIES) {
      const { family, size, dimension = '', seed, radius } = recipe;
      const flags = seed ? `--seed ${seed} --radius ${radius}` : '';
      const made = meaningOf(answer(`generate ${family} ${size} ${dimension} ${flags}`));
      assert.deepEqual(
        [made.representation?.[0], made.size],
        [representation, `${count} ${variables + 1} rational`],
      );
    }
  });

  it('reads relations from arguments and from standard input', () => {
    assert.deepEqual(rows(['inequalities', '-x <= 4', '-'], 'x <= 5'), ['4 1', '5 -1']);
  });

  it('keeps its exit statuses', () => {
    file('faulty.ine', example('triangle.ine').replace('6 -2', 'x -2'));
    file('hard.ext', answer('generate cut-cone 9'));
    const statuses = {
      'check empty.ine': 0,
      'compute empty.ine': 0,
      'compute faulty.ine': 1,
      'check cube.ine faulty.ine': 1,
      'verify cube.ine cuboctahedron.ext': 1,
      '': 2,
      compute: 2,
      'compute missing.ine': 2,
      'compute cube.ine --no-such-flag': 2,
      'compute cube.ine --engine mplrs --launcher ./missing': 2,
      'compute hard.ext --timeout 0.05': 3,
      'check hard.ext --timeout 0.001': 3,
    };
    const found = Object.keys(statuses).map((words) => [words, run(words).status]);
    assert.deepEqual(Object.fromEntries(found), statuses);
  });

  onPosix('exits with 4 when the engine fails', () => {
    file('launch', '#!/bin/sh\nexit 1\n', 0o755);
    assert.equal(run('compute cube.ine --engine mplrs --launcher ./launch').status, 4);
  });
});
