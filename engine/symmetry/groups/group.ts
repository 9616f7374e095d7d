import { scramble, type Random } from '../../random';
import type { Level } from './level';
import { areEqual, identity, PointOrbits, type Permutation } from './permutations';

/** A permutation group as a stabiliser chain: each level's subgroup fixes the base points before it. */
export class Group {
  readonly order: bigint;

  constructor(
    readonly degree: number,
    readonly generators: readonly Permutation[] = [],
    readonly levels: readonly Level[] = [],
  ) {
    this.order = orderOf(levels);
  }

  /** The subgroup that fixes the first base point. */
  get pointStabiliser(): Group {
    const levels = this.levels.slice(1);
    const generators = levels.flatMap((level) => level.generators);
    return new Group(this.degree, generators, levels);
  }

  get pointOrbits(): number[][] {
    return new PointOrbits(this.degree, this.generators).list();
  }

  has(permutation: Permutation): boolean {
    const rest = permutation.slice();
    return sift(this.levels, rest) && areEqual(rest, identity(this.degree));
  }

  /** Moves the points by an element. Every element is as likely as any other. */
  moveAtRandom(points: Int32Array, random: Random): Int32Array {
    for (const level of this.levels) level.apply(random.below(level.orbit.length), points);
    return points;
  }
}

export function orderOf(levels: readonly Level[]): bigint {
  return levels.reduce((order, level) => order * BigInt(level.orbit.length), 1n);
}

/** Multiplies an element by representatives until it fixes all the base points. Returns false if it cannot. */
export function sift(levels: readonly Level[], element: Permutation): boolean {
  for (const level of levels) {
    const place = level.places[element[level.base]];
    if (place < 0) return false;
    level.apply(place, element);
  }
  return true;
}

/** Sets the weights of a whole chain. */
export function weigh(levels: readonly Level[], degree: number): void {
  const orbits = new PointOrbits(degree);
  for (const level of levels.toReversed()) {
    level.weigh(identity(degree).map((point) => scramble(orbits.leastWith(point) + 1)));
    for (const generator of level.generators) orbits.add(generator);
  }
}
