import type { Vector } from '../../linear/integers';

type Point = readonly number[];

/** Meshes are rounded, so a flat edge may bend this much either way, in radians. */
const FLAT = 1e-4;

const minus = (p: Point, q: Point): Point => p.map((entry, axis) => entry - q[axis]);
const dot = (p: Point, q: Point): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
const cross = (p: Point, q: Point): Point => [
  p[1] * q[2] - p[2] * q[1],
  p[2] * q[0] - p[0] * q[2],
  p[0] * q[1] - p[1] * q[0],
];

/**
 * Whether the faces close up as one sphere that bends the same way at every edge. This only decides a warning,
 * so doubles will do. The faces need not be oriented: a face's inner side is where the centre of all vertices is.
 */
export function isConvexSurface(rows: readonly Vector[], faces: readonly (readonly number[])[]): boolean {
  const points = rows.map(([weight, ...entries]) => entries.map((entry) => Number(entry) / Number(weight)));
  const centreOf = (some: readonly number[]): Point =>
    [0, 1, 2].map((axis) => some.reduce((sum, vertex) => sum + points[vertex][axis], 0) / some.length);
  const used = [...new Set(faces.flat())];
  const centre = centreOf(used);
  const centres = faces.map(centreOf);
  const openEdges = new Map<number, number>();
  let edgeCount = 0;
  for (const [index, face] of faces.entries()) {
    for (const [corner, from] of face.entries()) {
      const to = face[(corner + 1) % face.length];
      const edge = Math.min(from, to) * points.length + Math.max(from, to);
      const neighbour = openEdges.get(edge);
      if (neighbour === undefined) {
        openEdges.set(edge, index);
        edgeCount++;
        continue;
      }
      openEdges.delete(edge);
      const normal = cross(minus(points[to], points[from]), minus(centres[index], points[from]));
      const across = minus(centres[neighbour], points[from]);
      const inward = Math.sign(dot(normal, minus(centre, points[from])));
      if (inward * dot(normal, across) < -FLAT * Math.hypot(...normal) * Math.hypot(...across)) return false;
    }
  }
  return openEdges.size === 0 && used.length - edgeCount + faces.length === 2;
}
