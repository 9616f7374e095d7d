import { isSubset } from './bits';
import { discardTree, finishTree } from './cluster';
import { AdjacencyCode } from './codes';
import { charge, Cost } from './cost';
import { graphAdj } from './graph-adj';
import { allocate, clearBytes, release } from './heap';
import { List } from './list';
import { intersect, Member, members } from './members';
import { masksDecidePlusPlus, passesPlusPlus } from './plusplus';
import { Query } from './query';
import { NullSpace } from './rank';
import { writeCommonRows } from './ray';
import { findCandidates } from './search';
import { state } from './state';
import { LEAF_SIZE, Node, tree } from './tree';

// The search for adjacent pairs among the members, section 4 of the paper. Each leaf of the tree is a task.

/** One for each member of this thread's leaf. */
let queries = changetype<Query>(0);
/** Z(u) ∩ Z(v). */
let common: usize = 0;
let nullSpace = changetype<NullSpace>(0);

export function enterAdjacency(): void {
  queries = Query.createMany(LEAF_SIZE);
  for (let index = 0; index < LEAF_SIZE; index++) queries.sibling(index).undecided = List.create();
  common = allocate((<u64>state.rowWords) << 3);
  nullSpace = NullSpace.create();
}

export function beginTesting(): i32 {
  const leaves = finishTree();
  tree.pairs = List.createMany(leaves);
  tree.checks.resize(leaves);
  return leaves;
}

/** For each member u of a leaf: Proposition 3's count, then PlusPlus, then one of the three tests. */
export function searchFromLeaf(task: i32): void {
  const leaf = tree.tasks.at<Node>(task);
  const pairs = tree.pairs.sibling(task);
  findCandidates(leaf, queries);
  for (let index = 0; index < leaf.size; index++) applyPlusPlus(queries.sibling(index));
  let checks: u32 = 0;
  if (state.adjacency == AdjacencyCode.Graph) checks = graphAdj(queries, leaf.size, pairs);
  else {
    for (let index = 0; index < leaf.size; index++) {
      const query = queries.sibling(index);
      checks +=
        state.adjacency == AdjacencyCode.Algebraic
          ? algebraicTest(query, pairs)
          : combinatorialTest(query, pairs);
    }
  }
  charge(Cost.Check, checks);
  tree.checks.put(task, checks);
}

export function endSearch(): void {
  for (let task = 0; task < tree.tasks.length; task++) tree.pairs.sibling(task).discard();
  release(changetype<usize>(tree.pairs));
  discardTree();
}

/** The candidates that pass it, first by their masks and then one by one, become the undecided ones. */
function applyPlusPlus(query: Query): void {
  const candidates = query.matches;
  const undecided = query.undecided;
  const skipMask = query.skipMask;
  charge(Cost.Candidate, candidates.length);
  undecided.reserve(candidates.length);
  let length = 0;
  for (let position = 0; position < candidates.length; position++) {
    const v = candidates.at<Member>(position);
    undecided.put(length, v);
    length += <i32>((skipMask & v.skipMask) == 0);
  }
  undecided.length = length;
  if (masksDecidePlusPlus()) return;
  undecided.length = 0;
  for (let position = 0; position < length; position++) {
    const v = undecided.at<Member>(position);
    if (passesPlusPlus(query.u.ray, v.ray)) undecided.put(undecided.length++, v);
  }
}

// A test appends the rays of u's adjacent pairs to `pairs`, and returns how many checks it made.

/** Proposition 1: the common zeros have rank d − 2. */
function algebraicTest(query: Query, pairs: List): u32 {
  let checks: u32 = 0;
  for (let position = 0; position < query.undecided.length; position++) {
    const v = query.undecided.at<Member>(position);
    clearBytes(common, (<usize>state.rowWords) << 3);
    writeCommonRows(query.u.ray, v.ray, common);
    if (nullSpace.solve(common, 2).dimension == 2) pairs.pushPair(query.u.ray, v.ray);
    checks += nullSpace.products;
  }
  return checks;
}

/** Proposition 2: no third ray w is zero on all the common zeros. */
function combinatorialTest(query: Query, pairs: List): u32 {
  const u = query.u;
  let checks: u32 = 0;
  for (let position = 0; position < query.undecided.length; position++) {
    const v = query.undecided.at<Member>(position);
    intersect(u, v, common);
    let isAdjacent = true;
    for (let place = 0, w = tree.first; isAdjacent && place < members.count; place++, w = w.following(1)) {
      checks++;
      isAdjacent = !isSubset(common, w.zeros, members.words) || w == u || w == v;
    }
    if (isAdjacent) pairs.pushPair(u.ray, v.ray);
  }
  return checks;
}
