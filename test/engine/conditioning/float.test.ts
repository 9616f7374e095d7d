import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from '../../../engine/format/parse';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import { quotient } from '../../../engine/doubles/floats';
import { primitive } from '../../../engine/linear/integers';
import { V, randomIntegers, randomPolytope } from '../geometry/samples';
import { convert } from '../runs';

const float = (tolerance = 1e-9) => ({ arithmetic: 'float', tolerance });
const read = (text) => parse(text).blocks[0].polyhedron;
const fixture = (name) => read(readFileSync(path.join(__dirname, 'fixtures', name), 'utf8'));
const rowsOf = (conversion) =>
  write(conversion)
    .match(/^-?\d.*(?<!real)$/gm)
    .sort();
const typed = (form, ...rows) =>
  read(
    `${form}-representation\nbegin\n${rows.length} ${rows[0].split(' ').length} real\n${rows.join('\n')}\nend\n`,
  );
const shape = ({ rowCount, linearityCount, pointCount, dimension }) => [
  rowCount,
  linearityCount,
  pointCount,
  dimension,
];
const exactly = async (polyhedron) => (await convert(polyhedron)).toPolyhedron();

/** Three whole vectors of one length at right angles, from a random quaternion. */
function rotation(random) {
  const [a, b, c, d] = [0, 0, 0, 0].map(() => BigInt(random(9) || 1));
  const length = a * a + b * b + c * c + d * d;
  const matrix = [
    [a * a + b * b - c * c - d * d, 2n * (b * c - a * d), 2n * (b * d + a * c)],
    [2n * (b * c + a * d), a * a - b * b + c * c - d * d, 2n * (c * d - a * b)],
    [2n * (b * d - a * c), 2n * (c * d + a * b), a * a - b * b - c * c + d * d],
  ];
  return { length, matrix };
}

/** A turned box, far out, with its coordinates cut to `places` decimals; and the way back to the unit cube. */
function turnedBox(seed, stretch: 'before' | 'after', places) {
  const random = randomIntegers(seed);
  const { length, matrix } = rotation(random);
  const units = [0, 0, 0]
    .map(() => 10n ** BigInt(Math.abs(random(9))))
    .with(seed % 3, 1n)
    .with((seed + 1) % 3, 10n ** 9n);
  const [sides, axes] = stretch === 'before' ? [units, [1n, 1n, 1n]] : [[1n, 1n, 1n], units];
  const shifts = units.map(
    (unit) => (stretch === 'before' ? 10n ** 9n : unit) * BigInt(1e6 + random(1e5)) * BigInt(random(1) || 1),
  );
  const scale = 10n ** places;
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
    const turned = matrix.map((row) =>
      row.reduce((sum, entry, at) => sum + entry * sides[at] * BigInt((bits >> at) & 1), 0n),
    );
    return [
      scale,
      ...turned.map((entry, axis) => (entry * axes[axis] * scale) / length + shifts[axis] * scale),
    ];
  });
  const inCube = ([weight, ...point]) =>
    sides.map((side, at) => {
      const terms = point.map(
        (entry, axis) => (matrix[axis][at] * (entry - shifts[axis] * weight) * 10n ** 9n) / axes[axis],
      );
      return quotient(terms[0] + terms[1] + terms[2], weight * length * side * 10n ** 9n);
    });
  return { corners: V(corners), inCube };
}

function assertCube(vertices, inCube, error) {
  const points = vertices.map(inCube);
  for (const entry of points.flat()) assert.ok(Math.abs(entry - Math.round(entry)) < error, `${entry}`);
  const corners = new Set(points.map((point) => point.map((entry) => Math.round(entry) + 0).join('')));
  assert.deepEqual([...corners].sort(), ['000', '001', '010', '011', '100', '101', '110', '111']);
}

describe('floating point, in the frame of the set', () => {
  const RECTANGLES = [
    ['float-bigM.ine', 1e-9, ['1 -1 0', '1 -1 10000000000', '1 1 0', '1 1 10000000000']],
    ['float-empty-1e-5.ine', 1e-5, ['1 100000 -0.05', '1 100000 0.05', '1 200000 -0.05', '1 200000 0.05']],
    [
      'float-offset.ine',
      1e-9,
      ['1 1700000000.5 0', '1 1700000000.5 1.5', '1 1700000002.5 0', '1 1700000002.5 1.5'],
    ],
    [
      'float-utm.ext',
      1e-5,
      ['-500000.123456 1 0', '-5400000.123456 0 1', '500030.123456 -1 0', '5400020.123456 0 -1'],
    ],
  ];
  for (const [name, tolerance, rows] of RECTANGLES) {
    it(`finds the rectangle of ${name}`, async () =>
      assert.deepEqual(rowsOf(await convert(fixture(name), float(tolerance))), rows));
  }

  it('mends a rounded box', async () => {
    assert.equal((await convert(fixture('rounded-box.ext'))).rowCount, 10);
    assert.equal((await convert(fixture('rounded-box.ext'), float(1e-5))).rowCount, 6);
  });

  for (const stretch of ['before', 'after'] as const) {
    it(`prints a far box that was stretched ${stretch} it was turned, there and back`, async () => {
      for (let seed = 1; seed <= 20; seed++) {
        const { corners, inCube } = turnedBox(seed * 7919, stretch, 7n);
        const facets = read(write(await convert(corners, float(1e-5))));
        assert.deepEqual([facets.rows.length, facets.linearity], [6, []]);
        assertCube((await exactly(facets)).rows, inCube, 1e-4);
        const withBigM = { ...facets, rows: [...facets.rows, [10n ** 40n, 1n, -1n, 1n]] };
        for (const given of [facets, withBigM]) {
          const { rows } = read(write(await convert(given, float(1e-5))));
          assert.equal(rows.length, 8);
          assertCube(rows, inCube, 1e-4);
        }
      }
    });
  }

  it('gives the exact shape in any units and at any place: solid, flat, unbounded or a cone', async () => {
    const sets = [
      V([
        [1, 0, 0, 1],
        [1, 2, 0, 3],
        [1, 0, 2, 5],
        [1, 2, 2, 7],
      ]),
      V([
        [1, 0, 0, 5],
        [1, 2, 0, 5],
        [1, 0, 3, 5],
      ]),
      V([
        [1, 1, 0, 0],
        [1, 0, 1, 0],
        [0, 1, 0, 1],
        [0, 0, 1, 1],
        [0, 1, 2, 0],
      ]),
      V([
        [1, 0, 0, 0],
        [0, 1, 1, 1],
        [0, -1, 1, 1],
        [0, 1, -1, 1],
        [0, -1, -1, 1],
      ]),
      V(
        [
          [1, 0, 0, 0],
          [1, 1, 0, 0],
          [1, 0, 1, 0],
          [0, 1, 2, 3],
        ],
        [3],
      ),
      V([[1, 4, 5, 6]]),
      await exactly(randomPolytope('H', 3, 6, 5, 1)),
    ];
    const random = randomIntegers(5);
    for (const set of sets) {
      for (let round = 0; round < 8; round++) {
        const units = [0, 0, 0].map(() => 10n ** BigInt(Math.abs(random(round === 7 ? 500 : 12))));
        const shifts = units.map((unit) => unit * BigInt(random(round % 2 ? 1e8 : 0)));
        const rows = set.rows.map(([lead, ...rest]) =>
          primitive([lead * 1000n, ...rest.map((entry, axis) => entry * units[axis] + lead * shifts[axis])]),
        );
        for (const given of [{ ...set, rows }, await exactly({ ...set, rows })])
          assert.deepEqual(
            shape(await convert(given, float(1e-5))),
            shape(await convert(given)),
            write(given),
          );
      }
    }
  });

  it('takes the rounding of doubles for no width, unless it is all that parts two points', async () => {
    const flat = (heights) =>
      typed('V', ...['0 0', '1 0', '0 1', '1 1', '2 3'].map((point, at) => `1 ${point} ${heights[at % 3]}`));
    for (const heights of [
      ['0', '5.5e-17', '-1e-16'],
      ['0.3', '0.30000000000000004', '0.3'],
    ])
      assert.equal((await convert(flat(heights), float())).dimension, 2);
    assert.deepEqual(shape(await convert(typed('V', '1 0 0', '1 1 0', '1 0 1e-16'), float())), [3, 0, 0, 2]);
    const wedge = typed('V', '1 1e-17 0', '1 0 1', '0 1 1', '0 1 -1');
    assert.deepEqual(shape(await convert(wedge, float())), [3, 0, 0, 2]);
  });

  it('tells a small clash far out from rows that miss each other by rounding', async () => {
    const clash = typed('H', '-1000000001 1 0', '1000000000 -1 0', '0 0 1', '1 0 -1');
    assert.equal((await convert(clash, float(1e-5))).dimension, -1);
    const segment = typed('H', '-0.3333334 1 1', '0.3333333 -1 -1', '0 1 0', '0 0 1');
    assert.deepEqual(shape(await convert(segment, float(1e-5))), [2, 0, 2, 1]);
  });

  const REFUTED = [
    ['H', '1 2 -1, 4 8 -2, 7 -8 -5', 0.8, /the empty set, but the input has a point/],
    ['H', '0 9 -4, 5 -6 -8, 6 -7 5', 0.3, /an unbounded set, but the input is bounded/],
    ['V', '1 9 -5, 1 -5 0, 1 5 -8', 0.5, /an unbounded set, but the input is bounded/],
    ['H', '1 6 -4, 2 -6 -9, -1 1 -7, 7 7 -4', 0.1, /lacks a part of the input/],
  ];
  for (const [form, rows, tolerance, message] of REFUTED) {
    it(`refuses, for ${form} at too coarse a tolerance, ${message.source}`, () =>
      assert.rejects(convert(typed(form, ...rows.split(', ')), float(tolerance)), {
        kind: 'input',
        message,
      }));
  }

  it('needs no linear program for each of many variables', async () => {
    const simplex = generate({ family: 'simplex', size: 60 });
    const rows = simplex.rows.map((row) => row.with(0, row[0] - row[1] * 10n ** 12n));
    assert.equal((await convert({ ...simplex, representation: 'H', rows }, float())).pointCount, 61);
  });
});
