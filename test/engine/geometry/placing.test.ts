import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import { placedVolume } from '../../../engine/geometry/volume/placing';
import { normalisedVolume } from '../../../engine/geometry/volume/descent';
import { signedVolume } from '../../../engine/geometry/volume/signed-sum';
import { inLowestTerms } from '../../../engine/linear/fraction-sum';
import { dot } from '../../../engine/linear/integers';
import { rational } from '../../../engine/linear/rational';
import { Meter } from '../../../engine/meter';
import { Run } from '../../../engine/run';
import { V, inForm, randomIntegers, randomPolytope } from './samples';
import { minimize, volume } from '../runs';

const placed = (rows) => placedVolume(rows, new Meter(new Run(), 'rows', rows.length));

/** The volume of a solid times the factorial of its dimension. */
async function byDescent(polyhedron) {
  const facets = (await minimize(await inForm('H', polyhedron))).polyhedron;
  if (facets.linearity.length > 0) return undefined;
  const vertices = (await inForm('V', facets)).rows;
  const incidence = facets.rows.map((facet) =>
    [...vertices.keys()].filter((at) => dot(facet, vertices[at]) === 0n),
  );
  const solid = { vertices, incidence, facet: (index) => facets.rows[index] };
  return inLowestTerms(await normalisedVolume(solid, new Meter(new Run(), 'facets', 1)));
}

describe('the signed sum over the vertices', () => {
  it('agrees with descent, at simple and at degenerate vertices', async () => {
    const outcomes = new Set();
    for (let seed = 1; seed <= 120; seed++) {
      const variables = 1 + (seed % 5);
      const size = seed % 3 === 0 ? Math.ceil(2 ** ((16 + (seed % 32)) / (variables + 1))) : seed % 3;
      const { polyhedron } = await minimize(randomPolytope('H', variables, variables + 4, size, seed * 7919));
      const found = await signedVolume(polyhedron.rows, new Meter(new Run(), 'rows', 1));
      outcomes.add(typeof found);
      if (found) assert.deepEqual(inLowestTerms(found), await byDescent(polyhedron), `seed ${seed}`);
    }
    assert.deepEqual(outcomes, new Set(['object', 'undefined']));
  });
});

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
      const value = await byDescent(points);
      if (!value) continue;
      const found = await placed(points.rows);
      outcomes.add(typeof found);
      if (found) assert.deepEqual(rational(found), value, `seed ${seed}`);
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
