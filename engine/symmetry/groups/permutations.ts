/** The image of each of the points 0, 1, 2, … */
export type Permutation = Int32Array;

export function identity(degree: number): Permutation {
  const permutation = new Int32Array(degree);
  for (let point = 0; point < degree; point++) permutation[point] = point;
  return permutation;
}

/** Replaces each point by its image. */
export function move(points: Int32Array, permutation: Permutation): Int32Array {
  for (let at = 0; at < points.length; at++) points[at] = permutation[points[at]];
  return points;
}

/** `first`, and then `second`. */
export function product(first: Permutation, second: Permutation): Permutation {
  return move(first.slice(), second);
}

export function inverse(permutation: Permutation): Permutation {
  const result = new Int32Array(permutation.length);
  for (let point = 0; point < result.length; point++) result[permutation[point]] = point;
  return result;
}

export function areEqual(first: Int32Array, second: Int32Array): boolean {
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return false;
  return true;
}

/** Where each of `count` points stands in the list, or −1. */
export function placesIn(list: ArrayLike<number>, count: number): Int32Array {
  const places = new Int32Array(count).fill(-1);
  for (let place = 0; place < list.length; place++) places[list[place]] = place;
  return places;
}

/** The orbits of points under more and more permutations. Each is named by its least point. */
export class PointOrbits {
  private readonly parents: Int32Array;

  constructor(degree: number, permutations: readonly Permutation[] = []) {
    this.parents = identity(degree);
    for (const permutation of permutations) this.add(permutation);
  }

  add(permutation: Permutation): void {
    for (let point = 0; point < permutation.length; point++) {
      const first = this.leastWith(point);
      const second = this.leastWith(permutation[point]);
      this.parents[Math.max(first, second)] = Math.min(first, second);
    }
  }

  leastWith(point: number): number {
    const { parents } = this;
    let least = point;
    while (parents[least] !== least) least = parents[least] = parents[parents[least]];
    return least;
  }

  /** In the order of their least points. */
  list(): number[][] {
    const orbits: number[][] = [];
    for (let point = 0; point < this.parents.length; point++)
      (orbits[this.leastWith(point)] ??= []).push(point);
    return Object.values(orbits);
  }
}
