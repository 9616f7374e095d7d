import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { polyhedron } from './fixtures';
import { convert, rowRoles } from '../runs';

const rolesOf = async (input: Polyhedron) => rowRoles(input, await convert(input));
const labels = async (...given: Parameters<typeof polyhedron>) =>
  (await rolesOf(polyhedron(...given))).map(({ label }) => label);

describe('the role of a row', () => {
  it('counts the vertices and rays of a facet, and calls the later of two equal rows redundant', async () => {
    assert.deepEqual(await labels('H', '0 1 0; 0 0 1; -1 1 1; -2 2 2; 1 0 0'), [
      'facet · 1 vertex, 1 ray',
      'facet · 1 vertex, 1 ray',
      'facet · 2 vertices',
      'redundant',
      'redundant',
    ]);
  });

  it('tells declared equations from implicit ones', async () => {
    assert.deepEqual(await labels('H', '0 1 0 0; 0 0 1 0; 0 0 -1 0; 0 0 0 1', [0]), [
      'equation',
      'implicit equation',
      'implicit equation',
      'facet · 1 vertex',
    ]);
  });

  it('counts the facets at a vertex or an extreme ray', async () => {
    assert.deepEqual(await labels('V', '1 0 0; 0 1 0; 0 0 1; 0 1 1; 1 2 2'), [
      'vertex · on 2 facets',
      'extreme ray · on 1 facet',
      'extreme ray · on 1 facet',
      'redundant',
      'redundant',
    ]);
  });

  it('speaks of no vertex when the set holds a line', async () => {
    assert.deepEqual(await labels('H', '0 1 0'), ['facet · 1 point']);
    assert.deepEqual(await labels('V', '1 0 0; 1 1 0; 0 0 1; 0 0 -1'), [
      'point · on 1 facet',
      'point · on 1 facet',
      'part of a line',
      'part of a line',
    ]);
  });

  it('lists what a row touches, up to a limit', async () => {
    const [, , corner] = await rolesOf(polyhedron('V', '1 0 0; 1 1 0; 1 0 1'));
    assert.deepEqual([...corner.touches].sort(), ['x₁ + x₂ ≤ 1', 'x₁ ≥ 0']);
    const [facet] = await rolesOf(generate({ family: 'cube', size: 6 }));
    assert.deepEqual([facet.touchCount, facet.touches.length], [32, 12]);
  });
});
