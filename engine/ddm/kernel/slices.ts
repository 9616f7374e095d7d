import { Query } from './query';
import { Node } from './tree';

/** With more slack than this, counting bits member by member is quicker than using slices. */
export const MOST_SLACK_FOR_SLICES = 7;

/**
 * The bit-sliced count: matches a query against all the members of a leaf
 * at once, and returns a bit for each.
 */
@unmanaged
export class Slices {
  /** A constant slack lets the compiler drop the vectors that are not needed. */
  @inline static match(leaf: Node, query: Query): v128 {
    const slack = query.slack;
    if (slack == 0) return Slices.matchWithSlack(leaf, query, 0);
    if (slack == 1) return Slices.matchWithSlack(leaf, query, 1);
    if (slack == 2) return Slices.matchWithSlack(leaf, query, 2);
    if (slack == 3) return Slices.matchWithSlack(leaf, query, 3);
    if (slack == 4) return Slices.matchWithSlack(leaf, query, 4);
    if (slack == 5) return Slices.matchWithSlack(leaf, query, 5);
    if (slack == 6) return Slices.matchWithSlack(leaf, query, 6);
    return Slices.matchWithSlack(leaf, query, 7);
  }

  /** `missedN` holds the members that have missed at most N of the query's zeros so far. */
  @inline static matchWithSlack(leaf: Node, query: Query, slack: i32): v128 {
    const slices = leaf.slices;
    let missed0 = leaf.everyMember;
    let missed1 = missed0;
    let missed2 = missed0;
    let missed3 = missed0;
    let missed4 = missed0;
    let missed5 = missed0;
    let missed6 = missed0;
    let missed7 = missed0;
    let offset = query.offsets.items;
    const end = offset + ((<usize>query.offsets.length) << 2);
    do {
      const first = v128.load(slices + load<usize>(offset));
      const second = v128.load(slices + load<usize>(offset, 4));
      offset += 8;
      // The members that miss neither of the two rows, and those that miss at most one.
      const none = v128.and(first, second);
      const one = v128.or(first, second);
      if (slack > 6) missed7 = v128.or(Slices.advance(missed7, missed6, none, one), missed5);
      if (slack > 5) missed6 = v128.or(Slices.advance(missed6, missed5, none, one), missed4);
      if (slack > 4) missed5 = v128.or(Slices.advance(missed5, missed4, none, one), missed3);
      if (slack > 3) missed4 = v128.or(Slices.advance(missed4, missed3, none, one), missed2);
      if (slack > 2) missed3 = v128.or(Slices.advance(missed3, missed2, none, one), missed1);
      if (slack > 1) missed2 = v128.or(Slices.advance(missed2, missed1, none, one), missed0);
      if (slack > 0) missed1 = Slices.advance(missed1, missed0, none, one);
      missed0 = v128.and(missed0, none);
    } while (offset < end);
    if (slack > 3) return slack > 5 ? (slack > 6 ? missed7 : missed6) : slack > 4 ? missed5 : missed4;
    return slack > 1 ? (slack > 2 ? missed3 : missed2) : slack > 0 ? missed1 : missed0;
  }

  @inline static advance(same: v128, oneFewer: v128, none: v128, one: v128): v128 {
    return v128.or(v128.and(same, none), v128.and(oneFewer, one));
  }
}
