import type { Meter } from '../../meter';
import { Random } from '../../random';
import { Group, orderOf, sift, weigh } from './group';
import { Level } from './level';
import { areEqual, identity, inverse, move, PointOrbits, type Permutation } from './permutations';

/** What tells when a chain, which is built from random elements, is whole. */
export type Certificate =
  | { readonly order: bigint }
  /** Points that only the identity leaves all in place. */
  | { readonly base: Int32Array };

const FEWEST_GENERATORS_OF_A_LEVEL = 6;
const MOST_TABLE_ENTRIES = 1 << 23;

/** The group that the permutations generate, by the random Schreier–Sims method. The result is certain. */
export async function generatedGroup(
  degree: number,
  generators: readonly Permutation[],
  certificate: Certificate,
  meter: Meter,
): Promise<Group> {
  if (generators.length === 0) return new Group(degree);
  const elements = new RandomElements(generators);
  for (let width = FEWEST_GENERATORS_OF_A_LEVEL; ; width += width >> 1) {
    const levels = await likelyChain(elements, width, degree, meter);
    if (!levels) continue;
    const group = new Group(degree, generators, levels);
    const isWhole =
      'order' in certificate
        ? orderOf(levels) === certificate.order
        : generators.every((generator) => group.has(generator)) &&
          (await isClosed(levels, certificate.base, meter));
    if (!isWhole) continue;
    weigh(levels, degree);
    return group;
  }
}

/** Gives each level `width` random elements of its subgroup. It gives nothing if it sees that they were too few. */
async function likelyChain(
  elements: RandomElements,
  width: number,
  degree: number,
  meter: Meter,
): Promise<Level[] | undefined> {
  const levels: Level[] = [];
  for (let room = MOST_TABLE_ENTRIES; ;) {
    const generators = Array.from({ length: width }, () => elements.next());
    if (!generators.every((generator) => sift(levels, generator))) return undefined;
    // The longest orbit first makes the shortest chain.
    const orbits = new PointOrbits(degree, generators).list();
    const longest = orbits.reduce((best, orbit) => (orbit.length > best.length ? orbit : best));
    if (longest.length === 1) return levels;
    const level = new Level(longest[0], generators, room);
    levels.push(level);
    room -= level.table?.length ?? 0;
    meter.spend(20_000 + 2 * degree * width * (levels.length + 20) + 2 * (level.table?.length ?? 0));
    if (meter.due) await meter.pause();
  }
}

/** Sims' test: every Schreier generator lies in the next subgroup. It follows only the points that decide that. */
async function isClosed(levels: readonly Level[], deciding: Int32Array, meter: Meter): Promise<boolean> {
  const watched = Int32Array.from([...levels.map((level) => level.base), ...deciding]);
  for (const [depth, level] of levels.entries()) {
    const generators = levels.slice(depth).flatMap((lower) => lower.generators);
    for (let place = 0; place < level.orbit.length; place++) {
      const start = move(watched.slice(), inverse(level.representative(place)));
      const points = start.slice();
      for (const generator of generators) {
        points.set(start);
        move(points, generator);
        for (let lower = depth; lower < levels.length; lower++) {
          const next = levels[lower].places[points[lower]];
          if (next < 0) return false;
          levels[lower].apply(next, points);
        }
        if (!areEqual(points, watched)) return false;
      }
      meter.spend(8 * level.degree + 2 * generators.length * (levels.length - depth) * watched.length);
      if (meter.due) await meter.pause();
    }
  }
  return true;
}

/** The product replacement method, with an accumulator. */
class RandomElements {
  private readonly random = new Random();
  private readonly slots: Permutation[];
  private readonly accumulator: Permutation;

  constructor(generators: readonly Permutation[]) {
    const length = generators.length + 5;
    this.slots = Array.from({ length }, (_, slot) => generators[slot % generators.length].slice());
    this.accumulator = identity(generators[0].length);
    for (let step = 0; step < 10 * length; step++) this.stir();
  }

  next(): Permutation {
    this.stir();
    this.stir();
    return this.accumulator.slice();
  }

  private stir(): void {
    const { slots, random } = this;
    const slot = random.below(slots.length);
    const other = (slot + 1 + random.below(slots.length - 1)) % slots.length;
    move(this.accumulator, move(slots[slot], slots[other]));
  }
}
