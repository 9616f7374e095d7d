import assert from 'node:assert/strict';
import { writtenFormula } from '../../../engine/format/formula';
import { parse } from '../../../engine/format/parse';
import { write } from '../../../engine/format/write';
import { formatRational } from '../../../engine/linear/rational';
import { readObjective } from '../../../engine/operations/objective';
import { needs, runPeer } from '../../peers/peers';
import { block } from '../cli/run-cli';
import { buildScene } from '../runs';
import { answer } from './answer';

const farm = (names = 'wheat rye', rows = ['0 1 0', '0 0 1', '12 -1.5 -2', '6 -1 0']) =>
  block('H', rows, `* variables: ${names}`).replace('rational', 'real');

const AWKWARD = [
  ...['begin', 'begin_stock', 'linearity', 'equality', 'partial_enum1', 'hull', 'end', 'nonnegative'],
  ...['V-representation', 'a begin b', 'x linearity 1 1', 'two\nbegin\r', ' ', '"', 'a\\', 'a,b', 'p(0,1)'],
  ...[
    'Größe',
    '小麦',
    '\u202e\u001b[31m',
    '\ud800',
    '1',
    '*',
    '#',
    '+',
    'é'.repeat(3000),
    `${'x'.repeat(76)}begin`,
  ],
];
const named = (names: string[]) => ({
  representation: 'V' as const,
  variables: names.length,
  names,
  rows: [0n, 1n].map((value) => [1n, ...names.map(() => value)]),
  linearity: [],
});
const many = (count: number) => Array.from({ length: count }, (_, index) => `a_rather_long_name_${index}`);

describe('names of variables', () => {
  it('are read back as they were written, in lines that are short and can be seen', () => {
    for (const names of [AWKWARD, many(9999)]) {
      const text = write(named(names), ['variables: a title']);
      const { blocks, findings } = parse(text);
      assert.deepEqual([blocks[0].polyhedron!.names, findings], [names, []]);
      assert.doesNotMatch(text, /[^\P{C}\n]|^\*.{120}/mu);
    }
  });

  it('belong to the block below them', () => {
    const text = write(named(['a', 'b'])) + write(named(['c', 'd'])) + block('V', ['1 0 0']);
    assert.deepEqual(
      parse(text).blocks.map(({ names }) => names),
      [['a', 'b'], ['c', 'd'], undefined],
    );
  });

  it('name the columns of a bare matrix too', () => {
    assert.deepEqual(parse('* variables: a b\n2 2\n1 0\n0 1\n').blocks[0].names, ['a', 'b']);
  });

  it('are left aside with a warning when they are faulty', async () => {
    for (const [text, fault] of [
      [farm('wheat'), /is 1 name for 2 variables/],
      [farm('b wheat rye'), /leading column has no name/],
      [farm('rye, rye'), /rye is repeated/],
      [block('V', ['1 0'], '', '* variables: x'), /before "begin"/],
    ] as const) {
      const { warnings, text: result } = await answer('compute', text);
      assert.deepEqual(
        warnings.map(({ code }) => code),
        ['bad-names'],
      );
      assert.match(warnings[0].message, fault);
      assert.doesNotMatch(result, /^\* variables/m);
    }
  });

  it('stand in formulas and pictures, beside the numbers as they were written', async () => {
    const [first] = parse(farm('wheat "winter\\nrye"')).blocks;
    assert.equal(writtenFormula(first, 2, false), '1.5 wheat + 2 "winter\\nrye" ≤ 12');
    assert.deepEqual(
      (await buildScene(first.polyhedron, undefined)).axes.map(({ name }) => name),
      ['wheat', '"winter\\nrye"'],
    );
  });

  it('survive the operations', async () => {
    for (const operation of ['compute', 'minimize'])
      assert.match((await answer(operation, farm())).text, /^\* variables: wheat rye$/m);
    assert.deepEqual(JSON.parse((await answer('compute', farm(), { json: true })).text).names, [
      'wheat',
      'rye',
    ]);
    for (const [choice, names] of [
      [{ keep: ['rye,wheat'] }, 'rye wheat'],
      [{ keep: ['2', 'x1'] }, 'rye wheat'],
      [{ eliminate: ['wheat'] }, 'rye'],
    ] as const)
      assert.match(
        (await answer('project', farm(), choice)).text,
        new RegExp(`^\\* variables: ${names}$`, 'm'),
      );
    for (const list of ['0', '2-1', '1-999999999999'])
      await assert.rejects(answer('project', farm(), { keep: [list] }), /count from 1 to 2/);
    await assert.rejects(answer('project', farm(), { keep: ['oats'] }), /no variable oats: .* wheat, rye/);
  });

  it('make objectives', async () => {
    const { text } = await answer('optimize', farm(), { maximize: '3 wheat + 2 rye' });
    assert.match(text, /^21\npoint: \(6, 3\/2\) = \(wheat, rye\)\n/);
    const set = { variables: 4, names: ['a', 'a-b', 'winter rye', 'e'] };
    const read = (formula: string) => readObjective(formula, set).map(formatRational).join(' ');
    assert.equal(read('1 - a/2 + 2*a-b − 1.5 winter rye + (1/3)x4 + "a"'), '1 1/2 2 -3/2 1/3');
    assert.equal(read('1e2 1 2 3 4'), '100 1 2 3 4');
    for (const [formula, fault] of [
      ['a * e', /not linear/],
      ['2/a', /not linear/],
      ['a +', /at the end/],
      ['a 2', /Expected \+ or -/],
      ['a/0', /by zero/],
      ['2e+3a', /may be a number/],
      ['oats', /no variable oats/],
    ] as const)
      assert.throws(() => read(formula), fault);
  });

  it('match the columns in verify, which warns if they cannot', async () => {
    const against = (text: string) => answer('verify', farm(), { other: { name: 'other', text } });
    const swapped = await against(farm('rye wheat', ['0 0 1', '0 1 0', '12 -2 -1.5', '6 0 -1']));
    assert.deepEqual([swapped.text, swapped.warnings], ['same\n', []]);
    assert.match((await against(farm('rye wheat'))).text, /^different/);
    const renamed = await against(farm('oats rye'));
    assert.match(renamed.text, /^same\n.*by position/);
    assert.equal(renamed.warnings[0].code, 'bad-names');
  });

  for (const peer of ['lrs', 'scdd_gmp']) {
    describe(`beside ${peer}`, () => {
      needs(peer);
      it('change nothing', () => {
        const rowsOf = (polyhedron) => {
          const { stdout, files } = runPeer(peer, 'input.ext', write(polyhedron));
          return parse(files.ine ?? stdout).blocks.at(-1)!.polyhedron!.rows;
        };
        for (const names of [AWKWARD, many(60)])
          assert.deepEqual(rowsOf(named(names)), rowsOf({ ...named(names), names: undefined }));
      });
    });
  }
});
