import assert from 'node:assert/strict';
import { adjacentPairs } from '../../../engine/ddm/adjacent-pairs';
import { SortedCone } from '../../../engine/ddm/orders';
import { prepareProblem } from '../../../engine/ddm/problem';
import { sortedWithPauses } from '../../../engine/ddm/sort';
import { generate } from '../../../engine/generate/generate';
import { Meter } from '../../../engine/meter';
import { homogenise } from '../../../engine/polyhedron/cone';
import { Run } from '../../../engine/run';
import { skeleton } from '../../../engine/strategy/skeleton';
import { EagerRun, pausesOf } from '../eager-run';

describe('the chances to pause', () => {
  const simplex = homogenise(generate({ family: 'simplex', size: 40 }));

  for (const arithmetic of ['exact', 'float']) {
    it(`come with each row of the first cone, in ${arithmetic} arithmetic`, async () => {
      const cone = await (await SortedCone.of(simplex, new Run())).inOrder('lexmin', new Run());
      const positions = await pausesOf((run) => prepareProblem(cone, 'lexmin', { arithmetic }, run));
      assert.ok(new Set(positions.map(({ done }) => done)).size > 40);
    });
  }

  it('come with each ray that is loaded, added to the first cone, audited or read', async () => {
    const positions = await pausesOf((run) =>
      skeleton(simplex, { order: 'lexmin', arithmetic: 'float' }, Object.assign(run, { child: () => run })),
    );
    const holding = (count) => positions.filter(({ rays }) => rays === count).length;
    for (let count = 1; count < 41; count++) assert.ok(holding(count) > 0);
    assert.ok(holding(41) > 41);
    assert.ok(positions.length - positions.findLastIndex(({ rays }) => rays !== undefined) > 41);
  });

  it('come while rows are sorted, which stays stable', async () => {
    const items = Array.from({ length: 70_000 }, (_, index) => (index * 7919) % 70_001);
    const byRemainder = (a, b) => (a % 100) - (b % 100);
    const run = new EagerRun();
    const between = [0];
    const counting = (a, b) => {
      between[run.positions.length] = (between[run.positions.length] ?? 0) + 1;
      return byRemainder(a, b);
    };
    const sorted = await sortedWithPauses(items, counting, new Meter(run, 'rows', items.length));
    assert.deepEqual(sorted, items.toSorted(byRemainder));
    assert.ok(between.every((comparisons) => comparisons < 250_000));
  });

  it('let a search for adjacent pairs be cancelled, and the next one work', async () => {
    // The cone over a cube: vertex v lies on row 2i or 2i + 1, by its bit i.
    const sets = Array.from({ length: 1024 }, (_, vertex) =>
      Array.from({ length: 10 }, (_, bit) => 2 * bit + ((vertex >> bit) & 1)),
    );
    const search = (run, onPair) =>
      adjacentPairs({ sets, rowCount: 20, dimension: 11 }, new Meter(run, 'rays', 1024), onPair);
    const controller = new AbortController();
    let seen = 0;
    const cancel = () => ++seen && controller.abort();
    await assert.rejects(search(new EagerRun({ signal: controller.signal }), cancel), { kind: 'cancelled' });
    assert.ok(seen < 5120);

    const edges = new Set();
    await search(new Run(), (first, second) => {
      assert.ok(Number.isInteger(Math.log2(first ^ second)));
      edges.add(`${first & second} ${first | second}`);
    });
    assert.equal(edges.size, 5120);
  });
});
