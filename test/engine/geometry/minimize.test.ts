import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import {
  forAll,
  H,
  isIrreducibleClash,
  isSameSet,
  polyhedra,
  randomIntegers,
  randomPolytope,
  roundTrip,
  V,
} from './samples';
import { minimize } from '../runs';

describe('minimize', () => {
  it('gives the same set with as few rows as a conversion there and back', () =>
    forAll(polyhedra(), 400, async (input) => {
      const { polyhedron, removed, dimension } = await minimize(input);
      const expected = await roundTrip(input);
      assert.equal(dimension, expected.dimension);
      assert.ok(await isSameSet(polyhedron, input));
      if (dimension < 0 && input.representation === 'H') {
        assert.ok(
          await isIrreducibleClash(
            input,
            [...input.rows.keys()].filter((row) => !removed.includes(row)),
          ),
        );
      } else {
        assert.deepEqual(
          [polyhedron.rows.length, polyhedron.linearity.length],
          [expected.rowCount, expected.linearityCount],
        );
      }
    }));

  it('says which rows went and which became equations', async () => {
    const input = H([
      [0, 1, 0],
      [0, 0, 1],
      [0, 2, 0],
      [0, 0, -3],
      [1, -1, 0],
      [5, -1, -1],
      [0, 0, 0],
    ]);
    assert.deepEqual(await minimize(input), {
      polyhedron: H(
        [
          [0, 0, 1],
          [0, 1, 0],
          [1, -1, 0],
        ],
        [0],
      ),
      removed: [2, 3, 5, 6],
      implicit: [1],
      dimension: 1,
    });
  });

  it('lists the apex of a cone, and 1 ≥ 0 for the whole space', async () => {
    assert.deepEqual(
      (
        await minimize(
          V([
            [0, 2],
            [0, 1],
          ]),
        )
      ).polyhedron,
      V([
        [1, 0],
        [0, 1],
      ]),
    );
    assert.deepEqual((await minimize(H([], [], 2))).polyhedron, H([[1, 0, 0]]));
    assert.deepEqual(
      (
        await minimize(
          H([
            [0, 0],
            [3, 0],
            [1, 0],
          ]),
        )
      ).removed,
      [0, 2],
    );
  });

  it('turns the other points into rays when a point is in the linearity', async () => {
    assert.deepEqual(
      (
        await minimize(
          V(
            [
              [1, 1],
              [1, 3],
            ],
            [0],
          ),
        )
      ).polyhedron,
      V([
        [1, 1],
        [0, 1],
      ]),
    );
  });

  for (const representation of ['H', 'V'] as const) {
    it(`agrees with the conversion on many ${representation}-rows`, async () => {
      for (const [variables, count, size] of [
        [2, 2000, 1000],
        [3, 500, 4],
        [3, 500, 10 ** 9],
        [5, 80, 2],
        [5, 60, 100],
      ]) {
        const input = randomPolytope(representation, variables, count, size, count + size);
        const keys = (rows: readonly (readonly bigint[])[]) => rows.map(String).sort();
        assert.deepEqual(
          keys((await minimize(input)).polyhedron.rows),
          keys((await roundTrip(input)).toPolyhedron().rows),
        );
      }
    });
  }

  it('tells which side of a face a point is on, at the edge of what doubles resolve', async () => {
    const random = randomIntegers(11);
    for (let bits = 36n; bits <= 60n; bits += 2n) {
      const near = () => (BigInt(random(2)) << bits) + BigInt(random(2));
      const input = V(Array.from({ length: 150 }, () => [1n, near(), near(), near()]));
      assert.equal((await minimize(input)).polyhedron.rows.length, (await roundTrip(input)).rowCount);
    }
  });

  it('does not need the other description', async () => {
    const cube = generate({ family: 'cube', size: 60 });
    const touching = [60n, ...new Array(60).fill(-1n)];
    const cutting = [59n, ...new Array(60).fill(1n)];
    assert.deepEqual((await minimize({ ...cube, rows: [...cube.rows, touching, cutting] })).removed, [120]);
  });

  it('reports progress, and stops when cancelled or out of time', async () => {
    const input = randomPolytope('V', 30, 5000, 1000, 1);
    const controller = new AbortController();
    await assert.rejects(
      minimize(input, { signal: controller.signal, onProgress: () => controller.abort() }),
      { kind: 'cancelled' },
    );
    await assert.rejects(minimize(input, { timeout: 0.01 }), { kind: 'limit' });
  });
});
