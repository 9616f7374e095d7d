// Points x are lifted to (x, |x|²), and the upward ray is added. A facet of their hull that does not hold that ray is
// a sphere with no point inside: its points are a Delaunay cell, and its centre is a Voronoi vertex.
import { PolyhedraError } from '../../errors';
import { dot, primitive, unitVector, type Vector } from '../../linear/integers';
import { Meter } from '../../meter';
import type { EngineOptions } from '../../options';
import type { Conversion } from '../../polyhedron/conversion';
import { convertExactly } from '../../polyhedron/convert-exactly';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { describedBy } from '../generators';
import { zeroSets } from '../incidence/contacts';
import { compareSets, maximalSets, tracesOn, transposed, type IndexSet } from '../incidence/index-sets';
import { rowCone } from '../row-cone';

export class Lifting {
  /** The rows of the hull that are cells, in the order of their sites. */
  readonly cells: number[] = [];
  /** The rows of the hull that hold the upward ray. Each stands on a facet of the points' own hull. */
  readonly walls: number[] = [];
  private holders?: number[][];

  private constructor(
    /** The rows of a V-description, or the vertices of an H-description. */
    readonly points: readonly Vector[],
    /** For each site, which is a distinct point, the rows that give it. */
    readonly rowsOf: readonly number[][],
    /** It is subtracted before lifting, since the squares of far points differ only in their last digits. */
    readonly origin: Vector,
    /** One row for each site, and last the upward ray. */
    readonly lifted: Polyhedron,
    readonly hull: Conversion,
    /** For each row of the hull, the lifted rows on it. */
    readonly facets: readonly IndexSet[],
  ) {
    for (let facet = hull.linearityCount; facet < hull.rowCount && rowsOf.length > 0; facet++)
      (facets[facet].at(-1) === rowsOf.length ? this.walls : this.cells).push(facet);
    this.cells.sort((first, second) => compareSets(facets[first], facets[second]));
  }

  static async of(polyhedron: Polyhedron, options: EngineOptions, run: Run): Promise<Lifting> {
    const points = pointsOf(await describedBy('V', polyhedron, options, run), polyhedron);
    const meter = new Meter(run, 'points', points.length);
    const origin = points[0]?.map((entry) => entry / points[0][0]).with(0, 0n) ?? [];
    const sites = new Map<string, number[]>();
    const rows: Vector[] = [];
    await meter.map(points, (given) => {
      const point = primitive(given);
      const key = point.join();
      const row = meter.done++;
      if (sites.get(key)?.push(row)) return;
      sites.set(key, [row]);
      rows.push(lift(point, origin));
    });
    const variables = polyhedron.variables + 1;
    if (rows.length > 0) rows.push(unitVector(variables + 1, variables));
    const lifted: Polyhedron = { representation: 'V', variables, rows, linearity: [] };
    const hull = await convertExactly(lifted, options, run);
    const facets = await zeroSets(rowCone(lifted), hull, run);
    return new Lifting(points, [...sites.values()], origin, lifted, hull, facets);
  }

  /** Of the points' affine hull; -1 if there are none. */
  get dimension(): number {
    return Math.max(this.hull.dimension - 1, -1);
  }

  /** The first row that gives a site. */
  rowOf(site: number): number {
    return this.rowsOf[site][0];
  }

  /** The facets of a face of a cell, each with a row of the hull that cuts it out. */
  boundaryOf(face: IndexSet): { readonly sites: IndexSet; readonly cutBy: number }[] {
    this.holders ??= transposed(this.facets, this.lifted.rows.length);
    const traces = [...tracesOn(face, this.holders)].filter(([, places]) => places.length < face.length);
    const sets = traces.map(([, places]) => places);
    return maximalSets(sets, [...sets.keys()], face.length).map((index) => ({
      sites: sets[index].map((place) => face[place]),
      cutBy: traces[index][0],
    }));
  }
}

function lift(point: Vector, origin: Vector): Vector {
  const [weight] = point;
  const moved = point.map((entry, column) => entry - weight * origin[column]);
  return [...moved.map((entry) => entry * weight), dot(moved, moved) - weight * weight];
}

function pointsOf({ rows, linearity }: Polyhedron, given: Polyhedron): readonly Vector[] {
  const stray = linearity[0] ?? rows.findIndex((row) => row[0] === 0n);
  if (stray < 0) return rows;
  const cause =
    given.representation === 'H'
      ? 'this set is unbounded, so it is more than its vertices'
      : `row ${stray + 1} is a ${linearity.length > 0 ? 'line' : 'ray'}`;
  throw new PolyhedraError('input', `Delaunay and Voronoi cells need points alone, but ${cause}.`);
}
