import assert from 'node:assert/strict';
import { PolyhedraError } from '../../../engine/errors';
import { LimitError } from '../../../engine/limit-error';
import { Run } from '../../../engine/run';
import { race } from '../../../engine/strategy/race';

const STEP = 1e5;

/** Works for so many steps, and then gives what `end` does. */
function worker(name, steps, { end = () => name, ...rest } = {}) {
  const contestant = {
    name,
    isRunning: false,
    ...rest,
    async solve(run) {
      contestant.isRunning = true;
      try {
        for (let done = 0; done < steps; done++) {
          run.spend(STEP);
          if (run.due) await run.pause({ unit: 'steps', done, total: steps });
        }
        return end();
      } finally {
        contestant.isRunning = false;
      }
    },
  };
  return contestant;
}

const failing = (error) => ({
  end() {
    throw error;
  },
});

describe('the race', () => {
  it('gives the first answer, and stops the others', async () => {
    const endless = worker('endless', Infinity);
    const { answer, winner, losers } = await race([endless, worker('quick', 500)], new Run());
    assert.deepEqual([answer, winner], ['quick', { name: 'quick', work: 500 * STEP }]);
    assert.equal(losers[0].name, 'endless');
    assert.ok(Math.abs(losers[0].work / winner.work - 1) < 0.15);
    assert.equal(endless.isRunning, false);
  });

  it('shares the work by the claims', async () => {
    const contestants = [worker('endless', Infinity), worker('quick', 500, { claim: () => 1 / 20 })];
    const { winner, losers } = await race(contestants, new Run());
    assert.ok(Math.abs(losers[0].work / winner.work - 20) < 3);
  });

  it('starts nobody whose fee has not been earned', async () => {
    const contestants = [worker('first', 500), worker('dear', 1, { entryFee: () => 600 * STEP })];
    const { answer, losers } = await race(contestants, new Run());
    assert.deepEqual([answer, losers], ['first', []]);
  });

  it('goes on without one that gives up or reaches a limit', async () => {
    const contestants = [
      worker('gives up', 5, { end: () => undefined }),
      worker('too large', 50, failing(new LimitError({ kind: 'kernel' }))),
      worker('waits', 500, { claim: () => 0 }),
    ];
    assert.equal((await race(contestants, new Run())).answer, 'waits');
  });

  it('throws the first failure if nobody is left', async () => {
    const [early, late] = [new LimitError({ kind: 'kernel' }), new LimitError({ kind: 'heap' })];
    const contestants = [worker('late', 500, failing(late)), worker('early', 50, failing(early))];
    await assert.rejects(race(contestants, new Run()), (error) => error === early);
  });

  it('hides no fault of the engine', async () => {
    for (const fault of [new TypeError('a bug'), new PolyhedraError('engine', 'a trap')]) {
      const sound = worker('sound', 500);
      await assert.rejects(race([sound, worker('faulty', 50, failing(fault))], new Run()), fault);
      assert.equal(sound.isRunning, false);
    }
  });

  it('may be a contestant itself', async () => {
    const endless = worker('endless', Infinity);
    const inner = (steps) => ({
      name: 'inner',
      solve: async (run) => (await race([endless, worker('nested', steps)], run)).answer,
    });
    assert.equal((await race([inner(100), worker('plain', 500)], new Run())).answer, 'nested');
    assert.equal((await race([inner(400), worker('plain', 500)], new Run())).answer, 'plain');
    assert.equal(endless.isRunning, false);
  });

  it("shows only the leader's progress, and stops where the leader is", async () => {
    const shown = [];
    const run = new Run({ timeout: 0.2, onProgress: ({ method }) => shown.push(method) });
    const slow = (name, claim) => ({
      name,
      claim: () => claim,
      async solve(lane) {
        for (;;) {
          lane.spend(10);
          if (lane.due) await lane.pause({ unit: 'steps', done: 0, total: 1 });
        }
      },
    });
    await assert.rejects(
      race([slow('leader', 1), slow('rival', 0.9)], run),
      (error) => error.position.method === 'leader',
    );
    assert.deepEqual([...new Set(shown)], ['leader']);
  });
});
