import type { Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import { Random } from '../../random';
import type { Pattern } from '../groups/members';
import { smallClasses } from '../groups/small-classes';
import { identity, product, type Permutation } from '../groups/permutations';
import { wholeNumbers } from '../tableau/facets';
import type { OrbitRays, Ray, SymmetricFrame } from './orbit-rays';

/** In an answer of up to so many rays, every one is looked at. */
const MOST_RAYS = 400_000;
/** In a larger one the orbits share these looks, and each has between the fewest and the most. */
const LOOKS = 100_000;
const FEWEST_LOOKS = 500;
const MOST_LOOKS = 5000;

/**
 * Negative if the first is the simpler. That is the one with the least sum of magnitudes; then with the fewest
 * entries that are not zero; then with the larger entries in front.
 */
export function compareSimplicity(first: Ray, second: Ray): number {
  let sum = 0;
  let entries = 0;
  for (let at = 0; at < first.length; at++) {
    const own = Math.abs(Number(first[at]));
    const other = Math.abs(Number(second[at]));
    sum += own - other;
    entries += (own ? 1 : 0) - (other ? 1 : 0);
  }
  if (sum || entries) return sum || entries;
  for (let at = 0; at < first.length; at++) {
    const difference = Math.abs(Number(second[at])) - Math.abs(Number(first[at]));
    if (difference) return difference;
  }
  for (let at = 0; at < first.length; at++) {
    if (first[at] != second[at]) return first[at] > second[at] ? -1 : 1;
  }
  return 0;
}

/** A simple ray of each orbit: the simplest, unless the orbit is too large to look through. */
export async function simplestRays(
  frame: SymmetricFrame,
  orbits: readonly OrbitRays[],
  meter: Meter,
): Promise<Vector[]> {
  const total = orbits.reduce((sum, { size }) => sum + size, 0n);
  const looks =
    total <= MOST_RAYS ? MOST_RAYS : Math.min(Math.max(LOOKS / orbits.length, FEWEST_LOOKS), MOST_LOOKS);
  let moves: Permutation[] | undefined;
  const rays: Vector[] = [];
  for (const orbit of orbits) {
    const best = new Simplest(meter);
    if (orbit.size <= looks || !frame.isEven) {
      for (const ray of orbit.all()) {
        best.offer(ray);
        if (best.offers >= looks) break;
        if (best.offers % 1024 === 0 && meter.due) await meter.pause();
      }
    } else {
      moves ??= await smallClasses(frame.group, meter);
      await descend(frame, orbit, moves, best, looks, meter);
    }
    rays.push(wholeNumbers(best.ray));
    if (meter.due) await meter.pause();
  }
  return rays;
}

class Simplest {
  ray: Ray = [];
  offers = 0;

  constructor(private readonly meter: Meter) {}

  /** Returns whether it is the simplest so far. */
  offer(ray: Ray): boolean {
    this.meter.spend(ray.length * (ray instanceof Float64Array ? 30 : 1000));
    if (this.offers++ > 0 && compareSimplicity(ray, this.ray) >= 0) return false;
    this.ray = ray.slice();
    return true;
  }
}

/** From random rays of the orbit, it takes every move that makes the ray simpler, until none does. */
async function descend(
  { group, tableau }: SymmetricFrame,
  orbit: OrbitRays,
  moves: readonly Permutation[],
  best: Simplest,
  looks: number,
  meter: Meter,
): Promise<void> {
  const random = new Random();
  const sources = moves.map((move) => product(tableau.basis, move));
  for (let spent = 0; spent < looks;) {
    const moved = (from: Pattern, move: Permutation): Pattern => from.map((_, point) => from[move[point]]);
    let pattern = moved(orbit.first, group.moveAtRandom(identity(group.degree), random));
    const local = new Simplest(meter);
    local.offer(orbit.rayOf(pattern, tableau.basis));
    for (let move = 0, idle = 0; idle < moves.length; move = (move + 1) % moves.length, idle++) {
      if (!local.offer(orbit.rayOf(pattern, sources[move]))) continue;
      pattern = moved(pattern, moves[move]);
      idle = 0;
    }
    best.offer(local.ray);
    spent += local.offers + 10;
    if (meter.due) await meter.pause();
  }
}
