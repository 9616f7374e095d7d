import assert from 'node:assert/strict';
import type { ExportFormat } from '../../../engine/exchange/export/export';
import { write } from '../../../engine/format/write';
import { block } from '../cli/run-cli';
import { H, randomPolytope, V } from '../geometry/samples';
import { runTask, volume } from '../runs';

async function exported(text: string, to: ExportFormat) {
  const { chunks } = await runTask({ operation: 'export', source: { name: 'a.ine', text }, to });
  return Buffer.concat([...chunks]).toString();
}

describe('export', () => {
  const system = block('H', ['5/2 -1 -1/3', '-1 1 0', '0.5 0 1'], 'linearity 1 3');

  it('writes JSON with exact strings, as they were scaled', async () => {
    assert.deepEqual(JSON.parse(await exported(system, 'json')), {
      representation: 'H',
      variables: 2,
      linearity: [3],
      rows: [
        ['5/2', '-1', '-1/3'],
        ['-1', '1', '0'],
        ['1/2', '0', '1'],
      ],
    });
    const points = JSON.parse(await exported(block('V', [`2 1 ${2n ** 70n}`]), 'json'));
    assert.deepEqual(points.rows, [['1', '1/2', `${2n ** 69n}`]]);
    assert.deepEqual(JSON.parse(await exported(write(V([], [], 2)), 'json')).rows, []);
  });

  it('writes LaTeX', async () => {
    assert.deepEqual((await exported(system, 'latex')).split('\n').slice(2, 5), [
      String.raw`  x_{1} + \frac{1}{3}x_{2} & \le & \frac{5}{2} \\`,
      String.raw`  x_{1} & \ge & 1 \\`,
      String.raw`  x_{2} & = & -\frac{1}{2} \\`,
    ]);
    const generators = await exported(block('V', ['1 1/2 0', '0 1 1', '0 0 1'], 'linearity 1 3'), 'latex');
    assert.match(generators, /conv.*\(\\frac\{1\}\{2\}, 0\).*\n.*cone.*\(1, 1\).*\n.*span.*\(0, 1\)/);
  });

  it('breaks a LaTeX hull into lines that fit a page', async () => {
    const tuplesInLines = async (dimension: number) => {
      const rows = [1, 2, 3, 4, 5].map((entry) => `1${` ${entry}`.repeat(dimension)}`);
      const lines = (await exported(block('V', rows), 'latex')).split('\n');
      return lines.map((line) => line.split('(').length - 1).filter(Boolean);
    };
    assert.deepEqual(await tuplesInLines(3), [4, 1]);
    assert.deepEqual(await tuplesInLines(21), [1, 1, 1, 1, 1]);
  });

  it('gives PORTA a valid point when the origin is not one', async () => {
    const [, x, y] = /VALID\n(\S+) (\S+)\n/.exec(
      await exported(block('H', ['-2 1 0', '-3 0 1'], 'linearity 2 1 2'), 'porta'),
    )!;
    assert.deepEqual([x, y], ['2', '3']);
  });

  for (const representation of ['H', 'V'] as const) {
    it(`writes OFF from ${representation} as a closed surface that faces outward`, async () => {
      for (let seed = 1; seed <= 8; seed++) {
        const solid = randomPolytope(representation, 3, 12, 2, seed);
        const [title, sizes, ...lines] = (await exported(write(solid), 'off')).trim().split('\n');
        const [vertexCount, faceCount, edgeCount] = sizes.split(' ').map(Number);
        const numbers = lines.map((line) => line.split(' ').map(Number));
        const faces = numbers.slice(vertexCount).map((face) => face.slice(1));
        const edges = faces.flatMap((face) =>
          face.map((from, at) => `${from} ${face[(at + 1) % face.length]}`),
        );
        assert.deepEqual([title, faces.length, new Set(edges).size], ['OFF', faceCount, 2 * edgeCount]);
        assert.deepEqual(edges.map((edge) => edge.split(' ').reverse().join(' ')).sort(), edges.sort());

        // The signed volume under the faces is the solid's only if each runs the right way.
        const triangles = faces.flatMap((face) =>
          face.slice(2).map((last, at) => [face[0], face[at + 1], last]),
        );
        const enclosed = triangles.reduce((sum, triangle) => {
          const [a, b, c] = triangle.map((vertex) => numbers[vertex]);
          return (
            sum +
            [0, 1, 2].reduce(
              (det, i) => det + a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]),
              0,
            ) /
              6
          );
        }, 0);
        const { numerator, denominator } = (await volume(solid)).value!;
        assert.ok(Math.abs(enclosed - Number(numerator) / Number(denominator)) < 1e-9);
      }
    });
  }

  const corners = [
    [1, 0, 0, 0],
    [1, 1, 0, 0],
    [1, 0, 1, 0],
    [1, 0, 0, 1],
  ];
  const unfit = {
    'has 2 variables': H([[1, 1, 0]]),
    'is empty': H([[-1, 0, 0, 0]]),
    'is flat': V(corners.slice(1)),
    'is unbounded': H([
      [0, 1, 0, 0],
      [0, 0, 1, 0],
      [0, 0, 0, 1],
    ]),
    'is unbounded, by a line': V([...corners, [1, 2, 2, 0], [1, 3, 1, 0], [0, 0, 0, 1]], [6]),
    'is unbounded, by a point in linearity': V([...corners, [1, 1, 1, 1]], [0]),
  };
  for (const [reason, polyhedron] of Object.entries(unfit)) {
    it(`refuses OFF for a set that ${reason}`, () =>
      assert.rejects(exported(write(polyhedron), 'off'), {
        kind: 'input',
        message: new RegExp(reason.split(',')[0]),
      }));
  }
});
