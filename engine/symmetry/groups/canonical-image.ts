import { Random } from '../../random';
import type { Group } from './group';
import type { Level } from './level';
import { identity, inverse, move, product, type Permutation } from './permutations';

// The canonical image of a set is one member of its orbit, the same from whichever member it is sought.
// It is found by going down the chain. At each level the coset representatives are scored by how the moved
// set meets the orbits of the next subgroup, and only the best go on.

/** A set on its way down the chain. */
interface Candidate {
  readonly points: Int32Array;
  /** How many ways down have led to it. */
  ways: bigint;
  /** An element that takes the given set to it, if that was asked for. */
  readonly element?: Permutation;
}

/** More candidates than this are each sent ahead down the chain, so that more of the equivalent ones merge. */
const MOST_PLAIN_CANDIDATES = 12;

export class CanonicalImages {
  /** What the calls so far have cost, until the caller takes it. */
  work = 0;
  private readonly bestPlaces: Int32Array;
  private bestScore = 0;
  private readonly marks: Uint8Array;

  constructor(readonly group: Group) {
    this.bestPlaces = new Int32Array(group.degree);
    this.marks = new Uint8Array(group.degree);
  }

  /**
   * Moves the set down one best way. Returns true if there was no other: then the set has become its
   * canonical image, and only the identity keeps it.
   */
  descend(points: Int32Array, count: number, depth = 0, element?: Permutation): boolean {
    const { levels } = this.group;
    let isOnlyWay = true;
    for (let lower = depth; lower < levels.length; lower++) {
      const level = levels[lower];
      if (this.findBestPlaces(level, points, count) > 1) isOnlyWay = false;
      level.apply(this.bestPlaces[0], points, count);
      if (element) level.apply(this.bestPlaces[0], element);
    }
    return isOnlyWay;
  }

  /** The canonical image in rising order. The number of ways to it is the order of the set's stabiliser. */
  of(points: Int32Array, element?: Permutation): Candidate {
    let candidates: Candidate[] = [{ points: points.toSorted(), ways: 1n, element }];
    this.group.levels.forEach((level, depth) => {
      candidates = this.bestImages(level, candidates);
      if (candidates.length > 1) candidates = merged(candidates);
      if (candidates.length <= MOST_PLAIN_CANDIDATES) return;
      for (const ahead of candidates) this.descend(ahead.points, points.length, depth + 1, ahead.element);
      candidates = merged(candidates);
    });
    return merged(candidates)[0];
  }

  /** Random elements that keep the set. */
  stabilising(points: Int32Array, count: number): Permutation[] {
    const random = new Random();
    const toImage = (start: Permutation): Permutation =>
      this.of(move(points.slice(), start), start).element ?? start;
    const back = inverse(toImage(identity(this.group.degree)));
    return Array.from({ length: count }, () =>
      product(toImage(this.group.moveAtRandom(identity(this.group.degree), random)), back),
    );
  }

  private bestImages(level: Level, candidates: readonly Candidate[]): Candidate[] {
    let images: Candidate[] = [];
    let best = -Infinity;
    for (const { points, ways, element } of candidates) {
      const ties = this.findBestPlaces(level, points, points.length);
      if (this.bestScore < best) continue;
      if (this.bestScore > best) images = [];
      best = this.bestScore;
      for (let tie = 0; tie < ties; tie++) {
        const image = { points: points.slice(), ways, element: element?.slice() };
        level.apply(this.bestPlaces[tie], image.points);
        if (image.element) level.apply(this.bestPlaces[tie], image.element);
        images.push(image);
      }
      this.work += ties * (300 + 20 * points.length);
    }
    return images;
  }

  /** Only the points of the orbit that are in the set are tried, or those that are not, if they are fewer. */
  private findBestPlaces(level: Level, points: Int32Array, count: number): number {
    const { bestPlaces: tried, marks } = this;
    const { places, orbit } = level;
    let trials = 0;
    for (let at = 0; at < count; at++) if (places[points[at]] >= 0) tried[trials++] = places[points[at]];
    if (trials === 0 || (2 * trials > orbit.length && trials < orbit.length)) {
      for (let trial = 0; trial < trials; trial++) marks[tried[trial]] = 1;
      trials = 0;
      for (let place = 0; place < orbit.length; place++) {
        if (marks[place] === 0) tried[trials++] = place;
        marks[place] = 0;
      }
    }
    let ties = 0;
    let best = 0;
    for (let trial = 0; trial < trials; trial++) {
      const place = tried[trial];
      const score = level.score(place, points, count);
      if (ties === 0 || score > best) {
        best = score;
        tried[0] = place;
        ties = 1;
      } else if (score === best) {
        // The least place leads, so that the way down does not depend on the order of the points.
        tried[ties++] = Math.max(place, tried[0]);
        tried[0] = Math.min(place, tried[0]);
      }
    }
    this.bestScore = best;
    this.work += 20 + (trials + 3) * count * (level.table ? 1 : 6);
    return ties;
  }
}

/** Sorts the candidates, and joins those that are the same set. */
function merged(candidates: Candidate[]): Candidate[] {
  for (const { points } of candidates) points.sort();
  const distinct: Candidate[] = [];
  for (const candidate of candidates.sort(compare)) {
    const last = distinct.at(-1);
    if (last && compare(last, candidate) === 0) last.ways += candidate.ways;
    else distinct.push(candidate);
  }
  return distinct;
}

function compare({ points: first }: Candidate, { points: second }: Candidate): number {
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return first[at] - second[at];
  return 0;
}
