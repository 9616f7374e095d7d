import { PolyhedraError } from '../errors';
import type { Meter } from '../meter';
import { balancedColouring } from './finding/balance';
import { exactColouring } from './finding/colouring';
import { linearGroup } from './finding/linear-group';
import { isLinear, stretchOf, type Stretch } from './finding/proof';
import { evenScales } from './finding/rescale';
import { Search } from './finding/search';
import { placesIn, type Permutation } from './groups/permutations';
import { generatedGroup } from './groups/schreier-sims';
import type { ReducedCone, Vectors } from './reduced-cone';
import type { SymmetricFrame } from './rows/orbit-rays';

/** The kept rows of a cone, and a proved group of their symmetries. */
export interface SymmetricCone extends Vectors, SymmetricFrame {
  readonly reduced: ReducedCone;
}

/** A given generator is no symmetry. Both numbers count from 0. */
export class FalseSymmetryError extends PolyhedraError {
  constructor(
    readonly generator: number,
    readonly row: number,
  ) {
    super(
      'input',
      `Generator ${generator + 1} is not a symmetry: no change of coordinates moves row ${row + 1} ` +
        'as it does, together with the other rows.',
    );
  }
}

/** With all the linear symmetries that can be found. */
export async function withOwnGroup(reduced: ReducedCone, meter: Meter): Promise<SymmetricCone> {
  const vectors = await reduced.vectors(reduced.kept, meter);
  const { tableau, anchors } = vectors;
  const search = await Search.of(await exactColouring(tableau, anchors, meter), meter);
  const group = await linearGroup(tableau, search, meter, anchors);
  const asScaled = { ...vectors, reduced, group, isEven: true };
  // Scale can hide symmetry only between rows that are not yet known to be alike.
  if (group.pointOrbits.filter(([first]) => !anchors[first]).length < 2) return asScaled;

  const unit = reduced.isUnitRedundant ? reduced.unit : -1;
  const balanced = await balancedColouring(tableau, anchors, unit, meter);
  if (!balanced) return asScaled;
  const { generators } = await (
    await Search.of(balanced, meter)
  ).automorphisms(
    async (found) =>
      group.has(found) || typeof (await stretchOf(tableau, anchors, found, meter)) !== 'number',
    meter,
  );
  const further = generators.filter((generator) => !group.has(generator));
  if (further.length === 0) return asScaled;
  return withGenerators(reduced, vectors, [...group.generators, ...further], meter);
}

/**
 * With the group of the given generators, which are checked. Each lists the image of every inequality, or −1
 * for one that goes to an equation. `rowOf` turns an inequality's place into the row that an error names.
 */
export async function withGivenGroup(
  reduced: ReducedCone,
  given: readonly (readonly number[])[],
  rowOf: (place: number) => number,
  meter: Meter,
): Promise<SymmetricCone> {
  const { strict, kept, vectorOfPlace } = reduced;
  const { tableau, anchors } = await reduced.vectors(strict, meter);
  const indices = placesIn(strict, vectorOfPlace.length);
  for (const [generator, images] of given.entries()) {
    const permutation = Int32Array.from(strict, (place) => indices[images[place]] ?? -1);
    const lost = permutation.indexOf(-1);
    if (lost < 0 && permutation.every((image, row) => anchors[image] === anchors[row]))
      if (await isLinear(tableau, tableau, permutation, meter)) continue;
    const failing = lost >= 0 ? lost : await stretchOf(tableau, anchors, permutation, meter);
    if (typeof failing !== 'number') continue;
    // A row that the generator moves is the more helpful one to name, if the failing row is not written.
    const named =
      rowOf(strict[failing]) >= 0 ? failing : permutation.findIndex((image, row) => image !== row);
    throw new FalseSymmetryError(generator, rowOf(strict[named]));
  }
  const generators = given.map((images) => Int32Array.from(kept, (place) => vectorOfPlace[images[place]]));
  return withGenerators(reduced, await reduced.vectors(kept, meter), generators, meter);
}

/** The generators have been proved. The vectors are scaled to suit them. */
async function withGenerators(
  reduced: ReducedCone,
  vectors: Vectors,
  generators: readonly Permutation[],
  meter: Meter,
): Promise<SymmetricCone> {
  const { tableau, anchors } = vectors;
  const group = await generatedGroup(tableau.count, generators, { base: tableau.basis }, meter);
  if (await areLinear(vectors, generators, meter)) return { ...vectors, reduced, group, isEven: true };
  const stretches: Stretch[] = [];
  for (const generator of generators) {
    const stretch = await stretchOf(tableau, anchors, generator, meter);
    if (typeof stretch === 'number') throw new Error('A proved symmetry has failed its proof.');
    stretches.push(stretch);
  }
  const scaled = await reduced.vectors(reduced.kept, meter, evenScales(generators, stretches));
  return { ...scaled, reduced, group, isEven: await areLinear(scaled, generators, meter) };
}

async function areLinear(
  { tableau }: Vectors,
  generators: readonly Permutation[],
  meter: Meter,
): Promise<boolean> {
  for (const generator of generators) if (!(await isLinear(tableau, tableau, generator, meter))) return false;
  return true;
}
