import { endSearch } from './adjacency';
import { insert, remove, setWord } from './bits';
import { partitionByBuckets, putEdgeInBucket, putRayInBuckets, uncutRays } from './buckets';
import { beginTree } from './cluster';
import { OrderCode } from './codes';
import { charge, Cost } from './cost';
import { chooseDynamicRow } from './dynamic-order';
import { allocate, release } from './heap';
import { List } from './list';
import {
  allRays,
  appendCrossingEdge,
  appendEdge,
  appendRay,
  partitionByLists,
  removeNegativeRays,
} from './lists';
import { commonZeros, makeMembers, members, summariseZeros } from './members';
import { passesPlusPlus, plusPlusMask } from './plusplus';
import { NullSpace } from './rank';
import { crossingRay, Ray } from './ray';
import { state } from './state';
import { tree } from './tree';

// The lines in the loops of DDM and DDM.M1, section 2 of the paper. The loops themselves are in ../method.ts.
// A function named `begin…` opens a phase that threads share, and returns its number of tasks.

const MOST_EDGES_IN_A_TASK = 128;
/** The driver pauses only between tasks, and a new ray may be multiplied by every entry of A. */
const MOST_PRODUCTS_IN_A_TASK = 1 << 26;

/** U, once every row has been added. */
export function finalSkeleton(): List {
  return state.usesBuckets ? uncutRays() : allRays;
}

export function addRay(ray: Ray): void {
  if (state.usesBuckets) putRayInBuckets(ray);
  else appendRay(ray);
  state.peakRays = max(state.peakRays, ++state.rays);
  state.totalRays++;
  if (!ray.isEverCut) {
    state.finalRays++;
    for (let position = 0; position < ray.wordCount; position++)
      state.finalZeros += <f64>popcnt(ray.word(position));
  }
  if (ray.vector.limbs) state.longRays++;
}

export function addEdge(u: Ray, v: Ray): void {
  state.totalPairs++;
  charge(Cost.Pair, 1);
  if (!state.keepsEdges) appendCrossingEdge(u, v);
  else if (state.usesBuckets) putEdgeInBucket(u, v);
  else appendEdge(u, v);
}

/** Chooses a row outside K, and divides the rays into U₊, U₀ and U₋. */
export function chooseRow(): void {
  charge(Cost.Step, 1);
  state.zeroRays.discard();
  const row = (state.row = state.order == OrderCode.Fixed ? state.row + 1 : chooseDynamicRow());
  remove(state.pending, row);
  if (state.usesBuckets) partitionByBuckets(row);
  else partitionByLists(row);
  state.ties += state.zeroRays.length;
  const cutOff = state.negativeRays.length;
  state.isProperCut = cutOff > 0 && cutOff + state.zeroRays.length < state.rays;
}

export function beginCombining(): i32 {
  const edges = state.crossingEdges.length >> 1;
  state.newRays.resize(edges);
  return (edges + edgesInTask() - 1) / edgesInTask();
}

function edgesInTask(): i32 {
  return min(MOST_PRODUCTS_IN_A_TASK / max(state.rowCount * state.columns, 1) + 1, MOST_EDGES_IN_A_TASK);
}

/**
 * Makes a ray w of U± on each edge {u, v}. Where E₀ is not to gain {u,
 * w}, it clears u in the list of edges.
 */
export function combineEdges(task: i32): void {
  const edges = state.crossingEdges;
  const end = min((task + 1) * edgesInTask(), state.newRays.length);
  for (let index = task * edgesInTask(); index < end; index++) {
    const u = edges.at<Ray>(2 * index);
    const w = crossingRay(u, edges.at<Ray>(2 * index + 1));
    state.newRays.put(index, w);
    if (!state.keepsEdges || !passesPlusPlus(u, w)) edges.put(2 * index, 0);
  }
}

/** U ← U₊ ∪ U₀ ∪ U±, and E gains E₀. */
export function replaceRays(): void {
  const cutOff = state.negativeRays;
  if (cutOff.length > 0) insert(state.effective, state.row);
  if (cutOff.length > 0 && !state.isProperCut) shrinkToFace();
  if (!state.usesBuckets) removeNegativeRays();
  for (let index = 0; index < cutOff.length; index++) release(cutOff.at<usize>(index));
  state.rays -= cutOff.length;
  cutOff.discard();

  for (let index = 0; index < state.newRays.length; index++) {
    const w = state.newRays.at<Ray>(index);
    addRay(w);
    state.zeroRays.push(w);
    if (state.crossingEdges.at<usize>(2 * index)) addEdge(state.crossingEdges.at<Ray>(2 * index), w);
  }
  state.crossingEdges.discard();
}

/** The row is positive on no ray, so only U₀ is left, and the dimension falls. */
function shrinkToFace(): void {
  state.implicitEquations = summariseZeros(state.zeroRays);
  const equations = allocate((<u64>state.rowWords) << 3);
  for (let index = 0; index < state.rowWords; index++) setWord(equations, index, commonZeros(index));
  state.dimension = state.zeroRays.length > 0 ? NullSpace.create().solve(equations, 1).dimension : 0;
  release(equations);
}

/** DDM.M1 seeks E″, the adjacent pairs among the rays on the row: U₀ and U±. */
export function beginFacetSearch(): i32 {
  const rays = state.zeroRays;
  if (!mayPassPlusPlus(rays)) return 0;
  // A proper cut leaves a facet on the row. Any other face loses at most one dimension for each new equation.
  const equations = summariseZeros(rays) - state.implicitEquations;
  makeMembers(rays, state.dimension - (state.isProperCut ? 1 : equations));
  for (let index = 0; index < members.count; index++)
    members.at(index).skipMask = plusPlusMask(members.at(index).ray);
  return beginTree();
}

/** False if there is no pair, or if one bit is in every mask. */
function mayPassPlusPlus(rays: List): bool {
  let shared = u64.MAX_VALUE;
  for (let index = 0; index < rays.length && shared; index++) shared &= plusPlusMask(rays.at<Ray>(index));
  return rays.length > 1 && shared == 0;
}

/** DDM seeks the adjacent pairs from U₊ to U₋. Any ray of the cone may show that a pair is not adjacent. */
export function beginConeSearch(): i32 {
  if (!state.isProperCut) return 0;
  summariseZeros(allRays);
  makeMembers(allRays, state.dimension);
  for (let index = 0; index < members.count; index++) {
    const member = members.at(index);
    // Only the masks of opposite signs share no bit.
    member.skipMask = (<u64>(member.ray.side >= 0)) | ((<u64>(member.ray.side <= 0)) << 1);
  }
  return beginTree();
}

/**
 * Takes the pairs that a search found, in the order of its tasks, so
 * that no result depends on the threads.
 */
export function collectPairs(): void {
  for (let task = 0; task < tree.tasks.length; task++) {
    const pairs = tree.pairs.sibling(task);
    for (let index = 0; index < pairs.length; index += 2)
      addEdge(pairs.at<Ray>(index), pairs.at<Ray>(index + 1));
    state.adjacencyChecks += <f64>tree.checks.at<u32>(task);
  }
  endSearch();
}
