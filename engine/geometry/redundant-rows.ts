import { Echelon } from '../linear/echelon';
import { isZero } from '../linear/integers';
import type { Meter } from '../meter';
import { findRedundant } from '../lp/redundancy';
import { findSurplus } from '../lp/surplus';
import { wholeSpaceGenerator } from './minimize';
import type { SplitRowCone } from './row-cone';

/**
 * For a set that is not empty, reports rows that can all be deleted with nothing else changed; no further
 * row can then go. Unlike `minimize`, it keeps both inequalities that make up an equation. `twin` is an
 * earlier row that says the same.
 */
export async function findRedundantRows(
  shape: SplitRowCone,
  meter: Meter,
  onRedundant: (row: number, twin?: number) => void,
): Promise<void> {
  const { generators, first, size, polyhedron } = shape;
  const isWholeSpace =
    polyhedron.representation === 'H' &&
    shape.lineality.rank === 0 &&
    shape.images.every((image) => isZero(image.slice(1)));
  const spared = isWholeSpace ? wholeSpaceGenerator(shape) : -1;
  const report = (generator: number, twin = -1): void => {
    if (generator >= first && generator !== spared)
      onRedundant(generator - first, twin >= first ? twin - first : undefined);
  };

  const declared = new Echelon(size);
  for (const line of shape.lines) {
    if (!declared.add(generators[line])) report(line);
    if (meter.due) await meter.pause();
  }
  await findRedundant(shape, meter, report, first);

  // Only rows of the lineality space can imply one that lies in it.
  const lines = new Set(shape.lines);
  const implicit = shape.inLineality.filter((generator) => !lines.has(generator));
  const images = await meter.map(implicit, (generator) => declared.reduce(generators[generator]));
  await findSurplus(images, size, meter, (position) => report(implicit[position]));
}
