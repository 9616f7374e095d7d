import type { Orbits } from '../geometry/orbits/orbits';
import { CHECKPOINT_PARAMETERS, searchOrbits } from '../operations/orbit-search';
import type { Values } from '../parameters';
import { isListOf } from '../value-types';
import { polyhedronOf, type PolyhedronLike } from './conversions';
import { checkIsOptions, demand, exactRun, isWhole, type EngineOptions } from './validate';

export interface OrbitOptions extends EngineOptions, Values<typeof CHECKPOINT_PARAMETERS> {
  /** A group to use in place of all symmetries. Each generator lists the image of every row, and is checked. */
  readonly generators?: readonly (readonly number[])[];
}

/** The other description up to symmetry: one row for each orbit, and all rows on demand. */
export async function orbits(source: PolyhedronLike, options: OrbitOptions = {}): Promise<Orbits> {
  checkIsOptions(options);
  const { generators, ...others } = options;
  demand(
    isListOf(generators ?? [], (images) => isListOf(images, isWhole)),
    'generators must be an array of permutations, each an array of rows counted from 0.',
  );
  return searchOrbits(polyhedronOf(source), options, others, exactRun(others, CHECKPOINT_PARAMETERS));
}
