import assert from 'node:assert/strict';
import type { Recipe } from '../../../engine/generate/families';
import { generate } from '../../../engine/generate/generate';
import { convert } from '../runs';

describe('generate', () => {
  const known: [Recipe, rows: number, dimension: number][] = [
    [{ family: 'cube', size: 4 }, 16, 4],
    [{ family: 'simplex', size: 5 }, 6, 5],
    [{ family: 'cross', size: 4 }, 8, 4],
    [{ family: 'cyclic', size: 8, dimension: 4 }, 20, 4],
    [{ family: 'cut-polytope', size: 5 }, 56, 10],
    [{ family: 'cut-cone', size: 5 }, 40, 10],
    [{ family: 'permutahedron', size: 4 }, 24, 3],
    [{ family: 'permutahedron', size: 1 }, 1, 0],
    [{ family: 'sphere', size: 30, dimension: 3 }, 2 * 30 - 4, 3],
  ];
  for (const [recipe, rowCount, dimension] of known) {
    it(`gives ${recipe.family} ${recipe.size} its ${rowCount} rows on the other side`, async () => {
      const other = await convert(generate(recipe));
      assert.deepEqual([other.rowCount, other.dimension], [rowCount, dimension]);
    });
  }

  it('puts points on the sphere, by the seed alone', () => {
    const points = (seed: number) =>
      generate({ family: 'sphere', size: 50, dimension: 4, radius: 1000, seed }).rows;
    assert.deepEqual(points(7), points(7));
    assert.notDeepEqual(points(7), points(8));
    for (const [, ...point] of points(7)) assert.ok(Math.abs(Math.hypot(...point.map(Number)) - 1000) <= 1);
  });

  const refused: [object, string, RegExp][] = [
    [{ family: 'ball', size: 3 }, 'usage', /one of cube, /],
    [{ family: 'cube', size: 2.5 }, 'usage', /dimension must be a whole number of at least 1, not 2.5/],
    [{ family: 'cut-cone', size: 1 }, 'usage', /number of nodes .* at least 2/],
    [{ family: 'cyclic', size: 5 }, 'usage', /dimension must be/],
    [{ family: 'cube', size: 3, seed: 1 }, 'usage', /no seed/],
    [{ family: 'cube', size: 1e9 }, 'limit', /variables/],
    [{ family: 'permutahedron', size: 64 }, 'limit', /numbers/],
    [{ family: 'cyclic', size: 1000, dimension: 900 }, 'limit', /digits/],
  ];
  for (const [recipe, kind, message] of refused) {
    it(`refuses ${JSON.stringify(recipe)}`, () =>
      assert.throws(() => generate(recipe as Recipe), { kind, message }));
  }
});
