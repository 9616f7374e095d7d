import assert from 'node:assert/strict';
import { check } from '../runs';
import { answer, lines, reading, refuses } from './model-reading';

describe('PANDA', () => {
  const triangles = {
    'panda-vertices.ext': lines('Names:', 'a b', 'Vertices:', '0 0', '3 0', '0 2'),
    'panda-porta-index.poi': lines('DIM=2', 'INDEX', 'a b', 'CONV_SECTION', '0 0', '3 0', '0 2', 'END'),
  };
  for (const [name, text] of Object.entries(triangles)) {
    it(`reads ${name} as a triangle in a and b`, async () => {
      assert.equal(reading(text, name).names, 'a b');
      assert.match(await answer('volume', text, name), /^3\n/);
    });
  }

  it('names its reading where the first row fits as the size of a bare matrix', async () => {
    const text = lines('Vertices:', '3 2', '0 0', '1 0', '0 1');
    const warning = (await check(text, { fileName: 'four.txt' })).find(({ code }) => code === 'open-meaning');
    assert.equal(warning.severity, 'warning');
    assert.match(warning.message, /--from panda/);
    assert.match(await answer('volume', text, 'four.panda'), /^5\/2\n/);
  });

  const readings: [string, string, RegExp?][] = [
    [
      lines(
        'Names',
        'e1 p(0|1)',
        'Equations',
        'e1 - 2e1 = 1',
        'Inequalities',
        '(a) -e1 +2p(0|1) <= 1',
        'e1 <= inf',
      ),
      'e1 = −1; e1 − 2 "p(0|1)" ≥ −1',
    ],
    [
      lines('Inequalities:', '-1 2 -1', '1 1 >= 3', '1 0 <= inf', 'Equations:', '1 -1 5'),
      'x₁ − 2x₂ ≥ −1; x₁ + x₂ ≥ 3; x₁ − x₂ = −5',
      /^2:1: As in PANDA.* --from table/,
    ],
    [lines('A title', 'Inequalities:', 'b + 2a <= 1'), '2a + b ≤ 1'],
    [lines('Rays', '1 1/2'), 'point (0, 0); ray (2, 1)'],
    [lines('CONV_SECTION', '1 2', 'END', 'CONE_SECTION', '0 1', 'END'), 'point (1, 2); ray (0, 1)'],
    [lines('Vertices', '1', 'Inequalities', '1 -5'), 'point (1)', /^3:1: The file describes the set twice/],
    [
      lines('DIM = 1', 'LOWER_BOUNDS', '0', 'INEQUALITIES_SECTION', 'x1 <= 2', '0 <= 1', 'END'),
      'x₁ ≤ 2; 1 ≥ 0',
      /^2:1: PORTA's bounds/,
    ],
    [lines('DIM = 1', 'COMMENT', 'Vertices', 'CONV_SECTION', '2', 'END', 'Rays', '1'), 'point (2)'],
  ];
  for (const [text, rows, warning = /^$/] of readings) {
    it(`reads ${JSON.stringify(text)}`, () => {
      const read = reading(text);
      assert.deepEqual([read.errors, read.rows], [[], rows]);
      assert.match(read.warnings.join(), warning);
    });
  }

  it('leaves a table with such a title to the reader of tables', () =>
    assert.equal(reading(lines('Vertices', 'x,y', '1,2'), 'a.csv').names, 'x y'));

  const mapped = (maps: string[], ...rest: string[]) => lines('Names', 'x y', 'Maps', ...maps, ...rest);

  it('expands reduced vertices, and gives each map as a permutation', () => {
    const { rows, symmetries } = reading(mapped(['y -x+1', 'y x'], 'Reduced Vertices:', '0 0', '1 1'));
    assert.equal(rows.replace(/point |. = /g, ''), '(0, 0); (1, 1); (0, 1); (1, 0)');
    assert.deepEqual(symmetries, [
      [2, 3, 1, 0],
      [0, 1, 3, 2],
    ]);
  });

  it('expands reduced inequalities to a cube', async () => {
    const text = lines('Names', 'x y z', 'Maps', 'y z x', '2-x y z', 'Reduced Inequalities', 'x >= 0');
    assert.equal(reading(text).polyhedron?.rows.length, 6);
    assert.match(await answer('volume', text, 'file'), /^8\n/);
  });

  it('takes inequalities that differ by an equation for one', () => {
    const { rows, symmetries } = reading(
      mapped(['y x', '-x+1 -y+1'], 'Equations', 'x + y = 1', 'Reduced Inequalities', 'x >= 0'),
    );
    assert.equal(rows, 'x + y = 1; x ≥ 0; y ≥ 0');
    assert.deepEqual(symmetries, [
      [0, 2, 1],
      [0, 2, 1],
    ]);
  });

  refuses('a.panda', [
    [
      mapped(['x y', 'y x'], 'Vertices', '0 0', '3 0'),
      /^5:1: Map 2 is no symmetry: it takes row 2, point \(x = 3, y = 0\), to point \(x = 0, y = 3\)/,
    ],
    [mapped(['x x'], 'Vertices', '0 0', '0 1'), /Map 1 .* row 2.* same row/],
    [mapped(['y x'], 'Equations', 'x = 1'), /Map 1 .* row 1, x = 1, to an equation/],
    [mapped(['2x y'], 'Reduced Vertices', '1 1'), /Map 1 .* row 1.* not back/],
    [mapped(['x+1 y'], 'Reduced Vertices', '1 1'), /Map 1 .* row 1.* not back/],
    [mapped(['y x', '-x+3y y'], 'Reduced Vertices', '1 1'), /ever longer numbers/],
    [mapped(['y'], 'Vertices', '0 0'), /^4:1: A map lists the images of the 2 variables/],
    [mapped(['y z'], 'Vertices', '0 0'), /^4:3: "z" is not among the names/],
    [lines('Reduced Vertices', '1 1'), /need Maps/],
    [lines('Vertices', '0 1', '2'), /^3:2: Expected a number/],
    [lines('DIM=3', 'Names', 'a b', 'Vertices'), /^2:1: This is for 2 variables, but there are 3/],
    [lines('Names', 'a a', 'Vertices'), /^2:3: .*repeated/],
    [lines('Names', 'a b', 'Equations', 'a <= 1'), /among the equations/],
    [lines('Names', 'a b'), /needs Vertices/],
  ]);
});
