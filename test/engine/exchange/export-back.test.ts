// Exports that go back where the data came from, and what each target would misread.
import assert from 'node:assert/strict';
import { block } from '../cli/run-cli';
import { forAll, H, isSameSet, polyhedra, V } from '../geometry/samples';
import { exportLines, importText } from '../runs';
import { answer, lines, reading } from './model-reading';

const exported = async (polyhedron, format, options = {}) =>
  lines(...(await exportLines(polyhedron, format, options)).lines);

describe('export, there and back', () => {
  for (const format of ['csv', 'lp'] as const) {
    it(`gets the same set back from ${format}`, () =>
      forAll(polyhedra(), 80, async (polyhedron) => {
        const isSmall = polyhedron.rows.flat().every((entry) => entry ** 2n < 10n ** 4n);
        if (format === 'lp' && !isSmall) return;
        const text = await exported(polyhedron, format);
        assert.ok(await isSameSet(await importText(text, `a.${format}`, undefined, {}), polyhedron), text);
      }));
  }

  const names = [
    '=1+1',
    'end',
    'e1',
    'a b',
    'a_b',
    'inflow',
    '2020',
    'x[1,2]',
    '*/ "q", \\',
    'größe',
    'begin',
  ];
  const named = { ...H([[1, ...names.map((_, at) => at - 2)]]), names };
  for (const [format, ending] of Object.entries({ csv: 'csv', lp: 'lp', porta: 'ieq', normaliz: 'in' })) {
    it(`gets any names back from ${format}`, async () =>
      assert.deepEqual(reading(await exported(named, format), `a.${ending}`).polyhedron, named));
  }

  it('keeps a name text in a spreadsheet', async () => {
    const points = { ...V([[1, 1, 2, 3, 4]]), names: ['=A1', '@x', '-y', 'a,b'] };
    assert.equal(await exported(points, 'csv'), lines(`'=A1,'@x,'-y,"a,b",kind`, '1,2,3,4,point'));
  });

  it('keeps a name text in LaTeX', async () => {
    const row = { ...H([[0, 1, 2, 3, 1]]), names: ['p01', 'rye', '\\input{a}%', 'α'] };
    const sum = String.raw`p_{01} + 2\,\mathit{rye} + 3\,\mbox{\textit{\textbackslash{}input\{a\}\%}} + \alpha & `;
    assert.ok((await exported(row, 'latex')).includes(sum));
  });

  it('writes the objective into LP, and frees every variable', async () => {
    const text = await answer('export', block('H', ['1/2 -1/3 0'], '', 'maximize 1 1/3 -0.5'), 'a.ine', {
      to: 'lp',
    });
    const objective = ' obj: 0.33333333333333333 x1 - 0.5 x2 + 1';
    assert.equal(
      text,
      lines(
        '\\ The objective is rounded to 17 digits.',
        'Maximize',
        objective,
        'Subject To',
        ' c1: 2 x1 <= 3',
        'Bounds',
        ' x1 free',
        ' x2 free',
        'End',
      ),
    );
  });

  it('writes decimals into CSV where they are exact, and warns of a fraction', async () => {
    const warned = async (row: string) => {
      const notes: string[] = [];
      const text = await answer('export', block('V', [row]), 'a.ext', { to: 'csv' }, ({ finding }) =>
        notes.push(finding.message),
      );
      return [text.split('\n')[1], ...notes].join(' ');
    };
    assert.equal(await warned('1 1/8 -5/2'), '0.125,-2.5');
    assert.match(await warned('1 1/3 0'), /^1\/3,0 .*date/);
    assert.match(await warned('1 1234567890123456 0'), /15 digits/);
  });

  const third = V([
    [3, 1, 0, 0],
    [1, 1, 0, 0],
    [1, 1, 1, 0],
    [1, 1, 0, 1],
  ]);
  const roundedThird = {
    csv: '0.33,0,0',
    json: '"0.33"',
    latex: '(0.33, 0, 0)',
    off: '0.33 0 0',
    porta: '33/100 0 0',
    normaliz: '33 0 0 100',
  };
  for (const [format, point] of Object.entries(roundedThird)) {
    it(`rounds ${format} and says so`, async () => {
      const text = await exported(third, format, { decimals: 2 });
      assert.ok(text.includes(point), text);
      assert.match(text, /rounded to 2 decimal|"decimals": 2/);
    });
  }

  const bounded = (bound: bigint) =>
    H([
      [0, 1],
      [bound, -1],
    ]);
  const limits: [string, bigint, RegExp][] = [
    ['porta', 2n ** 31n, /32 bits/],
    ['lp', 2n ** 53n + 1n, /doubles/],
  ];
  for (const [format, first, message] of limits) {
    it(`refuses the first integer that ${format} would misread`, async () => {
      assert.ok((await exported(bounded(first - 1n), format)).includes(`${first - 1n}`));
      await assert.rejects(exported(bounded(first), format), { kind: 'input', message });
    });
  }

  const misread: [string, object, RegExp][] = [
    ['porta', V([[2n ** 31n, 1]]), /1\/2147483648/],
    [
      'porta',
      H(
        [
          [-1, 100_000, 0],
          [0, 1, -100_000],
        ],
        [0, 1],
      ),
      /1\/10000000000/,
    ],
    ['lp', bounded(2n ** 70n), /infinite/],
    [
      'off',
      V([
        [1, 0, 0, 0],
        [1, 10n ** 400n, 0, 0],
        [1, 0, 1, 0],
        [1, 0, 0, 1],
      ]),
      /doubles/,
    ],
    [
      'off',
      V([
        [1, 10n ** 20n, 0, 0],
        [1, 10n ** 20n + 1n, 0, 0],
        [1, 0, 1, 0],
        [1, 0, 0, 1],
      ]),
      /fall together/,
    ],
  ];
  for (const [format, polyhedron, message] of misread)
    it(`refuses ${format} with ${message}`, () =>
      assert.rejects(exported(polyhedron, format), { kind: 'input', message }));

  it('exports long integers to LP once they are rounded', async () => {
    const text = await exported(H([[10n ** 30n + 1n, -3n * 10n ** 30n]]), 'lp', { decimals: 4 });
    assert.match(text, /^\\ .*rounded[^]* c1: x1 <= 0\.3333$/m);
  });
});
