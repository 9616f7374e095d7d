import { scramble } from '../../random';
import type { Group } from './group';
import { identity } from './permutations';
import { SetOrbits } from './set-orbits';

/** A number for each point, which moves with it. The points with 0 are a set, and that decides the rest. */
export type Pattern = Uint8Array | Int32Array;

/** A larger orbit is cut into those of a subgroup. */
const MOST_ENTRIES_AT_ONCE = 1 << 24;

/**
 * The whole orbit of a pattern, whose size is known, in bounded memory. No two patterns of the orbit agree on all
 * the `deciding` points. Each pattern is a view that is good until the next.
 */
export function* membersOfOrbit(
  group: Group,
  first: Pattern,
  size: bigint,
  deciding: Int32Array,
): Generator<Pattern, void> {
  if (size === 1n || Number(size) * group.degree <= MOST_ENTRIES_AT_ONCE)
    return yield* breadthFirst(group, first, Number(size), deciding);
  const [level] = group.levels;
  const parts = new SetOrbits(group.pointStabiliser);
  const moved = first.slice();
  for (let place = 0; place < level.orbit.length; place++) {
    level.representative(place).forEach((image, point) => (moved[image] = first[point]));
    const known = parts.count;
    if (parts.add(Uint8Array.from(moved, (entry) => Number(entry === 0))) === known)
      yield* membersOfOrbit(parts.group, moved, parts.sizes[known], deciding);
  }
}

/** It takes one more generator whenever those so far give nothing new, and stops at the known size. */
function* breadthFirst(
  group: Group,
  first: Pattern,
  size: number,
  deciding: Int32Array,
): Generator<Pattern, void> {
  const { degree } = group;
  const patterns =
    first instanceof Uint8Array ? new Uint8Array(size * degree) : new Int32Array(size * degree);
  const factors = deciding.map((point) => scramble(point + 1) | 1);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * size)));
  let count = 0;

  /** Adds the pattern that has on each point what the one at `from` has on that point's source. */
  const add = (from: number, sources: Int32Array, decidingSources: Int32Array): boolean => {
    let hash = 0;
    for (let at = 0; at < factors.length; at++)
      hash = (hash + Math.imul(factors[at], patterns[from + decidingSources[at]])) | 0;
    let slot = scramble(hash) & (slots.length - 1);
    for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1)) {
      const start = (slots[slot] - 1) * degree;
      let at = 0;
      while (at < factors.length && patterns[start + deciding[at]] === patterns[from + decidingSources[at]])
        at++;
      if (at === factors.length) return false;
    }
    for (let point = 0; point < degree; point++)
      patterns[count * degree + point] = patterns[from + sources[point]];
    slots[slot] = ++count;
    return true;
  };

  patterns.set(first);
  add(0, identity(degree), deciding);
  yield first;
  const moves: { sources: Int32Array; decidingSources: Int32Array; done: number }[] = [];
  const unused = group.levels.flatMap((level) => level.generators).reverse();
  while (count < size) {
    let next = moves.find(({ done }) => done < count);
    if (!next) {
      const sources = unused.pop();
      if (!sources) throw new Error('An orbit is smaller than its count.');
      moves.push((next = { sources, decidingSources: deciding.map((point) => sources[point]), done: 0 }));
    }
    for (; next.done < count && count < size; next.done++) {
      if (add(next.done * degree, next.sources, next.decidingSources))
        yield patterns.subarray((count - 1) * degree, count * degree);
    }
  }
}
