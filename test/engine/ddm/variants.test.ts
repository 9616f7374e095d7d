import assert from 'node:assert/strict';
import { DYNAMIC_ORDERS, FIXED_ORDERS } from '../../../engine/options';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import { asSet } from './samples';
import { convert } from '../runs';

describe("the paper's variants, on the cut polytope of 6 nodes", () => {
  const cuts = generate({ family: 'cut-polytope', size: 6 });
  let expected;
  before(async () => (expected = asSet(await convert(cuts))));

  async function counts(options) {
    const result = await convert(cuts, { order: 'lexmin', ...options });
    assert.equal(result.rowCount, 368);
    assert.deepEqual(asSet(result), expected);
    return result.statistics;
  }

  it('each order makes its own number of rays', async () => {
    // Symmetry would let two orders tie, so some of the points are left out.
    const lopsided = {
      ...cuts,
      rows: cuts.rows.map((_, index) => cuts.rows[(index * 11 + 3) % 32]).slice(3),
    };
    const results = [];
    for (const order of [...FIXED_ORDERS, ...DYNAMIC_ORDERS]) {
      results.push(await convert(lopsided, { order }));
      assert.equal(results.at(-1).statistics.order, order);
      assert.deepEqual(asSet(results.at(-1)), asSet(results[0]));
    }
    const totals = results.map(({ statistics }) => `${statistics.totalRays} ${statistics.totalPairs}`);
    assert.equal(new Set(totals).size, 9);
  });

  it('the seed decides the random order', async () => {
    const rays = async (seed) => (await counts({ order: 'random', seed })).totalRays;
    assert.equal(await rays(5), await rays(5));
    assert.notEqual(await rays(5), await rays(6));
  });

  for (const order of ['lexmin', 'maxcutoff']) {
    it(`PlusPlus saves pairs, not rays, under ${order}`, async () => {
      const [on, off] = [await counts({ order }), await counts({ order, plusPlus: false })];
      assert.equal(on.totalRays, off.totalRays);
      assert.ok(on.totalPairs < off.totalPairs);
    });
  }

  it('the graph test makes the fewest checks for the same pairs', async () => {
    const graph = await counts({ adjacency: 'graph' });
    const others = [await counts({ adjacency: 'combinatorial' }), await counts({ adjacency: 'algebraic' })];
    for (const other of others) {
      assert.equal(other.totalPairs, graph.totalPairs);
      assert.ok(other.adjacencyChecks > 2 * graph.adjacencyChecks);
    }
    assert.notEqual(others[0].adjacencyChecks, others[1].adjacencyChecks);
  });

  it('plain DDM makes just one pair for each new ray, and pays in checks', async () => {
    const [plain, m1] = [await counts({ algorithm: 'ddm' }), await counts({ algorithm: 'm1' })];
    assert.equal(plain.totalRays, m1.totalRays);
    assert.equal(plain.totalPairs, plain.totalRays - 16);
    assert.notEqual(plain.adjacencyChecks, m1.adjacencyChecks);
  });

  it('bigint makes every ray long, and exact none here', async () => {
    const long = await counts({ arithmetic: 'bigint' });
    assert.equal(long.longRays, long.totalRays);
    assert.equal((await counts({ arithmetic: 'exact' })).longRays, 0);
  });

  it('an impossible option is refused by name', () =>
    assert.rejects(convert(cuts, { order: 'best' }), {
      kind: 'usage',
      message: /order must be one of auto,/,
    }));
});

describe('threads', () => {
  const cuts = generate({ family: 'cut-polytope', size: 7 });
  const inputs = {
    degenerate: { ...cuts, rows: cuts.rows.slice(0, 44) },
    long: generate({ family: 'cyclic', size: 25, dimension: 14 }),
  };
  for (const [name, input] of Object.entries(inputs)) {
    it(`change no byte of a ${name} answer`, async () => {
      const [alone, together] = [
        await convert(input, { threads: 1, symmetry: false }),
        await convert(input, { threads: 3, symmetry: false }),
      ];
      assert.deepEqual([alone.statistics.threads, together.statistics.threads], [1, 3]);
      assert.equal(together.statistics.adjacencyChecks, alone.statistics.adjacencyChecks);
      assert.ok(write(together) === write(alone));
    });
  }
});
