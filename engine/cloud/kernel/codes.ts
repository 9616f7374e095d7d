// Shared with the driver.

/** What has become of a row. A fate from 0 up is the corner that the row repeats. */
export enum Fate {
  /** A corner now, or else strictly inside. */
  Inside = -1,
  /** Inside or on the boundary. */
  Touching = -2,
  /** Outside so far. */
  Open = -3,
  /** It takes no part, or the cone cannot take it in and stay acute. */
  Spared = -4,
}

export enum Counter {
  Made,
  MadeFlat,
  Peak,
  Settled,
  SetAside,
  Facets,
  LeadingFacets,
}

/** What the scanner may take as plain, because the matrix is known to have it. */
export enum Plain {
  Decimals = 1,
  Fractions = 2,
  Semicolons = 4,
  Commas = 8,
  DecimalCommas = 16,
}
