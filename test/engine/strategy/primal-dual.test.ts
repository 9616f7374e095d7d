import assert from 'node:assert/strict';
import fc from 'fast-check';
import { skeletonFromInside } from '../../../engine/strategy/inner-cone';
import { MemoryLimit } from '../../../engine/ddm/memory-limit';
import { SortedCone } from '../../../engine/ddm/orders';
import { Workers } from '../../../engine/ddm/workers';
import { claimFor } from '../../../engine/strategy/primal-dual';
import { generate } from '../../../engine/generate/generate';
import { write } from '../../../engine/format/write';
import { Run } from '../../../engine/run';
import { forAll } from '../geometry/samples';
import { anyLength, asSet, cones, nearLimits, small } from '../ddm/samples';
import { convert, skeleton } from '../runs';

const sorted = (rows) => rows.map(String).sort();
const plain = ({ lines, rays, dimension }) => ({
  lines,
  dimension,
  rays: sorted(Array.from({ length: rays.count }, (_, index) => rays.at(index))),
});

async function fromInside(cone) {
  const run = new Run();
  const sorted = await SortedCone.of(cone, run);
  const workshop = { options: {}, run, memory: new MemoryLimit(run, 1), workers: new Workers(1) };
  return skeletonFromInside(sorted, workshop, run, (known) => claimFor(known, sorted.rowCount) > 0);
}

describe('the skeleton from the inside', () => {
  /** Sums of rows change nothing, but make a small cone one of many rows, with many on each ray. */
  const withSums = ({ inequalities: rows, ...cone }) => ({
    ...cone,
    inequalities: [
      ...rows,
      ...[1n, 2n, 3n, 5n, 7n].flatMap((weight) =>
        rows.flatMap((a) => rows.map((b) => a.map((entry, column) => entry + weight * b[column]))),
      ),
    ],
  });
  /** Three rows that add up to zero are equations that no pair gives away. */
  const flattened = (cone) => {
    const [a, b] = cone.inequalities;
    return b ? { ...cone, inequalities: [...cone.inequalities, a.map((x, at) => -x - b[at])] } : cone;
  };

  for (const [name, entry, runs] of [
    ['small entries', small(2), 200],
    ['entries near the ends of machine words', nearLimits, 50],
    ['entries beyond doubles', anyLength, 6],
  ] as const) {
    it(`is the skeleton from the outside, with ${name}`, async () => {
      let answers = 0;
      const roomy = cones(entry, 7, 10).filter((cone) => cone.columns > 3 && cone.inequalities.length > 3);
      await forAll(fc.oneof(roomy, roomy.map(flattened)), runs, async (cone) => {
        const found = await fromInside(withSums(cone));
        if (!found) return;
        answers++;
        assert.deepEqual(plain(found), plain(await skeleton(cone, { order: 'lexmin' })));
      });
      assert.ok(answers > runs / 4, `Only ${answers} cones were answered.`);
    });
  }

  it('gives up on rows in general position, and on more rays than half the rows', async () => {
    for (const recipe of [
      { family: 'sphere', size: 200, dimension: 4 },
      { family: 'cut-polytope', size: 6 },
    ] as const) {
      const { rows } = generate(recipe);
      assert.equal(
        await fromInside({ columns: rows[0].length, inequalities: rows, equations: [] }),
        undefined,
      );
    }
  });
});

describe('auto, on many rows with few answers', () => {
  const otherOf = async (recipe) => (await convert(generate(recipe))).toPolyhedron();

  for (const recipe of [
    { family: 'cut-polytope', size: 6 },
    { family: 'cyclic', size: 18, dimension: 10 },
  ] as const) {
    it(`turns the facets of a ${recipe.family} back into its vertices`, async () => {
      const back = await convert(await otherOf(recipe));
      assert.deepEqual(sorted(back.toPolyhedron().rows), sorted(generate(recipe).rows));
      assert.match(back.statistics.order, /from the inside/);
    });
  }

  it('keeps the equation, the line and the ray of such a set', async () => {
    const { rows, variables } = generate({ family: 'cut-polytope', size: 6 });
    const direction = (...last) => [...new Array(variables + 1).fill(0n), ...last];
    const source = await convert({
      representation: 'V',
      variables: variables + 3,
      rows: [
        direction(1n, 2n, 0n),
        direction(0n, 1n, 0n),
        ...rows.map((row) => [...row, 0n, 0n, row[1] + 3n]),
      ],
      linearity: [0],
    });
    const back = await convert(source.toPolyhedron());
    assert.match(back.statistics.order, /from the inside/);
    assert.deepEqual([back.linearityCount, back.pointCount, back.rowCount, back.dimension], [1, 32, 34, 17]);
    assert.deepEqual(asSet(await convert(back.toPolyhedron())), asSet(source));
  });

  it('writes the same bytes on any number of threads', async () => {
    const facets = await otherOf({ family: 'cut-polytope', size: 6 });
    assert.equal(write(await convert(facets, { threads: 1 })), write(await convert(facets, { threads: 3 })));
  });

  it('reports progress in the given rows, and stops at a limit or when cancelled', async () => {
    const facets = await otherOf({ family: 'cyclic', size: 26, dimension: 12 });
    const reports = [];
    const controller = new AbortController();
    const onProgress = (progress) => reports.push(progress) === 12 && controller.abort();
    await assert.rejects(convert(facets, { onProgress, signal: controller.signal }), {
      kind: 'cancelled',
      message: 'Cancelled.',
    });
    assert.deepEqual([...new Set(reports.map(({ total }) => total))], [facets.rows.length]);
    await assert.rejects(convert(facets, { timeout: 0.3 }), {
      kind: 'limit',
      message: /time limit.* of 50,388 rows/,
    });
  });
});
