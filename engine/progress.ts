/** How far some work has come. */
export interface RunPosition {
  /** What is being counted, as a plural noun: "rows", "simplices". */
  readonly unit: string;
  /** Fractional within a long step. */
  readonly done: number;
  readonly total: number;
  /** Rays held, while the double description method runs. */
  readonly rays?: number;
}

export interface Progress extends RunPosition {
  readonly seconds: number;
}
