import { END_OF_ADDRESSES } from './addresses';
import { enterAdjacency } from './adjacency';
import { packReduced } from './arithmetic';
import { insert } from './bits';
import { openBuckets } from './buckets';
import { enterClustering, openTree } from './cluster';
import { OrderCode } from './codes';
import { reportWork } from './cost';
import { openDynamicOrder } from './dynamic-order';
import { enterGraphAdj } from './graph-adj';
import { allocateCleared, clearBytes, enterHeap, limitHeap, openHeap, refreshMemory } from './heap';
import { List } from './list';
import { openLists } from './lists';
import { openMembers } from './members';
import { passesPlusPlus } from './plusplus';
import { enterPrinting } from './print';
import { enterRays, initialRay, Ray } from './ray';
import { appendRow, openRows } from './rows';
import { enterSearch } from './search';
import { state } from './state';
import { addEdge, addRay } from './step';
import { Vector } from './vector';
import { enterWorkspace, reducedEntry, reserveLimbs, result } from './workspace';

/**
 * Forgets any earlier problem. Then come `chooseVariant`, the rows with
 * the basis first, and the first rays.
 */
export function openProblem(columns: i32, rowCount: i32, mostBytes: f64): void {
  reportWork();
  clearBytes(0, END_OF_ADDRESSES);
  state.columns = columns;
  state.rowCount = rowCount;
  state.rowWords = (rowCount >> 6) + 1;
  openHeap();
  limitHeap(mostBytes);
  enterThread();
  state.pending = allocateCleared((<u64>state.rowWords) << 3);
  state.effective = allocateCleared((<u64>state.rowWords) << 3);
  state.basis = List.create();
  state.newRays = List.create();
  state.zeroRays = List.create();
  openRows();
  openMembers();
  openTree();
}

export function chooseVariant(
  order: i32,
  adjacency: i32,
  keepsEdges: bool,
  plusPlus: bool,
  keepsNonPositiveRows: bool,
  arithmetic: i32,
  tolerance: f64,
): void {
  state.order = order;
  state.adjacency = adjacency;
  state.keepsEdges = keepsEdges;
  state.plusPlus = keepsEdges && plusPlus;
  state.usesBuckets = state.plusPlus && order == OrderCode.Fixed;
  state.keepsNonPositiveRows = state.usesBuckets && keepsNonPositiveRows;
  state.arithmetic = arithmetic;
  state.tolerance = tolerance;
  if (state.usesBuckets) openBuckets();
  else openLists();
  if (order != OrderCode.Fixed) openDynamicOrder();
}

/** Gives a thread its own working memory. */
export function enterThread(): void {
  refreshMemory();
  enterHeap();
  enterWorkspace();
  enterRays();
  enterClustering();
  enterSearch();
  enterGraphAdj();
  enterAdjacency();
  enterPrinting();
}

// The driver hands over a vector as doubles at `shortInput`, or as big integers at `longInput`.

export function shortInput(): usize {
  return result.doubles;
}

export function longInput(column: i32, limbs: i32): usize {
  reserveLimbs(limbs);
  return changetype<usize>(reducedEntry(column));
}

export function acceptRow(isLong: bool): void {
  appendRow(acceptInput(isLong));
}

export function acceptBasisVector(isLong: bool): void {
  state.basis.push(acceptInput(isLong));
}

function acceptInput(isLong: bool): Vector {
  if (isLong) return packReduced().clone();
  result.limbs = 0;
  result.measure();
  return result.clone();
}

/** Before the loop, K is the basis. */
export function startFromBasis(): void {
  const rank = (state.dimension = state.basis.length);
  state.row = rank - 1;
  for (let row = 0; row < state.rowCount; row++) insert(row < rank ? state.effective : state.pending, row);
}

/** U is the skeleton of the basis, and in DDM.M1 every two of its rays are a pair of E. */
export function addInitialRay(index: i32): void {
  const rays = state.newRays;
  const u = initialRay(state.basis.at<Vector>(index), index, state.basis.length);
  addRay(u);
  for (let earlier = 0; earlier < index && state.keepsEdges; earlier++) {
    if (passesPlusPlus(u, rays.at<Ray>(earlier))) addEdge(u, rays.at<Ray>(earlier));
  }
  rays.push(u);
}
