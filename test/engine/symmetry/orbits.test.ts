import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dot } from '../../../engine/linear/integers';
import { homogenise } from '../../../engine/polyhedron/cone';
import { Run } from '../../../engine/run';
import { symmetricSkeleton } from '../../../engine/symmetry/skeleton';
import { forAll, H, polyhedra, V } from '../geometry/samples';
import { skeleton } from '../runs';
import {
  assertAsPlain,
  birkhoff,
  DECOMPOSING,
  disguised,
  family,
  HEXAGON,
  listed,
  orbits,
  otherForm,
  permutationsOf,
  product,
  pyramid,
  RECURSING,
  simplex,
} from './samples';

const shapeOf = (found) =>
  listed(found)
    .map(({ size, incidence }) => `${size}×${incidence}`)
    .sort();

describe('orbits', () => {
  it('expand to the plain answer on degenerate input: empty, flat, unbounded, with repeated rows', () =>
    forAll(
      fc.tuple(polyhedra(), fc.constantFrom({}, DECOMPOSING, RECURSING)),
      250,
      async ([input, options]) => {
        await assertAsPlain(input, options);
      },
    ));

  it('expand to the plain answer on the images of random rows under swaps and changes of sign', () => {
    const seeds = fc.array(
      fc.tuple(fc.nat(2), fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 4, maxLength: 4 })),
      { minLength: 1, maxLength: 2 },
    );
    const swaps = fc.constantFrom(
      permutationsOf(4),
      permutationsOf(3).map((swap) => [...swap, 3]),
    );
    const inputs = fc.tuple(fc.constantFrom(H, V), seeds, swaps, fc.constantFrom([1], [1, -1]), fc.nat(1000));
    return forAll(inputs, 40, async ([make, rows, images, signs, seed]) => {
      const input = make(
        rows.flatMap(([lead, row]) =>
          images.flatMap((image) => signs.map((sign) => [lead, ...image.map((at) => sign * row[at])])),
        ),
      );
      await assertAsPlain(disguised(input, seed + 1), seed % 2 ? RECURSING : {});
    });
  });

  const KNOWN = {
    'the cut polytope on 6 nodes': [() => family('cut-polytope', 6), 23040n, ['192×15', '80×24', '96×20']],
    'the cut cone on 5 nodes': [
      () => V(family('cut-cone', 5).rows.filter(([lead]) => lead === 0n)),
      120n,
      ['10×9', '30×11'],
    ],
    'doubly stochastic matrices': [() => birkhoff(4), 1152n, ['24×12']],
    'a permutahedron': [() => family('permutahedron', 5), 240n, ['120×4']],
  };
  for (const [name, [make, order, shape]] of Object.entries(KNOWN)) {
    it(`of ${name} are the known ones, in any coordinates`, async () => {
      for (const [input, options] of [
        [make(), {}],
        [disguised(make(), 1), RECURSING],
        [disguised(make(), 2, 1e5), {}],
      ]) {
        const found = await assertAsPlain(input, options);
        assert.deepEqual([found.groupOrder, shapeOf(found)], [order, shape]);
      }
    });
  }

  it('are whole where the early stop is tightest: simplices, pyramids and products', async () => {
    const prism = product(simplex(2), simplex(1));
    const shapes = [
      simplex(2),
      simplex(5),
      prism,
      pyramid(prism),
      pyramid(pyramid(HEXAGON)),
      product(simplex(3), simplex(2)),
      product(HEXAGON, simplex(2)),
      product(pyramid(HEXAGON), simplex(1)),
    ];
    for (const shape of shapes) {
      for (const input of [shape, await otherForm(shape)]) {
        await assertAsPlain(input, RECURSING);
        // Without a group every facet is an orbit, so the open ones dwindle one at a time.
        await assertAsPlain(input, { ...RECURSING, generators: [] });
      }
    }
  });

  it('are whole where many rows have few facets, which are proved by the way back', async () => {
    const cut = (polyhedron) => H([...polyhedron.rows, [4n, ...new Array(6).fill(-1n)]]);
    const units = [...Array(6).keys()].map((axis) => new Array(6).fill(0).with(axis, 1));
    const cube = H(
      units.flatMap((unit) => [
        [0, ...unit],
        [1, ...unit.map((entry) => -entry)],
      ]),
    );
    for (const facets of [cube, cut(cube), family('permutahedron', 5)]) {
      const vertices = await otherForm(facets);
      await assertAsPlain(disguised(vertices, 3));
      // Without a group the first facets do not even bound the set.
      await assertAsPlain(vertices, { ...DECOMPOSING, generators: [] });
    }
  });

  it('have their simplest row as representative, with its incidence', async () => {
    const input = family('cut-polytope', 5);
    const rows = (await otherForm(input)).rows;
    const weight = (row) => row.reduce((sum, entry) => sum + Math.abs(Number(entry)), 0);
    const touched = (row) => input.rows.filter((point) => dot(point, row) === 0n).length;
    for (const { row, size, incidence } of listed(await orbits(input))) {
      const alike = rows.filter((other) => touched(other) === incidence);
      assert.equal(BigInt(alike.length), size);
      assert.equal(touched(row), incidence);
      assert.equal(weight(row), Math.min(...alike.map(weight)));
    }
  });

  it('count beyond 2⁵³, and find a simple row in an orbit too large to look through', async () => {
    const units = [...Array(24).keys()].map((axis) => new Array(24).fill(0).with(axis, 1));
    const cube = H(
      units.flatMap((unit) => [
        [0, ...unit],
        [1, ...unit.map((entry) => -entry)],
      ]),
    );
    const found = await orbits(cube);
    assert.equal(found.groupOrder, 2n ** 24n * 620448401733239439360000n);
    assert.deepEqual(listed(found), [
      { row: [1n, ...new Array(24).fill(0n)], size: 2n ** 24n, incidence: 24 },
    ]);
    // The orbit is too large to be held, so it is cut into those of subgroups as it streams.
    const seen = new Set();
    for (const row of found.rows()) if (seen.add(row.join('')).size === 1000) break;
    assert.ok([...seen].every((row) => /^1[01]{24}$/.test(row)));
  });

  it('expand to a skeleton for the race, which gives up without symmetry', async () => {
    const ray = V(
      [[0, 0, 0, 0, 1], ...family('cross', 3).rows.map((row) => [...row, 0n])].map((row) => row.slice(0, 5)),
    );
    for (const input of [birkhoff(4), family('cut-polytope', 5), ray]) {
      const cone = homogenise(input);
      const run = new Run();
      const found = await (await symmetricSkeleton(cone, input.representation, run)).expand(run);
      const plain = await skeleton(cone, { order: 'lexmin' });
      const facts = ({ lines, dimension, rays }) => {
        const all = Array.from({ length: rays.count }, (_, index) => String(rays.at(index)));
        return [lines, dimension, all[rays.unitIndex], all.slice(0, rays.leadingCount).sort(), all.sort()];
      };
      assert.deepEqual(facts(found), facts(plain));
      assert.ok(run.work > 0);
    }
    const lopsided = V([
      [1, 0, 0],
      [1, 5, 0],
      [1, 7, 3],
      [1, 2, 9],
      [1, -1, 4],
    ]);
    assert.equal(await symmetricSkeleton(homogenise(lopsided), 'V', new Run()), undefined);
  });
});
