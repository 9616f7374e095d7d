// The picture of the Delaunay or Voronoi cells of points in two or three variables.
import { PolyhedraError } from '../errors';
import { Lifting } from '../geometry/diagrams/lifting';
import { voronoi } from '../geometry/diagrams/voronoi';
import type { IndexSet } from '../geometry/incidence/index-sets';
import { negated, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import type { EngineOptions } from '../options';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { counted, grouped } from '../words';
import { axisNames } from './build-scene';
import { Frame } from './frame';
import type { DiagramKind, Part, Scene, Shape } from './scene';
import { briefly, exactly } from './wording';

/** More would be a blur, and slow to draw. */
const MOST_POINTS = 5000;
/** The points lie within about 1 of the drawing's centre. */
const REACH_IN_SPACE = 0.6;

export async function buildDiagram(
  polyhedron: Polyhedron,
  kind: DiagramKind,
  options: EngineOptions,
  run: Run,
): Promise<Scene> {
  if (polyhedron.variables < 2 || polyhedron.variables > 3)
    throw new PolyhedraError('input', 'Cells are drawn for points in 2 or 3 variables.');
  const lifting = await Lifting.of(polyhedron, options, run);
  const { points, rowsOf, dimension } = lifting;
  if (rowsOf.length > MOST_POINTS)
    throw new PolyhedraError('input', `Cells are drawn for at most ${grouped(MOST_POINTS)} points.`);
  const names = axisNames(polyhedron);
  const { axes } = Frame.around([...names.keys()], points, []);
  const frame = new Frame(axes.map((axis) => ({ ...axis, name: names[axis.variable] })));
  const drawing = new DiagramParts(lifting, frame, polyhedron.representation === 'V', run);
  const sites = drawing.sites();
  const cells =
    kind === 'delaunay'
      ? counted(lifting.cells.length, 'Delaunay cell')
      : counted(rowsOf.length, 'Voronoi cell');
  return {
    representation: 'V',
    variables: names,
    axes: frame.axes,
    dimension,
    caption: `${cells} · ${counted(rowsOf.length, 'point')}`,
    notes: frame.isStretched
      ? ['The axes have different scales, so distances look other than they are.']
      : [],
    parts: [...(await (kind === 'delaunay' ? drawing.delaunayEdges() : drawing.voronoiEdges())), ...sites],
    // Points that are nearly in a line have a Voronoi vertex far away, which would shrink the rest to a blot.
    focus: sites.flatMap(({ places }) => places),
  };
}

class DiagramParts {
  private readonly meter: Meter;

  constructor(
    private readonly lifting: Lifting,
    private readonly frame: Frame,
    /** The points of an H-description are no rows of its file. */
    private readonly pointsAreRows: boolean,
    private readonly run: Run,
  ) {
    this.meter = new Meter(run, 'cells', lifting.cells.length);
  }

  sites(): Part[] {
    return this.lifting.rowsOf.map((_, site) => {
      const point = this.point(site);
      return { ...this.part('dot', [point], 'Point', exactly(point), [site]), label: briefly(point) };
    });
  }

  async delaunayEdges(): Promise<Part[]> {
    const { lifting } = this;
    const edges = new Map<string, IndexSet>();
    const gather = (face: IndexSet): void => {
      if (face.length === 2) edges.set(face.join(), face);
      else if (face.length > 2) for (const { sites } of lifting.boundaryOf(face)) gather(sites);
    };
    await this.meter.map(lifting.cells, (cell) => gather(lifting.facets[cell]));
    return [...edges.values()].map((edge) => {
      const [from, to] = edge.map((site) => this.point(site));
      return this.part(
        'segment',
        [from, to],
        'Delaunay edge',
        `from ${exactly(from)} to ${exactly(to)}`,
        edge,
      );
    });
  }

  /** An edge joins the centres of two Delaunay cells that share a facet, or leaves through a facet of the hull. */
  async voronoiEdges(): Promise<Part[]> {
    const { lifting } = this;
    const { vertices, rays, lines } = await voronoi(lifting, this.run);
    if (lifting.dimension < 1) return [];
    const ends = new Map([
      ...lifting.cells.map((cell, index) => [cell, vertices[index]] as const),
      ...lifting.walls.map((wall, index) => [wall, rays[index]] as const),
    ]);
    const parts = await this.meter.map(lifting.cells, (cell) => {
      const [from, around] = [ends.get(cell)!, lifting.facets[cell]];
      const edges = lifting.dimension < 2 ? [] : lifting.boundaryOf(around);
      return [
        ...edges.flatMap(({ sites, cutBy }) => {
          const to = ends.get(cutBy)!;
          if (to[0] === 0n) return [this.arrow(from, to, sites)];
          const value = `from ${exactly(from)} to ${exactly(to)}`;
          return cutBy > cell ? [this.part('segment', [from, to], 'Voronoi edge', value, sites)] : [];
        }),
        ...[...lines, ...lines.map(negated)].map((line) => this.arrow(from, line, around)),
        { ...this.part('dot', [from], 'Voronoi vertex', exactly(from), around), faint: true },
      ];
    });
    return parts.flat();
  }

  private point(site: number): Vector {
    return this.lifting.points[this.lifting.rowOf(site)];
  }

  private arrow(from: Vector, direction: Vector, sites: IndexSet): Part {
    const tip = this.frame.advance(from, direction, this.frame.reach(REACH_IN_SPACE));
    return this.part(
      'arrow',
      [from, tip],
      'Voronoi ray',
      `from ${exactly(from)} along ${exactly(direction)}`,
      sites,
    );
  }

  private part(shape: Shape, points: Vector[], name: string, value: string, sites: IndexSet): Part {
    const rows = this.pointsAreRows ? sites.flatMap((site) => this.lifting.rowsOf[site]) : [];
    return { shape, places: points.map((point) => this.frame.place(point)), name, values: [value], rows };
  }
}
