import assert from 'node:assert/strict';
import { ProgressText } from '../../../server/commands/progress-text';

function after(rayCounts: number[], seconds = 3) {
  const text = new ProgressText();
  rayCounts.forEach((rays, row) => text.record({ unit: 'rows', done: row + 0.5, total: 80, rays, seconds }));
  return text.after(seconds);
}

describe('progress in words', () => {
  it('gives only the time before the first report', () => {
    assert.deepEqual(
      [0.4, 61, 7300].map((seconds) => after([], seconds)),
      ['0 s', '1 min 1 s', '2 h 1 min'],
    );
  });

  it('tells doubling from levelling off', () => {
    assert.equal(after([125, 250, 500, 1000, 2000]), '4 of 80 rows · 2,000 rays ▁▂▃▅█ ×2.00 a row · 3 s');
    assert.equal(after([10, 700, 700, 700, 700]), '4 of 80 rows · 700 rays ▁████ ×1.00 a row · 3 s');
  });

  it('names the leader, and starts a new history when that changes', () => {
    const text = new ProgressText();
    for (const [done, method] of ['lexmin', 'lexmin', 'lexmax'].entries())
      text.record({ unit: 'rows', done, total: 80, rays: 100 * (done + 1), method, seconds: 0 });
    assert.equal(text.after(3), '2 of 80 rows · 300 rays · lexmax · 3 s');
  });

  it('fits a long history in a few bars', () => {
    assert.match(after(Array.from({ length: 70 }, (_, row) => row)), /rays ▁[▁-█]{10}█ ×/);
  });

  it('forgets the rays when another phase begins', () => {
    const text = new ProgressText();
    text.record({ unit: 'rows', done: 1, total: 4, rays: 9, seconds: 1 });
    text.record({ unit: 'simplices', done: 1000, total: 4000, seconds: 2 });
    assert.deepEqual([text.after(2), text.percentage], ['1,000 of 4,000 simplices · 2 s', 25]);
  });
});
