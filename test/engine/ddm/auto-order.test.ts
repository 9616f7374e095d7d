import assert from 'node:assert/strict';
import fc from 'fast-check';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import { asSet, small } from './samples';
import { convert } from '../runs';

/** Random half-spaces around the origin, at very different distances: most are redundant. */
function halfSpaces(count, variables) {
  const row = fc.noBias(fc.array(small(1000), { minLength: variables, maxLength: variables }));
  const rows = fc.sample(row, { seed: 11, numRuns: count });
  const scaled = rows.map((entries, index) => [1009n, ...entries.map((x) => x * BigInt(1 + (index % 5)))]);
  return { representation: 'H', variables, rows: scaled, linearity: [] };
}

const lostWork = ({ statistics }) => statistics.losers.reduce((sum, { cost }) => sum + cost, 0);

describe('the order auto', () => {
  it('stays with lexmin on a cut polytope', async () => {
    const cuts = generate({ family: 'cut-polytope', size: 7 });
    const { statistics } = await convert({ ...cuts, rows: cuts.rows.slice(0, 46) });
    assert.ok(statistics.totalRays > 10_000, 'large enough for a trial');
    assert.equal(statistics.order, 'lexmin');
  });

  it('spends little on losers when all orders are alike', async () => {
    // The 7 × 7 doubly stochastic matrices start as a product of simplices.
    const cells = Array.from({ length: 49 }, (_, cell) => cell);
    const row = (constant, has) => [constant, ...cells.map((cell) => BigInt(has(cell)))];
    const sums = cells
      .slice(0, 7)
      .flatMap((k) => [row(-1n, (c) => c % 7 === k), row(-1n, (c) => Math.floor(c / 7) === k)]);
    const rows = [...sums, ...cells.map((k) => row(0n, (c) => c === k))];
    const result = await convert({ representation: 'H', variables: 49, rows, linearity: [...sums.keys()] });
    assert.equal(result.rowCount, 5040);
    assert.ok(lostWork(result) < 0.5);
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
    [24, 6, 1 + 24 + 276 + 2024 + 10_626 + 42_504 + 134_596],
  ]) {
    it(`does not build all of a box in ${variables} variables of which ${most} may be 1`, async () => {
      const { rowCount, statistics } = await convert(boxWithCut(variables, most));
      assert.deepEqual([rowCount, statistics.order], [vertices, 'maxcutoff']);
    });
  }

  it('leaves lexmin on many rows in general position', async () => {
    const rows = Array.from({ length: 6000 }, (_, t) => [1n, BigInt(t), BigInt(t * t)]);
    const { rowCount, statistics } = await convert({
      representation: 'V',
      variables: 2,
      rows,
      linearity: [],
    });
    assert.deepEqual([rowCount, statistics.order], [6000, 'random']);
  });

  it('gives the same rows as a named order, in general position', async () => {
    const input = halfSpaces(200, 6);
    assert.deepEqual(asSet(await convert(input)), asSet(await convert(input, { order: 'lexmin' })));
  });

  it('has the same winner, losers and bytes on any number of threads', async () => {
    const input = boxWithCut(22, 6);
    const [one, three] = [await convert(input, { threads: 1 }), await convert(input, { threads: 3 })];
    assert.equal(three.statistics.threads, 3);
    assert.ok(one.statistics.losers.length > 1);
    assert.deepEqual(three.statistics.losers, one.statistics.losers);
    assert.ok(write(three) === write(one));
  });
});
