import type { Meter } from '../../meter';
import { Random, scramble } from '../../random';
import type { Group } from './group';
import { identity, type Permutation } from './permutations';

const RANDOM_ELEMENTS = 40;
const MOST_MEMBERS = 300;

/**
 * The members of some small conjugacy classes, the smallest first. These are a group's plainest elements, such
 * as the swap of two coordinates or the change of one sign.
 */
export async function smallClasses(group: Group, meter: Meter): Promise<Permutation[]> {
  const random = new Random();
  const randomElement = (): Permutation => group.moveAtRandom(identity(group.degree), random);
  const conjugators = Array.from({ length: 4 }, randomElement);
  const starts = [...group.generators, ...Array.from({ length: RANDOM_ELEMENTS }, randomElement)];
  const seen = new Set<number>();
  const classes: Permutation[][] = [];
  for (const start of starts) {
    const members = [involutionOf(start)];
    let isLarge = seen.has(hashOf(members[0]));
    const own = new Set([hashOf(members[0])]);
    for (let next = 0; next < members.length && !isLarge; next++) {
      for (const conjugator of conjugators) {
        const conjugate = new Int32Array(group.degree);
        for (let point = 0; point < group.degree; point++)
          conjugate[conjugator[point]] = conjugator[members[next][point]];
        const hash = hashOf(conjugate);
        if (own.has(hash)) continue;
        own.add(hash);
        isLarge ||= seen.has(hash) || members.push(conjugate) > MOST_MEMBERS;
      }
    }
    for (const hash of own) seen.add(hash);
    if (!isLarge) classes.push(members);
    meter.spend(30 * members.length * group.degree);
    if (meter.due) await meter.pause();
  }
  return classes
    .sort((a, b) => a.length - b.length)
    .flat()
    .slice(0, MOST_MEMBERS);
}

/** The power of the element that has order 2, or the element itself if there is none. */
function involutionOf(element: Permutation): Permutation {
  const cycles: number[][] = [];
  const isSeen = new Uint8Array(element.length);
  for (let first = 0; first < element.length; first++) {
    const cycle: number[] = [];
    for (let point = first; !isSeen[point]; point = element[point]) isSeen[(cycle[cycle.length] = point)] = 1;
    if (cycle.length > 0) cycles.push(cycle);
  }
  // That power turns by half the cycles whose length has the most factors of 2, and leaves the others.
  const twos = cycles.reduce((most, { length }) => Math.max(most, length & -length), 1);
  if (twos === 1) return element;
  const involution = identity(element.length);
  for (const cycle of cycles.filter(({ length }) => length % twos === 0))
    cycle.forEach((point, at) => (involution[point] = cycle[(at + cycle.length / 2) % cycle.length]));
  return involution;
}

/** Two elements with one hash only make a class look smaller. */
function hashOf(element: Permutation): number {
  let hash = 0;
  for (let point = 0; point < element.length; point++) hash = scramble(hash + element[point]);
  return hash;
}
