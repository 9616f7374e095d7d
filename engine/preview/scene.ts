// A picture as plain data. The geometry is settled exactly; only the places to draw at are rounded.
import type { Representation } from '../polyhedron/polyhedron';

/** A position in the drawing, where the vertices lie within about 1 of the centre. Unused axes are 0. */
export type Place = readonly [number, number, number];

/** The drawing's coordinate u stands for the value (origin + u × unit) × 10^exponent. */
export interface Axis {
  /** The variable, counted from 0. */
  readonly variable: number;
  readonly name: string;
  /** A whole number, of any length. */
  readonly origin: string;
  readonly unit: number;
  readonly exponent: number;
}

/**
 * A dot has one place and a segment two. An arrow runs from its first place through its second for ever.
 * A polygon lists its corners in order. A lid is a polygon that closes an unbounded solid where it is cut off.
 * A boundary is a row's hyperplane: its place nearest the centre, and that plus the inward unit normal.
 */
export type Shape = 'dot' | 'segment' | 'arrow' | 'polygon' | 'lid' | 'boundary';

export interface Part {
  readonly shape: Shape;
  readonly places: readonly Place[];
  /** "Vertex", "Facet", "Redundant point". */
  readonly name: string;
  /** Exact, one to a line. */
  readonly values: readonly string[];
  /** Short, and so perhaps rounded. */
  readonly label?: string;
  /** The input rows, counted from 0, that are tight on the part (H) or lie in it (V). */
  readonly rows: readonly number[];
  /** It is no face of the set, as with a redundant row. */
  readonly faint?: boolean;
}

/** What a picture can show of a set's points, in place of the set. */
export type DiagramKind = 'delaunay' | 'voronoi';

export interface Scene {
  readonly representation: Representation;
  /** The names of all the variables, of which `axes` shows up to three. */
  readonly variables: readonly string[];
  readonly axes: readonly Axis[];
  /** Of what is shown; -1 when it is empty. */
  readonly dimension: number;
  /** "Polygon · 5 vertices · 5 edges" */
  readonly caption: string;
  /** What else one must know to read the picture rightly. */
  readonly notes: readonly string[];
  readonly parts: readonly Part[];
  /** The places that the view opens on, where that is not all of the parts. */
  readonly focus?: readonly Place[];
}
