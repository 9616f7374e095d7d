import assert from 'node:assert/strict';
import { Echelon } from '../../../engine/linear/echelon';
import { dot, unitVector, type Vector } from '../../../engine/linear/integers';
import { generate } from '../../../engine/generate/generate';
import { knownZeros } from '../../../engine/polyhedron/convert';
import { rowCone } from '../../../engine/geometry/row-cone';
import type { Polyhedron } from '../../../engine/polyhedron/polyhedron';
import { forAll, H, polyhedra, randomPolytope, V } from './samples';
import { adjacency, convert, incidence, minimize } from '../runs';

/** The algebraic test: the rows that vanish on both have a rank two below that of all rows. */
function byRank(rays: readonly Vector[], isExtreme: (ray: number) => boolean, rows: readonly Vector[]) {
  const rank = (some: readonly Vector[]) => new Echelon(rays[0].length, some).rank;
  const wanted = rays.length > 0 ? rank(rows) - 2 : 0;
  return rays.map((ray, index) => {
    const zeros = rows.filter((row) => dot(row, ray) === 0n);
    return [...rays.keys()].filter((other) => {
      const common = zeros.filter((row) => dot(row, rays[other]) === 0n);
      return isExtreme(index) && isExtreme(other) && common.length >= wanted && rank(common) === wanted;
    });
  });
}

async function check(input: Polyhedron) {
  const conversion = await convert(input);
  const output = conversion.toPolyhedron().rows;
  const touching = (rows: readonly Vector[], others: readonly Vector[]) =>
    rows.map((row) => [...others.keys()].filter((other) => dot(row, others[other]) === 0n));
  const { generators, first } = rowCone(input);
  const found = await incidence(input, conversion);
  assert.deepEqual(found.input, touching(generators.slice(first), output));
  assert.deepEqual(found.output, touching(output, generators.slice(first)));
  if (conversion.dimension < 0) return;

  const { removed } = await minimize(input);
  found.roles.forEach((role, row) => {
    if (role !== 'linearity' && !conversion.isWholeSpace)
      assert.equal(role === 'redundant', removed.includes(row));
  });
  const isProper = (row: number) => row >= conversion.linearityCount;
  assert.deepEqual(await adjacency(input, conversion, 'output'), byRank(output, isProper, generators));
  const dual = input.representation === 'V' ? [...output, unitVector(input.variables + 1, 0)] : output;
  const isEssential = (row: number) => found.roles[row] === 'essential';
  assert.deepEqual(
    await adjacency(input, conversion, 'input'),
    byRank(generators.slice(first), isEssential, dual),
  );
}

describe('incidence and adjacency', () => {
  it('agree with products and ranks in the corner cases', () => forAll(polyhedra(), 400, check));

  it('agree with products and ranks on degenerate polytopes', async () => {
    await check(generate({ family: 'cut-polytope', size: 5 }));
    await check(generate({ family: 'cross', size: 6 }));
    await check(randomPolytope('V', 5, 40, 1, 3));
    await check(randomPolytope('H', 5, 25, 1, 4));
  });

  it('find every edge among thousands of rows', async () => {
    const cube = generate({ family: 'cube', size: 12 });
    const conversion = await convert(cube);
    const { rows } = conversion.toPolyhedron();
    (await adjacency(cube, conversion, 'output')).forEach((neighbours, vertex) => {
      assert.equal(new Set(neighbours).size, 12);
      assert.ok(neighbours.every((other) => dot(rows[vertex], rows[other]) === 11n));
    });
  });

  it('take the zeros that the engine kept of a large answer, with linearity and repeated rows', async () => {
    const cube = generate({ family: 'cube', size: 12 });
    const rows = [...cube.rows, cube.rows[5], cube.rows[0].map(() => 0n)];
    const cross = rows.map((row) => [...row, 0n]);
    for (const input of [
      H(rows, [3]),
      V([...cross, unitVector(14, 13), unitVector(14, 13).with(0, 1n)], [26]),
    ]) {
      const conversion = await convert(input);
      assert.ok(knownZeros(conversion));
      const expected = conversion
        .toPolyhedron()
        .rows.map((ray) => [...input.rows.keys()].filter((row) => dot(ray, input.rows[row]) === 0n));
      assert.deepEqual((await incidence(input, conversion)).output, expected);
    }
  });

  it('refuse the conversion of another polyhedron', async () => {
    const conversion = await convert(H([[0, 1]]));
    await assert.rejects(incidence(H([[0, 1, 0]]), conversion), { kind: 'usage' });
  });
});
