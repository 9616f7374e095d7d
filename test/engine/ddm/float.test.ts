import assert from 'node:assert/strict';
import fc from 'fast-check';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import { describe as inWords } from '../../../engine/polyhedron/describe';
import { polyhedra, polyhedron, small } from './samples';
import { convert } from '../runs';

const float = (tolerance) => ({ arithmetic: 'float', tolerance });

/** Points rounded to six decimals, and then scaled. */
function rounded(points, scale = 1n) {
  const rows = points.map((point) => [1_000_000n, ...point.map((x) => BigInt(Math.round(x * 1e6)) * scale)]);
  return { representation: 'V', variables: points[0].length, rows, linearity: [] };
}

const golden = (1 + Math.sqrt(5)) / 2;
const signs = [1, -1].flatMap((a) => [1, -1].map((b) => [a, b]));
const dodecahedron = signs.flatMap(([a, b]) => [
  [a, b, 1],
  [a, b, -1],
  [0, a / golden, b * golden],
  [a / golden, b * golden, 0],
  [b * golden, 0, a / golden],
]);

describe('floating point', () => {
  it('mends the faces that rounding has split, at any scale', async () => {
    assert.equal((await convert(rounded(dodecahedron))).rowCount, 36);
    for (const scale of [1n, 10n ** 9n]) {
      assert.equal((await convert(rounded(dodecahedron, scale), float(1e-5))).rowCount, 12);
    }
  });

  it('finds the plane of rounded flat data', async () => {
    const pentagon = [0, 1, 2, 3, 4].map((k) => [Math.cos(1.2 * k), Math.sin(1.2 * k)]);
    const result = await convert(rounded(pentagon.map(([x, y]) => [x, y, x / 3 + y / 7 + 1])), float(1e-5));
    assert.deepEqual([result.linearityCount, result.rowCount, result.dimension], [1, 6, 2]);
  });

  it('writes decimals, and says that they are approximate', async () => {
    const result = await convert(polyhedron('H', '1 -3, 2 1'), float(1e-7));
    const text = write(result, inWords(result));
    assert.match(text, /approximate: floating point, tolerance 1e-7/);
    assert.match(text, /^2 2 real$/m);
    assert.match(text, /^1 0\.333333333333$/m);
    assert.match(text, /^1 -2$/m);
  });

  it('gives the exact shape for small whole numbers', () =>
    fc.assert(
      fc.asyncProperty(polyhedra(small(3)), async (input) => {
        const shape = ({ rowCount, linearityCount, pointCount, dimension }) => [
          rowCount,
          linearityCount,
          pointCount,
          dimension,
        ];
        assert.deepEqual(shape(await convert(input, float(1e-9))), shape(await convert(input)));
      }),
      { seed: 3, numRuns: 600 },
    ));

  it('stops when the tolerance is as large as the features', () =>
    assert.rejects(convert(generate({ family: 'sphere', size: 300, dimension: 4 }), float(0.01)), {
      kind: 'input',
      message: /inconsistent .* tolerance 1e-2.*exact arithmetic/,
    }));
});
