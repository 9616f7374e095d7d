import { Echelon } from '../linear/echelon';
import { isZero, negated, unitVector, type Vector } from '../linear/integers';
import type { Meter } from '../meter';
import { LinearProgram } from './linear-program';
import { restricted, spanOf } from './span';

/** Among so few, a linear program for each is quick, and leaves the earliest ones. */
const FEW_GENERATORS = 40;

/**
 * Of primitive vectors that generate a subspace as a cone, reports some that can all go. No further one can then.
 * Equations are mostly written as pairs of opposite rows, and those need no linear program.
 */
export async function findSurplus(
  generators: readonly Vector[],
  size: number,
  meter: Meter,
  onSurplus: (generator: number) => void,
): Promise<void> {
  if (generators.length <= FEW_GENERATORS) return dropLatest(generators, size, meter, onSurplus);
  const pairs = await independentPairs(generators, size, meter);
  const paired = new Set(pairs.flat());

  // In new coordinates, pair k is the two directions of axis k. The later columns are the space modulo all pairs.
  const count = pairs.length;
  const axes = new Echelon(count + size);
  await meter.map([...pairs.entries()], ([axis, [first]]) =>
    axes.add([...negated(unitVector(count, axis)), ...generators[first]]),
  );
  const pivots = new Set(axes.pivots);
  const beyond = [...Array(count + size).keys()].filter((column) => column >= count && !pivots.has(column));
  const others = new Map<number, Vector>();
  const drop = (generator: number): void => {
    others.delete(generator);
    onSurplus(generator);
  };
  const padding = new Array<bigint>(count).fill(0n);
  for (const [generator, vector] of generators.entries()) {
    if (paired.has(generator)) continue;
    const image = axes.reduce([...padding, ...vector]);
    if (isZero(image.slice(count))) onSurplus(generator);
    else others.set(generator, image);
    if (meter.due) await meter.pause();
  }
  const listed = [...others.keys()];
  const images = [...others.values()].map((image) => restricted(image, beyond));
  await dropLatest(images, beyond.length, meter, (position) => drop(listed[position]));

  // The others may add up to one half of a pair. Only the axes of pairs that have lost a half need be kept in view.
  const columns = [...beyond];
  const halves: Vector[] = [];
  for (let axis = count - 1; axis >= 0; axis--) {
    for (const side of [1, 0]) {
      const half = unitVector(count + size, axis).with(axis, side === 0 ? 1n : -1n);
      if (![...others.values()].some((image) => image[axis] * half[axis] > 0n)) continue;
      const view = [...columns, axis];
      const rest = [...others.values(), ...halves, negated(half)].map((vector) => restricted(vector, view));
      const { inside } = await new LinearProgram(rest, view.length, meter).decompose(restricted(half, view));
      if (meter.due) await meter.pause();
      if (!inside) continue;
      onSurplus(pairs[axis][side]);
      columns.push(axis);
      halves.push(negated(half));
      break;
    }
  }
}

/** The earliest pairs of opposite generators that span what all such pairs do. */
async function independentPairs(
  generators: readonly Vector[],
  size: number,
  meter: Meter,
): Promise<number[][]> {
  const span = new Echelon(size);
  const earliest = new Map<string, number>();
  const pairs: number[][] = [];
  for (const [generator, vector] of generators.entries()) {
    const key = vector.join();
    if (earliest.has(key)) continue;
    const opposite = earliest.get(negated(vector).join());
    earliest.set(key, generator);
    if (opposite !== undefined && span.add(vector)) pairs.push([opposite, generator]);
    if (meter.due) await meter.pause();
  }
  return pairs;
}

/** Asks of each generator, from the last, whether the rest give it. A subspace needs one more than its dimension. */
async function dropLatest(
  generators: readonly Vector[],
  size: number,
  meter: Meter,
  onSurplus: (generator: number) => void,
): Promise<void> {
  const { rank } = await spanOf(generators, size, meter);
  const program = new LinearProgram(generators, size, meter);
  const excluded = new Uint8Array(generators.length);
  let spare = generators.length - (rank > 0 ? rank + 1 : 0);
  for (let generator = generators.length - 1; generator >= 0 && spare > 0; generator--) {
    excluded[generator] = 1;
    if ((await program.decompose(generators[generator], excluded)).inside) {
      onSurplus(generator);
      spare--;
    } else excluded[generator] = 0;
    if (meter.due) await meter.pause();
  }
}
