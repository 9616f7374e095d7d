import type { Cone, Skeleton } from '../ddm/cone';
import { Meter } from '../meter';
import type { Run } from '../run';
import { LEAST_ORDER_TO_DECOMPOSE, OrbitSearch } from './orbit-search';
import { ReducedCone, type Meaning } from './reduced-cone';
import { PackedRays } from './rows/packed-rays';
import { withOwnGroup } from './symmetric-cone';

/** A skeleton of which only the orbits are known. It may be far too large to expand. */
export interface SymmetricSkeleton {
  readonly groupOrder: bigint;
  readonly orbitCount: number;
  /** The extreme rays, without the 1 ≥ 0 among the inequalities of V. */
  readonly total: bigint;
  /** Only the time and the order of its statistics say anything. */
  expand(run: Run): Promise<Skeleton>;
}

const RAYS_BETWEEN_LOOKS = 1024;

/** For a race: it counts its work, and gives nothing if there is too little symmetry to gain from. */
export async function symmetricSkeleton(
  cone: Cone,
  meaning: Meaning,
  run: Run,
  onGroup?: (order: bigint) => void,
): Promise<SymmetricSkeleton | undefined> {
  const meter = new Meter(run, 'rows', cone.writtenRows ?? cone.inequalities.length);
  const reduced = await ReducedCone.of(cone, meaning, meter);
  const symmetric = reduced && (await withOwnGroup(reduced, meter));
  if (!symmetric || symmetric.group.order < LEAST_ORDER_TO_DECOMPOSE) return undefined;
  onGroup?.(symmetric.group.order);
  const search = new OrbitSearch(symmetric);
  await search.complete(run);
  const found = await search.found(run);
  const written = found.filter(({ isUnit }) => !isUnit);
  const total = written.reduce((sum, { rays }) => sum + rays.size, 0n);
  const { lines, tableau, group } = symmetric;
  return {
    groupOrder: group.order,
    orbitCount: written.length,
    total,
    async expand(later) {
      const progress = new Meter(later, 'rows', Number(total));
      const rays = new PackedRays(cone.columns);
      for (const orbit of found) {
        for (const ray of orbit.rays.all()) {
          rays.push(ray);
          if (++progress.done % RAYS_BETWEEN_LOOKS > 0 && ray instanceof Float64Array) continue;
          progress.spend(RAYS_BETWEEN_LOOKS * (200 + 20 * cone.columns + 2 * tableau.count));
          if (progress.due) await progress.pause();
        }
      }
      const counts = { totalRays: 0, totalPairs: 0, adjacencyChecks: 0, peakRays: rays.count };
      const statistics = {
        ...counts,
        seconds: later.seconds,
        order: 'symmetry',
        arithmetic: 'exact',
        threads: 1,
      };
      return { lines, rays, dimension: lines.length + tableau.rank, statistics };
    },
  };
}
