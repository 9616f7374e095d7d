import { Echelon } from '../linear/echelon';
import { dot, negated, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import type { RunPosition } from '../progress';
import type { Run } from '../run';
import { rayBeyond } from '../lp/ray-walk';
import { RowTable } from '../doubles/row-table';
import type { Workshop } from './attempt';
import { listedRays, type Skeleton } from '../ddm/cone';
import { SortedCone } from '../ddm/orders';
import { growHull } from './grow-hull';
import { OrderRace } from './order-race';
import { race } from './race';
import { solidCone, type SolidCone } from './solid-cone';

// The skeleton from the inside. Some extreme rays span an inner cone, whose facets are the skeleton of its
// dual. A facet that is no given row has an extreme ray beyond it. When every facet is a row, none is missing.

const WORK_FOR_PRODUCT = 3;
const WORK_FOR_LONG_PRODUCT = 100;

/** The extreme rays that are known. */
export interface KnownRays {
  readonly count: number;
  /** The sum over them of how many rows vanish on each. */
  readonly zeros: number;
  /** Of the cone. */
  readonly dimension: number;
}

/** `goesOn` hears of each new ray. Gives nothing if it says no. */
export async function skeletonFromInside(
  given: SortedCone,
  workshop: Workshop,
  run: Run,
  goesOn: (known: KnownRays) => boolean,
): Promise<Skeleton | undefined> {
  // Among shuffled rows, a walk soon meets one that is near the last.
  const shuffled = await given.inOrder('random', run);
  const total = shuffled.writtenRows ?? given.rowCount;
  let inner: InnerCone | undefined = undefined;
  // The rows that are facets of the inner cone are those that it has done.
  const show = (): RunPosition => ({ unit: 'rows', done: 0, total, ...inner?.position });
  const meter = new Meter(run.child({ show }), 'rows', total);
  meter.spend(setUpWork(given));
  const cone = await solidCone(shuffled, meter);
  inner = cone && new InnerCone(cone, workshop, meter, goesOn);
  return inner?.grow();
}

/** What the search costs before it has its first inner cone. */
export function workToStart(cone: SortedCone): number {
  return setUpWork(cone) + cone.columns * walkWork(cone.rowCount, cone.columns);
}

function walkWork(rows: number, dimension: number): number {
  return dimension ** 2 * (rows * WORK_FOR_PRODUCT + dimension * WORK_FOR_LONG_PRODUCT);
}

function setUpWork({ rowCount, columns }: SortedCone): number {
  return 6 * WORK_FOR_LONG_PRODUCT * columns * (rowCount + columns ** 2);
}

class InnerCone {
  private readonly rays: Vector[] = [];
  private readonly rows: RowTable;
  private readonly dimension: number;
  private zeros = 0;
  /** The given rows that have turned up as facets. */
  private readonly reached = new Set<string>();

  constructor(
    private readonly cone: SolidCone,
    private readonly workshop: Workshop,
    private readonly meter: Meter,
    private readonly goesOn: (known: KnownRays) => boolean,
  ) {
    this.rows = new RowTable(cone.rows);
    this.dimension = cone.inner.length;
  }

  get position(): Pick<RunPosition, 'done' | 'rays'> {
    return { done: this.reached.size, rays: this.rays.length };
  }

  async grow(): Promise<Skeleton | undefined> {
    if (!(await this.spanSpace())) return undefined;
    const { rays, meter } = this;
    const given = new Set(await meter.map(this.cone.rows, (row) => row.join()));
    const hull = await growHull(
      rays,
      {
        hullOf: async (generators) => {
          const dual = await this.dualSkeleton(generators);
          return { facets: dual.rays, dual, table: new RowTable(generators) };
        },
        beyond: async (facet, { table }) => {
          meter.spend(2 * WORK_FOR_LONG_PRODUCT * this.dimension);
          const text = facet.join();
          if (given.has(text)) return void this.reached.add(text);
          // A row that vanished on this sum would vanish on the whole facet, and so be the facet.
          return this.rayBeyond(facet, sumOf(table.zeros(facet).map((ray) => rays[ray])));
        },
        shouldGiveUp: () => this.shouldGiveUp(),
      },
      meter,
    );
    return hull && this.skeleton(hull.dual);
  }

  private shouldGiveUp(): boolean {
    return !this.goesOn({ count: this.rays.length, zeros: this.zeros, dimension: this.dimension });
  }

  /** Finds the first d rays, and returns whether to go on. */
  private async spanSpace(): Promise<boolean> {
    const { rays, dimension } = this;
    const { inner } = this.cone;
    for (const span = new Echelon(dimension); span.rank < dimension; span.add(rays[rays.length - 1])) {
      const [normal] = span.nullSpace();
      rays.push(await this.rayBeyond(dot(normal, inner) > 0n ? negated(normal) : normal, inner));
      if (this.shouldGiveUp()) return false;
    }
    return true;
  }

  private async rayBeyond(normal: Vector, inner: Vector): Promise<Vector> {
    const { rows, dimension, meter } = this;
    meter.spend(walkWork(rows.rows.length, dimension));
    const ray = await rayBeyond(rows, normal, inner, meter);
    this.zeros += rows.zeros(ray).length;
    return ray;
  }

  private async dualSkeleton(rays: readonly Vector[]): Promise<Skeleton> {
    const { run } = this.meter;
    const dual = await SortedCone.of({ columns: this.dimension, inequalities: rays, equations: [] }, run);
    return (await race(new OrderRace(dual, this.workshop).contestants, run)).answer;
  }

  private skeleton({ statistics }: Skeleton): Skeleton {
    const { cone } = this;
    return {
      lines: cone.lines,
      rays: listedRays(this.rays.map((ray) => cone.lift(ray))),
      dimension: cone.lines.length + this.dimension,
      statistics: {
        ...statistics,
        method: 'primal-dual',
        order: `${statistics.order}, from the inside`,
        seconds: this.workshop.run.seconds,
      },
    };
  }
}

function sumOf(vectors: readonly Vector[]): Vector {
  return vectors.reduce((sum, vector) => sum.map((entry, column) => entry + vector[column]));
}
