import type { EngineOptions } from '../options';
import { dot, isZero, negated, type Vector } from '../linear/integers';
import { convert } from '../polyhedron/convert';
import type { Run } from '../run';
import { isPoint, type Faces } from './faces';
import type { Frame } from './frame';
import { convexPolygon } from './polygon';

/** Rays whose mean is shorter than this fan out so widely that their tips would span only a sliver. */
const SHORTEST_MEAN = 0.55;
const REACH_IN_SPACE = 2.2;

/**
 * A bounded piece of a set, exactly inside it, that has a piece of every face: the hull of its points
 * and of the tips of its rays and lines, all drawn equally long. A cone so becomes a pyramid.
 */
export class Clipping {
  /** At right angles to each other and to the rays. */
  readonly lines: Vector[];
  readonly generators: Vector[];
  /** Points, some of which may be inside, whose hull is the piece. */
  private readonly corners: Vector[];

  constructor(
    private readonly faces: Faces,
    private readonly frame: Frame,
  ) {
    this.lines = frame.squared(faces.lines);
    this.generators = faces.generators.map((generator) => frame.across(generator, this.lines));
    this.corners = this.cornersOf(this.generators.map((_, index) => index));
    for (const facet of faces.facets) this.corners.push(...this.fanTips(facet.generators));
  }

  tip(point: Vector, direction: Vector): Vector {
    return this.frame.advance(point, direction, this.frame.reach(REACH_IN_SPACE));
  }

  /** The corners in order of a set of two dimensions. */
  whole(): Vector[] {
    return convexPolygon(this.corners);
  }

  /** The corners in order of a facet of a solid. */
  facet({ row, generators }: Faces['facets'][number]): Vector[] {
    if (this.isBounded) return convexPolygon(generators.map((index) => this.generators[index]));
    return this.cornersOn(this.faces.description.rows[row]);
  }

  /** The sides of a solid piece that the set itself does not have. */
  async lids(options: EngineOptions, run: Run): Promise<Vector[][]> {
    if (this.isBounded) return [];
    const hull = await convert(
      { representation: 'V', variables: 3, rows: this.corners, linearity: [] },
      options,
      run,
    );
    const facets = this.faces.facets.map(({ row }) => this.faces.description.rows[row]);
    return hull
      .toPolyhedron()
      .rows.map((row) => this.cornersOn(row))
      .filter((side) => !facets.some((facet) => side.every((corner) => dot(facet, corner) === 0n)));
  }

  get isBounded(): boolean {
    return this.lines.length === 0 && this.faces.generators.every(isPoint);
  }

  private cornersOn(row: Vector): Vector[] {
    return convexPolygon(this.corners.filter((corner) => dot(row, corner) === 0n));
  }

  private cornersOf(all: number[]): Vector[] {
    const tips = this.faces.links
      .filter(([, neighbour]) => !isPoint(this.generators[neighbour]))
      .map(([point, ray]) => this.tip(this.generators[point], this.generators[ray]));
    return [...this.alongLines([...this.generators.filter(isPoint), ...tips]), ...this.fanTips(all)];
  }

  /** One more tip, in the middle, for a face whose rays fan out widely. */
  private fanTips(face: readonly number[]): Vector[] {
    const members = face.map((index) => this.generators[index]);
    const rays = members.filter((member) => !isPoint(member));
    if (rays.length < 2) return [];
    const headings = rays.map((ray) => this.frame.heading(ray));
    const sum = [0, 1, 2].map((axis) => headings.reduce((total, heading) => total + heading[axis], 0));
    if (Math.hypot(...sum) >= SHORTEST_MEAN * rays.length) return [];
    const [middle, point] = [this.frame.bisector(rays), members.find(isPoint)];
    return point && !isZero(middle) ? this.alongLines([this.tip(point, middle)]) : [];
  }

  private alongLines(points: Vector[]): Vector[] {
    return this.lines.reduce(
      (spread, line) => spread.flatMap((point) => [this.tip(point, line), this.tip(point, negated(line))]),
      points,
    );
  }
}
