import assert from 'node:assert/strict';
import { fromInequalities } from '../../../engine/exchange/typed/from-inequalities';
import { runTask } from '../runs';
import { answer, reading } from './model-reading';

/** The names, then the rows, with = before an equation. */
function read(text: string): string {
  const { names, polyhedron } = fromInequalities(text);
  const rows = polyhedron.rows.map(
    (row, index) => (polyhedron.linearity.includes(index) ? '= ' : '') + row.join(' '),
  );
  return [names.join(' '), ...rows].join(' | ');
}

describe('typed inequalities', () => {
  const readings = {
    '2x + 3y <= 6': 'x y | 6 -2 -3',
    'y >= 2*x - 1': 'x y | 1 -2 1',
    'x + y = 1; x == y': 'x y | = -1 1 1 | = 0 1 -1',
    '0 <= x <= 1': 'x | 0 1 | 1 -1',
    'x, y >= 0, x + y =< 4': 'x y | 0 1 0 | 0 0 1 | 4 -1 -1',
    '1/2x + y/3 <= 0.25': 'x y | 3 -6 -4',
    '1e-3x <= 2E2': 'x | 200000 -1',
    '-2(x - (y + 1)) >= x - -3': 'x y | -1 -3 2',
    '2x₁ − x₃ ≤ 5': 'x1 x2 x3 | 5 -2 0 1',
    'x_1 + x[2] + x_{3} >= 0': 'x1 x2 x3 | 0 1 1 1',
    'x11 + x12 = 1; x21, x22 >= 0': 'x11 x12 x21 x22 | = -1 1 1 0 0 | 0 0 0 1 0 | 0 0 0 0 1',
    'p10 + 2p11 + 3p00 + 4p01 <= 12': 'p00 p01 p10 p11 | 12 -3 -4 -1 -2',
    'x(1), x(2) >= 0; 2*x(1) + 3x (2) <= 12': 'x1 x2 | 0 1 0 | 0 0 1 | 12 -2 -3',
    'x(1,10) + 2x[1][2] + x_{1, 2} + f[a] >= 0': 'f[a] x[1,2] x[1,10] | 0 1 3 1',
    '0 <= x <= inf; -inf <= y <= 4; -∞ < z < Infinity': 'x y z | 0 1 0 0 | 4 0 -1 0',
    'info + max + 2(log) <= 1': 'info log max | 1 -1 -2 -1',
    'x0 <= x1': 'x0 x1 | 0 -1 1',
    'w + z + x >= 0': 'x z w | 0 1 1 1',
    'tables + 2 chairs <= 9': 'chairs tables | 9 -2 -1',
    'a10 + 2a9 + 3b <= 0': 'a9 a10 b | 0 -2 -1 -3',
    '# a note\r\nx >= 1 # why\r\n\r\n-x >= -2\r\n': 'x | -1 1 | 2 -1',
  };
  for (const [text, expected] of Object.entries(readings)) {
    it(`reads ${JSON.stringify(text)}`, () => assert.equal(read(text), expected));
  }

  const refusals: [string, RegExp][] = [
    ['', /no variable/],
    ['1 <= 2', /no variable/],
    ['x + y', /:1:6: Expected <=, >= or =/],
    ['x >= 0\nx + <= 2', /:2:5: Expected a number or a variable, but found "<="/],
    ['0 <= x <= sqrt(2)', /:1:11: "sqrt" is a function.* rational.* decimal/],
    ['x <= 2√2', /"√" is a function/],
    ['abs(x) <= 1', /"abs" is a function/],
    ['|x| <= 1', /absolute value/],
    ['f(x) <= 1', /starts a function/],
    ['g(a) + a <= 1', /"g\(a\)" looks like a function/],
    ['gamma(0.5) x <= 1', /starts a function/],
    ['x <= NaN', /"NaN" is not a number/],
    ['x <= 2 inf', /whole side/],
    ['x <= inf - 1', /whole side/],
    ['x >= inf', /No number meets/],
    ['x < 1', /strict "<"/],
    ['x != 1', /not a linear/],
    ['x^2 <= 1', /not a linear/],
    ['x y <= 1', /product of variables/],
    ['xy <= 1, x + y >= 0', /"xy" looks like a product/],
    ['1/x <= 1', /Dividing by a variable/],
    ['x/0 <= 1', /divides by zero/],
    ['2 3x <= 1', /found "3x"/],
    ['x <= 1,5', /Expected <=/],
    ['x, 2y >= 0', /only single variables/],
    ['2d+3e+4f <= 1', /may be a number or hold a variable e/],
    ['(x <= 1', /Expected "\)"/],
    [`${'('.repeat(100_000)}x`, /nested too deeply/],
    ['1e999999999x <= 1', /limit .* exponent/],
    ['x1 + x999999999 <= 1', /limit of 10,000 columns/],
  ];
  for (const [text, message] of refusals) {
    it(`refuses ${JSON.stringify(text.slice(0, 30))}`, () =>
      assert.throws(() => read(text), { name: 'PolyhedraError', message }));
  }

  const warnings = (text: string, variables?) =>
    fromInequalities(text, variables)
      .warnings.map(({ message }) => message)
      .join();

  it('takes a full table of indices for double indices, and a long run for positions', () => {
    const sum = (indices) => `${indices.map((index) => `x${index}`).join(' + ')} <= 1`;
    const digits = [1, 2, 3, 4, 5, 6, 7];
    assert.equal(
      fromInequalities(sum(digits.flatMap((row) => digits.map((column) => 10 * row + column)))).names.length,
      49,
    );
    assert.equal(fromInequalities(sum([...Array(20).keys()].map((at) => 10 + at))).names.length, 29);
  });

  it('warns of a column that no relation names, unless the columns are listed', () => {
    assert.match(warnings('x1 + x4 <= 1'), /2 columns that no relation names: x2, x3/);
    assert.equal(warnings('x1 + x2 <= 1') + warnings('x1 + x4 <= 1', ['x4', 'y', 'x(1)']), '');
    assert.deepEqual(fromInequalities('x1 + 2x4 <= 1', ['x4', 'y', 'x(1)']).polyhedron.rows, [
      [1n, -2n, 0n, -1n],
    ]);
    assert.throws(() => fromInequalities('x + y <= 1', ['x']), /"y" is not among x/);
  });

  it('warns of what has a second reading', () => {
    assert.match(warnings('x <= 2pi'), /"pi" is read as a variable/);
    assert.match(warnings('0 <= x, y <= 1'), /only the bound beside it/);
    assert.equal(warnings('x >= 0, y <= 1, 0 <= d <= e'), '');
  });

  it('passes its warnings on as a command, and names the columns', async () => {
    const codes: string[] = [];
    const task = { operation: 'inequalities', text: ['x2 >= 0'] };
    const { chunks } = await runTask(task, { onNote: ({ finding }) => codes.push(finding.code) });
    assert.deepEqual(codes, ['added-column']);
    assert.match(Buffer.concat([...chunks]).toString(), /^\* variables: x1 x2$/m);
  });

  const files: [string, string[]][] = [
    ['x11 + x12 = 1\nx21 + x22 = 1\nx11 + x21 = 1\nx11, x12, x21, x22 >= 0\n', ['1 0 1 1 0', '1 1 0 0 1']],
    ['x(1) >= 0\nx(2) >= 0\n2*x(1) + 3*x(2) <= 12\n', ['1 0 0', '1 0 4', '1 6 0']],
    ['0 <= x <= inf\n-inf <= y <= 4\nx + y <= 6\n', ['0 0 -1', '0 1 -1', '1 0 4', '1 2 4']],
  ];
  for (const [text, generators] of files) {
    it(`computes from a file with ${JSON.stringify(text.slice(0, 20))}`, async () =>
      assert.deepEqual((await answer('compute', text, 'a.txt')).match(/^[01] .*/gm)?.sort(), generators));
  }

  it("does not take a table's title for a relation", () =>
    assert.equal(reading('Corners of x + y <= 4\nx,y\n-1,2\n-3,4\n5,6\n', 'a.txt').names, 'x y'));

  it('reads a file in the order of --variables', () =>
    assert.deepEqual(reading('a + 2b <= 1', 'a.txt', { variables: ['b', 'a'] }).polyhedron?.rows, [
      [1n, -2n, -1n],
    ]));
});
