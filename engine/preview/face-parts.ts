import type { EngineOptions } from '../options';

import { negated, type Vector } from '../linear/integers';
import type { Run } from '../run';
import { Clipping } from './clip';
import { isPoint, type Faces } from './faces';
import type { Frame } from './frame';
import type { Part, Shape } from './scene';
import { briefly, equationsOf, exactly, kindOf, relation } from './wording';

/** The input rows that belong to the face with these generators, or to a line. */
export interface RowFinder {
  ofFace(generators: readonly number[]): number[];
  ofLine(line: Vector, through: number): number[];
}

/** What is drawn of the set itself: its facets, edges and vertices, and arrows for its rays and lines. */
export class FaceParts {
  readonly clipping: Clipping;

  constructor(
    private readonly faces: Faces,
    private readonly frame: Frame,
    private readonly rows: RowFinder,
  ) {
    this.clipping = new Clipping(faces, frame);
  }

  async all(options: EngineOptions, run: Run): Promise<Part[]> {
    const lids = this.faces.dimension === 3 ? await this.clipping.lids(options, run) : [];
    return [
      ...this.polygons(),
      ...lids.map((lid) => this.part('lid', lid, 'Cut off here', ['The set goes on without end.'], [])),
      ...this.edges(),
      ...this.lines(),
      ...this.vertices(),
    ];
  }

  private polygons(): Part[] {
    const { faces, clipping, rows } = this;
    if (faces.dimension === 2) {
      const everything = faces.generators.map((_, index) => index);
      return [
        this.part(
          'polygon',
          clipping.whole(),
          kindOf(faces),
          equationsOf(faces, this.frame.axes),
          rows.ofFace(everything),
        ),
      ];
    }
    if (faces.dimension < 2) return [];
    return faces.facets.map((facet) =>
      this.part(
        'polygon',
        clipping.facet(facet),
        'Facet',
        [this.relation(facet.row)],
        rows.ofFace(facet.generators),
      ),
    );
  }

  private edges(): Part[] {
    const { generators, lines } = this.clipping;
    return this.faces.links.flatMap((link): Part[] => {
      const [from, to] = link.map((index) => generators[index]);
      const rows = this.rows.ofFace(link);
      const bounds = this.boundsOf(link);
      if (isPoint(to)) {
        if (lines.length > 0) return [];
        return [
          this.part(
            'segment',
            [from, to],
            'Edge',
            [...bounds, `from ${exactly(from)} to ${exactly(to)}`],
            rows,
          ),
        ];
      }
      const values = [...bounds, `from ${exactly(from)} along ${exactly(to)}`];
      return [
        {
          ...this.part('arrow', [from, this.clipping.tip(from, to)], 'Ray', values, rows),
          faint: lines.length > 0,
        },
      ];
    });
  }

  private lines(): Part[] {
    const { generators, lines } = this.clipping;
    return generators.flatMap((point, index) => {
      if (!isPoint(point)) return [];
      return lines.flatMap((line) => {
        const through = exactly(this.faces.generators[index]);
        const values = [...this.boundsOf([index]), `through ${through} along ${exactly(line)}`];
        const rows = this.rows.ofLine(line, index);
        return [line, negated(line)].map((direction) => ({
          ...this.part('arrow', [point, this.clipping.tip(point, direction)], 'Line', values, rows),
          faint: lines.length > 1,
        }));
      });
    });
  }

  private vertices(): Part[] {
    if (this.faces.lines.length > 0) return [];
    return this.faces.generators.flatMap((point, index) => {
      if (!isPoint(point)) return [];
      const vertex = this.part('dot', [point], 'Vertex', [exactly(point)], this.rows.ofFace([index]));
      return [{ ...vertex, label: briefly(point) }];
    });
  }

  /** In two dimensions an edge is a facet, so it has an inequality. */
  private boundsOf(edge: readonly number[]): string[] {
    if (this.faces.dimension !== 2) return [];
    const facet = this.faces.facets.find(({ generators }) => edge.every((each) => generators.includes(each)));
    return facet ? [this.relation(facet.row)] : [];
  }

  private relation(row: number): string {
    return relation(this.faces.description.rows[row], this.frame.axes, false);
  }

  private part(shape: Shape, points: Vector[], name: string, values: string[], rows: number[]): Part {
    return { shape, places: points.map((point) => this.frame.place(point)), name, values, rows };
  }
}
