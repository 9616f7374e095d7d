import type { IndexSet } from '../incidence/index-sets';

/** What the walk knows of one face. */
export interface Layer {
  /** How many rays it has. The sets count them from 0. */
  readonly rays: number;
  /** First its faces that are finished, and then its facets that are still open. */
  readonly sets: readonly IndexSet[];
  readonly finished: number;
  /** For each set, the facet of the whole cone that cut it out. */
  readonly origins: readonly number[];
}

/** Hears of a face: it is the intersection of the cone's facets in `path`, one for each rank above its own. */
export type Visit = (rank: number, path: readonly number[]) => void;
