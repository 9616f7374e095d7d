import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ENGINE_OPTIONS } from '../../../engine/options';
import { bruteForce, dot, lowest, signature } from './brute-force';
import { anyLength, cones, nearLimits, small } from './samples';
import { skeleton } from '../runs';

const anyOf = (name) => fc.constantFrom(...Object.keys(ENGINE_OPTIONS[name].type.choices));
const variants = fc.record({
  order: anyOf('order'),
  adjacency: anyOf('adjacency'),
  algorithm: anyOf('algorithm'),
  plusPlus: fc.boolean(),
  arithmetic: fc.constantFrom('exact', 'bigint'),
  seed: fc.nat(),
});
const defaults = fc.constant({});
const raysOf = ({ rays }) => Array.from({ length: rays.count }, (_, index) => rays.at(index));

function agreesWithBruteForce(samples, options, numRuns) {
  const property = fc.asyncProperty(samples, options, async (cone, chosen) => {
    const found = await skeleton(cone, chosen);
    const rays = raysOf(found);
    const signatures = rays.map((ray) => signature(cone, ray)).sort();
    assert.deepEqual(
      { lineCount: found.lines.length, signatures, dimension: found.dimension },
      bruteForce(cone),
    );
    for (const ray of rays) assert.deepEqual(ray, lowest(ray));
    for (const row of cone.equations) assert.ok(rays.every((ray) => dot(row, ray) === 0n));
    for (const row of [...cone.equations, ...cone.inequalities]) {
      assert.ok(found.lines.every((line) => dot(row, line) === 0n));
    }
  });
  return fc.assert(property, { seed: 2012, numRuns });
}

describe('the skeleton of a cone agrees with brute force', () => {
  it('on degenerate cones', () => agreesWithBruteForce(cones(small(1), 6, 11), defaults, 500));
  it('in every exact variant', () => agreesWithBruteForce(cones(small(2)), variants, 1000));
  it('with entries near 2^31, 2^53 and 2^63', () =>
    agreesWithBruteForce(cones(nearLimits), fc.oneof(defaults, variants), 400));
  it('with entries of any length', () =>
    agreesWithBruteForce(cones(anyLength, 4, 6), fc.oneof(defaults, variants), 60));
});

describe('on cones too large for brute force', () => {
  // The plainest variant shares neither the buckets, the graph test nor machine arithmetic.
  const plainest = { algorithm: 'ddm', adjacency: 'combinatorial', arithmetic: 'bigint', order: 'lexmax' };
  const sorted = (found) => raysOf(found).map(String).sort();

  function agreesWithPlainDdm(entry, columns, rows, numRuns) {
    const row = fc.array(entry, { minLength: columns - 1, maxLength: columns - 1 });
    const points = fc.array(fc.noBias(row), { minLength: rows, maxLength: rows });
    const property = fc.asyncProperty(points, variants, async (vectors, variant) => {
      const cone = { columns, equations: [], inequalities: vectors.map((vector) => [1n, ...vector]) };
      const expected = sorted(await skeleton(cone, plainest));
      assert.deepEqual(sorted(await skeleton(cone, {})), expected);
      assert.deepEqual(sorted(await skeleton(cone, { ...variant, adjacency: 'graph' })), expected);
    });
    return fc.assert(property, { seed: 1953, numRuns, endOnFailure: true });
  }

  it('0/1 points, whose facets fill a tree', () => agreesWithPlainDdm(fc.constantFrom(0n, 1n), 11, 30, 4));
  it('hundreds of degenerate rows', () => agreesWithPlainDdm(small(1), 7, 200, 4));
  it('thousands of rows in few dimensions, with many ties', async () => {
    const range = (count) => Array.from({ length: count }, (_, index) => BigInt(index));
    // Four points of a grid's square lie on one face of the paraboloid.
    const inequalities = range(60).flatMap((x) => range(55).map((y) => [7n, x, y, x * x + y * y]));
    const cone = { columns: 4, equations: [], inequalities: [...inequalities, [0n, 0n, 0n, 1n]] };
    const expected = sorted(await skeleton(cone, { order: 'lexmin', plusPlus: false }));
    assert.equal(expected.length, 59 * 54 + 4);
    for (const order of ['random', 'lexmax'])
      assert.deepEqual(sorted(await skeleton(cone, { order })), expected);
  });
  it('hundreds of rows in general position', () => agreesWithPlainDdm(small(1e9), 5, 300, 2));
});
