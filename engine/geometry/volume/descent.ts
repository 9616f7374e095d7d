import { compact, dotInColumns, Elimination, restrictedRow, type Row } from '../../linear/elimination';
import { factored, FractionSum, type FactoredFraction } from '../../linear/fraction-sum';
import { absolute, type Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import { Face } from './face';
import { FaceMap } from './face-map';
import type { IndexSet } from '../incidence/index-sets';

/** A full-dimensional polytope, with both of its minimal descriptions. */
export interface Solid {
  readonly vertices: readonly Vector[];
  /** For each facet, its vertices. */
  readonly incidence: readonly IndexSet[];
  facet(index: number): Vector;
}

/** Steps between looks at the clock. */
const STEPS = 32;

/**
 * The volume times the factorial of the dimension. A face is the union of the pyramids from one vertex
 * over the sides that miss it. Each face is measured once, however many pyramids stand on it, so a cube
 * takes 2^d faces where a triangulation has d! simplices.
 */
export function normalisedVolume(solid: Solid, meter: Meter): Promise<FactoredFraction> {
  return new Descent(solid, meter).measure(0, [...solid.vertices[0].keys()], meter.total);
}

class Descent {
  /** The faces from the solid down to the current one. */
  private readonly path: Face[];
  /** The facets' inequalities, restricted to those faces. */
  private readonly inequalities: Elimination;
  private readonly simplices: Elimination;
  private readonly known = new FaceMap<FactoredFraction>();
  private readonly points: Row[];
  private readonly isLattice: boolean;
  private steps = 0;

  constructor(
    private readonly solid: Solid,
    private readonly meter: Meter,
  ) {
    const { vertices, incidence } = solid;
    this.path = vertices[0].map((_, depth) => new Face(vertices[0].length - 1 - depth));
    this.path[0].setWhole(vertices.length, incidence);
    this.inequalities = new Elimination(incidence.length, (facet) => compact(solid.facet(facet)));
    this.simplices = new Elimination(vertices.length, () => []);
    this.points = vertices.map(compact);
    this.isLattice = vertices.every((vertex) => vertex[0] === 1n);
  }

  /**
   * Measures the face's image in the given coordinates. Since pivots are taken from the right, those depend
   * on the face alone, not on the way to it. `share` is the part of the meter's total that it stands for.
   */
  async measure(depth: number, columns: readonly number[], share: number): Promise<FactoredFraction> {
    const { meter, inequalities, known } = this;
    const face = this.path[depth];
    const { memberStarts, holders } = face;
    let apex = 0;
    for (let other = 1; other < face.vertexCount; other++)
      if (face.degree(other) > face.degree(apex)) apex = other;
    const top = face.vertices[apex];
    const sideShare = share / (face.sideCount - face.degree(apex));
    const sum = new FractionSum();
    const simplices: number[] = [];

    for (let side = 0, holder = face.holderStarts[apex]; side < face.sideCount; side++) {
      if (holder < face.holderStarts[apex + 1] && holders[holder] === side) holder++;
      else if (memberStarts[side + 1] - memberStarts[side] === face.dimension)
        simplices.push(memberStarts[side]);
      else {
        const column = inequalities.pivot(depth, face.cuts[side]);
        let base = known.get(face, side);
        if (base) meter.done += sideShare;
        else {
          this.path[depth + 1].setSide(face, side);
          base = await this.measure(depth + 1, columns.toSpliced(column, 1), sideShare);
          known.set(face, side, base);
          if (++this.steps % STEPS === 0 && meter.due) await meter.pause();
        }
        const inequality = inequalities.row(depth, face.cuts[side]);
        const height = dotInColumns(inequality, this.points[top], columns);
        // Exact, since each simplex of the base gives a determinant.
        const numerator = absolute((height * base.numerator) / BigInt(inequality[column]));
        sum.add({ numerator, factors: base.factors });
      }
    }

    if (simplices.length > 0) this.startSimplices(face, columns, apex, simplices);
    for (let index = 0; index < simplices.length; index++) {
      sum.add(this.pyramidOver(face, simplices[index], simplices[index - 1]));
      meter.done += sideShare;
      if (++this.steps % STEPS === 0 && meter.due) await meter.pause();
    }
    const { total } = sum;
    return this.isLattice
      ? total
      : factored(total.numerator, [...total.factors, this.solid.vertices[top][0]]);
  }

  /** Simplices are named by where their members start. Sorted, neighbours share most of their elimination. */
  private startSimplices(face: Face, columns: readonly number[], apex: number, simplices: number[]): void {
    const { members, vertices } = face;
    this.simplices.restart((position) => restrictedRow(this.points[vertices[position]], columns));
    this.simplices.pivot(0, apex);
    simplices.sort((first, second) => {
      const shared = sharedMembers(face, first, second);
      return members[first + shared] - members[second + shared];
    });
  }

  /** A determinant, over the denominators of all vertices but the apex. */
  private pyramidOver(face: Face, simplex: number, previous: number | undefined): FactoredFraction {
    const { members, vertices, dimension } = face;
    for (
      let at = previous === undefined ? 0 : sharedMembers(face, previous, simplex);
      at < dimension - 1;
      at++
    ) {
      this.simplices.pivot(at + 1, members[simplex + at]);
    }
    const determinant = absolute(BigInt(this.simplices.row(dimension, members[simplex + dimension - 1])[0]));
    if (this.isLattice) return { numerator: determinant, factors: [] };
    const denominators: bigint[] = [];
    for (let at = 0; at < dimension; at++)
      denominators.push(this.solid.vertices[vertices[members[simplex + at]]][0]);
    return factored(determinant, denominators);
  }
}

function sharedMembers({ members, dimension }: Face, first: number, second: number): number {
  let count = 0;
  while (count < dimension - 1 && members[first + count] === members[second + count]) count++;
  return count;
}
