import assert from 'node:assert/strict';
import { addToLinearity, removeRows } from '../../../engine/format/edits';
import { formula } from '../../../engine/format/formula';
import { parse } from '../../../engine/format/parse';
import { applied, file } from './fixtures';

function check(edit: typeof removeRows, rows: number[], text: string, expected: string) {
  assert.equal(applied(file(text), edit(parse(file(text)).blocks[0], rows)), file(expected));
}

describe('editing rows', () => {
  it('removes rows, and renumbers linearity', () => {
    check(
      removeRows,
      [2, 0],
      'linearity 2 3 4 | begin | 4 2 integer | 1 1 | 2 2 | 3 3 * stays | 4 4 | end',
      'linearity 1 2 | begin | 2 2 integer | 2 2 |  * stays | 4 4 | end',
    );
  });

  it('drops a list that has become empty', () => {
    check(
      removeRows,
      [0],
      'begin | 2 2 integer | 1 | 1 | 2 2 | end | equality 1 1',
      'begin | 1 2 integer | 2 2 | end',
    );
  });

  it('keeps the size of each section of a bare matrix true', () => {
    check(
      removeRows,
      [1],
      '* Equations: | 1 2 | 1 1 | * Inequalities: | 2 2 | 2 2 | 1 0',
      '* Equations: | 1 2 | 1 1 | * Inequalities: | 1 2 | 1 0',
    );
  });

  it('adds to linearity, or starts it', () => {
    const matrix = 'begin | 2 2 integer | 1 1 | 2 2 | end';
    check(addToLinearity, [1], matrix, `linearity 1 2 | ${matrix}`);
    check(addToLinearity, [0], `${matrix} | linearity 1 2`, `linearity 2 1 2 | ${matrix}`);
  });
});

describe('a row as a formula', () => {
  const cases: [string, 'H' | 'V', boolean, string][] = [
    ['5 -2 0 1', 'H', false, '2x₁ − x₃ ≤ 5'],
    ['1 0 1/2 1', 'H', false, '(1/2)x₂ + x₃ ≥ −1'],
    ['0 -1 1 0', 'H', true, 'x₁ − x₂ = 0'],
    ['-1 0 0 0', 'H', false, '−1 ≥ 0'],
    ['2 1 -4 0.5', 'V', false, 'point (1/2, −2, 1/4)'],
    ['0 1 0 2', 'V', false, 'ray (1, 0, 2)'],
    ['0 1 0 2', 'V', true, 'line (1, 0, 2)'],
  ];
  for (const [row, representation, isLinearity, expected] of cases) {
    it(expected, () => {
      const values = parse(`1 4 real\n${row}\nend`).blocks[0].row(0)!;
      assert.equal(formula(values, representation, isLinearity), expected);
    });
  }
});
