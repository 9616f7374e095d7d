import { isSubset, transposed, type IndexSet } from './index-sets';

/** Past this many members that may be missed, counting is quicker than the tree. */
const MOST_MISSES = 12;
const FEW_HOLDERS = 64;
const MOST_TREE_WORDS = 2 ** 24;

/**
 * Finds the sets of a family that share many members with a given set. Sparse families are searched by
 * counting along each member's list of holders. Dense ones have a tree with 32 branches at each node, and for
 * each member one word that says which branches hold it, so that all 32 are tested at once.
 */
export class OverlapIndex {
  private readonly holders: number[][];
  private readonly universe: number;
  private readonly counts: Int32Array;
  /** From the leaves up; a node's words are together, one for each member. */
  private readonly levels: Int32Array[] = [];
  /** Entry k has the branches that have missed at most k members. */
  private readonly survivors = new Int32Array(MOST_MISSES + 1);

  constructor(private readonly sets: readonly IndexSet[]) {
    const universe = (this.universe = sets.reduce((most, set) => Math.max(most, (set.at(-1) ?? 0) + 1), 0));
    this.holders = transposed(sets, universe);
    this.counts = new Int32Array(sets.length);
    if (sets.length < FEW_HOLDERS || (sets.length / 32) * universe > MOST_TREE_WORDS) return;
    for (let shift = 0; shift === 0 || sets.length > 2 ** shift; shift += 5) {
      const words = new Int32Array(Math.ceil(sets.length / 2 ** (shift + 5)) * universe);
      sets.forEach((set, index) => {
        const branch = index >> shift;
        for (const member of set) words[(branch >> 5) * universe + member] |= 1 << branch;
      });
      this.levels.push(words);
    }
  }

  /** The sets from `from` on that hold at least `least` of the members. */
  sharing(members: IndexSet, least: number, from: number): number[] {
    if (least <= 0) return [...this.sets.keys()].slice(from);
    const misses = members.length - least;
    const holdings = members.reduce((sum, member) => sum + this.holders[member].length, 0);
    return this.levels.length === 0 || misses > MOST_MISSES || holdings < FEW_HOLDERS * members.length
      ? this.byCounting(members, least, from)
      : this.byTree({ members, misses, from, enough: Infinity, found: [] });
  }

  /** Whether a set other than the two, which hold all the members, does so too. */
  hasThirdHolder(members: IndexSet, first: number, second: number): boolean {
    if (members.length === 0) return this.sets.length > 2;
    let rarest = this.holders[members[0]];
    for (const member of members)
      if (this.holders[member].length < rarest.length) rarest = this.holders[member];
    return this.levels.length === 0 || rarest.length < FEW_HOLDERS
      ? rarest.some((set) => set !== first && set !== second && isSubset(members, this.sets[set]))
      : this.byTree({ members, misses: 0, from: 0, enough: 3, found: [] }).length > 2;
  }

  private byTree(query: Query): number[] {
    this.search(this.levels.length - 1, 0, query);
    return query.found;
  }

  private byCounting(members: IndexSet, least: number, from: number): number[] {
    const { counts, holders } = this;
    const found: number[] = [];
    for (const member of members) {
      const sets = holders[member];
      for (let at = sets.length - 1; at >= 0 && sets[at] >= from; at--) {
        if (++counts[sets[at]] === least) found.push(sets[at]);
      }
    }
    for (const member of members) {
      const sets = holders[member];
      for (let at = sets.length - 1; at >= 0 && sets[at] >= from; at--) counts[sets[at]] = 0;
    }
    return found;
  }

  private search(level: number, node: number, query: Query): void {
    const { members, misses, found } = query;
    const { survivors } = this;
    const words = this.levels[level];
    const offset = node * this.universe;
    const skipped = (query.from >> (5 * level)) - 32 * node;
    if (skipped >= 32) return;
    const wanted = skipped > 0 ? -1 << skipped : -1;
    for (let missed = 0; missed <= misses; missed++) survivors[missed] = wanted;
    for (let at = 0; at < members.length; at++) {
      const word = words[offset + members[at]];
      if (word === -1) continue;
      for (let missed = misses; missed > 0; missed--) {
        survivors[missed] = (survivors[missed] & word) | survivors[missed - 1];
      }
      survivors[0] &= word;
      if (survivors[misses] === 0) return;
    }
    for (
      let branches = survivors[misses];
      branches !== 0 && found.length < query.enough;
      branches &= branches - 1
    ) {
      const branch = 32 * node + 31 - Math.clz32(branches & -branches);
      if (level === 0) found.push(branch);
      else this.search(level - 1, branch, query);
    }
  }
}

interface Query {
  readonly members: IndexSet;
  readonly misses: number;
  readonly from: number;
  readonly enough: number;
  readonly found: number[];
}
