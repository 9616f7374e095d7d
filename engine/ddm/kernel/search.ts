import { countCommon, haveInCommon, isSubset, wordOf } from './bits';
import { charge, Cost } from './cost';
import { matchSlices, slicesInGroup, suitsSlices } from './slices';
import { Member, members } from './members';
import { allocate } from './heap';
import { Query } from './query';
import { Node, tree } from './tree';

// Many queries go down the tree together, so each node is read once for all of them.

export const MOST_QUERIES = 256;
/**
 * A split leaves at most 15/16 of the members on one side. So 2²⁸ members
 * need 300 levels, below at most 64 classes.
 */
const DEEPEST_TREE = 400;
/** Sets that are longer have many zeros, and so soon show enough in common. */
const WORDS_USUALLY_READ = 8;

enum Goal {
  Candidates,
  Neighbours,
  Witnesses,
}

/** For each depth, the queries that may have a match in the node at that depth. */
let stack: usize = 0;
// The terms of this thread's search, which `search` sets. It skips the nodes that end before `firstPosition`,
// those whose mask meets `sharedMask`, and those in which no member has `fewestZeros`.
let goal = Goal.Candidates;
let firstPosition = 0;
let sharedMask: u64 = 0;
let fewestZeros = 0;

export function enterSearch(): void {
  stack = allocate(DEEPEST_TREE * MOST_QUERIES * 4);
}

/**
 * Proposition 3: for each member u of a leaf, the later members v with |Z(u) ∩ Z(v)| ≥ d − 2.
 * So each pair is found once, and from the end with fewer zeros, whose query has less slack.
 */
export function findCandidates(leaf: Node, queries: Query): void {
  for (let index = 0; index < leaf.size; index++) {
    const query = queries.sibling(index);
    const u = (query.u = leaf.first.following(index));
    query.ask(u.zeros, u.zeroCount, members.neededZeros, u.skipMask);
  }
  search(Goal.Candidates, queries, leaf.size, leaf.from, leaf.skipMask, 0);
}

/** For each query, all its matches but u. */
export function findNeighbours(queries: Query, count: i32): void {
  search(Goal.Neighbours, queries, count, 0, 0, 0);
}

/** For each query, one member other than its u and v that has all its zeros, if there is any. */
export function findWitnesses(queries: Query, count: i32): void {
  // A witness lies with u and v in the face where their common zeros vanish. A face with three extreme rays
  // has dimension 3 or more, so it takes at least two more rows to single out the witness. It therefore has
  // two zeros beyond the common ones, of which there are `neededZeros` or more.
  search(Goal.Witnesses, queries, count, 0, 0, members.neededZeros + 2);
}

function search(sought: Goal, queries: Query, count: i32, from: i32, mask: u64, zeros: i32): void {
  goal = sought;
  firstPosition = from;
  sharedMask = mask;
  fewestZeros = zeros;
  for (let index = 0; index < count; index++)
    store<Query>(stack + ((<usize>index) << 2), queries.sibling(index));
  descend(tree.root, stack, stack + ((<usize>count) << 2));
}

/** The queries from `start` to `end` visit the node. */
function descend(node: Node, start: usize, end: usize): void {
  if (node.to <= firstPosition || node.skipMask & sharedMask || node.mostZeros < fewestZeros) return;
  charge(
    Cost.NodeVisit,
    <i64>((end - start) >> 2) * (members.words == 1 ? 1 : min(members.words, WORDS_USUALLY_READ) + 2),
  );
  const last = members.words == 1 ? admitByWord(node, start, end) : admitBySet(node, start, end);
  if (last == end) return;
  if (node.isLeaf) return scanLeaf(node, end, last);
  descend(node.left, end, last);
  descend(node.right, end, last);
}

/** Appends, after `end`, the queries that may have a match in the node; returns where they end. */
function admitBySet(node: Node, start: usize, end: usize): usize {
  const words = members.words;
  // No member of the node has more zeros than this beyond those that they all have.
  const ownZeros = node.mostZeros - countCommon(node.onAll, node.onAll, words);
  let last = end;
  for (let item = start; item < end; item += 4) {
    const query = load<Query>(item);
    const needed = query.needed;
    if (query.skipMask & node.skipMask || !haveInCommon(query.zeros, node.onAny, words, needed)) continue;
    if (ownZeros < needed && countCommon(query.zeros, node.onAll, words) + ownZeros < needed) continue;
    store<Query>(last, query);
    last += 4;
  }
  return last;
}

/** `admitBySet` for at most 64 rows, without a branch. */
function admitByWord(node: Node, start: usize, end: usize): usize {
  const onAny = wordOf(node.onAny, 0);
  const onAll = wordOf(node.onAll, 0);
  const skipMask = node.skipMask;
  const ownZeros = <i64>node.mostZeros - <i64>popcnt(onAll);
  let last = end;
  for (let item = start; item < end; item += 4) {
    const query = load<Query>(item);
    const zeros = query.firstWord;
    const needed = <i64>query.needed;
    const shortfalls =
      (<i64>popcnt(zeros & onAny) - needed) |
      (<i64>popcnt(zeros & onAll) + ownZeros - needed) |
      -(<i64>popcnt(query.skipMask & skipMask));
    store<Query>(last, query);
    last += (<usize>((<u64>~shortfalls) >> 63)) << 2;
  }
  return last;
}

function scanLeaf(leaf: Node, start: usize, end: usize): void {
  for (let item = start; item < end; item += 4) {
    const query = load<Query>(item);
    if (!suitsSlices(leaf, query)) {
      scanMembers(leaf, query);
      continue;
    }
    if (query.offsets.length == 0) query.findSlices(slicesInGroup(query));
    const matches = matchSlices(leaf, query);
    if (v128.any_true(matches)) addMatches(query, leaf.first, matches);
  }
}

function scanMembers(leaf: Node, query: Query): void {
  const words = members.words;
  const stride = Member.size();
  const needed = query.needed;
  const firstWord = query.firstWord;
  const end = changetype<usize>(leaf.first.following(leaf.size));
  let address = changetype<usize>(leaf.first);
  if (goal == Goal.Candidates) address = max(address, changetype<usize>(query.u) + stride);
  charge(Cost.WordScan, <i64>leaf.size * (query.slack == 0 ? 1 : min(words, WORDS_USUALLY_READ)));
  for (; address < end; address += stride) {
    const other = changetype<Member>(address).zeros;
    let isMatch: bool;
    if (words == 1) isMatch = <i32>popcnt(firstWord & load<u64>(other)) >= needed;
    else if (query.slack == 0) isMatch = isSubset(query.zeros, other, words);
    else isMatch = haveInCommon(query.zeros, other, words, needed);
    if (isMatch) addMatch(query, changetype<Member>(address));
  }
}

function addMatches(query: Query, first: Member, matches: v128): void {
  for (let places: u64 = i64x2.extract_lane(matches, 0); places; places &= places - 1) {
    addMatch(query, first.following(<i32>ctz(places)));
  }
  for (let places: u64 = i64x2.extract_lane(matches, 1); places; places &= places - 1) {
    addMatch(query, first.following(64 + <i32>ctz(places)));
  }
}

function addMatch(query: Query, member: Member): void {
  if (goal == Goal.Candidates) {
    if (changetype<usize>(member) > changetype<usize>(query.u)) query.matches.push(member);
  } else if (member != query.u && member != query.v) {
    query.matches.push(member);
    if (goal == Goal.Witnesses) query.withdraw();
  }
}
