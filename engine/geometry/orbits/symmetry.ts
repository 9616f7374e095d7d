import { Meter } from '../../meter';
import { homogenise } from '../../polyhedron/cone';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { PointOrbits, placesIn } from '../../symmetry/groups/permutations';
import { ReducedCone } from '../../symmetry/reduced-cone';
import { withGivenGroup, withOwnGroup, type SymmetricCone } from '../../symmetry/symmetric-cone';
import { PolyhedraError } from '../../errors';
import { rowCone } from '../row-cone';

export interface GroupOptions {
  /** Each lists the image of every row, from 0. They are checked, and take the place of the search for the group. */
  readonly generators?: readonly (readonly number[])[];
}

/** The symmetries of the rows that a polyhedron needs. */
export interface Symmetry {
  readonly order: bigint;
  /** The rows that are alike, from 0. Equations, lines and redundant rows are in none; a repeated row is with its twin. */
  readonly rowOrbits: number[][];
}

export async function symmetryOf(
  polyhedron: Polyhedron,
  run: Run,
  options: GroupOptions = {},
): Promise<Symmetry> {
  const cone = await symmetricCone(polyhedron, run, options);
  if (!cone) return { order: 1n, rowOrbits: [] };
  const { group, reduced } = cone;
  const orbits = new PointOrbits(group.degree, group.generators);
  const rowOrbits = new Map<number, number[]>();
  rowsOfPlaces(polyhedron).forEach((row, place) => {
    const vector = reduced.vectorOfPlace[place];
    if (row < 0 || vector < 0 || vector === reduced.unit) return;
    const least = orbits.leastWith(vector);
    if (!rowOrbits.get(least)?.push(row)) rowOrbits.set(least, [row]);
  });
  return { order: group.order, rowOrbits: [...rowOrbits.values()] };
}

/** Gives nothing for the empty set. */
export async function symmetricCone(
  polyhedron: Polyhedron,
  run: Run,
  { generators }: GroupOptions,
): Promise<SymmetricCone | undefined> {
  const count = polyhedron.rows.length;
  generators?.forEach((images, generator) => {
    if (images.length !== count || placesIn(images, count).includes(-1))
      throw new PolyhedraError(
        'input',
        `Generator ${generator + 1} is not a permutation of the ${count} rows.`,
      );
  });
  const meter = new Meter(run, 'rows', count);
  const reduced = await ReducedCone.of(homogenise(polyhedron), polyhedron.representation, meter);
  if (!reduced) return undefined;
  if (!generators) return withOwnGroup(reduced, meter);

  const rows = rowsOfPlaces(polyhedron);
  const linear = new Set(polyhedron.linearity);
  const places = placesIn(rows, count);
  // An implied row stays in place, and so does a point among the lines that goes to another of them.
  const stays = (row: number, images: readonly number[]): boolean =>
    row < 0 || (linear.has(row) && linear.has(images[row]));
  const given = generators.map((images) =>
    rows.map((row, place) => (stays(row, images) ? place : places[images[row]])),
  );
  return withGivenGroup(reduced, given, (place) => rows[place], meter);
}

/** Counts the written rows among some of the cone's vectors. */
export function incidenceCounter(
  polyhedron: Polyhedron,
  { reduced }: SymmetricCone,
): (vectors: Int32Array) => number {
  const implied = rowsOfPlaces(polyhedron)[0] < 0 ? reduced.vectorOfPlace[0] : -1;
  return (vectors) => vectors.length - Number(vectors.includes(implied));
}

/** For each inequality of the homogenised cone, its row, or −1 if it is implied. */
function rowsOfPlaces(polyhedron: Polyhedron): number[] {
  const { signed, first } = rowCone(polyhedron);
  return signed.map((generator) => generator - first);
}
