import type { FloatFrame } from '../conditioning/float-frame';
import type { Vector } from '../linear/integers';
import { Meter } from '../meter';
import type { Run } from '../run';
import type { Statistics } from './statistics';

/** {x : Ax ≥ 0, Ex = 0}. It need not be acute or full-dimensional. */
export interface Cone {
  readonly columns: number;
  readonly inequalities: readonly Vector[];
  readonly equations: readonly Vector[];
  /** For progress: how many rows the user wrote. Default: the number of inequalities. */
  readonly writtenRows?: number;
  /** Which description of a polyhedron it was made from, if any. Symmetry is sought only in those. */
  readonly meaning?: 'H' | 'V';
  /** The coordinates in which floating point works. Default: the given ones. */
  readonly floatFrame?: FloatFrame;
}

/** For the work before the first step. */
export function setUpMeter({ writtenRows, inequalities }: Cone, run: Run): Meter {
  return new Meter(run, 'rows', writtenRows ?? inequalities.length);
}

/** The extreme rays of a cone, modulo its lines. */
export interface Skeleton {
  /** A basis of the lineality space, in reduced echelon form. */
  readonly lines: readonly Vector[];
  readonly rays: Rays;
  /** Of the whole cone, lines included. */
  readonly dimension: number;
  readonly statistics: Statistics;
  /** In floating point: how many digits an entry may need. */
  readonly digits?: number;
}

/** Rays in coprime integers. Those whose first entry is not zero come first. */
export interface Rays {
  readonly count: number;
  /** How many have a first entry that is not zero. */
  readonly leadingCount: number;
  /** Where (1, 0, …, 0) is, or -1. */
  readonly unitIndex: number;
  /** They are the edges of a polygon, and come round its boundary instead. `leadingCount` then says nothing. */
  readonly isInBoundaryOrder?: boolean;
  at(index: number): Vector;
  /** Z(u), as indices of the cone's inequalities in any order; absent when the rays are few. */
  readonly zeros?: (index: number) => number[];
  /**
   * A quick way to print many rays, one to a line; absent when they are few.
   * With `dehomogenise`, a ray is divided by its first entry unless that is zero.
   */
  text?(from: number, to: number, dehomogenise: boolean): Iterable<Uint8Array>;
}

export function listedRays(vectors: readonly Vector[]): Rays {
  const leading = vectors.filter((ray) => ray[0] !== 0n);
  const rays = [...leading, ...vectors.filter((ray) => ray[0] === 0n)];
  return {
    count: rays.length,
    leadingCount: leading.length,
    unitIndex: leading.findIndex((ray) => ray.every((entry, column) => (column ? entry === 0n : entry > 0n))),
    at: (index) => rays[index],
  };
}
