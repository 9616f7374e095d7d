import { lowestMember, wordOf } from './bits';
import { charge, Cost } from './cost';
import { Member, members } from './members';
import { allocate, clearBytes, release } from './heap';
import { List } from './list';
import { LEAF_SIZE, Node, tree } from './tree';

// Builds the tree. The members are divided into classes by their number of zeros, and each class is split
// again and again on the bit that lets a search skip most.

/** How many members are read to choose the bit that splits a node. */
const SAMPLE_SIZE = 48;
/** Members with this many zeros beyond the needed ones, or more, count as equally degenerate. */
const MOST_SLACK = 63;
/** Half a leaf: smaller classes would leave most bits of the slices unused. */
const SMALLEST_CLASS = 64;
/** Fewer members are not worth handing to another thread. */
const SMALLEST_TASK = 1024;
const MASK_BITS = 64;

/** This thread's count of each bit in a sample. */
let frequencies = changetype<List>(0);

export function enterClustering(): void {
  frequencies = List.create();
}

export function openTree(): void {
  tree.order = List.create();
  tree.spare = List.create();
  tree.tasks = List.create();
  tree.checks = List.create();
}

/** Makes the top of the tree, and returns how many subtrees are left for `clusterSubtree`. */
export function beginTree(): i32 {
  const size = members.count;
  tree.first = changetype<Member>(allocate(<u64>size * Member.size()));
  tree.order.resize(size);
  tree.spare.resize(size);
  tree.tasks.length = 0;
  sortByZeroCount();
  tree.hasSlices = slackOf(tree.order.at<Member>(0)) < MOST_SLACK;
  tree.root = Node.create(0, size);
  const taskSize = max(size >> 3, SMALLEST_TASK);
  let rest = tree.root;
  for (let end = endOfClass(0); end < size; end = endOfClass(end)) {
    branch(rest, end);
    split(rest.left, taskSize);
    rest = rest.right;
  }
  split(rest, taskSize);
  return tree.tasks.length;
}

export function clusterSubtree(task: i32): void {
  const node = tree.tasks.at<Node>(task);
  split(node, 0);
  node.summarise();
}

/** Returns the number of leaves, which become the tasks. */
export function finishTree(): i32 {
  tree.root.summarise();
  tree.tasks.length = 0;
  tree.root.collectLeaves(tree.tasks);
  return tree.tasks.length;
}

export function discardTree(): void {
  tree.root.discard();
  release(changetype<usize>(tree.first));
}

function slackOf(member: Member): i32 {
  return min(max(member.zeroCount - members.neededZeros, 0), MOST_SLACK);
}

function sortByZeroCount(): void {
  const starts = clearedFrequencies(MOST_SLACK + 2);
  for (let index = 0; index < members.count; index++) increment(starts, slackOf(members.at(index)) + 1);
  for (let slack = 1; slack <= MOST_SLACK; slack++) {
    starts.put(slack, starts.at<i32>(slack) + starts.at<i32>(slack - 1));
  }
  for (let index = 0; index < members.count; index++) {
    const member = members.at(index);
    tree.order.put(increment(starts, slackOf(member)), member);
  }
}

/**
 * A class takes the next `SMALLEST_CLASS` members, and then all with up
 * to a quarter more slack than those.
 */
function endOfClass(from: i32): i32 {
  if (members.count <= LEAF_SIZE || from + SMALLEST_CLASS >= members.count) return members.count;
  const slack = slackOf(tree.order.at<Member>(from + SMALLEST_CLASS - 1));
  let end = from + SMALLEST_CLASS;
  for (let beyond = members.count; end < beyond;) {
    const middle = (end + beyond) >> 1;
    if (slackOf(tree.order.at<Member>(middle)) <= slack + (slack >> 2)) end = middle + 1;
    else beyond = middle;
  }
  return end;
}

function branch(node: Node, middle: i32): void {
  node.left = Node.create(node.from, middle);
  node.right = Node.create(middle, node.to);
}

/** Nodes of at most `taskSize` members are left as tasks. */
function split(node: Node, taskSize: i32): void {
  if (node.size <= taskSize) return tree.tasks.push(node);
  if (node.size <= LEAF_SIZE) return node.fillLeaf();
  let middle = partition(node, bestBit(node));
  // A lopsided split would make the tree deep.
  if (min(middle - node.from, node.to - middle) <= node.size >> 4) middle = (node.from + node.to) >> 1;
  branch(node, node.size <= 4 * LEAF_SIZE ? forFullLeaves(node, middle) : middle);
  split(node.left, taskSize);
  split(node.right, taskSize);
}

/** Moves a split that would cost an extra leaf: a scan takes as long for a half-empty one. */
function forFullLeaves(node: Node, middle: i32): i32 {
  const leaves = leavesFor(node.size);
  if (leavesFor(middle - node.from) + leavesFor(node.to - middle) == leaves) return middle;
  const full = (middle - node.from) / LEAF_SIZE;
  return full > 0 ? node.from + full * LEAF_SIZE : node.to - (leaves - 1) * LEAF_SIZE;
}

function leavesFor(members: i32): i32 {
  return (members + LEAF_SIZE - 1) / LEAF_SIZE;
}

/**
 * The bit that separates most pairs in a sample. A bit of the mask rules out the pairs that both have it,
 * and a zero counts against the pairs of which just one has it.
 */
function bestBit(node: Node): i32 {
  const counts = sampleBits(node);
  let best = 0;
  let bestScore = -1;
  for (let bit = 0; bit < counts.length; bit++) {
    const count = counts.at<i32>(bit);
    let score = count * (SAMPLE_SIZE - count);
    // The best score goes to a mask bit that all have, which splits nothing. So an eighth must lack it.
    if (bit < MASK_BITS) score = count * 8 > SAMPLE_SIZE * 7 ? 0 : count * count;
    if (score <= bestScore) continue;
    bestScore = score;
    best = bit;
  }
  return best;
}

/** Counts each bit in evenly spaced members. */
function sampleBits(node: Node): List {
  const counts = clearedFrequencies(MASK_BITS + (members.words << 6));
  const stride = node.size / SAMPLE_SIZE;
  for (let sample = 0; sample < SAMPLE_SIZE; sample++) {
    const member = tree.order.at<Member>(node.from + sample * stride);
    for (let index = 0; index <= members.words; index++) {
      for (let bits = wordOf(member.bits, index); bits; bits &= bits - 1) {
        increment(counts, lowestMember(index, bits));
      }
    }
  }
  return counts;
}

/** Moves the members with the bit to the end, and returns where they start. */
function partition(node: Node, bit: i32): i32 {
  charge(Cost.MemberSplit, node.size);
  const order = tree.order;
  const spare = tree.spare;
  let without = node.from;
  let moved = node.from;
  for (let position = node.from, end = node.to; position < end; position++) {
    const member = order.at<Member>(position);
    const has = (<i32>(wordOf(member.bits, bit >> 6) >> (<u64>bit))) & 1;
    // Writing to both sides spares a branch that nothing could predict.
    order.put(without, member);
    spare.put(moved, member);
    without += 1 - has;
    moved += has;
  }
  for (let position = node.from; position < moved; position++) {
    order.put(without + position - node.from, spare.at<Member>(position));
  }
  return without;
}

function clearedFrequencies(length: i32): List {
  frequencies.resize(length);
  clearBytes(frequencies.items, (<usize>length) << 2);
  return frequencies;
}

/** Returns the count before. */
function increment(counts: List, index: i32): i32 {
  const count = counts.at<i32>(index);
  counts.put(index, count + 1);
  return count;
}
