// The library, `vscode-polyhedra/engine`. Whatever is exported here must keep working.

export { PolyhedraError, type FailureKind } from './errors';
export { fromArrays } from './library/arrays';
export {
  adjacency,
  convert,
  incidence,
  minimize,
  optimize,
  project,
  verify,
  volume,
} from './library/operations';
export { orbits, type OrbitOptions } from './library/orbits';
export { center, delaunay, faces, hull, intersect, sum, voronoi } from './library/questions';
export {
  check,
  exportTo,
  fromInequalities,
  generate,
  importFrom,
  parse,
  read,
  write,
  writeChunks,
  type ParseResult,
} from './library/text';

export type { ConvertOptions, EngineOptions } from './library/validate';
export type { Statistics } from './ddm/statistics';
export type { Rational } from './linear/rational';
export type { Finding } from './finding';
export type { Recipe } from './generate/families';
export type { Conversion } from './polyhedron/conversion';
export type { Incidence } from './geometry/incidence/incidence';
export type { Minimization } from './geometry/minimize';
export type { Optimum } from './geometry/optimize';
export type { Polyhedron } from './polyhedron/polyhedron';
export type { Projection } from './geometry/projection/project';
export type { Verdict } from './geometry/verify';
export type { Volume } from './geometry/volume/volume';
export type { RelativeVolume } from './geometry/volume/relative';
export type { Center } from './geometry/center';
export type { Combination } from './geometry/combine';
export type { Delaunay } from './geometry/diagrams/delaunay';
export type { Voronoi } from './geometry/diagrams/voronoi';
export type { Faces } from './geometry/faces/faces';
export type { Orbit, Orbits } from './geometry/orbits/orbits';
export type { Progress } from './progress';
export type { RunOptions } from './run';
