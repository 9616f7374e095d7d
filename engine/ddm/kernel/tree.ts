import { TREE_ADDRESS } from './addresses';
import { setWord, transpose, wordOf } from './bits';
import { Member, members } from './members';
import { allocate, allocateCleared, copyBytes, release } from './heap';
import { List } from './list';

/** Members in a leaf: one bit each in a 128-bit vector. */
export const LEAF_SIZE = 128;
/** Below this, going through a leaf's members is quicker than using its slices. */
const FEWEST_FOR_SLICES = 12;
/** Making them takes as long as matching so many pairs one by one. */
const PAIRS_TO_REPAY_SLICES = 1024;

/** A cluster of similar members, with enough about them for a search to skip them all. */
@unmanaged
export class Node {
  /** The bits that every member's mask has. */
  skipMask: u64;
  from: i32;
  to: i32;
  /** Both are absent in a leaf. */
  left: Node;
  right: Node;
  mostZeros: i32;
  /**
   * A leaf's bit slices: for each row, 128 bits for the members that are zero
   * on it. Then one slice of all members.
   */
  slices: usize;

  static create(from: i32, to: i32): Node {
    const node = changetype<Node>(allocate(offsetof<Node>() + ((<u64>members.words) << 4)));
    node.from = from;
    node.to = to;
    node.left = node.right = changetype<Node>(0);
    node.mostZeros = -1;
    node.slices = 0;
    return node;
  }

  /** Rows that vanish on some member. */
  @inline get onAny(): usize {
    return changetype<usize>(this) + offsetof<Node>();
  }

  /** Rows that vanish on every member. */
  @inline get onAll(): usize {
    return this.onAny + ((<usize>members.words) << 3);
  }

  @inline get isLeaf(): bool {
    return changetype<usize>(this.left) == 0;
  }

  @inline get size(): i32 {
    return this.to - this.from;
  }

  @inline get first(): Member {
    return tree.first.following(this.from);
  }

  @inline get everyMember(): v128 {
    return v128.load(this.slices + ((<usize>members.words) << 10));
  }

  /** Copies a leaf's members into place, and summarises them. */
  fillLeaf(): void {
    this.clearSummary();
    for (let position = this.from; position < this.to; position++) {
      const member = tree.order.at<Member>(position);
      copyBytes(changetype<usize>(tree.first.following(position)), changetype<usize>(member), Member.size());
      this.include(member.zeros, member.zeros, member.skipMask, member.zeroCount);
    }
    const isRepaid = <i64>this.size * members.count >= PAIRS_TO_REPAY_SLICES;
    if (tree.hasSlices && this.size >= FEWEST_FOR_SLICES && isRepaid) this.fillSlices();
  }

  /** Summarises this node and those below it that still lack a summary. */
  summarise(): void {
    if (this.mostZeros >= 0) return;
    this.clearSummary();
    this.includeChild(this.left);
    this.includeChild(this.right);
  }

  collectLeaves(leaves: List): void {
    if (this.isLeaf) leaves.push(this);
    else {
      this.left.collectLeaves(leaves);
      this.right.collectLeaves(leaves);
    }
  }

  discard(): void {
    if (!this.isLeaf) {
      this.left.discard();
      this.right.discard();
    }
    release(this.slices);
    release(changetype<usize>(this));
  }

  private includeChild(child: Node): void {
    child.summarise();
    this.include(child.onAny, child.onAll, child.skipMask, child.mostZeros);
  }

  private clearSummary(): void {
    this.skipMask = u64.MAX_VALUE;
    for (let index = 0; index < members.words; index++) {
      setWord(this.onAny, index, 0);
      setWord(this.onAll, index, u64.MAX_VALUE);
    }
  }

  @inline private include(onAny: usize, onAll: usize, skipMask: u64, zeroCount: i32): void {
    this.skipMask &= skipMask;
    this.mostZeros = max(this.mostZeros, zeroCount);
    for (let index = 0; index < members.words; index++) {
      setWord(this.onAny, index, wordOf(this.onAny, index) | wordOf(onAny, index));
      setWord(this.onAll, index, wordOf(this.onAll, index) & wordOf(onAll, index));
    }
  }

  private fillSlices(): void {
    const words = members.words;
    const size = this.size;
    const slices = (this.slices = allocateCleared(((<u64>words) << 10) + 16));
    for (let index = 0; index < words; index++) {
      if (wordOf(this.onAny, index) == 0) continue;
      const block = slices + ((<usize>index) << 10);
      for (let place = 0, member = this.first; place < size; place++, member = member.following(1)) {
        setWord(block, ((place & 63) << 1) | (place >> 6), wordOf(member.zeros, index));
      }
      transpose(block);
    }
    setWord(slices, words << 7, lowBits(size));
    setWord(slices, (words << 7) + 1, lowBits(size - 64));
  }
}

function lowBits(count: i32): u64 {
  return count <= 0 ? 0 : u64.MAX_VALUE >> (<u64>max(64 - count, 0));
}

/** The members of the face, clustered. Those with fewer zeros come first. */
@unmanaged
class Tree {
  root: Node;
  /** False if every member has too much slack to use slices, so that making them would be wasted. */
  hasSlices: bool;
  /** Copies of the members, in the order of the leaves. */
  first: Member;
  /** The members while they are being sorted, and room to sort them. */
  order: List;
  spare: List;
  /** Nodes for threads to cluster, and then the leaves for them to search from. */
  tasks: List;
  /** For each task of the search, a list of the rays of its adjacent pairs; and how many checks each made. */
  pairs: List;
  checks: List;
}

export const tree = changetype<Tree>(TREE_ADDRESS);
