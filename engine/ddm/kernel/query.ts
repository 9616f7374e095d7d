import { lowestMember, wordOf } from './bits';
import { Member, members } from './members';
import { allocateCleared } from './heap';
import { List } from './list';

/** A question to the tree: which members have at least `needed` of these zeros? */
@unmanaged
export class Query {
  /** A copy of the first word of `zeros`, to keep the hottest loop in one cache line. */
  firstWord: u64;
  /** Members whose mask shares a bit with this may be skipped. */
  skipMask: u64;
  needed: i32;
  /** How many of the zeros a match may miss. */
  slack: i32;
  zeros: usize;
  /** The member that asks. A query for a witness also has the other end of its pair. */
  u: Member;
  v: Member;
  /** Where a leaf has the slice of each of the zeros. */
  offsets: List;
  matches: List;
  /** The candidates v for which no test has decided {u, v} yet. All queries of one u share the list. */
  undecided: List;

  /** Queries side by side, reached through `sibling`. */
  static createMany(count: i32): Query {
    const first = changetype<Query>(allocateCleared(<u64>count * offsetof<Query>()));
    const lists = List.createMany(2 * count);
    for (let index = 0; index < count; index++) {
      first.sibling(index).offsets = lists.sibling(2 * index);
      first.sibling(index).matches = lists.sibling(2 * index + 1);
    }
    return first;
  }

  @inline sibling(index: i32): Query {
    return changetype<Query>(changetype<usize>(this) + <usize>index * offsetof<Query>());
  }

  /** Makes this a query about the pair of v and another query's u. */
  @inline aboutPair(other: Query, v: Member): Query {
    this.u = other.u;
    this.v = v;
    this.undecided = other.undecided;
    return this;
  }

  @inline ask(zeros: usize, zeroCount: i32, needed: i32, skipMask: u64): void {
    this.zeros = zeros;
    this.firstWord = wordOf(zeros, 0);
    this.needed = needed;
    this.slack = zeroCount - needed;
    this.skipMask = skipMask;
    this.offsets.length = this.matches.length = 0;
  }

  /** Ends the search for this query: no node can have so many zeros. */
  @inline withdraw(): void {
    this.needed = i32.MAX_VALUE;
  }

  /** Their number is padded to a multiple of `group`, a power of two. */
  findSlices(group: i32): void {
    const words = members.words;
    const offsets = this.offsets;
    offsets.reserve(this.needed + this.slack + group);
    let length = 0;
    for (let index = 0; index < words; index++) {
      for (let rows = wordOf(this.zeros, index); rows; rows &= rows - 1)
        offsets.put(length++, lowestMember(index, rows) << 4);
    }
    // Pads with the extra slice that has every member, which rules out none.
    while (length & (group - 1) || length == 0) offsets.put(length++, words << 10);
    offsets.length = length;
  }
}
