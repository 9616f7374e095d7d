// One set from several: their intersection, their hull and their Minkowski sum.
import { PolyhedraError } from '../errors';
import { combine, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import type { EngineOptions } from '../options';
import { polygonInOrder } from '../polyhedron/boundary-order';
import { matchedTo, nameList, namesFrom, type Named } from '../polyhedron/names';
import type { Polyhedron, Representation } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { counted } from '../words';
import { describedBy, generatorsOf, type Generators } from './generators';
import { minimize } from './minimize';

export interface Combination {
  /** Minimal. */
  readonly polyhedron: Polyhedron;
  /** -1 when the set is empty. */
  readonly dimension: number;
}

export type Combiner = (
  sets: readonly Polyhedron[],
  options: EngineOptions,
  run: Run,
) => Promise<Combination>;

/** Most sums of two points are not vertices, so they are dropped whenever this many have gathered. */
const SUMS_AT_ONCE = 200_000;

export const intersection: Combiner = async (sets, options, run) => {
  const { space, descriptions } = await inCommonSpace(sets, 'H', options, run);
  const rowsWhere = (isLinear: boolean): Vector[] =>
    descriptions.flatMap(({ rows, linearity }) => {
      const linear = new Set(linearity);
      return rows.filter((_, row) => linear.has(row) === isLinear);
    });
  return finished(assembled(space, 'H', rowsWhere(true), rowsWhere(false)), options, run);
};

/** The smallest closed convex set that holds them all. */
export const hull: Combiner = async (sets, options, run) => {
  const { space, descriptions } = await inCommonSpace(sets, 'V', options, run);
  const all = descriptions.map(generatorsOf);
  const lines = all.flatMap((each) => each.lines);
  const others = all.flatMap((each) => [...each.points, ...each.rays]);
  return finished(assembled(space, 'V', lines, others), options, run);
};

export const minkowskiSum: Combiner = async (sets, options, run) => {
  const { space, descriptions } = await inCommonSpace(sets, 'V', options, run);
  const extreme = async (set: Polyhedron): Promise<Generators> =>
    generatorsOf((await minimize(set, run)).polyhedron);
  let sum = descriptions[0];
  for (const description of descriptions.slice(1)) {
    const [first, second] = [await extreme(sum), await extreme(description)];
    if (first.points.length * second.points.length === 0)
      return { polyhedron: assembled(space, 'V', [], []), dimension: -1 };
    const lines = [...first.lines, ...second.lines];
    const rays = [...first.rays, ...second.rays];
    const meter = new Meter(run, 'points', first.points.length);
    let points: Vector[] = [];
    let room = SUMS_AT_ONCE;
    for (const point of first.points) {
      for (const other of second.points) points.push(sumOfPoints(point, other));
      if (points.length > room) {
        points = [...(await extreme(assembled(space, 'V', lines, [...points, ...rays]))).points];
        room = 2 * points.length + SUMS_AT_ONCE;
      }
      meter.done++;
      if (meter.due) await meter.pause();
    }
    sum = assembled(space, 'V', lines, [...points, ...rays]);
  }
  return finished(sum, options, run);
};

function sumOfPoints(first: Vector, second: Vector): Vector {
  return combine(second[0], first, first[0], second.with(0, 0n));
}

/** The columns are those of the first set that has names. A set without names is taken by position. */
async function inCommonSpace(
  sets: readonly Polyhedron[],
  representation: Representation,
  options: EngineOptions,
  run: Run,
): Promise<{ space: Named; descriptions: Polyhedron[] }> {
  const leader = sets.find((set) => set.names) ?? sets[0];
  const space = { variables: leader.variables, ...namesFrom(leader) };
  const has = (set: Polyhedron, index = sets.indexOf(set)): string =>
    `set ${index + 1} has ${set.names ? `(${nameList(set.names)})` : counted(set.variables, 'variable')}`;
  const matched = sets.map((set, index) => {
    const reordered = set.variables === space.variables && matchedTo(space, set);
    if (reordered) return reordered;
    throw new PolyhedraError(
      'input',
      `The sets need the same variables, but ${has(leader)} and ${has(set, index)}.`,
    );
  });
  const descriptions: Polyhedron[] = [];
  for (const set of matched) descriptions.push(await describedBy(representation, set, options, run));
  return { space, descriptions };
}

function assembled(
  space: Named,
  representation: Representation,
  linear: readonly Vector[],
  others: readonly Vector[],
): Polyhedron {
  return { representation, ...space, rows: [...linear, ...others], linearity: [...linear.keys()] };
}

async function finished(set: Polyhedron, { order = 'auto' }: EngineOptions, run: Run): Promise<Combination> {
  const { polyhedron, dimension } = await minimize(set, run);
  const isOrdered = dimension === 2 && order === 'auto';
  return { polyhedron: isOrdered ? polygonInOrder(polyhedron) : polyhedron, dimension };
}
