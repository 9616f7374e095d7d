import assert from 'node:assert/strict';
import fc from 'fast-check';
import { generate } from '../../../engine/generate/generate';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { chooseVariables } from '../../../engine/preview/build-scene';
import type { Place, Scene } from '../../../engine/preview/scene';
import { polyhedron } from './fixtures';
import { buildRowImage, buildScene, convert } from '../runs';

const named = (scene: Scene, name: string) => scene.parts.filter((part) => part.name === name);
const values = (scene: Scene, name: string) =>
  [...new Set(named(scene, name).map((part) => part.values[0]))].sort();
/** The coordinates that a place stands for. */
const valueAt = ({ axes }: Scene, place: Place) =>
  axes.map(({ origin, unit, exponent }, index) => (Number(origin) + place[index] * unit) * 10 ** exponent);
const CUBE = generate({ family: 'cube', size: 3 });

describe('the scene of a picture', () => {
  it('has a polygon with its vertices, edges and boundaries, each with its rows', async () => {
    const scene = await buildScene(polyhedron('H', '0 1 0; 0 0 1; 1 -2 -3; 5 -1 0'));
    assert.equal(scene.caption, 'Triangle · 3 vertices · 3 edges');
    assert.deepEqual(
      named(scene, 'Vertex')
        .map(({ values, rows }) => [values[0], rows])
        .sort(),
      [
        ['(0, 0)', [0, 1]],
        ['(0, 1/3)', [0, 2]],
        ['(1/2, 0)', [1, 2]],
      ],
    );
    assert.deepEqual(
      named(scene, 'Edge')
        .map(({ values, rows }) => [values[0], rows])
        .sort(),
      [
        ['2x₁ + 3x₂ ≤ 1', [2]],
        ['x₁ ≥ 0', [0]],
        ['x₂ ≥ 0', [1]],
      ],
    );
    assert.deepEqual(values(scene, 'Redundant inequality'), ['x₁ ≤ 5']);
  });

  it('gives each facet of a cube its own row, and a repeated row the same facet', async () => {
    const scene = await buildScene({
      ...CUBE,
      rows: [...CUBE.rows, CUBE.rows[2].map((entry) => 3n * entry)],
    });
    assert.equal(scene.caption, 'Polytope · 8 vertices · 12 edges · 6 facets');
    assert.deepEqual(
      named(scene, 'Facet').map(({ rows }) => rows),
      [[0], [1], [2, 6], [3], [4], [5]],
    );
  });

  it('marks the points of a V-file that are not vertices', async () => {
    const scene = await buildScene(polyhedron('V', '1 0 0; 1 4 0; 1 0 4; 1 1 1; 2 8 0'));
    assert.deepEqual(
      named(scene, 'Vertex')
        .map(({ rows }) => rows)
        .sort(),
      [[0], [1, 4], [2]],
    );
    assert.deepEqual(
      named(scene, 'Point').map(({ values, rows, faint }) => [values, rows, faint]),
      [[['(1, 1)'], [3], true]],
    );
  });

  for (const [caption, representation, rows, linearity] of [
    ['Point', 'V', '1 2 3 4', []],
    ['Segment · 2 vertices', 'H', '0 1; 3 -1', []],
    ['Half-line · 1 vertex · 1 ray', 'H', '0 1', []],
    ['Line · 1 line', 'H', '1 1 1', [0]],
    ['Half-plane · 1 ray · 1 line · 1 edge', 'H', '1 1 1', []],
    ['Strip · 1 line · 2 edges', 'H', '1 1 1; 1 -1 -1', []],
    ['Wedge · 1 vertex · 2 rays', 'V', '0 1 0; 0 1 1', []],
    ['Plane · 2 lines', 'H', '1 1 1 1', [0]],
    ['Half-space · 1 ray · 2 lines · 1 facet', 'H', '1 1 1 1', []],
    ['Slab · 2 lines · 2 facets', 'H', '0 0 0 1; 1 0 0 -1', []],
    ['Cone · 1 vertex · 3 rays · 3 facets', 'H', '0 1 0 0; 0 0 1 0; 0 0 0 1', []],
    ['The whole space · 3 lines', 'H', '1 0 0 0', []],
    ['The empty set', 'H', '-1 1 0; 0 -1 0', []],
  ] as const) {
    it(`is captioned "${caption}"`, async () => {
      assert.equal((await buildScene(polyhedron(representation, rows, linearity))).caption, caption);
    });
  }

  it('shows a flat triangle in space with its equation', async () => {
    const scene = await buildScene(polyhedron('V', '1 1 0 0; 1 0 1 0; 1 0 0 1'));
    assert.deepEqual(values(scene, 'Triangle'), ['x₁ + x₂ + x₃ = 1']);
    assert.deepEqual(scene.notes, ['Flat: it lies in x₁ + x₂ + x₃ = 1.']);
  });

  it('keeps the boundaries of an empty set in view', async () => {
    const scene = await buildScene(polyhedron('H', '-1000 1 0; -1000 0 1; 1999 -1 -1'));
    assert.deepEqual(
      scene.parts.map(({ shape, rows }) => [shape, rows]),
      [0, 1, 2].map((row) => ['boundary', [row]]),
    );
    assert.ok(scene.parts.every(({ places }) => Math.hypot(...places[0]) < 2));
  });

  it('fills the view with a wedge that is nearly a half-plane', async () => {
    const [region] = named(await buildScene(polyhedron('V', '0 1000 1; 0 -1000 1')), 'Wedge');
    assert.ok(region.places.some(([, y]) => y > 100));
  });

  it('projects exactly, to the variables chosen and in their order', async () => {
    // The simplex with the corners 0, e₁, e₂/2, e₃/3 and e₄/4.
    const simplex = polyhedron('H', '0 1 0 0 0; 0 0 1 0 0; 0 0 0 1 0; 0 0 0 0 1; 1 -1 -2 -3 -4');
    for (const input of [simplex, (await convert(simplex)).toPolyhedron()]) {
      const scene = await buildScene(input, [3, 1]);
      assert.deepEqual(values(scene, 'Vertex'), ['(0, 0)', '(0, 1/2)', '(1/4, 0)']);
      assert.deepEqual(values(scene, 'Edge'), ['2x₂ + 4x₄ ≤ 1', 'x₂ ≥ 0', 'x₄ ≥ 0']);
    }
  });

  it('finds where the facet of a row falls in a projection', async () => {
    const prism = polyhedron(
      'H',
      '0 1 0 0 0; 0 0 1 0 0; 1 0 -1 0 0; 0 0 0 1 0; 2 -1 0 -1 0; 1 0 0 -1 0; 9 0 0 -1 0',
    );
    const { axes } = await buildScene(prism, [0, 1]);
    const corners = async (row) =>
      (await buildRowImage(prism, row, axes)).flatMap(({ label }) => label ?? []).sort();
    assert.deepEqual(await corners(4), ['(1, 0)', '(1, 1)', '(2, 0)', '(2, 1)']);
    assert.deepEqual(await corners(6), []);
  });

  it('draws a cube of 60 dimensions, whose vertices cannot be listed', async () => {
    const scene = await buildScene(generate({ family: 'cube', size: 60 }), [59, 0, 30], { timeout: 30 });
    assert.equal(scene.caption, 'Polytope · 8 vertices · 12 edges · 6 facets');
  });

  it('falls back on the first variables when the choice does not fit', () => {
    for (const wish of [[0, 0], [1, 4], [2], [0, 1, 2, 3], [-1, 0], [0.5, 1]]) {
      assert.deepEqual(chooseVariables(4, wish), [0, 1, 2]);
    }
    assert.deepEqual(chooseVariables(2, [1, 0]), [0, 1]);
  });

  for (const [what, shift, stretch, shrink] of [
    ['huge', 0n, 10n ** 400n, 1n],
    ['tiny', 0n, 1n, 10n ** 400n],
    ['far off', 10n ** 400n, 1n, 1n],
  ] as const) {
    it(`keeps the shape of a triangle that is ${what}`, async () => {
      const rows = [
        [0n, 0n],
        [4n, 0n],
        [0n, 2n],
      ].map((point) => [shrink, ...point.map((entry) => entry * stretch + shift)]);
      const scene = await buildScene({ representation: 'V', variables: 2, rows, linearity: [] });
      const places = named(scene, 'Vertex')
        .sort((a, b) => a.rows[0] - b.rows[0])
        .map(({ places }) => places[0]);
      assert.deepEqual(places, [
        [-1, -0.5, 0],
        [1, -0.5, 0],
        [-1, 0.5, 0],
      ]);
    });
  }

  it('gives each axis its own scale for a very thin set, and says so', async () => {
    const scene = await buildScene(polyhedron('V', '1 0 0; 1 1000000 0; 1 0 1'));
    assert.ok(named(scene, 'Vertex').every(({ places: [[x, y]] }) => Math.abs(x) === 1 && Math.abs(y) === 1));
    assert.deepEqual(scene.notes, ['The axes have different scales.']);
  });

  const polyhedra = fc.integer({ min: 1, max: 3 }).chain((variables) =>
    fc
      .record({
        representation: fc.constantFrom<'H' | 'V'>('H', 'V'),
        rows: fc.array(fc.tuple(fc.bigInt(0n, 2n), ...Array(variables).fill(fc.bigInt(-3n, 3n))), {
          minLength: 1,
          maxLength: 8,
        }),
        linearity: fc.constantFrom([], [], [], [0]),
      })
      .map((rest): Polyhedron => ({ ...rest, variables })),
  );

  it('draws nothing outside the set, closes every solid, and shows every row of a V-file', async () => {
    const check = async (input: Polyhedron) => {
      const scene = await buildScene(input);
      const { rows, linearity } =
        input.representation === 'H' ? input : (await convert(input)).toPolyhedron();
      const slack = (row: number, place: Place) =>
        valueAt(scene, place).reduce(
          (sum, value, index) => sum + value * Number(rows[row][index + 1]),
          Number(rows[row][0]),
        );
      for (const part of scene.parts) {
        const tight = input.representation === 'H' ? part.rows : [];
        for (const place of part.shape === 'boundary' ? [] : part.places) {
          rows.forEach((_, row) => assert.ok(slack(row, place) > -1e-6, `${part.name} breaks row ${row}`));
          for (const row of [...tight, ...linearity]) assert.ok(Math.abs(slack(row, place)) < 1e-6);
        }
        if (part.shape === 'boundary') {
          assert.ok(Math.abs(slack(tight[0], part.places[0])) < 1e-6 && slack(tight[0], part.places[1]) > 0);
        }
      }
      if (input.representation === 'V') {
        const shown = scene.parts.flatMap(({ shape, rows }) =>
          shape === 'dot' || shape === 'arrow' ? rows : [],
        );
        input.rows.forEach((row, index) => assert.equal(shown.includes(index), row.some(Boolean)));
      }
      if (scene.dimension < 3) return;
      const sides = scene.parts
        .filter(({ shape }) => shape === 'polygon' || shape === 'lid')
        .flatMap(({ places }) =>
          places.map((place, index) => [place, places.at(index - 1)].sort().join(' ')),
        );
      assert.ok(sides.length >= 12);
      for (const side of sides) assert.equal(sides.filter((other) => other === side).length, 2);
      const count = (name: string) => named(scene, name).length;
      if (scene.caption.startsWith('Polytope'))
        assert.equal(count('Vertex') - count('Edge') + count('Facet'), 2);
    };
    await fc.assert(fc.asyncProperty(polyhedra, check), { seed: 5, numRuns: 600 });
  });
});
