// A polygon's vertices or edges, in order round its boundary. It may be unbounded, or lie in a higher space.
import { Echelon } from '../linear/echelon';
import { absolute, dot, type Vector } from '../linear/integers';
import type { Conversion } from './conversion';
import type { Polyhedron } from './polyhedron';
import { inPieces, rowFormat } from './row-text';

/** In the polygon's plane. */
type Direction = readonly [bigint, bigint];

const cross = ([a, b]: Direction, [c, d]: Direction): bigint => a * d - b * c;

/**
 * The rows of a minimal description of dimension 2, counter-clockwise. Its linearity rows are first and stay so.
 * A bounded polygon starts at its least vertex, and an unbounded one where its boundary comes in from infinity.
 */
function boundaryOrder({ representation, variables, rows, linearity }: Polyhedron): number[] {
  const [linear, others] = [rows.slice(0, linearity.length), rows.slice(linearity.length)];
  if (representation === 'V' ? linear.length > 0 : others.length < 2) return [...rows.keys()];
  const order = representation === 'V' ? generatorOrder(others) : edgeOrder(others, linear, variables);
  return [...linear.keys(), ...order.map((row) => row + linear.length)];
}

export function polygonInOrder(polygon: Polyhedron): Polyhedron {
  return { ...polygon, rows: boundaryOrder(polygon).map((row) => polygon.rows[row]) };
}

/** The conversion of a polygon with its rows in that order, and where each of them stood. */
export function conversionInOrder(conversion: Conversion): { ordered: Conversion; order: number[] } {
  const polygon = conversion.toPolyhedron();
  const order = boundaryOrder(polygon);
  const rows = order.map((row) => polygon.rows[row]);
  const format = rowFormat(conversion);
  const ordered: Conversion = {
    ...conversion,
    row: (index) => rows[index] ?? conversion.row(index),
    toPolyhedron: () => ({ ...polygon, rows: [...rows] }),
    rowText: () => inPieces(0, rows.length, (index) => format(rows[index], conversion.representation)),
  };
  return { ordered, order };
}

function generatorOrder(generators: readonly Vector[]): number[] {
  // No three generators of a polygon are dependent, so their sum lies inside.
  const [first, second, third] = generators;
  const centre = first.map((entry, column) => entry + second[column] + third[column]);
  const away = (row: Vector, column: number): bigint => row[column] * centre[0] - centre[column] * row[0];
  // The two coordinates that show the plane best.
  const columns = [...centre.keys()];
  const along = greatest(columns, (column) => away(first, column));
  const seen = (row: Vector, x: number, y: number): Direction => [away(row, x), away(row, y)];
  const across = greatest(columns, (column) =>
    cross(seen(first, along, column), seen(second, along, column)),
  );
  const [x, y] = [Math.min(along, across), Math.max(along, across)];

  const order = byAngle(generators.map((row) => seen(row, x, y)));
  const isRay = (row: number): boolean => generators[row][0] === 0n;
  if (order.some(isRay)) {
    const chain = startingAt(order, (before, row) => isRay(before) && !isRay(row));
    return [...chain.filter((row) => !isRay(row)), ...chain.filter(isRay)];
  }
  const excess = (p: Vector, q: Vector, column: number): bigint => p[column] * q[0] - q[column] * p[0];
  const least = generators.reduce((p, q) => ((excess(p, q, x) || excess(p, q, y)) > 0n ? q : p));
  return startingAt(order, (_, row) => generators[row] === least);
}

function edgeOrder(edges: readonly Vector[], equations: readonly Vector[], variables: number): number[] {
  const [u, v] = new Echelon(
    variables,
    equations.map((row) => row.slice(1)),
  ).nullSpace();
  const normals = edges.map((row): Direction => [dot(row.slice(1), u), dot(row.slice(1), v)]);
  // Only at infinity does the boundary turn by a half or more.
  return startingAt(byAngle(normals), (before, row) => cross(normals[before], normals[row]) <= 0n);
}

/** From just past the first axis, once round. */
function byAngle(directions: readonly Direction[]): number[] {
  const halves = directions.map(([x, y]) => (y > 0n || (y === 0n && x < 0n) ? 0 : 1));
  return [...directions.keys()].sort((a, b) => {
    if (halves[a] !== halves[b]) return halves[a] - halves[b];
    return cross(directions[a], directions[b]) > 0n ? -1 : 1;
  });
}

function startingAt(cycle: readonly number[], starts: (before: number, row: number) => boolean): number[] {
  const start = cycle.findIndex((row, place) => starts(cycle[(place || cycle.length) - 1], row));
  return start < 0 ? [...cycle] : [...cycle.slice(start), ...cycle.slice(0, start)];
}

function greatest(columns: readonly number[], value: (column: number) => bigint): number {
  return columns.reduce((best, column) => (absolute(value(column)) > absolute(value(best)) ? column : best));
}
