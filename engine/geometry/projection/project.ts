import type { EngineOptions } from '../../options';
import { PolyhedraError } from '../../errors';
import { Echelon } from '../../linear/echelon';
import { compareLexicographically, isZero, negated, unitVector, type Vector } from '../../linear/integers';
import { Meter } from '../../meter';
import { restricted } from '../../lp/span';
import { polygonInOrder } from '../../polyhedron/boundary-order';
import { conditioned } from '../../polyhedron/conditioned';
import { nameAt, namesFrom, type Named } from '../../polyhedron/names';
import type { Run } from '../../run';
import { race } from '../../strategy/race';
import { counted } from '../../words';
import { fourierMotzkin } from './fourier-motzkin';
import { minimize } from '../minimize';
import { splitRowCone } from '../row-cone';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { imageHull } from './image-hull';

/** From this dimension of the image on, the hull is no better bet than an elimination whose rows multiply. */
const HIGH_DIMENSION = 16;
/** Times the cube of the image's dimension: about what the hull's first conversions cost. */
const HULL_FEE = 1e4;

/** Variables count from 0. Those in `keep` come out in the order given. */
export type VariableChoice = { readonly keep: readonly number[] } | { readonly eliminate: readonly number[] };

export interface Projection {
  /** Minimal, and in the input's representation. */
  readonly polyhedron: Polyhedron;
  /** The input variable that each variable of the result is. */
  readonly kept: number[];
  /** -1 when the set is empty. */
  readonly dimension: number;
}

/** The image of the set under dropping some variables. */
export async function project(
  { names, ...unnamed }: Polyhedron,
  variables: VariableChoice,
  options: EngineOptions,
  run: Run,
): Promise<Projection> {
  const kept = keptVariables({ ...unnamed, names }, variables);
  const { polyhedron, dimension } = await projectOnto(unnamed, kept, options, run);
  const isOrdered = dimension === 2 && (options.order ?? 'auto') === 'auto';
  const named = { ...polyhedron, ...namesFrom({ names: names && kept.map((variable) => names[variable]) }) };
  return { polyhedron: isOrdered ? polygonInOrder(named) : named, kept, dimension };
}

async function projectOnto(
  polyhedron: Polyhedron,
  kept: readonly number[],
  options: EngineOptions,
  run: Run,
): Promise<Omit<Projection, 'kept'>> {
  const withVariables = (order: readonly number[]): Polyhedron => {
    const columns = [0, ...order.map((variable) => variable + 1)];
    return {
      ...polyhedron,
      variables: order.length,
      rows: polyhedron.rows.map((row) => restricted(row, columns)),
    };
  };
  if (polyhedron.representation === 'V') {
    const minimal = await minimize(withVariables(kept), run);
    return { polyhedron: minimal.polyhedron, dimension: minimal.dimension };
  }
  const dropped = [...Array(polyhedron.variables).keys()].filter((variable) => !kept.includes(variable));
  return projectInequalities(withVariables([...kept, ...dropped]), kept.length, options, run);
}

function keptVariables({ variables: count, names }: Named, choice: VariableChoice): number[] {
  const refuse = (message: string): never => {
    throw new PolyhedraError('usage', message);
  };
  if ('keep' in choice === 'eliminate' in choice)
    refuse('Name the variables to keep, or those to eliminate.');
  const named = 'keep' in choice ? choice.keep : choice.eliminate;
  named.forEach((variable, position) => {
    if (!Number.isInteger(variable) || variable < 0 || variable >= count) {
      refuse(`There is no variable x${variable + 1}: the set has ${counted(count, 'variable')}.`);
    }
    if (named.indexOf(variable) < position)
      refuse(`The variable ${nameAt({ names }, variable)} is named twice.`);
  });
  const kept =
    'keep' in choice ? [...named] : [...Array(count).keys()].filter((other) => !named.includes(other));
  if (kept.length === 0) refuse('At least one variable must be kept.');
  return kept;
}

/** Onto the first `variables` variables. */
async function projectInequalities(
  given: Polyhedron,
  variables: number,
  options: EngineOptions,
  run: Run,
): Promise<Omit<Projection, 'kept'>> {
  const size = variables + 1;
  const unit = unitVector(size, 0);
  const described = (equations: Vector[], facets: Vector[]): Polyhedron => ({
    representation: 'H',
    variables,
    rows: [...equations, ...facets],
    linearity: [...equations.keys()],
  });
  const { polyhedron, frame } = await conditioned(given, run);
  const shape = await splitRowCone(polyhedron, new Meter(run, 'rows', polyhedron.rows.length));
  if (shape.dimension < 0) return { polyhedron: described([], [negated(unit)]), dimension: -1 };

  // Pivots are taken from the right, so the equations first remove variables that have to go anyway.
  const { pivots, basis } = shape.lineality;
  const equations = new Echelon(
    size,
    basis.filter((_, row) => pivots[row] < size).map((row) => row.slice(0, size)),
  );
  const free = [...unit.keys()].filter((column) => !pivots.includes(column));
  let rowsHeld = 1;
  const { answer: found } = await race(
    [
      {
        name: 'elimination',
        solve: (share) => fourierMotzkin(shape, free.length, share, (count) => (rowsHeld = count)),
        // Once the rows multiply, they seldom stop.
        claim: () => Math.min(Math.max(shape.images.length / rowsHeld, free.length / HIGH_DIMENSION), 1) ** 2,
      },
      {
        name: 'hull of the image',
        solve: (share) => imageHull(shape.images, free.length, options, share),
        entryFee: () => HULL_FEE * free.length ** 3,
      },
    ],
    run,
  );
  const ownFrame = frame?.restricted([...unit.keys()]);
  const asGiven = (row: Vector): Vector => ownFrame?.outOf(row, 'H') ?? row;
  const facets = found
    .filter((facet) => !isZero(facet.slice(1)))
    .map((facet) => unit.map((_, column) => facet[free.indexOf(column)] ?? 0n))
    .map(asGiven)
    .sort(compareLexicographically);
  if (facets.length + equations.rank === 0) facets.push(unit);
  return {
    polyhedron: described(equations.basis.map(asGiven), facets),
    dimension: variables - equations.rank,
  };
}
