import assert from 'node:assert/strict';
import fc from 'fast-check';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import { partialOrder } from '../../../bench/families/graphs';
import { fluxCone, knapsack } from '../../../bench/families/models';
import { dice, withShuffledRows } from '../../../bench/families/parts';
import { convert as convertIn } from '../../../engine/polyhedron/convert';
import { Run } from '../../../engine/run';
import { asSet, small } from '../ddm/samples';
import { convert, skeleton } from '../runs';

/** Random half-spaces around the origin, at very different distances: most are redundant. */
function halfSpaces(count, variables) {
  const row = fc.noBias(fc.array(small(1000), { minLength: variables, maxLength: variables }));
  const rows = fc.sample(row, { seed: 11, numRuns: count });
  const scaled = rows.map((entries, index) => [1009n, ...entries.map((x) => x * BigInt(1 + (index % 5)))]);
  return { representation: 'H', variables, rows: scaled, linearity: [] };
}

describe('the order auto', () => {
  it('stays with lexmin on a cut polytope', async () => {
    const cuts = generate({ family: 'cut-polytope', size: 7 });
    const { statistics } = await convert({ ...cuts, rows: cuts.rows.slice(0, 46) }, { symmetry: false });
    assert.ok(statistics.totalRays > 10_000, 'large enough for rivals to start');
    assert.equal(statistics.order, 'lexmin');
  });

  for (const [name, input, order] of [
    ['a flux cone', fluxCone(50, 95, dice(3)), 'minpairs'],
    ['a partial order', partialOrder(40, 160, dice(3)), 'maxcutoff'],
    ['a box with a covering row', knapsack(24, -0.88, dice(1)), 'maxindex'],
  ]) {
    it(`does at most four times the work of ${order} on ${name}`, async () => {
      const [auto, named] = [new Run(), new Run()];
      const found = await convertIn(input, { symmetry: false }, auto);
      assert.equal(found.rowCount, (await convertIn(input, { order }, named)).rowCount);
      assert.ok(auto.work < 4 * named.work, `${auto.work} against ${named.work}`);
    });
  }

  it('finds the corner that a covering row leaves of a box, wherever the row stands', async () => {
    const sorted = knapsack(24, -0.88, dice(2));
    const [auto, named] = [new Run(), new Run()];
    const found = await convertIn(withShuffledRows(sorted, dice(2)), { symmetry: false }, auto);
    assert.deepEqual(asSet(found), asSet(await convertIn(sorted, { order: 'maxindex' }, named)));
    assert.ok(auto.work < 6 * named.work, `${auto.work} against ${named.work}`);
  });

  it('expands the orbits when symmetry wins, and only then', async () => {
    const input = generate({ family: 'cut-cone', size: 7 });
    const [auto, plain] = [await convert(input), await convert(input, { order: 'lexmin' })];
    assert.deepEqual([auto.statistics.order, plain.statistics.order], ['symmetry', 'lexmin']);
    assert.ok(auto.statistics.losers.some(({ name, cost }) => name === 'lexmin' && cost > 0));
    assert.deepEqual(asSet(auto), asSet(plain));
  });

  /** The unit box, with at most `most` of its coordinates at 1. Its vertices are those subsets. */
  function boxWithCut(variables, most) {
    const axes = Array.from({ length: variables }, (_, axis) => axis);
    const side = (constant, sign) =>
      axes.map((k) => [constant, ...axes.map((axis) => (axis === k ? sign : 0n))]);
    const rows = [...side(0n, 1n), ...side(1n, -1n), [BigInt(most), ...axes.map(() => -1n)]];
    return { representation: 'H', variables, rows, linearity: [] };
  }

  for (const [variables, most, vertices] of [
    [40, 2, 1 + 40 + 780],
    [24, 4, 1 + 24 + 276 + 2024 + 10_626],
  ]) {
    it(`does not build all of a box in ${variables} variables of which ${most} may be 1`, async () => {
      const { rowCount, statistics } = await convert(boxWithCut(variables, most), { symmetry: false });
      assert.deepEqual([rowCount, statistics.order], [vertices, 'maxcutoff']);
    });
  }

  it('starts with a random order on many rows in few columns', async () => {
    const inequalities = Array.from({ length: 6000 }, (_, t) => [1n, BigInt(t), BigInt(t * t)]);
    const { rays, statistics } = await skeleton({ columns: 3, inequalities, equations: [] });
    assert.deepEqual([rays.count, statistics.order], [6000, 'random']);
  });

  it('gives the same rows as a named order, in general position', async () => {
    const input = halfSpaces(200, 6);
    assert.deepEqual(asSet(await convert(input)), asSet(await convert(input, { order: 'lexmin' })));
  });

  it('has the same winner, losers and bytes on any number of threads', async () => {
    const input = boxWithCut(22, 6);
    const [one, three] = [
      await convert(input, { threads: 1, symmetry: false }),
      await convert(input, { threads: 3, symmetry: false }),
    ];
    assert.equal(three.statistics.threads, 3);
    assert.ok(one.statistics.losers.length > 1);
    assert.deepEqual(three.statistics.losers, one.statistics.losers);
    assert.ok(write(three) === write(one));
  });
});
