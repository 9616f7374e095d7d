import assert from 'node:assert/strict';
import { center, convert, optimize, volume } from '../../../engine';
import { formatDecimal } from '../../../engine/linear/decimal';
import { dot, unitVector } from '../../../engine/linear/integers';
import { formatRational } from '../../../engine/linear/rational';
import { formatRoot } from '../../../engine/linear/root';
import { forAll, H, inForm, polyhedra, V } from './samples';

describe('the largest ball', () => {
  it('is exact where the lengths are', async () => {
    const ball = await center(
      H([
        [0, 1, 0],
        [0, 0, 1],
        [12, -3, -4],
        [100, -1, -1],
      ]),
    );
    assert.deepEqual([formatRational(ball.radius), ball.isExact, ball.point], ['1', true, [1n, 1n, 1n]]);
    assert.deepEqual(
      ball.touched.map(({ row }) => row),
      [0, 1, 2],
    );
  });

  it('has certified digits where they are not, and touches a row that only ties', async () => {
    // The radius is 1 − 1/√2 = 0.29289321881345247559915563789515096…
    const triangle = await center(
      V([
        [1, 0, 0],
        [1, 1, 0],
        [1, 0, 1],
      ]),
    );
    assert.deepEqual(
      [formatDecimal(triangle.radius, 32), triangle.isExact],
      ['0.29289321881345247559915563789515', false],
    );
    const diamond = await center(
      H([
        [1, 1, 1],
        [1, -1, 1],
        [1, 1, -1],
        [3, -3, -3],
        [5, 1, 7],
      ]),
    );
    assert.equal(diamond.touched.length, 5);
  });

  it('lies inside, cannot grow, and comes with the true box', () =>
    forAll(polyhedra(), 80, async (polyhedron) => {
      const found = await center(polyhedron);
      const { dimension } = await convert(polyhedron);
      assert.equal(found.kind === 'empty', dimension < 0);
      if (found.kind === 'empty') return;
      for (const [variable, { least, greatest }] of found.box.entries()) {
        const axis = unitVector(polyhedron.variables + 1, variable + 1);
        assert.deepEqual(least, (await optimize(polyhedron, { minimize: axis })).value);
        assert.deepEqual(greatest, (await optimize(polyhedron, { maximize: axis })).value);
      }
      if (found.kind === 'unbounded')
        return assert.ok(found.box.every((ends) => !ends.least || !ends.greatest));
      const { radius, point, touched } = found;
      assert.equal(radius.numerator === 0n, dimension < polyhedron.variables);
      for (const row of (await inForm('H', polyhedron)).rows) {
        const slack = dot(row, point) * radius.denominator;
        assert.ok(
          slack >= 0n && slack ** 2n >= (radius.numerator * point[0]) ** 2n * dot(row.slice(1), row.slice(1)),
        );
      }
      // No direction leads away from all the rows that it touches.
      const away = touched.map(({ inequality }) => inequality.with(0, -1n));
      if (radius.numerator > 0n)
        assert.equal(
          (await convert({ ...polyhedron, representation: 'H', rows: away, linearity: [] })).dimension,
          -1,
        );
    }));
});

describe('relative volume', () => {
  const measured = async (set) => {
    const { relative } = await volume(set, { relative: true });
    return relative && formatRoot(relative);
  };

  it('gives the known values', async () => {
    assert.equal(
      await measured(
        H(
          [
            [0, 1, 0, 0],
            [0, 0, 1, 0],
            [0, 0, 0, 1],
            [6, -1, -2, -2],
          ],
          [3],
        ),
      ),
      '27/2',
    );
    assert.equal(
      await measured(
        V([
          [1, 1, 0, 0],
          [1, 0, 1, 0],
          [1, 0, 0, 1],
        ]),
      ),
      '1/2*sqrt(3)',
    );
    assert.equal(
      await measured(
        V([
          [1, 0, 0],
          [1, 1, 1],
        ]),
      ),
      'sqrt(2)',
    );
    assert.equal(
      await measured(
        V([
          [1, 0, 0],
          [1, 3 * 10007, 4 * 10007],
        ]),
      ),
      '50035',
    );
    assert.equal(await measured(V([[1, 5, 5]])), '1');
    assert.equal(
      await measured(
        V([
          [1, 0, 0],
          [0, 1, 1],
        ]),
      ),
      undefined,
    );
    assert.equal(await measured(H([[-1, 0, 0]])), '0');
  });

  it('grows by the stretch of an embedding, from either description', () =>
    forAll(polyhedra(undefined, 'V'), 40, async (given) => {
      const flat = { ...given, rows: given.rows.filter(([t]) => t > 0n), linearity: [] };
      const { kind, value } = await volume(flat);
      if (kind !== 'solid') return;
      // Onto the graph of y = 3 + x1 + 2·x2 + …, which stretches by the root of 1 + 1 + 4 + ….
      const slopes = flat.rows[0].map((_, column) => BigInt(column));
      const rows = flat.rows.map((row) => row.toSpliced(1, 0, 3n * row[0] + dot(slopes, row)));
      const graph = { ...flat, variables: flat.variables + 1, rows };
      for (const set of [graph, await inForm('H', graph)]) {
        const { factor, radicand } = (await volume(set, { relative: true })).relative;
        assert.equal(
          (factor.numerator * value.denominator) ** 2n * radicand,
          (value.numerator * factor.denominator) ** 2n * (1n + dot(slopes, slopes)),
        );
      }
    }));
});
