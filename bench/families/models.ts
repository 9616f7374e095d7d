import type { Polyhedron } from '../../engine/polyhedron/polyhedron';
import { box, hull, inequalities, listed, nonNegative, shuffled, subsets, sum, type Dice } from './parts';

// Polyhedra with random data, as models in optimisation, biology and geometry have them.

/** Each of so many needs is met by any of a few variables. */
export function covering(variables: number, needs: number, few: number, roll: Dice): Polyhedron {
  const pattern = listed(variables, (at) => Number(at < few));
  return inequalities([...nonNegative(variables), ...listed(needs, () => [-1, ...shuffled(pattern, roll)])]);
}

/** The polymatroid of a coverage function: a set of variables sums to at most the weight that it covers. */
export function submodular(variables: number, roll: Dice): Polyhedron {
  const items = listed(3 * variables, () => ({
    weight: roll(1, 9),
    coveredBy: listed(variables, () => roll(0, 3) === 0),
  }));
  const covered = (chosen: number[]): number =>
    sum(items.map(({ weight, coveredBy }) => (coveredBy.some((is, at) => is && chosen[at]) ? weight : 0)));
  const rows = subsets(variables).map((chosen) => [covered(chosen), ...chosen.map((is) => -is)]);
  return inequalities([...nonNegative(variables), ...rows.slice(1)]);
}

/** The unit box under a row that allows this share of all the weight. A negative share demands as much. */
export function knapsack(variables: number, share: number, roll: Dice): Polyhedron {
  const weights = listed(variables, () => roll(10, 99));
  const row = [Math.round(share * sum(weights)), ...weights.map((weight) => -Math.sign(share) * weight)];
  return inequalities([...box(variables), row]);
}

/** The plans that have the same supplies and demands as a random one. */
export function transport(sources: number, sinks: number, roll: Dice): Polyhedron {
  const plan = listed(sources * sinks, () => roll(1, 50));
  const total = (has: (cell: number) => boolean): number[] => [
    -sum(plan.filter((_, cell) => has(cell))),
    ...plan.map((_, cell) => Number(has(cell))),
  ];
  return inequalities(nonNegative(plan.length), [
    ...listed(sources, (source) => total((cell) => Math.floor(cell / sinks) === source)),
    ...listed(sinks, (sink) => total((cell) => cell % sinks === sink)),
  ]);
}

/** The steady states of a network whose reactions each touch up to four metabolites. */
export function fluxCone(metabolites: number, reactions: number, roll: Dice): Polyhedron {
  const columns = listed(reactions, () => {
    const sign = 2 * roll(0, 1) - 1;
    const touched = [sign, -sign, sign, -2].slice(0, [1, 2, 2, 2, 3, 3, 4][roll(0, 6)]);
    return shuffled(
      listed(metabolites, (at) => touched[at] ?? 0),
      roll,
    );
  });
  const balances = listed(metabolites, (metabolite) => [0, ...columns.map((column) => column[metabolite])]);
  return inequalities(nonNegative(reactions), balances);
}

/** Rows in general position, with entries of six digits. */
export function dense(variables: number, rows: number, roll: Dice): Polyhedron {
  const bellShaped = (): number => sum(listed(3, () => roll(-1e6, 1e6)));
  return inequalities(listed(rows, () => [1e6, ...listed(variables, bellShaped)]));
}

/** Some corners of a cube. */
export function zeroOne(variables: number, points: number, roll: Dice): Polyhedron {
  return hull(shuffled(subsets(variables), roll).slice(0, points));
}

/** Points on a plane curve, all of which are vertices. */
export function parabola(points: number): Polyhedron {
  return hull(listed(points, (t) => [t, t * t]));
}

/** A product of polygons, each cut from tangents of a parabola. */
export function polygons(count: number, sides: number): Polyhedron {
  const polygon = [...listed(sides - 1, (t) => [t * t, -2 * t, 1]), [sides * sides, 0, -1]];
  const inPlane = (plane: number): number[][] =>
    polygon.map(([constant, ...normal]) => [
      constant,
      ...listed(count, (other) => (other === plane ? normal : [0, 0])).flat(),
    ]);
  return inequalities(listed(count, inPlane).flat());
}

/** A cube of which one row leaves only the corner. */
export function dwarfedCube(variables: number): Polyhedron {
  return inequalities([...box(variables, 2), [3, ...listed(variables, () => -1)]]);
}
