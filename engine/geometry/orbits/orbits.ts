import type { Vector } from '../../linear/integers';
import type { Representation } from '../../polyhedron/polyhedron';

export interface Orbit {
  /** Its simplest row, in coprime integers, as a plain conversion would give it. */
  readonly row: Vector;
  readonly size: bigint;
  /** How many of the input's rows each of its rows touches, without the linearity, repeated and redundant rows. */
  readonly incidence: number;
}

/** The other description of a polyhedron, up to symmetry. */
export interface Orbits {
  readonly representation: Representation;
  readonly variables: number;
  /** Equations (H) or lines (V). They are in no orbit. */
  readonly linearity: readonly Vector[];
  /** Of the set itself; -1 when it is empty. */
  readonly dimension: number;
  readonly groupOrder: bigint;
  /** The sum of the orbits' sizes. */
  readonly total: bigint;
  /** False for the orbits so far of a search that has not ended. */
  readonly isComplete: boolean;
  readonly count: number;
  /** Points come before rays, and then the greatest incidence comes first. */
  orbit(index: number): Orbit;
  /** The linearity rows, and then every row of every orbit. */
  rows(): Iterable<Vector>;
  /** The same as lines of a file, in pieces that end at line ends. */
  rowText(): Iterable<Uint8Array>;
}
