import assert from 'node:assert/strict';
import fc from 'fast-check';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import { homogenise } from '../../../engine/polyhedron/cone';
import { knownZeros } from '../../../engine/polyhedron/convert';
import { describe as inWords, describeBriefly } from '../../../engine/polyhedron/describe';
import { dot } from '../ddm/brute-force';
import { asSet, nearLimits, polyhedra, polyhedron, small } from '../ddm/samples';
import { convert } from '../runs';

async function check(input, brief, rows) {
  const result = await convert(input);
  assert.equal(describeBriefly(result), brief);
  const lines = write(result).split('\n');
  assert.deepEqual(lines.slice(lines.indexOf('begin') + 2, -2).sort(), rows.sort());
}

describe('convert', () => {
  it('writes points as reduced fractions', () =>
    check(polyhedron('H', '0 1 0, 0 0 1, 5 -2 -10'), '3 vertices · bounded · dimension 2', [
      '1 0 0',
      '1 5/2 0',
      '1 0 1/2',
    ]));
  it('finds the 20 vertices of a cross polytope, each on 512 facets', async () => {
    const unit = (axis, sign) =>
      [1, ...Array.from({ length: 10 }, (_, at) => (at === axis ? sign : 0))].join(' ');
    const vertices = Array.from({ length: 10 }, (_, axis) => [unit(axis, 1), unit(axis, -1)]).flat();
    await check(generate({ family: 'cross', size: 10 }), '20 vertices · bounded · dimension 10', vertices);
  });
  it('lists the apex of a cone', () =>
    check(polyhedron('H', '0 1 0, 0 0 1'), '1 vertex · 2 rays · unbounded · dimension 2', [
      '1 0 0',
      '0 1 0',
      '0 0 1',
    ]));
  it('factors out lines', () =>
    check(polyhedron('H', '-1 1 0'), '1 point · 1 ray · 1 line · unbounded · dimension 2', [
      '0 0 1',
      '1 1 0',
      '0 1 0',
    ]));
  it('finds equations that no two rows state', () =>
    check(polyhedron('H', '0 1 0, 0 0 1, 0 -1 -1'), '1 vertex · bounded · dimension 0', ['1 0 0']));
  it('ignores zero, repeated and redundant rows', () =>
    check(polyhedron('H', '0 0, 1 1, 2 2, 7 1, 1 -1, 1 0'), '2 vertices · bounded · dimension 1', [
      '1 -1',
      '1 1',
    ]));
  it('gives an empty set no rows, even if it has directions', () =>
    check(polyhedron('H', '-1 1 0, 0 -1 0, 0 0 1'), 'empty', []));
  it('gives the empty set an inequality that fails', () =>
    check({ representation: 'V', variables: 2, rows: [], linearity: [] }, 'empty', ['-1 0 0']));
  it('leaves out 1 ≥ 0', () =>
    check(polyhedron('V', '1 2 0, 0 1 0, 0 0 1'), '2 facets', ['-2 1 0', '0 0 1']));
  it('keeps 1 ≥ 0 for the whole space', () =>
    check(polyhedron('V', '0 1, 0 -1'), 'the whole space', ['1 0']));
  it('gives a point its equations', () =>
    check(polyhedron('V', '2 1 6'), '0 facets · 2 equations', ['-1 2 0', '-3 0 1']));
  it('lets the weight of a linear point go negative', () =>
    check(polyhedron('V', '1 0, 1 1', [0]), '1 facet', ['0 1']));

  it('says what the result is', async () => {
    const [headline] = inWords(await convert(generate({ family: 'cube', size: 3 })));
    assert.equal(headline, 'A bounded polyhedron of dimension 3 in 3 variables: 8 vertices.');
  });

  it('gives the same set after a round trip', () =>
    fc.assert(
      fc.asyncProperty(fc.oneof(polyhedra(small(2)), polyhedra(nearLimits)), async (input) => {
        const once = await convert(input);
        const twice = await convert(once.toPolyhedron());
        assert.deepEqual(asSet(await convert(twice.toPolyhedron())), asSet(once));
        assert.equal(twice.dimension, once.dimension);
      }),
      { seed: 7, numRuns: 600 },
    ));

  it('is not changed by the order or the scale of the rows', () =>
    fc.assert(
      fc.asyncProperty(
        polyhedra(small(3)),
        fc.infiniteStream(fc.bigInt({ min: 1n, max: 1n << 70n })),
        async (input, scales) => {
          const last = input.rows.length - 1;
          const rows = input.rows.toReversed().map((row) => {
            const scale = scales.next().value;
            return row.map((entry) => entry * scale);
          });
          const changed = { ...input, rows, linearity: input.linearity.map((row) => last - row) };
          assert.deepEqual(asSet(await convert(changed, { order: 'minindex' })), asSet(await convert(input)));
        },
      ),
      { seed: 8, numRuns: 300 },
    ));

  it('knows the zeros of a large answer, on repeated and redundant rows too', async () => {
    const cube = generate({ family: 'cube', size: 12 });
    const touching = cube.rows[0].map((entry, column) => entry + cube.rows[3][column]);
    const input = { ...cube, rows: [...cube.rows, cube.rows[5], touching, touching.map(() => 0n)] };
    const { inequalities } = homogenise(input);
    for (const order of ['lexmin', 'lexmax', 'maxcutoff']) {
      const result = await convert(input, { order });
      for (let index = 0; index < result.rowCount; index += 37) {
        const expected = [...inequalities.keys()].filter(
          (row) => dot(inequalities[row], result.row(index)) === 0n,
        );
        assert.deepEqual(
          knownZeros(result)(index).sort((a, b) => a - b),
          expected,
        );
      }
    }
  });

  // The kernel prints a large answer itself; a polyhedron is printed by JavaScript's own big integers.
  for (const [kind, radius] of [
    ['short', 40],
    ['long', 1e15],
  ]) {
    for (const representation of ['H', 'V']) {
      it(`prints many ${kind} rows from ${representation} as it prints a few`, async () => {
        const points = generate({ family: 'sphere', size: 130, dimension: 6, radius });
        const result = await convert({ ...points, representation });
        assert.ok(result.rowCount > 5000);
        assert.equal(write(result), write(result.toPolyhedron()));
      });
    }
  }
});
