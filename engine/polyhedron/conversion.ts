import type { Statistics } from '../ddm/statistics';
import type { Vector } from '../linear/integers';
import type { Polyhedron, Representation } from './polyhedron';

/**
 * The other description of a polyhedron, minimal. Its rows stay packed until they are asked for,
 * because there may be millions. Linearity rows come first.
 */
export interface Conversion {
  readonly representation: Representation;
  readonly variables: number;
  /** Those of the source's variables, if it has any. */
  readonly names?: readonly string[];
  readonly rowCount: number;
  /** Equations (H) or lines (V). */
  readonly linearityCount: number;
  /** Rows that are points; 0 for H. */
  readonly pointCount: number;
  /** Of the set itself; -1 when it is empty. */
  readonly dimension: number;
  /** In H, its one row is then 1 ≥ 0, which is not a facet. */
  readonly isWholeSpace: boolean;
  /** Set when floating point was asked for: the rows are then approximate. */
  readonly tolerance?: number;
  /** In floating point: how many digits an entry may need. */
  readonly digits?: number;
  readonly statistics: Statistics;
  /** In coprime integers, counted from 0. */
  row(index: number): Vector;
  toPolyhedron(): Polyhedron;
  /** The rows as lines of a file, in pieces that end at line ends. */
  rowText(): Iterable<Uint8Array>;
}
