// What a set is called. A name says as much as its caller knows: the analysis has no vertices, a picture has all.

/** About a set that is not empty. */
export interface SetFacts {
  readonly dimension: number;
  /** The dimension of its lineality space. */
  readonly lines: number;
  readonly isBounded: boolean;
  readonly isCone: boolean;
}

/** From the counts of a minimal description. Those of facets do not tell whether the set is bounded. */
export function nameByCounts(isBounded: boolean | undefined): string {
  if (isBounded === undefined) return 'A polyhedron';
  return isBounded ? 'A bounded polyhedron' : 'An unbounded polyhedron';
}

/** In any dimension: "polytope", "acute cone". */
export function generalName({ dimension, lines, isBounded, isCone }: SetFacts, variables: number): string {
  if (dimension === 0) return 'point';
  if (isBounded) return 'polytope';
  if (lines === variables) return 'whole space';
  if (lines === dimension) return isCone ? 'linear subspace' : 'affine subspace';
  if (isCone) return lines === 0 ? 'acute cone' : 'cone with lines';
  return lines === 0 ? 'pointed unbounded polyhedron' : 'polyhedron with lines';
}

/** In up to three dimensions: "Triangle", "Wedge", "Half-plane". */
export function everydayName({ dimension, lines, isBounded, isCone }: SetFacts, facets: number): string {
  if (lines === dimension) return ['Point', 'Line', 'Plane', 'The whole space'][dimension];
  if (lines === dimension - 1) {
    return (isCone ? ['Half-line', 'Half-plane', 'Half-space'] : ['Segment', 'Strip', 'Slab'])[lines];
  }
  if (isCone) return dimension === 2 || lines > 0 ? 'Wedge' : 'Cone';
  if (!isBounded) return `Unbounded ${dimension === 2 ? 'polygon' : 'polyhedron'}`;
  if (dimension === 2) return facets === 3 ? 'Triangle' : 'Polygon';
  return 'Polytope';
}
