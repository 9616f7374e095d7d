import { CanonicalImages } from './canonical-image';
import type { Group } from './group';
import type { Permutation } from './permutations';
import { SetTable } from './set-table';

/** A set of points, as a 1 for each member and a 0 for each other point. */
export type Flags = Uint8Array;

export function flagsOf(points: Iterable<number>, degree: number): Flags {
  const flags = new Uint8Array(degree);
  for (const point of points) flags[point] = 1;
  return flags;
}

export function membersOf(flags: Flags): Int32Array {
  let count = 0;
  for (let point = 0; point < flags.length; point++) count += flags[point];
  const members = new Int32Array(count);
  for (let point = 0, at = 0; at < count; point++) if (flags[point]) members[at++] = point;
  return members;
}

/** Numbers the orbits of the sets that it is given. */
export class SetOrbits {
  private readonly images: CanonicalImages;
  /** For each orbit, how many sets it has. */
  readonly sizes: bigint[] = [];
  /** For each orbit, how many points each of its sets has. */
  readonly incidences: number[] = [];
  /**
   * The canonical images, and other ends of single ways down the chain, which spare the search of all ways.
   * A set of more than half the points is kept as its complement.
   */
  private readonly known: SetTable;
  private readonly orbitOfKnown: number[] = [];
  private readonly canonical: number[] = [];
  private readonly points: Int32Array;

  constructor(readonly group: Group) {
    this.images = new CanonicalImages(group);
    this.known = new SetTable(group.degree);
    this.points = new Int32Array(group.degree + 1);
  }

  get count(): number {
    return this.sizes.length;
  }

  get bytes(): number {
    return this.known.bytes + 8 * this.known.count + 50 * this.count;
  }

  /** The work done since the last call. */
  takeWork(): number {
    const { work } = this.images;
    this.images.work = 0;
    return work;
  }

  /** The number of the set's orbit, which is the next one if the orbit is new. */
  add(flags: Flags): number {
    const { points, known, images } = this;
    let incidence = 0;
    for (let point = 0; point < flags.length; point++) incidence += flags[point];
    const other = this.isComplemented(incidence) ? 1 : 0;
    let count = 0;
    for (let point = 0; point < flags.length; point++) {
      points[count] = point;
      count += flags[point] ^ other;
    }
    images.work += 100 + 2 * flags.length;

    const isCanonical = images.descend(points, count);
    const found = known.find(points, count, incidence);
    if (found >= 0) return this.orbitOfKnown[found];
    if (isCanonical) return this.orbitOfImage(points, count, incidence, 1n);
    const image = images.of(points.subarray(0, count));
    const orbit = this.orbitOfImage(image.points, count, incidence, image.ways);
    this.orbitOfKnown[known.add(points, count, incidence)] = orbit;
    return orbit;
  }

  /** The orbit's canonical image. */
  flagsOf(orbit: number): Flags {
    const isComplemented = this.isComplemented(this.incidences[orbit]);
    const flags = new Uint8Array(this.group.degree).fill(isComplemented ? 1 : 0);
    for (const point of this.known.pointsOf(this.canonical[orbit])) flags[point] ^= 1;
    return flags;
  }

  /** Random elements that keep the orbit's canonical image. */
  stabilising(orbit: number, count: number): Permutation[] {
    return this.images.stabilising(this.known.pointsOf(this.canonical[orbit]), count);
  }

  private isComplemented(incidence: number): boolean {
    return 2 * incidence > this.group.degree;
  }

  private orbitOfImage(points: Int32Array, count: number, incidence: number, stabiliser: bigint): number {
    const set = this.known.add(points, count, incidence);
    if (set === this.orbitOfKnown.length) {
      this.orbitOfKnown.push(this.count);
      this.canonical.push(set);
      this.incidences.push(incidence);
      this.sizes.push(stabiliser === 1n ? this.group.order : this.group.order / stabiliser);
    }
    return this.orbitOfKnown[set];
  }
}
