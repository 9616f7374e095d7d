/** What a run of the double description method did. */
export interface Statistics {
  /** Rays constructed over all steps: column 5 of the paper's Tables 1 and 2. */
  readonly totalRays: number;
  /** Adjacent pairs constructed over all steps: column 6. */
  readonly totalPairs: number;
  /** Of the rays constructed, those that needed big integers. */
  readonly longRays?: number;
  /** Elementary comparisons made by the adjacency test. */
  readonly adjacencyChecks: number;
  readonly peakRays: number;
  readonly seconds: number;
  /** The order that was used, never `auto`. */
  readonly order: string;
  /** The widest numbers that were needed, in words. */
  readonly arithmetic: string;
  readonly threads: number;
  /** What gave the answer, in words: "double description", "primal-dual". */
  readonly method?: string;
  /** The other methods and orders that ran, each with its counted work as a multiple of the winner's. */
  readonly losers?: readonly { readonly name: string; readonly cost: number }[];
  /** Set when another program did the work. It reports no counts, and its ranks are the `threads`. */
  readonly engine?: 'mplrs';
}
