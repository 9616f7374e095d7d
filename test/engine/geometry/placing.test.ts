import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import { placedVolume } from '../../../engine/geometry/volume/placing';
import { rational } from '../../../engine/linear/rational';
import { Meter } from '../../../engine/meter';
import { Run } from '../../../engine/run';
import { V, inForm, randomIntegers } from './samples';
import { volume } from '../runs';

const placed = (rows) => placedVolume(rows, new Meter(new Run(), 'rows', rows.length));

describe('the placing triangulation', () => {
  it('agrees with descent, on degenerate points and up to the edge of doubles', async () => {
    const outcomes = new Set();
    for (let seed = 1; seed <= 150; seed++) {
      const random = randomIntegers(seed * 7919);
      const variables = 1 + (seed % 5);
      // From 0/1 points to determinants on both sides of 2^48, some of them nearly coplanar.
      const size = seed % 3 === 0 ? 1 : Math.ceil(2 ** ((20 + (seed % 32)) / variables));
      const entry = () => (seed % 3 === 1 ? random(size) : random(1) * size + (size > 1 ? random(1) : 0));
      const points = V(
        Array.from({ length: 2 * variables + 4 }, () => [1, ...Array.from({ length: variables }, entry)]),
      );
      // An H-description is always measured by descent.
      const { kind, value } = await volume(await inForm('H', points));
      if (kind !== 'solid') continue;
      const found = await placed(points.rows);
      outcomes.add(typeof found);
      if (found)
        assert.deepEqual(rational(found, [1n, 1n, 2n, 6n, 24n, 120n][variables]), value, `seed ${seed}`);
    }
    assert.deepEqual(outcomes, new Set(['bigint', 'undefined']));
  });

  it('measures the cut polytope of six nodes', async () => {
    const { value } = await volume(generate({ family: 'cut-polytope', size: 6 }));
    assert.deepEqual(value, rational(2384n, 58046625n));
  });

  it('leaves a polytope with few, large facets to descent', async () => {
    const simplex = (vertex) => Array.from({ length: 11 }, (_, axis) => Number(axis === vertex));
    const product = V(
      Array.from({ length: 144 }, (_, at) => [1, ...simplex(at % 12), ...simplex(Math.floor(at / 12))]),
    );
    assert.equal(await placed(product.rows), undefined);
    assert.deepEqual((await volume(product)).value, rational(1n, 39916800n ** 2n));
  });
});
