import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import { orbitsOf } from '../../../engine/geometry/orbits/orbits-of';
import { symmetryOf } from '../../../engine/geometry/orbits/symmetry';
import { Run } from '../../../engine/run';
import { H, randomIntegers, V } from '../geometry/samples';
import { convert } from '../runs';

export const family = (name, size) => generate({ family: name, size });
export const orbits = (polyhedron, options = {}, limits = {}) =>
  orbitsOf(polyhedron, { threads: 1 }, new Run(limits), options);
export const symmetry = (polyhedron, options = {}) => symmetryOf(polyhedron, new Run(), options);
export const listed = (found) => Array.from({ length: found.count }, (_, index) => found.orbit(index));
export const linesOf = (answer) =>
  Buffer.concat([...answer.rowText()])
    .toString()
    .split('\n');

/** No budget for DDM.M1, so every face down to the polygons is decomposed. */
export const RECURSING = { plan: { first: 0, forEachOrbit: 0 } };
/** Even a small group is used. */
export const DECOMPOSING = { plan: {} };

/** The expanded orbits are the plain answer, and each representative is one of its rows. */
export async function assertAsPlain(polyhedron, options = {}) {
  const [found, plain] = [await orbits(polyhedron, options), await convert(polyhedron, { order: 'lexmin' })];
  assert.deepEqual(linesOf(found).sort(), linesOf(plain).sort());
  const { rows, linearity } = plain.toPolyhedron();
  assert.deepEqual([...found.rows()].map(String).sort(), rows.map(String).sort());
  assert.deepEqual(found.linearity, rows.slice(0, linearity.length));
  assert.equal(found.dimension, plain.dimension);
  assert.equal(found.total, BigInt(rows.length - linearity.length));
  const known = new Set(rows.map(String));
  for (const { row, size } of listed(found))
    assert.ok(known.has(String(row)) && found.groupOrder % size === 0n);
  return found;
}

export const otherForm = async (polyhedron) => (await convert(polyhedron)).toPolyhedron();

export function permutationsOf(count) {
  if (count === 0) return [[]];
  return permutationsOf(count - 1).flatMap((rest) =>
    Array.from({ length: count }, (_, at) => rest.toSpliced(at, 0, count - 1)),
  );
}

const zeros = (count) => new Array(count).fill(0n);

/** Of two polytopes in V. */
export const product = (first, second) =>
  V(first.rows.flatMap((own) => second.rows.map((other) => [...own, ...other.slice(1)])));
export const pyramid = ({ rows, variables }) =>
  V([...rows.map((row) => [...row, 0n]), [1n, ...zeros(variables), 1n]]);
export const simplex = (dimension) =>
  V(Array.from({ length: dimension + 1 }, (_, at) => [1n, ...zeros(dimension)].with(at, 1n)));
export const HEXAGON = V(
  [
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 0],
    [-1, -1],
    [0, -1],
  ].map((point) => [1, ...point]),
);

/** The doubly stochastic matrices, with their equations. */
export function birkhoff(size) {
  const cells = [...Array(size * size).keys()];
  const sums = [...Array(size).keys()].flatMap((line) => [
    [-1, ...cells.map((cell) => Number(cell % size === line))],
    [-1, ...cells.map((cell) => Number(Math.floor(cell / size) === line))],
  ]);
  return H(
    [...sums, ...cells.map((cell) => [0, ...cells.map((other) => Number(other === cell))])],
    [...sums.keys()],
  );
}

/** The same set in other coordinates, with its rows in another order and at other scales. */
export function disguised(polyhedron, seed, size = 2) {
  const random = randomIntegers(seed);
  const { representation, variables, linearity } = polyhedron;
  const rows = polyhedron.rows.map((row) => [...row]);
  for (let step = 0; step < 3 * variables; step++) {
    const target = 1 + (step % variables);
    const source = Math.abs(random(variables));
    const [stretch, shear] = [BigInt(1 + Math.abs(random(1))), BigInt(random(size))];
    if (source === target) continue;
    // The first column of V, and the row 1 ≥ 0 of H, must stay as they are.
    const [to, from] = representation === 'H' && source === 0 ? [0, target] : [target, source];
    for (const row of rows) row[to] = (to === 0 ? 1n : stretch) * row[to] + shear * row[from];
  }
  const order = [...rows.keys()]
    .map((row) => [random(1e6), row])
    .sort(([a], [b]) => a - b)
    .map(([, row]) => row);
  const scaled = (row, scale) => row.map((entry) => entry * scale);
  return {
    representation,
    variables,
    rows: order.map((row) => scaled(rows[row], BigInt(1 + Math.abs(random(9))))),
    linearity: [...order.keys()].filter((at) => linearity.includes(order[at])),
  };
}
