import { PolyhedraError } from '../../errors';
import type { Vector } from '../../linear/integers';
import { Meter } from '../../meter';
import type { EngineOptions } from '../../options';
import type { Conversion } from '../../polyhedron/conversion';
import { convertExactly } from '../../polyhedron/convert-exactly';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { contactsOf } from '../incidence/contacts';
import { compareSets, intersection, sorted, transposed, type IndexSet } from '../incidence/index-sets';
import type { Visit } from './layer';
import { walkFaces } from './walk';

export interface Faces {
  /** -1 when the set is empty. */
  readonly dimension: number;
  /** How many faces have dimension 0, 1, …, up to the facets. A point has the one vertex. */
  readonly fVector: number[];
  /** The faces of the dimension that was asked for, each as indices of `generators`, in rising order. */
  readonly faces: number[][];
  /** The rows of a V-description, and then its origin if that is implied; or the conversion of an H-description. */
  readonly generators: readonly Vector[];
}

/** The homogenised set without its lines. Facets list rays, and `extreme` says which generator each ray is. */
interface Incidences {
  readonly generators: readonly Vector[];
  readonly extreme: readonly number[];
  readonly facets: readonly IndexSet[];
  readonly rank: number;
}

/** Counts the faces of each dimension, and lists those of one. */
export async function faces(
  polyhedron: Polyhedron,
  listed: number | undefined,
  options: EngineOptions,
  run: Run,
): Promise<Faces> {
  const conversion = await convertExactly(polyhedron, options, run);
  const { dimension } = conversion;
  if (dimension < 0) return { dimension, fVector: [], faces: [], generators: [] };
  if (listed !== undefined && listed > dimension)
    throw new PolyhedraError(
      'usage',
      `The set has dimension ${dimension}, so no face has dimension ${listed}.`,
    );

  const { generators, extreme, facets, rank } = await incidencesOf(polyhedron, conversion, run);
  const lines = dimension + 1 - rank;
  const fVector = dimension === 0 ? [1] : new Array<number>(dimension).fill(0);
  const found: IndexSet[] = listed === dimension ? [[...extreme.keys()]] : [];
  const atInfinity = [...extreme.keys()].filter((ray) => generators[extreme[ray]][0] === 0n);
  // The walk is quicker the fewer facets it starts from, and the polar polytope has the same faces upside down.
  const isPolar = atInfinity.length === 0 && extreme.length < facets.length;
  const sets = isPolar ? transposed(facets, extreme.length) : facets;
  const common = (indices: IndexSet, of: readonly IndexSet[]): IndexSet =>
    indices.map((index) => of[index]).reduce(intersection);

  const visit: Visit = (walked, path) => {
    const own = lines + (isPolar ? rank - walked : walked) - 1;
    fVector[own]++;
    if (own !== listed) return;
    const face = common(path.slice(0, rank - walked), sets);
    found.push(isPolar ? common(face, facets) : face);
  };
  // Faces at infinity are none of the set's, so they count as finished from the start.
  const rays = isPolar ? facets.length : extreme.length;
  const layer = { sets: [atInfinity, ...sets], origins: [-1, ...sets.keys()], finished: 1, rays };
  if (rank > 1)
    await walkFaces(layer, rank - 1, visit, new Meter(run, isPolar ? 'vertices' : 'facets', sets.length));
  const listing = found.map((face) => sorted(face.map((ray) => extreme[ray]))).sort(compareSets);
  return { dimension, fVector, faces: listing, generators };
}

async function incidencesOf(polyhedron: Polyhedron, conversion: Conversion, run: Run): Promise<Incidences> {
  const { cone, ofRays, ofGenerators, essential, rank } = await contactsOf(polyhedron, conversion, run);
  const { linearityCount, rowCount } = conversion;
  // For each essential input row, the rows of the conversion that it touches, without the linearity.
  const touched = essential.map((row) =>
    ofGenerators[row].filter((other) => other >= linearityCount).map((other) => other - linearityCount),
  );
  const isH = polyhedron.representation === 'H';
  const generators = isH
    ? conversion.toPolyhedron().rows
    : [...cone.generators.slice(cone.first), ...cone.generators.slice(0, cone.first)];
  const extreme = isH
    ? Array.from({ length: rowCount - linearityCount }, (_, ray) => linearityCount + ray)
    : essential.map((generator) => (generator - cone.first + generators.length) % generators.length);
  const facets = isH ? touched : transposed(touched, ofRays.length - linearityCount);
  const isFinite = (facet: IndexSet): boolean => facet.some((ray) => generators[extreme[ray]][0] !== 0n);
  return { generators, extreme, facets: facets.filter(isFinite), rank };
}
