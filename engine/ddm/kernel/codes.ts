// Numbers that the kernel and its driver agree on. Both compilers read this file.

export enum ArithmeticCode {
  Exact,
  BigInteger,
  Float,
}

export enum AdjacencyCode {
  Graph,
  Combinatorial,
  Algebraic,
}

/** How the next row is chosen. For a fixed order the driver has sorted the rows. */
export enum OrderCode {
  Fixed,
  MinCutoff,
  MaxCutoff,
  MinPairs,
  MaxPairs,
}

/** The work that threads share. */
export enum Phase {
  Combine,
  Cluster,
  Search,
  Print,
}

/** Why the kernel stopped with a trap. */
export enum Failure {
  None,
  OutOfMemory,
  Inconsistent,
}

export enum Counter {
  Rays,
  FinalRays,
  FinalZeros,
  PeakRays,
  TotalRays,
  LongRays,
  Ties,
  TotalPairs,
  AdjacencyChecks,
  Work,
  Dimension,
}
