import { combine, dot, negated, primitive, type Vector } from '../../linear/integers';
import { Meter } from '../../meter';
import type { Run } from '../../run';
import { adjacency } from '../incidence/adjacency';
import { transposed } from '../incidence/index-sets';
import { diagramOf, type Diagram } from './delaunay';
import type { Lifting } from './lifting';

/** The places that are no nearer to any other point. Its lists are indices into the diagram's. */
export interface VoronoiCell {
  readonly point: number;
  readonly vertices: number[];
  readonly rays: number[];
  /** The points whose cells share a facet with it. */
  readonly neighbours: number[];
}

/** Vertices are rows `t v…`, and rays and lines are rows `0 r…`. */
export interface Voronoi extends Diagram {
  /** Vertex i is the centre of Delaunay cell i, within the points' affine hull. */
  readonly vertices: Vector[];
  readonly rays: Vector[];
  /** At right angles to the points' affine hull. Every cell holds them all. */
  readonly lines: Vector[];
  readonly cells: VoronoiCell[];
}

export async function voronoi(lifting: Lifting, run: Run): Promise<Voronoi> {
  const { hull, lifted, cells, walls, facets, origin, rowsOf } = lifting;
  const meter = new Meter(run, 'cells', rowsOf.length);
  const normalOf = (row: Vector): Vector => row.slice(0, -1).with(0, 0n);
  // Subtracting equations changes a row nowhere on the points. With these, it can be made to lie along their hull.
  const equations: Vector[] = [];
  const alongHull = (given: Vector): Vector =>
    equations.reduce((row, equation) => {
      const normal = normalOf(equation);
      return combine(dot(normal, normal), row, -dot(normal, row), equation);
    }, given);
  for (let row = 0; row < hull.linearityCount; row++) {
    equations.push(alongHull(hull.row(row)));
    if (meter.due) await meter.pause();
  }

  // The row b + a·x + c·|x|² = 0 is a sphere about −a / 2c.
  const vertices = await meter.map(cells, (cell) => {
    const row = alongHull(hull.row(cell));
    const weight = 2n * row[row.length - 1];
    return primitive(origin.map((entry, column) => (column ? entry * weight - row[column] : weight)));
  });
  const rays = await meter.map(walls, (wall) => primitive(negated(normalOf(alongHull(hull.row(wall))))));
  const [verticesOf, raysOf] = [cells, walls].map((rows) =>
    transposed(
      rows.map((row) => facets[row]),
      lifted.rows.length,
    ),
  );
  const edges = rowsOf.length > 0 ? await adjacency(lifted, hull, 'input', run) : [];
  return {
    ...diagramOf(lifting),
    vertices,
    rays,
    lines: equations.map((equation) => primitive(normalOf(equation))),
    cells: rowsOf.map(([point], site) => ({
      point,
      vertices: verticesOf[site],
      rays: raysOf[site],
      neighbours: edges[site].filter((other) => other < rowsOf.length).map((other) => lifting.rowOf(other)),
    })),
  };
}
