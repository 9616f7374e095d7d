import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dot, negated } from '../../../engine/linear/integers';
import { generate } from '../../../engine/generate/generate';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import {
  forAll,
  generatorsOf,
  H,
  inForm,
  isSameSet,
  polyhedra,
  roundTrip,
  satisfies,
  V,
  without,
} from './samples';
import { convert, verify } from '../runs';
import { byTickingClock } from '../clock';

async function check(first: Polyhedron, second: Polyhedron) {
  const verdict = await verify(first, second);
  assert.equal(verdict.same, await isSameSet(first, second));
  if (verdict.same) return;
  const { point, inequality, row } = verdict;
  const [holder, other] = verdict.inside === 'first' ? [first, second] : [second, first];
  assert.ok(point[0] > 0n && satisfies(await inForm('H', holder), point));
  assert.ok(dot(inequality, point) < 0n);
  const inequalities = await inForm('H', holder);
  const isWithin = (await generatorsOf(other)).every((generator) => satisfies(inequalities, generator));
  assert.equal(verdict.subset, !isWithin ? 'neither' : verdict.inside === 'first' ? 'second' : 'first');
  assert.ok((await generatorsOf(other)).every((generator) => dot(inequality, generator) >= 0n));
  assert.equal(row !== undefined, other.representation === 'H');
  if (row !== undefined)
    assert.ok([inequality, negated(inequality)].map(String).includes(String(other.rows[row])));
}

describe('verify', () => {
  it('gives a true witness for any two sets', () =>
    forAll(
      fc.integer({ min: 1, max: 3 }).chain((count) => fc.tuple(polyhedra(count), polyhedra(count))),
      200,
      (pair) => check(...pair),
    ));

  it('accepts other descriptions of the set, and notices a lost row', () =>
    forAll(fc.tuple(polyhedra(), fc.nat(8)), 120, async ([input, lost]) => {
      for (const conversion of [await convert(input), await roundTrip(input)]) {
        const other = conversion.toPolyhedron();
        assert.deepEqual(await verify(input, other), { same: true });
        await check(without(other, [lost]), input);
      }
    }));

  it('compares two H-descriptions without their vertices', async () => {
    const cube = generate({ family: 'cube', size: 60 });
    const withSum = (bound: bigint) => ({
      ...cube,
      rows: [...cube.rows, [bound, ...new Array(60).fill(1n)]],
    });
    assert.deepEqual(await verify(cube, withSum(60n)), { same: true });
    const verdict = await verify(cube, withSum(59n));
    assert.deepEqual(!verdict.same && [verdict.inside, verdict.row], ['first', 120]);
  });

  it('keeps a difference when containment would take too long', async () => {
    const cube = generate({ family: 'cube', size: 40 });
    const cross = cube.rows.map((row) => row.map((entry, column) => (column > 0 ? 40n * entry : entry)));
    const verdict = await byTickingClock(0.001, () => verify(cube, V(cross), { timeout: 10 }));
    assert.deepEqual(!verdict.same && [verdict.inside, verdict.subset], ['second', 'unknown']);
  });

  it('refuses sets in different spaces', () =>
    assert.rejects(verify(H([[1, 1]]), V([[1, 0, 0]])), {
      kind: 'input',
      message: /1 variable, and the second has 2/,
    }));
});
