import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import { convert } from '../runs';

describe('many large conversions in one process', () => {
  it('give their memory back', async () => {
    const cube = generate({ family: 'cube', size: 15 });
    const before = process.memoryUsage.rss();
    // Each answer holds about 9 MB.
    for (let run = 0; run < 70; run++) await convert(cube, { threads: 1 });
    assert.ok(process.memoryUsage.rss() - before < 300 << 20);
  });
});

describe('a conversion that cannot finish', () => {
  const runaway = generate({ family: 'cube', size: 40 });
  const long = generate({ family: 'cut-polytope', size: 8 });

  afterEach('the next one works', async () => {
    assert.equal((await convert(generate({ family: 'cube', size: 5 }))).rowCount, 32);
  });

  for (const threads of [1, 2]) {
    it(`stops at the memory limit on ${threads} threads, and says how far it got`, () =>
      assert.rejects(convert(runaway, { maxMemory: 150, threads, symmetry: false }), {
        kind: 'limit',
        message:
          /memory limit of 150 MB was reached after \d+ of 80 rows, holding [\d,]+ rays\. The leading method was "\w+"\. Allow more memory\.$/,
      }));
  }

  it('stops at the time limit', () =>
    assert.rejects(convert(long, { timeout: 0.3, symmetry: false }), {
      kind: 'limit',
      message: /time limit of 0\.3 s .* of 128 rows/,
    }));

  it('reports progress from within a step, and stops when cancelled', async () => {
    const controller = new AbortController();
    const onProgress = ({ done, rays }) => done % 1 > 0 && rays > 1000 && controller.abort();
    await assert.rejects(convert(long, { signal: controller.signal, onProgress, symmetry: false }), {
      kind: 'cancelled',
    });
  });

  it('says so when a worker thread dies', async () => {
    let newest;
    const note = (worker) => (newest = worker);
    process.on('worker', note);
    const onProgress = ({ rays }) => rays > 10_000 && newest?.terminate();
    const result = convert(long, { threads: 2, onProgress, symmetry: false }).finally(() =>
      process.off('worker', note),
    );
    await assert.rejects(result, {
      kind: 'engine',
      message: /^A worker thread died after/,
    });
  });
});
