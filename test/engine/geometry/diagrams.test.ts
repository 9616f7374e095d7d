import assert from 'node:assert/strict';
import fc from 'fast-check';
import { delaunay, minimize, volume, voronoi } from '../../../engine';
import { Echelon } from '../../../engine/linear/echelon';
import { dot } from '../../../engine/linear/integers';
import { rational, sum } from '../../../engine/linear/rational';
import { buildDiagram } from '../../../engine/preview/diagram-scene';
import { Run } from '../../../engine/run';
import { forAll, H, isSameSet, randomIntegers, V } from './samples';

// A small grid gives repeated, collinear and cospherical points.
const clouds = fc
  .integer({ min: 1, max: 3 })
  .chain((variables) =>
    fc
      .array(
        fc.tuple(fc.constantFrom(1, 1, 1, 2), ...Array(variables).fill(fc.integer({ min: -2, max: 2 }))),
        { minLength: 1, maxLength: 9 },
      )
      .map((rows) => V(rows)),
  );

/** The places at least as near to `own` as to `other`. */
function nearer([s, ...own], [t, ...other]) {
  const constant = dot(other, other) * s * s - dot(own, own) * t * t;
  return [constant, ...own.map((entry, column) => 2n * s * t * (entry * t - other[column] * s))];
}

describe('Delaunay and Voronoi cells', () => {
  it('gives each point the cell that its bisectors cut out, and their neighbours', () =>
    forAll(clouds, 60, async (cloud) => {
      const { cells, vertices, rays, lines, repeated } = await voronoi(cloud);
      assert.equal(cells.length + repeated.flat().length - repeated.length, cloud.rows.length);
      for (const cell of cells) {
        const others = cells.filter((other) => other !== cell).map(({ point }) => point);
        const rows = others.map((other) => nearer(cloud.rows[cell.point], cloud.rows[other]));
        const bisectors = { ...cloud, representation: 'H', rows };
        const generators = [
          ...lines,
          ...cell.vertices.map((at) => vertices[at]),
          ...cell.rays.map((at) => rays[at]),
        ];
        assert.ok(await isSameSet(bisectors, { ...cloud, rows: generators, linearity: [...lines.keys()] }));
        const { removed } = await minimize(bisectors);
        assert.deepEqual(
          cell.neighbours,
          others.filter((_, at) => !removed.includes(at)),
        );
      }
    }));

  it('makes a cell of the points nearest to each Voronoi vertex', () =>
    forAll(clouds, 60, async (cloud) => {
      const [{ cells }, diagram] = [await delaunay(cloud), await voronoi(cloud)];
      const sites = diagram.cells.map(({ point }) => point);
      const nearest = (vertex) =>
        sites.filter((site) =>
          cloud.rows.every((other) => dot(nearer(cloud.rows[site], other), vertex) >= 0n),
        );
      assert.deepEqual(cells, diagram.vertices.map(nearest));
    }));

  it('triangulates: simplices that fill the hull and meet face to face', () =>
    forAll(clouds, 60, async (cloud) => {
      const { cells, dimension } = await delaunay(cloud, { triangulate: true });
      let total = rational(0n);
      const uses = new Map();
      for (const cell of cells) {
        const rows = cell.map((row) => cloud.rows[row]);
        assert.deepEqual(
          [cell.length, new Echelon(cloud.variables + 1, rows).rank],
          [dimension + 1, dimension + 1],
        );
        total = sum(total, (await volume({ ...cloud, rows })).value);
        for (const at of cell.keys())
          uses.set(cell.toSpliced(at, 1).join(), 1 + (uses.get(cell.toSpliced(at, 1).join()) ?? 0));
      }
      assert.deepEqual(total, (await volume(cloud)).value);
      if (dimension < cloud.variables) return;
      for (const [facet, count] of uses) {
        const [normal] = new Echelon(
          dimension + 1,
          facet.split(',').map((row) => cloud.rows[row]),
        ).nullSpace();
        const sides = cloud.rows.map((row) => dot(normal, row));
        assert.equal(count, sides.some((side) => side > 0n) && sides.some((side) => side < 0n) ? 2 : 1);
      }
    }));

  it('finds the squares of a large grid far from the origin, whatever its order', async () => {
    const random = randomIntegers(5);
    const grid = Array.from({ length: 1600 }, (_, at) => [
      random(1e6),
      1,
      1e12 + (at % 40),
      Math.floor(at / 40),
    ]);
    const cloud = V(grid.sort((a, b) => Number(a[0] - b[0])).map((row) => row.slice(1)));
    const { cells } = await delaunay(cloud);
    assert.deepEqual([cells.length, cells.every((cell) => cell.length === 4)], [39 * 39, true]);
    assert.equal((await delaunay(cloud, { triangulate: true })).cells.length, 2 * 39 * 39);
  });

  it('takes the vertices of inequalities, nothing for the empty set, and no rays', async () => {
    const square = H([
      [0, 1, 0],
      [0, 0, 1],
      [1, -1, 0],
      [1, 0, -1],
    ]);
    assert.deepEqual((await delaunay(square)).cells, [[0, 1, 2, 3]]);
    assert.deepEqual((await voronoi(H([[-1, 0, 0]]))).cells, []);
    assert.deepEqual((await delaunay(H([[-1, 0, 0]]))).dimension, -1);
    await assert.rejects(
      delaunay(
        V([
          [1, 0, 0],
          [0, 1, 0],
        ]),
      ),
      /row 2 is a ray/,
    );
    await assert.rejects(voronoi(H([[0, 1, 0]])), /unbounded/);
  });

  it('draws their edges', async () => {
    const cloud = V([
      [1, 0, 0],
      [1, 4, 0],
      [1, 0, 4],
      [1, 4, 4],
      [1, 2, 2],
    ]);
    const counts = async (kind) => {
      const { parts } = await buildDiagram(cloud, kind, {}, new Run());
      return ['dot', 'segment', 'arrow'].map((shape) => parts.filter((part) => part.shape === shape).length);
    };
    assert.deepEqual(await counts('delaunay'), [5, 8, 0]);
    assert.deepEqual(await counts('voronoi'), [9, 4, 4]);
  });

  it('opens the picture on the points, however far a Voronoi vertex lies', async () => {
    const nearlyInLine = V([
      [1, 0, 0],
      [1, 100, 1],
      [1, 200, 0],
      [1, 100, 100],
    ]);
    const { parts, focus } = await buildDiagram(nearlyInLine, 'voronoi', {}, new Run());
    const distances = (places) => places.map((place) => Math.hypot(...place));
    const vertices = parts.filter(({ name }) => name === 'Voronoi vertex').flatMap(({ places }) => places);
    assert.ok(Math.max(...distances(vertices)) > 40);
    assert.equal(distances(focus).filter((distance) => distance < 1.5).length, 4);
  });
});
