import { Echelon } from '../../linear/echelon';
import { absolute, combine, dot, type Vector } from '../../linear/integers';
import type { Scanner } from '../text/scanner';
import type { Item } from './items';

/**
 * The generators of a simplicial cone, with its vertex moved so that each open facet λ(x) ≥ 0, in coprime
 * integers, becomes λ(x) ≥ 1. Facet i is the one that ray i leaves.
 */
export function withOpenFacets(
  generators: readonly Vector[],
  { matrix: [isOpen], start }: Item,
  scanner: Scanner,
): Vector[] {
  const rays = generators.filter((row) => row[0] === 0n);
  const [vertex] = generators.filter((row) => row[0] !== 0n);
  const width = vertex.length;
  if (generators.length !== width || rays.length !== width - 1 || new Echelon(width, generators).rank < width)
    scanner.fail(
      '"open_facets" is read only for a simplicial cone of full dimension, with one vertex at most.',
      start,
    );
  let moved = vertex;
  for (const [index, ray] of rays.entries()) {
    if (isOpen[index].numerator === 0n) continue;
    const [facet] = new Echelon(width, [vertex, ...rays.toSpliced(index, 1)]).nullSpace();
    moved = combine(absolute(dot(facet, ray)), moved, moved[0], ray);
  }
  return [moved, ...rays];
}
