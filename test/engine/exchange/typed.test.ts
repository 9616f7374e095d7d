import assert from 'node:assert/strict';
import { fromInequalities } from '../../../engine/exchange/typed/from-inequalities';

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
});
