/** Another way to do the same work: the order `auto` in place of a named one, mplrs, or orbits in place of rows. */
export type Alternative = 'order' | 'mplrs' | 'orbits';

/** How far some work has come. */
export interface RunPosition {
  /** What is being counted, as a plural noun: "rows", "simplices". */
  readonly unit: string;
  /** Fractional within a long step. */
  readonly done: number;
  readonly total: number;
  /** Rays held, while the double description method runs. */
  readonly rays?: number;
  /** Where several methods race: the one that leads, whose position this is. */
  readonly method?: string;
  /** Further counts, each with its noun in the singular: 12 of "orbit". */
  readonly counts?: readonly { readonly noun: string; readonly count: number }[];
  /** What may end where this work cannot, for the advice when a limit stops it. */
  readonly alternatives?: readonly Alternative[];
}

export interface Progress extends RunPosition {
  readonly seconds: number;
}
