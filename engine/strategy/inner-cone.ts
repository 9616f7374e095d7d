import { Echelon } from '../linear/echelon';
import { dot, negated, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import { rayBeyond } from '../lp/ray-walk';
import { RowTable } from '../doubles/row-table';
import type { AttemptContext } from './attempt';
import { runInBestOrder, workForRay } from './auto-order';
import { listedRays, type Skeleton } from '../ddm/cone';
import { SortedCone } from '../ddm/orders';
import { growHull } from './grow-hull';
import type { Spend } from './side-search';
import { solidCone, type SolidCone } from './solid-cone';

// The skeleton from the inside. Some extreme rays span an inner cone, whose facets are the skeleton of its
// dual. A facet that is no given row has an extreme ray beyond it. When every facet is a row, none is missing.

/** An extreme ray lies on about d rows in general position, and on many more if the rays are few. */
const FEWEST_ZEROS_PER_DIMENSION = 2.5;

// Work is counted in rays of the kernel, which take a few microseconds each.
const WORK_TO_START = 10_000;
const WORK_TO_READ_ROW = 2;
const PRODUCTS_IN_A_RAY = 2500;
const LONG_PRODUCTS_IN_A_RAY = 30;

/**
 * Whether these extreme rays, with so many zeros in all, may be part of a
 * skeleton much smaller than the rows.
 */
export function mayBeFew(rays: number, zeros: number, rows: number, dimension: number): boolean {
  return 2 * rays <= rows && (rays < dimension || zeros >= FEWEST_ZEROS_PER_DIMENSION * dimension * rays);
}

/** Gives nothing if the rays turn out to be many. */
export async function skeletonFromInside(
  context: AttemptContext,
  spend: Spend,
): Promise<Skeleton | undefined> {
  await spend(WORK_TO_START + WORK_TO_READ_ROW * context.cone.rowCount);
  const meter = new Meter(context.run, 'rows', context.cone.rowCount);
  // Among shuffled rows, a walk soon meets one that is near the last.
  const cone = await solidCone(await context.cone.inOrder('random', context.run), meter);
  return cone && new InnerCone(context, cone, meter, spend).grow();
}

class InnerCone {
  private readonly rays: Vector[] = [];
  private readonly rows: RowTable;
  private readonly dimension: number;
  private zeros = 0;

  constructor(
    private readonly context: AttemptContext,
    private readonly cone: SolidCone,
    private readonly meter: Meter,
    private readonly spend: Spend,
  ) {
    this.rows = new RowTable(cone.rows);
    this.dimension = cone.inner.length;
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
          await this.spend(dual.rays.count);
          return { facets: dual.rays, dual, table: new RowTable(generators) };
        },
        beyond: async (facet, { table }) => {
          if (given.has(facet.join())) return undefined;
          // A row that vanished on this sum would vanish on the whole facet, and so be the facet.
          return this.rayBeyond(facet, sumOf(table.zeros(facet).map((ray) => rays[ray])));
        },
        shouldGiveUp: () => this.raysAreMany,
      },
      meter,
    );
    return hull && this.skeleton(hull.dual);
  }

  private get raysAreMany(): boolean {
    return !mayBeFew(this.rays.length, this.zeros, this.rows.rows.length, this.dimension);
  }

  /** Finds the first d rays, and returns whether to go on. */
  private async spanSpace(): Promise<boolean> {
    const { rays, dimension } = this;
    const { inner } = this.cone;
    for (const span = new Echelon(dimension); span.rank < dimension; span.add(rays[rays.length - 1])) {
      const [normal] = span.nullSpace();
      rays.push(await this.rayBeyond(dot(normal, inner) > 0n ? negated(normal) : normal, inner));
      if (this.raysAreMany) return false;
    }
    return true;
  }

  private async rayBeyond(normal: Vector, inner: Vector): Promise<Vector> {
    const { rows, dimension } = this;
    const rowCount = rows.rows.length;
    await this.spend(dimension ** 2 * (rowCount / PRODUCTS_IN_A_RAY + dimension / LONG_PRODUCTS_IN_A_RAY));
    const ray = await rayBeyond(rows, normal, inner, this.meter);
    this.zeros += rows.zeros(ray).length;
    return ray;
  }

  private async dualSkeleton(rays: readonly Vector[]): Promise<Skeleton> {
    const context: AttemptContext = {
      ...this.context,
      cone: await SortedCone.of(
        { columns: this.dimension, inequalities: rays, equations: [] },
        this.context.run,
      ),
      afterStep: (made) => this.spend(made * workForRay(context)),
    };
    return (await runInBestOrder(context)).finish();
  }

  private skeleton({ statistics }: Skeleton): Skeleton {
    const { cone, context } = this;
    return {
      lines: cone.lines,
      rays: listedRays(this.rays.map((ray) => cone.lift(ray))),
      dimension: cone.lines.length + this.dimension,
      statistics: {
        ...statistics,
        order: `${statistics.order}, from the inside`,
        seconds: context.run.seconds,
      },
    };
  }
}

function sumOf(vectors: readonly Vector[]): Vector {
  return vectors.reduce((sum, vector) => sum.map((entry, column) => entry + vector[column]));
}
