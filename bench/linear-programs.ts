// Seeded linear programs of the kinds that users bring. Each minimises its objective.
import { primitive, unitVector, type Vector } from '../engine/linear/integers';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';

export interface Program {
  readonly polyhedron: Polyhedron;
  /** `0 c…`, to be minimised. */
  readonly objective: Vector;
}

/** Numbers from 0 up to 1. */
function randomNumbers(seed: number): () => number {
  let state = seed * 7919 + 12345;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function programOf(rows: Vector[], objective: Vector, linearity: number[] = []): Program {
  return { polyhedron: { representation: 'H', variables: objective.length - 1, rows, linearity }, objective };
}

export type Outcome = 'optimal' | 'degenerate' | 'empty' | 'unbounded';

/** Rows of 16 digits round the origin. A degenerate program has half of them through its optimum. */
export function denseProgram(
  variables: number,
  count: number,
  outcome: Outcome = 'optimal',
  seed = 1,
): Program {
  const random = randomNumbers(seed);
  const entry = (): bigint =>
    BigInt(Math.round((random() - 0.5) * 1e8)) * 10n ** 8n + BigInt(Math.round(random() * 1e8));
  const normal = (): bigint[] => Array.from({ length: variables }, entry);
  let rows = Array.from({ length: count }, () => [2n * 10n ** 16n + entry(), ...normal()]);
  let objective = [0n, ...normal()];
  const withPositiveLast = (row: bigint[]): bigint[] =>
    row.with(variables, row[variables] ** 2n / 10n ** 16n);
  if (outcome === 'degenerate') {
    const vertex = [1n, ...Array.from({ length: variables }, (_, column) => BigInt(column % 20 === 0))];
    const through = rows.splice(0, count >> 1).map((row) => {
      const tilted = withPositiveLast(row);
      return tilted.with(
        0,
        tilted[0] - tilted.reduce((sum, value, column) => sum + value * vertex[column], 0n),
      );
    });
    objective = objective.map((_, column) =>
      column ? through.reduce((sum, row) => sum + row[column], 0n) : 0n,
    );
    rows = [...through, ...rows];
  }
  if (outcome === 'empty') rows = rows.map((row, index) => (index % 4 ? row.with(0, -row[0]) : row));
  if (outcome === 'unbounded')
    [rows, objective] = [rows.map(withPositiveLast), objective.with(variables, -(10n ** 16n))];
  return programOf(rows, objective);
}

/**
 * Like a model of Netlib: a few entries in each column, many of them ±1 and the rest short decimals of mixed
 * sizes; equations, bounds, and a feasible point at which many rows and bounds are tight.
 */
export function sparseModel(variables: number, count: number, seed = 1): Program {
  const random = randomNumbers(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const decimal = (): bigint => BigInt((1 + below(999)) * 10 ** below(3));
  const point = [1n, ...Array.from({ length: variables }, () => BigInt(random() < 0.5 ? 0 : below(100)))];
  const rows = Array.from({ length: count }, () => point.map(() => 0n));
  for (let column = 1; column <= variables; column++) {
    for (let entries = 2 + below(5); entries > 0; entries--) {
      const near = Math.floor((column * count) / variables) + below(40);
      const row = random() < 0.9 ? near % count : below(count);
      rows[row][column] = (random() < 0.5 ? 1000n : decimal()) * (random() < 0.5 ? 1n : -1n);
    }
  }
  const linearity = [...rows.keys()].filter(() => random() < 0.4);
  rows.forEach((row, index) => {
    const room = linearity.includes(index) || random() < 0.3 ? 0n : 10n * decimal();
    row[0] = room - row.reduce((sum, value, column) => sum + value * point[column], 0n);
  });
  const objective = point.map((_, column) => (column === 0 || random() < 0.3 ? 0n : decimal()));
  for (let column = 1; column <= variables; column++) {
    const axis = unitVector(variables + 1, column);
    rows.push(axis);
    if (random() > 0.3) continue;
    rows.push(axis.with(column, -1n).with(0, point[column] + BigInt(1 + below(50))));
    objective[column] *= -1n;
  }
  return programOf(rows.map(primitive), objective, linearity);
}

/** The cheapest perfect matching. Every vertex is highly degenerate, and the costs tie. */
export function assignment(size: number, seed = 1): Program {
  const random = randomNumbers(seed);
  const cells = [...Array(size * size).keys()];
  const sums = [...Array(2 * size).keys()].map((line) => [
    -1n,
    ...cells.map((cell) =>
      BigInt(line < size ? cell % size === line : Math.floor(cell / size) === line - size),
    ),
  ]);
  const bounds = cells.map((cell) => unitVector(cells.length + 1, cell + 1));
  return programOf(
    [...sums, ...bounds],
    [0n, ...cells.map(() => BigInt(Math.floor(random() * 20)))],
    [...sums.keys()],
  );
}

/**
 * Where a body's centre of mass, the first two variables, can be while it rests on rough, tilted contacts.
 * Each contact has a force in a pyramid of friction, and forces and torques balance its weight.
 */
export function contactForces(contacts: number, seed = 1): Program {
  const random = randomNumbers(seed);
  const one = 10n ** 15n;
  const upTo = (size: number): bigint => BigInt(Math.round((2 * random() - 1) * size * Number(one)));
  const size = 3 + 3 * contacts;
  const zeros = (): bigint[] => new Array<bigint>(size).fill(0n);
  const balance = Array.from({ length: 6 }, zeros);
  [balance[2][0], balance[3][2], balance[4][1]] = [-one, -one, one];
  const rows = [...balance];
  for (let first = 3; first < size; first += 3) {
    const place = [upTo(0.6), upTo(0.6), upTo(0.1)];
    for (let axis = 0; axis < 3; axis++) {
      const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
      balance[axis][first + axis] = one;
      [balance[3 + axis][first + last], balance[3 + axis][first + next]] = [place[next], -place[last]];
    }
    for (const [x, y] of [
      [one, 0n],
      [-one, 0n],
      [0n, one],
      [0n, -one],
    ])
      rows.push(zeros().toSpliced(first, 3, x + upTo(0.1), y + upTo(0.1), one / 2n + upTo(0.2)));
  }
  return programOf(rows.map(primitive), zeros(), [...balance.keys()]);
}

/** The same program, or nearly, with numbers that are hard on doubles. */
export const AWKWARD: Record<string, (program: Program) => Program> = {
  'rounded zero': ({ polyhedron: { rows, linearity }, objective }) => {
    const last = rows.length - 1;
    return programOf(
      rows.with(last, rows[last].map((entry) => entry * 10n ** 19n).with(0, 555n)),
      objective,
      [...linearity],
    );
  },
  'far row': ({ polyhedron: { rows, linearity }, objective }) =>
    programOf([...rows, rows[0].with(0, 10n ** 60n)], objective, [...linearity]),
  moved: ({ polyhedron: { rows, linearity }, objective }) => {
    const shift = (row: Vector): bigint =>
      row.reduce((sum, entry, column) => sum + (column ? entry * (10n ** 12n + BigInt(column)) : 0n), 0n);
    return programOf(
      rows.map((row) => row.with(0, row[0] - shift(row))),
      objective,
      [...linearity],
    );
  },
  scaled: ({ polyhedron: { rows, linearity }, objective }) => {
    const scaled = (row: Vector): Vector =>
      primitive(row.map((entry, column) => entry * 10n ** (column % 7 === 2 ? 400n : 0n)));
    return programOf(rows.map(scaled), scaled(objective), [...linearity]);
  },
};
