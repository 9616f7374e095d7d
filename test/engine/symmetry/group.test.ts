import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { Echelon } from '../../../engine/linear/echelon';
import { Meter } from '../../../engine/meter';
import { Run } from '../../../engine/run';
import { generatedGroup } from '../../../engine/symmetry/groups/schreier-sims';
import { flagsOf, SetOrbits } from '../../../engine/symmetry/groups/set-orbits';
import { FalseSymmetryError } from '../../../engine/symmetry/symmetric-cone';
import { forAll, H, randomIntegers, V } from '../geometry/samples';
import {
  assertAsPlain,
  birkhoff,
  DECOMPOSING,
  disguised,
  family,
  listed,
  otherForm,
  permutationsOf,
  symmetry,
} from './samples';

/** A permutation is linear if setting each row beside its image does not raise the rank. */
function countLinear(rows) {
  const { rank } = new Echelon(rows[0].length, rows);
  const isLinear = (images) =>
    new Echelon(
      2 * rows[0].length,
      rows.map((row, at) => [...row, ...rows[images[at]]]),
    ).rank === rank;
  return BigInt(permutationsOf(rows.length).filter(isLinear).length);
}

describe('the symmetry group', () => {
  it('has the order that trying every permutation gives, from V and from H', () => {
    const corners = [...Array(16).keys()].map((corner) => [
      1,
      ...[1, 2, 4, 8].map((bit) => Number((corner & bit) > 0)),
    ]);
    return forAll(
      fc.tuple(fc.subarray(corners, { minLength: 3, maxLength: 6 }), fc.nat(99)),
      30,
      async ([points, seed]) => {
        const input = V(points);
        const order = countLinear(input.rows);
        assert.equal((await symmetry(disguised(input, seed + 1))).order, order);
        assert.equal((await symmetry(disguised(await otherForm(input), seed + 1))).order, order);
      },
    );
  });

  it("has the order that nauty gives for a graph, on the graph's stable set inequalities", async function () {
    if (spawnSync('dreadnaut', { input: '' }).error) return this.skip();
    for (let seed = 1; seed <= 8; seed++) {
      // A circulant graph with one more edge or none. Its rows are x ≥ 0, and x + y ≤ 1 for each edge.
      const random = randomIntegers(seed * 7919);
      const nodes = [...Array(9 + seed).keys()];
      const edges = [1, 3 + Math.abs(random(1))].flatMap((step) =>
        nodes.map((node) => [node, (node + step) % nodes.length]),
      );
      if (seed % 3 === 0) edges.push([0, 2]);
      const lists = nodes.map((node) =>
        edges
          .filter(([from]) => from === node)
          .map(([, to]) => to)
          .join(' '),
      );
      const { stdout } = spawnSync('dreadnaut', {
        input: `n=${nodes.length} g ${lists.join(';')}. x`,
        encoding: 'utf8',
      });
      const input = H([
        ...nodes.map((node) => [0, ...nodes.map((other) => Number(other === node))]),
        ...edges.map((edge) => [1, ...nodes.map((node) => -Number(edge.includes(node)))]),
      ]);
      assert.equal((await symmetry(disguised(input, seed))).order, BigInt(/grpsize=(\d+)/.exec(stdout)[1]));
    }
  });

  it('is not hidden by redundant or repeated rows, and tells which rows are alike', async () => {
    const square = [
      [0, 1, 0],
      [0, 0, 1],
      [3, -1, 0],
      [5, 0, -7],
    ];
    const { order, rowOrbits } = await symmetry(H([[9, -1, -1], ...square, [0, 4, 0], [1, 0, 0]]));
    assert.deepEqual([order, rowOrbits], [8n, [[1, 2, 3, 4, 5]]]);
    const house = V([
      [1, 0, 0],
      [1, 2, 0],
      [1, 1, 1],
      [1, 0, 2],
      [1, 2, 2],
      [1, 1, 3],
    ]);
    assert.deepEqual(await symmetry(house), { order: 2n, rowOrbits: [[0, 1], [3, 4], [5]] });
  });

  it('is found for thousands of rows', async () => {
    assert.equal((await symmetry(family('permutahedron', 7))).order, 10080n);
  });

  it('is that of the given generators, whatever the scale of the rows', async () => {
    const square = H([
      [0, 2, 0],
      [0, 0, 3],
      [5, -5, 0],
      [7, 0, -7],
      [2, -1, -1],
    ]);
    const found = await assertAsPlain(square, { ...DECOMPOSING, generators: [[1, 0, 3, 2, 4]] });
    assert.deepEqual(
      [
        found.groupOrder,
        listed(found)
          .map(({ size }) => size)
          .sort(),
      ],
      [2n, [1n, 1n, 2n]],
    );
    // No rational scale makes the turn of this cone take rows to rows.
    const cone = H([
      [0, 1, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
      [0, 2, -1, 1],
    ]);
    assert.equal((await assertAsPlain(cone, { ...DECOMPOSING, generators: [[1, 2, 3, 0]] })).groupOrder, 4n);
  });

  it('refuses a false generator, and names it and a row', async () => {
    const trapezium = V([
      [1, 0, 0],
      [1, 3, 0],
      [1, 2, 1],
      [1, 1, 1],
    ]);
    const refused = (input, generators, generator, rows) =>
      assert.rejects(
        symmetry(input, { generators }),
        (error) =>
          error instanceof FalseSymmetryError && error.generator === generator && rows.includes(error.row),
      );
    // The turn keeps the faces, but no affine map makes it.
    await refused(
      trapezium,
      [
        [1, 0, 3, 2],
        [1, 2, 3, 0],
      ],
      1,
      [0, 1, 2, 3],
    );
    await refused(await otherForm(trapezium), [[1, 2, 3, 0]], 0, [0, 1, 2, 3]);
    const matrices = birkhoff(3);
    const swap = (first, second) => [...matrices.rows.keys()].with(first, second).with(second, first);
    await refused(matrices, [swap(0, 9)], 0, [9]);
    await refused(matrices, [swap(13, 14)], 0, [13, 14]);
    await assert.rejects(
      symmetry(trapezium, { generators: [[0, 0, 1, 2]] }),
      /Generator 1 is not a permutation/,
    );
  });
});

describe('a stabiliser chain', () => {
  it('sorts all subsets into the orbits that applying the generators gives', () => {
    const points = [...Array(8).keys()];
    const sparse = fc.shuffledSubarray(points).map((moved) => {
      const rising = moved.toSorted();
      return Int32Array.from(points, (point) => moved[rising.indexOf(point)] ?? point);
    });
    return forAll(fc.array(sparse, { minLength: 1, maxLength: 3 }), 60, async (generators) => {
      const group = await generatedGroup(
        8,
        generators,
        { base: Int32Array.from(points) },
        new Meter(new Run(), 'rows', 0),
      );
      const table = new SetOrbits(group);
      const membersOf = (set) => points.filter((point) => (set >> point) & 1);
      for (let set = 0; set < 256; set++) {
        const orbit = new Set([set]);
        for (const member of orbit)
          for (const generator of generators)
            orbit.add(membersOf(member).reduce((sum, point) => sum + 2 ** generator[point], 0));
        const known = table.count;
        const found = table.add(flagsOf(membersOf(set), 8));
        assert.equal(found === known, Math.min(...orbit) === set);
        assert.equal(table.sizes[found], BigInt(orbit.size));
      }
    });
  });
});
