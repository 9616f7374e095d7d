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

describe('the order auto', () => {
  it('stays with lexmin on a cut polytope', async () => {
    const cuts = generate({ family: 'cut-polytope', size: 7 });
    const { statistics } = await convert({ ...cuts, rows: cuts.rows.slice(0, 46) });
    assert.ok(statistics.totalRays > 10_000, 'large enough for a trial');
    assert.equal(statistics.order, 'lexmin');
  });

  it('stays with lexmin when maxcutoff would pile up rays too', async () => {
    // The 7 × 7 doubly stochastic matrices start as a product of simplices.
    const cells = Array.from({ length: 49 }, (_, cell) => cell);
    const row = (constant, has) => [constant, ...cells.map((cell) => BigInt(has(cell)))];
    const sums = cells
      .slice(0, 7)
      .flatMap((k) => [row(-1n, (c) => c % 7 === k), row(-1n, (c) => Math.floor(c / 7) === k)]);
    const rows = [...sums, ...cells.map((k) => row(0n, (c) => c === k))];
    const result = await convert({ representation: 'H', variables: 49, rows, linearity: [...sums.keys()] });
    assert.deepEqual([result.rowCount, result.statistics.order], [5040, 'lexmin']);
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
    assert.deepEqual([rowCount, statistics.order], [6000, 'maxcutoff, then random']);
  });

  for (const [count, variables, order] of [
    [200, 7, 'maxcutoff'],
    [900, 6, 'maxcutoff, then random'],
  ]) {
    it(`leaves it for ${order} on ${count} rows in general position`, async () => {
      const input = halfSpaces(count, variables);
      const [auto, lexmin] = [await convert(input), await convert(input, { order: 'lexmin' })];
      assert.equal(auto.statistics.order, order);
      assert.ok(2 * auto.statistics.totalRays < lexmin.statistics.totalRays);
      assert.deepEqual(asSet(auto), asSet(lexmin));
      const reversed = await convert({ ...input, rows: input.rows.toReversed() }, { threads: 1 });
      assert.ok(write(reversed) === write(auto));
    });
  }
});
