import { ExtremeRayTest } from './extreme-ray-test';
import { combine, type Vector } from '../linear/integers';
import type { SplitCone } from './lineality';
import { LinearProgram } from './linear-program';
import type { Meter } from '../meter';
import { crossSection, type PointCloud } from '../doubles/point-cloud';
import { restricted, spanOf } from './span';

/** So few are quicker to settle one by one than by preparing a cross-section. */
const FEW_RAYS = 2;

/**
 * Reports each generator outside the lineality space that is no extreme ray, or repeats an earlier twin.
 * Every report is proved when it is made, and all can be dropped together. Generators before `firstWanted` may
 * go untested.
 */
export async function findRedundant(
  cone: Pick<SplitCone, 'others' | 'images' | 'positive'>,
  meter: Meter,
  onRedundant: (generator: number, twin?: number) => void,
  firstWanted = 0,
): Promise<void> {
  const seen = new Map<string, number>();
  const distinct: number[] = [];
  cone.images.forEach((image, position) => {
    const key = image.join();
    if (seen.has(key)) return onRedundant(cone.others[position], seen.get(key));
    seen.set(key, cone.others[position]);
    distinct.push(position);
  });
  let rays = distinct.map((position) => cone.images[position]);
  let { positive } = cone;
  const alone = aloneInSign(rays, positive.length);
  const open = [...rays.keys()].filter(
    (index) => !alone.has(index) && cone.others[distinct[index]] >= firstWanted,
  );
  if (open.length === 0) return;
  if (open.length <= FEW_RAYS) {
    const program = new LinearProgram(rays, positive.length, meter);
    for (const index of open) {
      const { inside } = await program.decompose(rays[index], new Uint8Array(rays.length).with(index, 1));
      if (inside) onRedundant(cone.others[distinct[index]]);
    }
    return;
  }

  const { rank, columns, nullSpace } = await spanOf(rays, positive.length, meter);
  if (rank === rays.length) return;
  if (rank < positive.length) {
    positive = restricted(clearedOutside(columns, positive, nullSpace), columns);
    rays = rays.map((ray) => restricted(ray, columns));
  }

  const test = new ExtremeRayTest(rays, await evenSection(rays, positive, meter), meter);
  const start = meter.done;
  for (let step = 0; step < rays.length; step++) {
    const index = test.order[step];
    const isExtreme = alone.has(index) || (test.decideInDoubles(index) ?? (await test.decideExactly(index)));
    if (!isExtreme) onRedundant(cone.others[distinct[index]]);
    meter.done = start + ((meter.total - start) * (step + 1)) / rays.length;
    if (meter.due) await meter.pause();
  }
}

/**
 * A far point, or an inequality that passes close to the origin, is nearly parallel to the first cut that comes
 * to hand. The cut with the widest margin meets it no farther out than the others.
 */
async function evenSection(rays: readonly Vector[], positive: Vector, meter: Meter): Promise<PointCloud> {
  const cloud = await crossSection(rays, positive, meter);
  const widest = cloud.isLopsided
    ? await new LinearProgram(rays, positive.length, meter).acuteness()
    : undefined;
  return widest?.acute ? crossSection(rays, widest.positive, meter) : cloud;
}

/** A ray that alone is positive, or negative, in some column is no sum of others. The sides of a box are so. */
function aloneInSign(rays: readonly Vector[], size: number): Set<number> {
  const alone = new Set<number>();
  for (let column = 0; column < size; column++) {
    for (const hasSign of [(ray: Vector) => ray[column] > 0n, (ray: Vector) => ray[column] < 0n]) {
      const first = rays.findIndex(hasSign);
      if (first >= 0 && first === rays.findLastIndex(hasSign)) alone.add(first);
    }
  }
  return alone;
}

/** Adds null vectors until only these columns are left. Each null vector is positive in one other column. */
function clearedOutside(columns: readonly number[], vector: Vector, nullSpace: readonly Vector[]): Vector {
  const free = [...vector.keys()].filter((column) => !columns.includes(column));
  return free.reduce((rest, column, index) => {
    const base = nullSpace[index];
    return rest[column] === 0n ? rest : combine(base[column], rest, -rest[column], base);
  }, vector);
}
