import assert from 'node:assert/strict';
import fc from 'fast-check';
import { primitive } from '../../../engine/linear/integers';
import { rational } from '../../../engine/linear/rational';
import { generate } from '../../../engine/generate/generate';
import { fourierMotzkin } from '../../../engine/geometry/projection/fourier-motzkin';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { grownHull } from '../../../engine/geometry/projection/grown-hull';
import { imageHull } from '../../../engine/geometry/projection/image-hull';
import { Run } from '../../../engine/run';
import {
  forAll,
  generatorsOf,
  H,
  inForm,
  isSameSet,
  polyhedra,
  randomPolytope,
  roundTrip,
  satisfies,
  V,
  vector,
  without,
} from './samples';
import { optimize, project } from '../runs';

async function byGenerators(input: Polyhedron, keep: number[]) {
  const rows = (await generatorsOf(input)).map((row) => [
    row[0],
    ...keep.map((variable) => row[variable + 1]),
  ]);
  return V(rows, [], keep.length);
}

describe('project', () => {
  const cases = polyhedra().chain((input) =>
    fc.tuple(fc.constant(input), fc.shuffledSubarray([...Array(input.variables).keys()], { minLength: 1 })),
  );

  it('gives the minimal description of the projected generators', () =>
    forAll(cases, 300, async ([input, keep]) => {
      const { polyhedron, kept, dimension } = await project(input, { keep });
      const minimal = await roundTrip(polyhedron);
      assert.ok(await isSameSet(polyhedron, await byGenerators(input, keep)));
      assert.deepEqual(
        [polyhedron.representation, kept, dimension, polyhedron.rows.length, polyhedron.linearity.length],
        [input.representation, keep, minimal.dimension, minimal.rowCount, minimal.linearityCount],
      );
    }));

  it('gets the same facets by each method, bounded or not', async () => {
    const facets = (rows: readonly (readonly bigint[])[]) =>
      rows
        .map(String)
        .filter((key) => !/^1(,0)*$/.test(key))
        .sort();
    for (let seed = 1; seed <= 40; seed++) {
      const solid = randomPolytope('H', 5, 8, 3, seed);
      const input = without(solid, [...solid.rows.keys()].slice(2 + (seed % 17)));
      const rows = [vector(1, 0, 0, 0, 0, 0), ...input.rows];
      const size = 2 + (seed % 3);
      const expected = facets(
        (await inForm('H', await byGenerators(input, [...Array(size - 1).keys()]))).rows,
      );
      const images = rows.map((row) => primitive(row));
      assert.deepEqual(
        facets(await fourierMotzkin({ images, positive: rows[0] }, size, new Run())),
        expected,
      );
      assert.deepEqual(facets(await imageHull(rows, size, {}, new Run())), expected);
      assert.deepEqual(facets(await grownHull(rows, size, {}, new Run())), expected);
    }
  });

  it('eliminates from a set with too many vertices to list', async () => {
    const cube = generate({ family: 'cube', size: 60 });
    const { polyhedron } = await project(cube, { eliminate: [1] });
    assert.deepEqual(
      polyhedron.rows.map(String).sort(),
      generate({ family: 'cube', size: 59 }).rows.map(String).sort(),
    );
  });

  it('keeps two of many dense variables, where elimination would explode', async () => {
    const boxed = randomPolytope('H', 16, 50, 9, 5);
    const input = { ...boxed, rows: boxed.rows.slice(0, 50) };
    const { polyhedron } = await project(input, { keep: [0, 1] });
    for (const facet of polyhedron.rows) {
      const coefficients = input.rows[0].map((_, column) => rational(facet[column] ?? 0n));
      const optimum = await optimize(input, { sense: 'minimize', coefficients });
      assert.deepEqual(optimum.kind === 'optimal' && optimum.value, rational(0n));
    }
    assert.ok(polyhedron.rows.length > 4 && satisfies(polyhedron, vector(1, 0, 0)));
  });

  it('stops both methods at the time limit', () =>
    assert.rejects(
      project(randomPolytope('H', 24, 60, 9, 5), { keep: [...Array(12).keys()] }, { timeout: 0.3 }),
      { kind: 'limit' },
    ));

  it('refuses a bad choice of variables', async () => {
    const square = H([
      [0, 1, 0],
      [0, 0, 1],
    ]);
    await assert.rejects(project(square, { keep: [2] }), {
      kind: 'usage',
      message: /no variable x3: the set has 2/,
    });
    await assert.rejects(project(square, { eliminate: [0, 0] }), {
      kind: 'usage',
      message: /x1 is named twice/,
    });
    await assert.rejects(project(square, { eliminate: [0, 1] }), { kind: 'usage', message: /At least one/ });
  });
});
