import assert from 'node:assert/strict';
import { aligned } from '../../../engine/format/align';
import { parse } from '../../../engine/format/parse';
import { dot } from '../../../engine/linear/integers';
import { resultFormula } from '../../../engine/preview/roles';
import { block } from '../cli/run-cli';
import { convert, incidence } from '../runs';
import { answer } from './answer';

const real = (representation: 'H' | 'V', rows: string[]) =>
  block(representation, rows).replace('rational', 'real');
const polyhedronOf = (text: string) => parse(text).blocks[0].polyhedron!;
const HEXAGON = ['0 1 0', '0 0 1', '7 -1 0', '5 0 -1', '10 -1 -1', '-2 1 1'];
const THIRDS = block('H', ['0 1 0', '0 0 1', '2 -3 -1']);

describe('rounded answers', () => {
  const options = { decimals: 3 };

  it('scale long inequalities, keep short ones, and say so', async () => {
    const points = [
      '1 0.1234567890123457 0.7071067811865476',
      '1 1.4142135623730951 0.3333333333333333',
      '1 0.5772156649015329 2.718281828459045',
    ];
    const { text, rows } = await answer('compute', real('V', points), { options });
    assert.deepEqual(rows, ['-0.743 0.29 1', '1.531 -1 -0.351', '0.036 1 -0.226']);
    assert.match(text, /rounded to 3 decimal places[^]*^3 3 real$/m);
    assert.deepEqual((await answer('minimize', THIRDS, { options })).rows, ['0 1 0', '0 0 1', '2 -3 -1']);
  });

  it('are rounded in text and in JSON too', async () => {
    assert.match((await answer('volume', THIRDS, { options })).text, /^0\.667\n[^]*rounded to 3/);
    assert.match(
      (await answer('optimize', THIRDS, { options, maximize: 'x1' })).text,
      /^0\.667\npoint: \(0\.667, 0\)/,
    );
    const json = JSON.parse((await answer('compute', THIRDS, { options, json: true })).text);
    assert.deepEqual([json.decimals, json.rows[1]], [3, ['1', '0.667', '0']]);
  });

  it('are marked in previews where they are not exact', async () => {
    const conversion = await convert(polyhedronOf(THIRDS));
    assert.deepEqual(
      [0, 1].map((row) => resultFormula(conversion, row, 2)),
      ['(0, 0)', '≈ (0.67, 0)'],
    );
  });
});

describe('warnings beside an answer', () => {
  const said = async (operation: string, text: string) =>
    (await answer(operation, text)).warnings.map(({ code, message }) => `${code}: ${message}`).join('\n');

  it('tell of an output that lrs cut short', async () => {
    const output = (before: string, after: string) => block('V', ['1 1 0', '0 1 0'], before, after);
    for (const remark of [
      'Maximum number of output lines = 1',
      'Tree truncated at depth 1',
      'maxcobases = 2',
      'Totals: vertices=6 rays=0',
    ])
      assert.match(await said('compute', output('', `*${remark}`)), /^cut-short/);
    assert.match(await said('volume', output('*mindepth  1', '')), /^cut-short/);
    assert.equal(await said('compute', output('*maxoutput  9', '*Totals: vertices=1 rays=1 bases=1')), '');
  });

  it('tell of an order that lrs would sort', async () => {
    const asking = (list: string) =>
      block('V', ['1 0 0', '1 2 0', '1 0 2', '1 3 3'], '', `project 2 ${list}`);
    assert.match(await said('project', asking('2 1')), /x2, x1, but lrs .* x1, x2/);
    assert.equal(await said('project', asking('1 2')), '');
  });

  it('tell of facets and vertices that rounding has split, and of no others', async () => {
    const box = [
      ...['1 0.123456 0.123456 0.123456', '1 0.123456 -0.265962 1.044517', '1 -0.520761 0.827923 0.421300'],
      ...['1 0.888299 0.716820 0.374327', '1 -0.520761 0.438504 1.342361', '1 0.888299 0.327402 1.295388'],
      ...['1 0.244081 1.421286 0.672170', '1 0.244081 1.031868 1.593231'],
    ];
    assert.match(
      await said('compute', real('V', box)),
      /^rounded-decimals: .*facets seem to have split.*1e-5/,
    );
    assert.equal(await said('compute', real('V', box.slice(0, 4))), '');
    const pyramid = ['0 0 0 1', '1 -1 0 -1', '1 1 0 -1', '0.333333 0 -1 -0.333334', '1 0 3 -1'];
    assert.match(await said('compute', real('H', pyramid)), /vertices seem to have split/);
  });

  it('name the rows that clash', async () => {
    const noise = real('H', [
      '-3.1e-17 -0.0 -0.0',
      '0.0 1.0 0.0',
      '-0.0 -0.0 -0.0',
      '0.0 0.0 1.0',
      '1.5 -0.5 -0.25',
    ]);
    assert.match(await said('compute', noise), /row 1, which says −3\.1e-17 ≥ 0/);
    const { text } = await answer('project', block('H', ['-2 1 0', '0 0 1', '1 -1 0']), { keep: [2] });
    assert.match(text, /clash: 1 3\n\* Row 1 says x1 >= 2\.\n\* Row 3 says x1 <= 1\./);
  });
});

describe("a polygon's rows", () => {
  it('go round it counter-clockwise, each edge after its vertex', async () => {
    const vertices = await answer('compute', block('H', HEXAGON));
    assert.deepEqual(vertices.rows, ['1 0 2', '1 2 0', '1 7 0', '1 7 3', '1 5 5', '1 0 5']);
    const edges = ['-2 1 1', '0 0 1', '7 -1 0', '10 -1 -1', '5 0 -1', '0 1 0'];
    assert.deepEqual((await answer('compute', vertices.text)).rows, edges);
    assert.deepEqual((await answer('project', block('H', HEXAGON), { keep: [1, 2] })).rows, edges);
  });

  it('follow an unbounded boundary from end to end', async () => {
    const vertices = await answer('compute', block('H', ['0 0 -1', '-3 -1 -2', '0 -1 0', '-3 -2 -1']));
    assert.deepEqual(vertices.rows, ['1 0 -3', '1 -1 -1', '1 -3 0', '0 -1 0', '0 0 -1']);
    assert.deepEqual((await answer('compute', vertices.text)).rows, [
      '0 -1 0',
      '-3 -2 -1',
      '-3 -1 -2',
      '0 0 -1',
    ]);
  });

  it('keep their incidence, also when they are many and lie in a higher space', async () => {
    const count = 1500;
    const points = Array.from({ length: count }, (_, index) => (index * 7) % count).map(
      (x) => `1 5 ${x} ${2 * x} ${x * x}`,
    );
    let input = polyhedronOf(block('V', points));
    for (let turn = 0; turn < 2; turn++) {
      const conversion = await convert(input);
      const first = conversion.linearityCount;
      const touched = (await incidence(input, conversion)).output
        .slice(first)
        .map((rows) => rows.filter((row) => !input.linearity.includes(row)));
      assert.equal(touched.length, count);
      for (const [place, rows] of touched.entries()) {
        assert.deepEqual(
          rows.map((row) => dot(input.rows[row], conversion.row(first + place))),
          [0n, 0n],
        );
        assert.ok(rows.some((row) => touched[(place + 1) % count].includes(row)));
      }
      input = conversion.toPolyhedron();
    }
  });
});

describe('aligned columns', () => {
  const align = (text: string, most = Infinity) => aligned(Buffer.from(text), most).toString();

  it('change nothing but the spaces between entries', () => {
    const text = block('V', ['1 -1/2 0', '1 3 100'], '* variables: é ü', 'volume');
    assert.equal(align(text), text.replace('1 -1/2 0\n1 3 100', '1 -1/2   0\n1    3 100'));
    assert.equal(align(text, text.length), text);
  });

  it('are left out where they would double the size', () => {
    const text = block('V', [`1 ${'9'.repeat(50)}`, ...Array(50).fill('1 0')]);
    assert.equal(align(text), text);
  });
});
