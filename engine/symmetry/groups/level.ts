import { identity, inverse, move, type Permutation } from './permutations';

/**
 * One link of a stabiliser chain: the orbit of a base point, and for each point of that orbit a coset
 * representative, an element that takes it to the base point. A point is named by its place in the orbit.
 */
export class Level {
  readonly degree: number;
  readonly orbit: Int32Array;
  /** For each point, or −1. */
  readonly places: Int32Array;
  /** A random number for each point, equal on the orbits of the next subgroup. */
  private weights: Int32Array = new Int32Array(0);
  /** The weight of each entry of the table. */
  private scores: Int32Array | undefined;
  /** The representatives one after another, unless they would take too much room. */
  readonly table: Int32Array | undefined;
  /** A Schreier tree: for each place, an element that takes its point one step towards the base point. */
  private readonly steps: Permutation[] = [];

  constructor(
    readonly base: number,
    readonly generators: readonly Permutation[],
    mostTableEntries: number,
  ) {
    const degree = (this.degree = generators[0].length);
    const inverses = generators.map(inverse);
    const places = (this.places = new Int32Array(degree).fill(-1));
    const orbit = [base];
    places[base] = 0;
    for (const point of orbit) {
      for (let index = 0; index < generators.length; index++) {
        const image = generators[index][point];
        if (places[image] >= 0) continue;
        places[image] = orbit.push(image) - 1;
        this.steps[places[image]] = inverses[index];
      }
    }
    this.orbit = Int32Array.from(orbit);
    this.table = orbit.length * degree <= mostTableEntries ? this.tabulate() : undefined;
  }

  weigh(weights: Int32Array): void {
    this.weights = weights;
    this.scores = this.table && move(this.table.slice(), weights);
  }

  /** Moves the first `count` points by the representative of a place. */
  apply(place: number, points: Int32Array, count = points.length): void {
    const { table } = this;
    if (table) {
      const start = place * this.degree;
      for (let at = 0; at < count; at++) points[at] = table[start + points[at]];
      return;
    }
    for (let rest = place; rest !== 0; rest = this.nextPlace(rest))
      move(points.subarray(0, count), this.steps[rest]);
  }

  representative(place: number): Permutation {
    const element = identity(this.degree);
    this.apply(place, element);
    return element;
  }

  /** The sum of the weights of the points after `apply`. It is the same for all elements of the coset. */
  score(place: number, points: Int32Array, count: number): number {
    const { scores } = this;
    if (!scores) return this.scoreWithoutTable(place, points, count);
    const start = place * this.degree;
    let sum = 0;
    for (let at = 0; at < count; at++) sum = (sum + scores[start + points[at]]) | 0;
    return sum;
  }

  private scoreWithoutTable(place: number, points: Int32Array, count: number): number {
    const { weights } = this;
    let sum = 0;
    const images = points.slice(0, count);
    this.apply(place, images);
    for (let at = 0; at < count; at++) sum = (sum + weights[images[at]]) | 0;
    return sum;
  }

  private nextPlace(place: number): number {
    return this.places[this.steps[place][this.orbit[place]]];
  }

  private tabulate(): Int32Array {
    const { degree } = this;
    const table = new Int32Array(this.orbit.length * degree);
    table.set(identity(degree));
    for (let place = 1; place < this.orbit.length; place++) {
      const step = this.steps[place];
      const next = this.nextPlace(place) * degree;
      for (let point = 0; point < degree; point++) table[place * degree + point] = table[next + step[point]];
    }
    return table;
  }
}
