import type { Vector } from '../linear/integers';

const PLANES = [
  [1, 2],
  [1, 3],
  [2, 3],
] as const;

/** The corners, in order, of the convex hull of points that span a plane. Andrew's monotone chain, exactly. */
export function convexPolygon(points: readonly Vector[]): Vector[] {
  for (const [x, y] of PLANES) {
    const along = (column: number, p: Vector, q: Vector): number =>
      Number(p[column] * q[0] - q[column] * p[0]);
    const turnsLeft = (p: Vector, q: Vector, r: Vector): boolean =>
      p[0] * (q[x] * r[y] - q[y] * r[x]) -
        p[x] * (q[0] * r[y] - q[y] * r[0]) +
        p[y] * (q[0] * r[x] - q[x] * r[0]) >
      0n;
    const half = (sorted: readonly Vector[]): Vector[] => {
      const chain: Vector[] = [];
      for (const point of sorted) {
        while (chain.length >= 2 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point))
          chain.pop();
        chain.push(point);
      }
      return chain.slice(0, -1);
    };
    const sorted = points.toSorted((p, q) => along(x, p, q) || along(y, p, q));
    const corners = [...half(sorted), ...half(sorted.toReversed())];
    // Fewer means that the plane is seen edge-on from this side.
    if (corners.length >= 3) return corners;
  }
  throw new Error('The points do not span a plane.');
}
