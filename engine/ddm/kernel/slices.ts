import { charge, Cost } from './cost';
import { members } from './members';
import { Query } from './query';
import { Node } from './tree';

// The bit-sliced count matches a query against all the members of a leaf at once, and gives a bit for each.
// The constant arguments of its inlined loops let the compiler drop the vectors that are not needed.

/** Up to here, a vector for each number of misses is quicker than a binary counter. */
const SMALL_SLACK = 2;
/** The widest counter has eight bits. */
const MOST_SLACK = 255;

/** Slices take time for each of the query's zeros, and plain counting for each word of each member. */
export function suitsSlices(leaf: Node, query: Query): bool {
  const slack = query.slack;
  if (!leaf.slices || slack > MOST_SLACK) return false;
  return slack <= SMALL_SLACK || 2 * (query.needed + slack) < leaf.size * (members.words + 1);
}

export function matchSlices(leaf: Node, query: Query): v128 {
  const slack = query.slack;
  charge(Cost.Slice, query.offsets.length * (min(slack, SMALL_SLACK + 1) + 2));
  if (slack == 0) return Slices.matchByLevels(leaf, query, 0);
  if (slack == 1) return Slices.matchByLevels(leaf, query, 1);
  if (slack == 2) return Slices.matchByLevels(leaf, query, 2);
  if (slack < 8) return Slices.matchByCounter(leaf, query, 3);
  return slack < 32 ? Slices.matchByCounter(leaf, query, 5) : Slices.matchByCounter(leaf, query, 8);
}

@unmanaged
class Slices {
  /** `missedN` holds the members that have missed at most N of the query's zeros so far. */
  @inline static matchByLevels(leaf: Node, query: Query, slack: i32): v128 {
    const slices = leaf.slices;
    let missed0 = leaf.everyMember;
    let missed1 = missed0;
    let missed2 = missed0;
    let offset = query.offsets.items;
    const end = offset + ((<usize>query.offsets.length) << 2);
    do {
      const first = v128.load(slices + load<usize>(offset));
      const second = v128.load(slices + load<usize>(offset, 4));
      offset += 8;
      // The members that miss neither of the two rows, and those that miss at most one.
      const none = v128.and(first, second);
      const one = v128.or(first, second);
      if (slack > 1) missed2 = v128.or(v128.or(v128.and(missed2, none), v128.and(missed1, one)), missed0);
      if (slack > 0) missed1 = v128.or(v128.and(missed1, none), v128.and(missed0, one));
      missed0 = v128.and(missed0, none);
    } while (offset < end);
    return slack > 1 ? missed2 : slack > 0 ? missed1 : missed0;
  }

  /**
   * Counts each member's misses in binary, with a vector for each digit, from a start at which one miss too
   * many overflows. Four rows at a time go through full adders into the two lowest digits. A slice has a 0
   * for a miss, so those digits and their carries are kept inverted too, which a full adder does not mind.
   */
  @inline static matchByCounter(leaf: Node, query: Query, digits: i32): v128 {
    const slices = leaf.slices;
    const slack = query.slack;
    let notOnes = Slices.digit(slack, 0);
    let notTwos = Slices.digit(slack, 1);
    let fours = Slices.digit(~slack, 2);
    let eights = Slices.digit(~slack, 3);
    let sixteens = Slices.digit(~slack, 4);
    let thirtyTwos = Slices.digit(~slack, 5);
    let sixtyFours = Slices.digit(~slack, 6);
    let highest = Slices.digit(~slack, 7);
    let overflowed = i32x4.splat(0);
    let offset = query.offsets.items;
    const end = offset + ((<usize>query.offsets.length) << 2);
    do {
      const first = v128.load(slices + load<usize>(offset));
      const second = v128.load(slices + load<usize>(offset, 4));
      const early = Slices.carry(first, second, notOnes);
      notOnes = v128.xor(v128.xor(first, second), notOnes);
      const third = v128.load(slices + load<usize>(offset, 8));
      const fourth = v128.load(slices + load<usize>(offset, 12));
      const late = Slices.carry(third, fourth, notOnes);
      notOnes = v128.xor(v128.xor(third, fourth), notOnes);
      offset += 16;
      let carry = v128.not(Slices.carry(early, late, notTwos));
      notTwos = v128.xor(v128.xor(early, late), notTwos);
      // A digit passes a carry on where it has just turned to 0.
      carry = v128.andnot(carry, (fours = v128.xor(fours, carry)));
      if (digits > 3) {
        carry = v128.andnot(carry, (eights = v128.xor(eights, carry)));
        carry = v128.andnot(carry, (sixteens = v128.xor(sixteens, carry)));
      }
      if (digits > 5) {
        carry = v128.andnot(carry, (thirtyTwos = v128.xor(thirtyTwos, carry)));
        carry = v128.andnot(carry, (sixtyFours = v128.xor(sixtyFours, carry)));
        carry = v128.andnot(carry, (highest = v128.xor(highest, carry)));
      }
      overflowed = v128.or(overflowed, carry);
    } while (offset < end);
    return v128.andnot(leaf.everyMember, overflowed);
  }

  /** One binary digit of a number, for every member. */
  @inline static digit(number: i32, place: i32): v128 {
    return i32x4.splat(-((number >> place) & 1));
  }

  /** Where at least two of the three have a 1. */
  @inline static carry(first: v128, second: v128, third: v128): v128 {
    return v128.or(v128.and(first, second), v128.and(v128.xor(first, second), third));
  }
}

/** The loops read a query's slices in groups of so many. */
export function slicesInGroup(query: Query): i32 {
  return query.slack <= SMALL_SLACK ? 2 : 4;
}
