import { isSubset, setWord, wordOf } from './bits';
import { List } from './list';
import { intersect, Member, members } from './members';
import { Query } from './query';
import { findNeighbours, findWitnesses, MOST_QUERIES } from './search';

// Graph.Adj, section 4 of the paper. D is the neighbourhood of u in the graph G, and S the rays before u.
//
//   for each u ∈ U                                        `searchFromLeaf`, for a leaf of members at a time
//     D ← { v ≠ u : |Z(u) ∩ Z(v)| ≥ d − 2 }               `findCandidates`, into `query.matches`
//     for each v ∈ D \ S                                  `query.undecided`, after PlusPlus
//       if no w ∈ D \ {v} has Z(u) ∩ Z(v) ⊆ Z(w)          `graphAdj`
//         E ← E ∪ {{u, v}}                                `pairs`
//
// Such a w is a witness. The one difference from the paper is that D is never listed in full: `query.matches`
// leaves out S and the nodes that PlusPlus skips. So a witness is sought in three parts of D in turn.
// Each of the three returns how many checks it made.

/** Trying more members than this is slower than asking the tree. */
const MOST_MEMBERS_TO_TRY = 96;
/** With fewer undecided pairs, finding u's nearest neighbours costs more than it saves. */
const FEWEST_PAIRS_FOR_NEAREST = 8;

/** The witnesses that have been found for this thread's current u. */
let knownWitnesses = changetype<List>(0);
/** Queries for the tree, and room for a set of zeros for each. */
let treeQueries = changetype<Query>(0);
let zeroSets = changetype<List>(0);

export function enterGraphAdj(): void {
  knownWitnesses = List.create();
  treeQueries = Query.createMany(MOST_QUERIES);
  zeroSets = List.create();
}

/** Decides the pairs of each query's u, and appends the rays of the adjacent ones to `pairs`. */
export function graphAdj(queries: Query, count: i32, pairs: List): u32 {
  zeroSets.resize(MOST_QUERIES * members.words * 2);
  let checks = tryNearestNeighbours(queries, count);
  for (let index = 0; index < count; index++) checks += tryListedNeighbours(queries.sibling(index), pairs);
  return checks + tryAllNeighbours(queries, count, pairs);
}

/**
 * First, the neighbours that miss just one of u's zeros. Each is a witness
 * against every other ray that misses it.
 */
function tryNearestNeighbours(queries: Query, count: i32): u32 {
  let asked = 0;
  for (let index = 0; index < count; index++) {
    const query = queries.sibling(index);
    if (query.undecided.length < FEWEST_PAIRS_FOR_NEAREST) continue;
    const u = query.u;
    treeQueries
      .sibling(asked++)
      .aboutPair(query, u)
      .ask(u.zeros, u.zeroCount, u.zeroCount - 1, 0);
  }
  if (asked > 0) findNeighbours(treeQueries, asked);
  let checks: u32 = 0;
  for (let index = 0; index < asked; index++) {
    const query = treeQueries.sibling(index);
    checks += query.undecided.length;
    dropRefutedByNearest(query.u, query.matches, query.undecided);
  }
  return checks;
}

function dropRefutedByNearest(u: Member, nearest: List, undecided: List): void {
  const words = members.words;
  const missedByNearest = zeroSets.items;
  for (let index = 0; index < words; index++) {
    let onAll = u64.MAX_VALUE;
    for (let position = 0; position < nearest.length; position++)
      onAll &= wordOf(nearest.at<Member>(position).zeros, index);
    setWord(missedByNearest, index, ~onAll);
  }
  let kept = 0;
  for (let position = 0; position < undecided.length; position++) {
    const v = undecided.at<Member>(position);
    let misses: u64 = 0;
    let refuting: u64 = 0;
    for (let index = 0; index < words; index++) {
      const missed = wordOf(u.zeros, index) & ~wordOf(v.zeros, index);
      misses += popcnt(missed);
      refuting |= missed & wordOf(missedByNearest, index);
    }
    // A v that misses just one zero is itself among the nearest.
    undecided.put(kept, v);
    kept += (<i32>(misses < 2)) | (<i32>(refuting == 0));
  }
  undecided.length = kept;
}

/** Second, the part of D that is listed. A witness against one of u's pairs is tried first on the next. */
function tryListedNeighbours(query: Query, pairs: List): u32 {
  const u = query.u;
  const undecided = query.undecided;
  const common = zeroSets.items;
  let checks: u32 = 0;
  let kept = (knownWitnesses.length = 0);
  for (let position = 0; position < undecided.length; position++) {
    const v = undecided.at<Member>(position);
    // A ray's zeros have rank d − 1. If all but one are common, those have rank d − 2: Proposition 1 holds.
    if (intersect(u, v, common) + 1 >= min(u.zeroCount, v.zeroCount)) {
      pairs.pushPair(u.ray, v.ray);
      continue;
    }
    let place = findWitness(knownWitnesses, common, v);
    checks += checksToReach(place, knownWitnesses);
    if (place >= 0) continue;
    place = findWitness(query.matches, common, v);
    checks += checksToReach(place, query.matches);
    if (place < 0) undecided.put(kept++, v);
    else knownWitnesses.push(query.matches.at<Member>(place));
  }
  undecided.length = kept;
  return checks;
}

/** Returns its place, or −1. Tries the last members first: they have most zeros, or were witnesses last. */
function findWitness(neighbours: List, common: usize, v: Member): i32 {
  const firstWord = wordOf(common, 0);
  const end = max(neighbours.length - MOST_MEMBERS_TO_TRY, 0);
  for (let place = neighbours.length - 1; place >= end; place--) {
    const w = neighbours.at<Member>(place);
    if (!(firstWord & ~wordOf(w.zeros, 0)) && w != v && isSubset(common, w.zeros, members.words))
      return place;
  }
  return -1;
}

function checksToReach(place: i32, neighbours: List): u32 {
  return min(neighbours.length - place, MOST_MEMBERS_TO_TRY + 1);
}

/** Third, all of D, through the tree. A pair that has no witness there is adjacent, by Proposition 4. */
function tryAllNeighbours(queries: Query, count: i32, pairs: List): u32 {
  let checks: u32 = 0;
  for (let asked = takePairs(queries, count); asked > 0; asked = takePairs(queries, count)) {
    findWitnesses(treeQueries, asked);
    checks += asked;
    for (let index = 0; index < asked; index++) {
      const query = treeQueries.sibling(index);
      if (query.matches.length == 0) pairs.pushPair(query.u.ray, query.v.ray);
      else {
        checks += query.undecided.length;
        dropRefutedBy(query.matches.at<Member>(0), query.u, query.undecided);
      }
    }
  }
  return checks;
}

/**
 * Makes tree queries of a few undecided pairs of each u: only a few, as
 * their witnesses may refute the rest.
 */
function takePairs(queries: Query, count: i32): i32 {
  let asked = 0;
  for (let before = -1; asked > before && asked < MOST_QUERIES / 2;) {
    before = asked;
    for (let index = 0; index < count; index++) {
      const query = queries.sibling(index);
      if (query.undecided.length == 0) continue;
      const v = query.undecided.at<Member>(--query.undecided.length);
      const common = zeroSets.items + ((<usize>(asked * members.words)) << 3);
      const size = intersect(query.u, v, common);
      treeQueries.sibling(asked++).aboutPair(query, v).ask(common, size, size, 0);
    }
  }
  return asked;
}

function dropRefutedBy(w: Member, u: Member, undecided: List): void {
  let kept = 0;
  for (let position = 0; position < undecided.length; position++) {
    const v = undecided.at<Member>(position);
    let missed: u64 = 0;
    for (let index = 0; index < members.words; index++) {
      missed |= wordOf(u.zeros, index) & wordOf(v.zeros, index) & ~wordOf(w.zeros, index);
    }
    undecided.put(kept, v);
    kept += <i32>(missed != 0 || v == w);
  }
  undecided.length = kept;
}
