import type { Vector } from '../linear/integers';

/** H lists inequalities and equations; V lists points, rays and lines. */
export type Representation = 'H' | 'V';

/**
 * One description of a polyhedron, in whole numbers. A positive multiple of a row means the same.
 * The H-row `b a…` is b + a·x ≥ 0. The V-row `t v…` is the point v/t if t > 0, and a ray if t = 0.
 * A V-description with rays alone includes the origin; one with no rows is the empty set.
 */
export interface Polyhedron {
  readonly representation: Representation;
  /** Each row has one entry more than this. */
  readonly variables: number;
  /** One for each variable, none empty and no two alike. Without them the variables are x1, x2, … */
  readonly names?: readonly string[];
  readonly rows: readonly Vector[];
  /** The rows that are equations (H) or lines (V), counted from 0. */
  readonly linearity: readonly number[];
}
