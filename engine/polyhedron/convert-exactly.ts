import { exactOptions, type EngineOptions } from '../options';
import type { Run } from '../run';
import type { Conversion } from './conversion';
import { convert } from './convert';
import type { Polyhedron } from './polyhedron';

/** A conversion inside an exact operation: it never uses floating point. */
export function convertExactly(
  polyhedron: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<Conversion> {
  return convert(polyhedron, exactOptions(options), run);
}
