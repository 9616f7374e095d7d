import assert from 'node:assert/strict';
import { isHidden, pick } from '../../client/preview/webview/pick';
import { clip, sidesOf, type Mark } from '../../client/preview/webview/screen';
import { ticksOf } from '../../client/preview/webview/ticks';
import type { Shape } from '../../engine/preview/scene';

const axis = (origin: bigint, exponent: number) => ({
  variable: 0,
  name: 'x₁',
  origin: String(origin),
  unit: 20,
  exponent,
});
const labelsOf = (origin: bigint, exponent: number, gap = 0.4) => {
  const { title, ticks } = ticksOf(axis(origin, exponent), -1, 1, gap);
  return [title, ...ticks.map(({ label }) => label)];
};

describe('the ticks of an axis', () => {
  it('are round, exact and at their values', () => {
    assert.deepEqual(labelsOf(3n, -2), ['x₁', '−0.1', '0', '0.1', '0.2']);
    assert.deepEqual(
      ticksOf(axis(3n, -2), -1, 1, 0.4).ticks.map(({ at }) => at),
      [-0.65, -0.15, 0.35, 0.85],
    );
    assert.deepEqual(labelsOf(-100n, 1), ['x₁', '−1200', '−1100', '−1000', '−900', '−800']);
  });

  it('go beyond the range of a double', () => {
    assert.deepEqual(labelsOf(20n, 400, 0.9), ['x₁', '0', '2e+401', '4e+401']);
    assert.deepEqual(labelsOf(20n, -400, 0.9), ['x₁', '0', '2e−399', '4e−399']);
  });

  it('count from an offset when far from the origin', () => {
    assert.deepEqual(labelsOf(10n ** 31n + 20n, -1, 0.9), ['x₁ − 1e+30', '0', '2', '4']);
    assert.deepEqual(labelsOf(-(10n ** 31n) - 20n, -1, 0.9), ['x₁ + 1e+30', '−4', '−2', '0']);
  });
});

describe('the screen', () => {
  const mark = (name: string, shape: Shape, ...spots: number[][]): Mark => ({
    part: { name, shape, places: [], values: [], rows: [] },
    spots: spots.map(([x, y, depth]) => ({ x, y, depth })),
  });
  const square = (name: string, depth: number) =>
    mark(name, 'polygon', [0, 0, depth], [100, 0, depth], [100, 100, depth], [0, 100, depth]);
  const marks = [
    square('back', 50),
    square('front', 0),
    mark('edge', 'segment', [0, 0, 0], [100, 0, 0]),
    mark('hidden edge', 'segment', [0, 70, 50], [100, 70, 50]),
    mark('vertex', 'dot', [0, 0, 0]),
    mark('hidden vertex', 'dot', [50, 50, 50]),
  ];

  it('picks a vertex before an edge, and that before the nearest facet', () => {
    const at = (x: number, y: number) => pick(marks, { x, y })?.part.name;
    assert.deepEqual([at(4, 2), at(40, 2), at(40, 30), at(140, 30)], ['vertex', 'edge', 'front', undefined]);
    assert.deepEqual([at(20, 70), at(56, 50), at(52, 50)], ['front', 'front', 'hidden vertex']);
  });

  it('knows what the solid hides', () => {
    assert.deepEqual(
      [0, 10].map((depth) => isHidden(marks, { x: 30, y: 30, depth })),
      [false, true],
    );
  });

  it('clips segments and polygons to a box', () => {
    const box = sidesOf({ left: 0, top: 0, right: 10, bottom: 10 });
    const clipped = (...spots: number[][]) =>
      clip(mark('', 'segment', ...spots).spots, box).map(({ x, y }) => [x, y]);
    assert.deepEqual(clipped([-10, 5], [30, 5]), [
      [0, 5],
      [10, 5],
    ]);
    assert.deepEqual(clipped([-10, 5], [-5, 5]), []);
    assert.deepEqual(clipped([5, 5], [25, 5], [5, 25]), [
      [5, 5],
      [10, 5],
      [10, 10],
      [5, 10],
    ]);
  });
});
