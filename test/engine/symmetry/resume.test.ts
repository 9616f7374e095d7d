import assert from 'node:assert/strict';
import { orbitsOf } from '../../../engine/geometry/orbits/orbits-of';
import { Run } from '../../../engine/run';
import { family, linesOf, listed, orbits, RECURSING } from './samples';

const bytesOf = (found) => [listed(found), linesOf(found)];

describe('a search for orbits', () => {
  const input = family('cut-cone', 6);
  const plan = { first: 1e5, forEachOrbit: 0 };

  it('gives the same bytes on any number of threads, and however deep it recurses', async () => {
    const expected = bytesOf(await orbits(input));
    assert.deepEqual(bytesOf(await orbits(input, { plan })), expected);
    assert.deepEqual(
      bytesOf(await orbits(input, { plan: { ...plan, threads: 2, workBeforeThreads: 0 } })),
      expected,
    );
  });

  it('stops its threads at a limit', async () => {
    const busy = { plan: { ...RECURSING.plan, threads: 2, workBeforeThreads: 0 } };
    await assert.rejects(orbits(family('cut-polytope', 8), busy, { timeout: 1 }), { kind: 'limit' });
  });

  /** Stops once it has done so much work. */
  async function stopped(work, resume) {
    const run = new Run();
    let search, workBefore;
    const stopping = run.child({
      turns: { budget: work, awaitNext: () => Promise.reject(new Error('Stop.')) },
    });
    const found = await orbitsOf(input, { threads: 1 }, stopping, {
      plan,
      resume,
      onStart: (own) => ([search, workBefore] = [own, run.work]),
    }).catch((error) => assert.equal(error.message, 'Stop.'));
    return { found, search, workBefore, work: run.work };
  }

  it('goes on from its saved state to the same bytes, and keeps the work within an orbit', async () => {
    const whole = await stopped(Infinity);
    let rest = whole.work;
    for (const share of [0.2, 0.5, 0.8]) {
      const { search } = await stopped(whole.workBefore + share * (whole.work - whole.workBefore));
      const soFar = await search.soFar(new Run());
      assert.ok(!soFar.isComplete && soFar.total <= whole.found.total);
      const resumed = await stopped(Infinity, JSON.parse(JSON.stringify(search.state())));
      assert.deepEqual(bytesOf(resumed.found), bytesOf(whole.found));
      assert.ok(resumed.work < rest);
      rest = resumed.work;
    }
  });

  it('reports the orbits found, those finished and the rows so far', async () => {
    const positions = [];
    const run = new Run({ onProgress: (position) => positions.push(position) });
    await orbitsOf(family('cut-polytope', 7), { threads: 1 }, run);
    const { done, total, counts } = positions.findLast(({ unit }) => unit === 'orbits');
    assert.ok(done > 0 && done <= 11);
    assert.deepEqual([total, counts], [11, [{ noun: 'row', count: 116764 }]]);
  });
});
