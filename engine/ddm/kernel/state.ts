import { STATE_ADDRESS } from './addresses';
import { Failure } from './codes';
import { List } from './list';

/** The problem, the chosen variant, and how far the method has come. */
@unmanaged
export class State {
  columns: i32;
  rowCount: i32;
  /** 64-bit words in a set of rows. */
  rowWords: i32;
  arithmetic: i32;
  adjacency: i32;
  order: i32;
  /** DDM.M1 keeps a set of edges; plain DDM looks for them in each step. */
  keepsEdges: bool;
  plusPlus: bool;
  /**
   * Whether U and E are stored as in buckets.ts, which needs PlusPlus and
   * a fixed order, or as in lists.ts.
   */
  usesBuckets: bool;
  /** See non-positive-rows.ts. */
  keepsNonPositiveRows: bool;
  tolerance: f64;

  /** The row being added. */
  row: i32;
  /** Whether that row has rays on both sides. */
  isProperCut: bool;
  /** The set of rows outside K: those that are still to be added. */
  pending: usize;
  /** The set of added rows that cut something off. The others are redundant, so no test counts them. */
  effective: usize;
  /** d: that of the current cone. */
  dimension: i32;
  /** How many effective rows vanish on the whole cone. */
  implicitEquations: i32;
  /** Vectors that span the space in which the method works. */
  basis: List;

  /** U₀ of this step, and then the new rays as well. */
  zeroRays: List;
  /** U₋ of this step. */
  negativeRays: List;
  /** The edges from U₊ to U₋, as pairs in that order. */
  crossingEdges: List;
  /** U±: one for each crossing edge. */
  newRays: List;
  /** The skeleton, at the end. Rays whose first entry is not zero come first. */
  answer: List;

  rays: i32;
  /** Rays that no row will cut off. */
  finalRays: i32;
  peakRays: i32;
  /** The sum over the final rays of how many rows, added or not, vanish on each. */
  finalZeros: f64;
  totalRays: f64;
  longRays: f64;
  /** The sum of |U₀| over the steps: 0 for rows in general position. */
  ties: f64;
  totalPairs: f64;
  adjacencyChecks: f64;
  failure: i32;
}

export const state = changetype<State>(STATE_ADDRESS);

/** Stops this thread. The driver catches the trap and reads the reason. */
export function fail(reason: Failure): void {
  state.failure = reason;
  unreachable();
}
