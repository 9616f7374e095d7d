import assert from 'node:assert/strict';
import fc from 'fast-check';
import { write } from '../../../engine/format/write';
import { parse } from '../../../engine/format/parse';
import { generate } from '../../../engine/generate/generate';
import { dot, primitive } from '../../../engine/linear/integers';
import { rational } from '../../../engine/linear/rational';
import { ExtremeRayTest } from '../../../engine/lp/extreme-ray-test';
import { conditioned } from '../../../engine/polyhedron/conditioned';
import { Run } from '../../../engine/run';
import { asSet } from '../ddm/samples';
import {
  forAll,
  inForm,
  isSameSet,
  polyhedra,
  randomPolytope,
  roundTrip,
  satisfies,
} from '../geometry/samples';
import { analyseGeometry, convert, incidence, minimize, optimize, project, verify, volume } from '../runs';

/** The image under x ↦ unit · x + shift, written without the code under test. */
function image(polyhedron, { units, shifts }) {
  const unit = (column) => units[column % units.length];
  const shift = (column) => shifts[column % shifts.length];
  const change = ([lead, ...rest]) => {
    if (polyhedron.representation === 'V')
      return [lead, ...rest.map((entry, column) => entry * unit(column) + lead * shift(column))];
    const all = rest.reduce((product, _, column) => product * unit(column), 1n);
    const normal = rest.map((entry, column) => (entry * all) / unit(column));
    return [normal.reduce((sum, entry, column) => sum - entry * shift(column), lead * all), ...normal];
  };
  return { ...polyhedron, rows: polyhedron.rows.map((row) => primitive(change(row))) };
}

const CHANGES = {
  moved: { units: [1n], shifts: [10n ** 12n] },
  'moved along one axis': { units: [1n], shifts: [0n, -(10n ** 15n), 0n, 0n, 0n, 0n] },
  'moved past the range of doubles': { units: [1n], shifts: [10n ** 400n, -3n * 10n ** 350n] },
  'moved to the edge of doubles': { units: [1n], shifts: [2n ** 53n - 1n, 2n ** 1024n] },
  scaled: { units: [10n ** 400n, 1n, 1n], shifts: [0n] },
  'scaled unevenly': { units: [10n ** 300n, 7n ** 700n, 1n, 2n ** 52n], shifts: [0n] },
  'scaled and moved': { units: [10n ** 40n, 1n, 10n ** 20n], shifts: [10n ** 60n, 10n ** 45n] },
};

/** Rays alone would stay at the origin. */
const movable = (...shape) =>
  polyhedra(...shape).filter(
    ({ representation, rows }) => representation === 'H' || rows.some(([lead]) => lead),
  );
const changes = fc.constantFrom(...Object.values(CHANGES));
const longest = ({ rows }) => Math.max(...rows.flat().map((entry) => entry.toString(2).length));

describe('conditioning', () => {
  const solids = [
    ...(['H', 'V'] as const).flatMap((form) => [1, 2].map((seed) => randomPolytope(form, 5, 40, 1000, seed))),
    generate({ family: 'cube', size: 6 }),
    generate({ family: 'cut-polytope', size: 4 }),
  ];

  for (const [name, change] of Object.entries(CHANGES)) {
    it(`brings back short numbers to a set that was ${name}`, async () => {
      for (const clean of solids) {
        const { polyhedron } = await conditioned(image(clean, change), new Run());
        assert.ok(
          longest(polyhedron) <= longest(clean) + 8,
          `${longest(polyhedron)} bits, from ${longest(clean)}`,
        );
      }
    });
  }

  it('is not misled by a big-M row or a far point', async () => {
    for (const clean of solids) {
      const wild = clean.rows[0].map((_, column) =>
        (column === 0) === (clean.representation === 'H') ? 10n ** 30n : 1n,
      );
      const given = { ...clean, rows: [wild, ...clean.rows] };
      assert.equal((await conditioned(given, new Run())).frame, undefined);
      const { rows } = (await conditioned(image(given, CHANGES.moved), new Run())).polyhedron;
      assert.ok(longest({ rows: rows.slice(1) }) <= longest(clean) + 8);
    }
  });

  it('decides redundancy in doubles beside a far point or a rounded zero', async () => {
    const { prototype } = ExtremeRayTest;
    const { decideExactly } = prototype;
    let exactTests = 0;
    prototype.decideExactly = function (index) {
      exactTests++;
      return decideExactly.call(this, index);
    };
    try {
      for (const form of ['H', 'V'] as const) {
        const clean = randomPolytope(form, 4, 150, 1000, 3);
        const given = {
          ...clean,
          rows: [[1n, 10n ** 17n, -3n * 10n ** 17n, 10n ** 17n, 2n * 10n ** 17n], ...clean.rows],
        };
        assert.equal((await minimize(given)).polyhedron.rows.length, (await roundTrip(given)).rowCount);
      }
    } finally {
      prototype.decideExactly = decideExactly;
    }
    assert.ok(exactTests < 10, `${exactTests}`);
  });

  it('leaves clean problems alone', async () => {
    const sphere = generate({ family: 'sphere', size: 200, dimension: 3 });
    const cyclic = generate({ family: 'cyclic', size: 30, dimension: 12 });
    for (const clean of [...solids, sphere, cyclic])
      assert.equal((await conditioned(clean, new Run())).frame, undefined);
  });

  it('converts as a named order does, which is not conditioned', () =>
    forAll(fc.tuple(polyhedra(), changes), 300, async ([clean, change]) => {
      const given = image(clean, change);
      assert.deepEqual(asSet(await convert(given)), asSet(await convert(given, { order: 'lexmin' })));
    }));

  it('prints a large answer, and knows its incidence', async () => {
    for (const clean of [randomPolytope('H', 8, 48, 9, 1), randomPolytope('V', 8, 34, 9, 1)]) {
      for (const change of [CHANGES.moved, { units: [10n ** 70n, 1n, 1n, 1n], shifts: [0n, 10n ** 12n] }]) {
        const given = image(clean, change);
        const result = await convert(given);
        assert.ok(result.rowCount * 9 > 20_000, `${result.rowCount}`);
        assert.deepEqual(asSet(result), asSet(await convert(given, { order: 'lexmin' })));
        const touching = given.rows.flatMap((row, index) => (dot(row, result.row(7)) === 0n ? [index] : []));
        assert.deepEqual([...(await incidence(given, result)).output[7]], touching);
      }
    }
  });

  it('rescales a cloud before it is thinned', async () => {
    for (const form of ['H', 'V'] as const) {
      const clean = randomPolytope(form, 3, 1100, 1000, 1);
      const change = { units: [10n ** 100n, 1n, 1n], shifts: [0n] };
      const given = image(clean, change);
      const expected = image((await convert(clean)).toPolyhedron(), change);
      assert.deepEqual(
        write(await convert(given))
          .split('\n')
          .sort(),
        write(expected).split('\n').sort(),
      );
      assert.deepEqual((await minimize(given)).removed, (await minimize(clean)).removed);
    }
  });

  it('keeps and marks the same rows as in the clean problem', () =>
    forAll(fc.tuple(movable(), changes), 150, async ([clean, change]) => {
      const given = image(clean, change);
      const [plain, found] = [await minimize(clean), await minimize(given)];
      assert.equal(found.dimension, plain.dimension);
      if (plain.dimension < 0) return;
      assert.deepEqual(found, { ...plain, polyhedron: image(plain.polyhedron, change) });
      const findings = async (polyhedron) => {
        let last;
        await analyseGeometry(parse(write(polyhedron)).blocks[0], {}, (report) => (last = report));
        return last.findings.map(({ code, range }) => [code, range.start.line]);
      };
      assert.deepEqual(await findings(given), await findings(clean));
    }));

  it('measures, projects and optimizes in the given coordinates', () =>
    forAll(fc.tuple(movable(3), changes), 120, async ([clean, change]) => {
      const given = image(clean, change);
      const { value } = await volume(clean);
      const stretch = [0, 1, 2].reduce((product, at) => product * change.units[at % change.units.length], 1n);
      assert.deepEqual(
        (await volume(given)).value,
        value && rational(value.numerator * stretch, value.denominator),
      );

      const shadow = async (polyhedron) => (await project(polyhedron, { keep: [0, 1] })).polyhedron;
      assert.ok(await isSameSet(await shadow(given), image(await shadow(clean), change)));

      const objective = {
        sense: 'maximize',
        coefficients: [5n, 1n, -2n, 3n].map((entry) => rational(entry)),
      };
      const found = await optimize(given, objective);
      const expected = await optimize((await convert(given, { order: 'lexmin' })).toPolyhedron(), objective);
      assert.deepEqual([found.kind, found.value], [expected.kind, expected.value]);
      if (found.point) assert.ok(satisfies(await inForm('H', given), found.point));
    }));

  it('gives a witness in the given coordinates', () =>
    forAll(
      fc.tuple(movable(2), polyhedra(2), changes, fc.boolean()),
      150,
      async ([one, other, change, isNear]) => {
        const sets = { first: image(one, change), second: isNear ? image(other, change) : other };
        const verdict = await verify(sets.first, sets.second);
        assert.equal(verdict.same, await isSameSet(sets.first, sets.second));
        if (verdict.same) return;
        assert.ok(dot(verdict.inequality, verdict.point) < 0n);
        for (const [name, set] of Object.entries(sets))
          assert.equal(satisfies(await inForm('H', set), verdict.point), name === verdict.inside);
      },
    ));
});
