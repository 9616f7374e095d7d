import { PolyhedraError } from '../errors';
import type { Vector } from '../linear/integers';
import type { Polyhedron, Representation } from '../polyhedron/polyhedron';
import { counted, grouped } from '../words';
import { FAMILIES, FAMILY_FACTS, type Recipe } from './families';
import * as build from './rows';

const MOST_VARIABLES = 1000;
const MOST_DIGITS = 20_000_000;
const MOST_ENTRIES = 5_000_000;
const DEFAULT_RADIUS = 1_000_000;

/** A polyhedron's shape, known before any row is made. */
interface Plan {
  readonly title: string;
  readonly representation: Representation;
  readonly rowCount: number;
  readonly variables: number;
  /** The average length of an entry, where it grows with the size. */
  readonly digits?: number;
  readonly linearity?: readonly number[];
  rows(): Vector[];
}

/** A member of a well-known family, in the description that is usually given. */
export function generate(recipe: Recipe): Polyhedron {
  const plan = checkedPlan(recipe);
  const { representation, variables, linearity = [] } = plan;
  return { representation, variables, rows: plan.rows(), linearity };
}

/** The polyhedron's name in words. Like `generate`, it throws if the recipe is wrong or too large. */
export function describeRecipe(recipe: Recipe): string {
  return checkedPlan(recipe).title;
}

function checkedPlan(recipe: Recipe): Plan {
  checkRecipe(recipe);
  const plan = planFor(recipe);
  const refusePast = (amount: number, most: number, what: string): void => {
    if (amount <= most) return;
    throw new PolyhedraError('limit', `${plan.title} would pass the limit of ${grouped(most)} ${what}.`);
  };
  const entries = plan.rowCount * (plan.variables + 1);
  refusePast(plan.variables, MOST_VARIABLES, 'variables');
  refusePast(entries, MOST_ENTRIES, 'numbers');
  refusePast(entries * (plan.digits ?? 1), MOST_DIGITS, 'digits in all');
  return plan;
}

function checkRecipe({ family, size, dimension, seed, radius }: Recipe): void {
  if (!FAMILIES.includes(family)) {
    throw new PolyhedraError('usage', `The family must be one of ${FAMILIES.join(', ')}, not "${family}".`);
  }
  const facts = FAMILY_FACTS[family];
  const demand = (name: string, value: number | undefined, least: number, applies = true): void => {
    if (applies ? Number.isSafeInteger(value) && Number(value) >= least : value === undefined) return;
    const given = value === undefined ? '' : `, not ${value}`;
    const fault = applies
      ? `the ${name} must be a whole number of at least ${least}${given}`
      : `no ${name} is taken`;
    throw new PolyhedraError('usage', `For the family ${family}, ${fault}.`);
  };
  demand(facts.size, size, facts.leastSize);
  demand(facts.needsDimension ? 'dimension' : 'second size', dimension, 1, facts.needsDimension === true);
  if (seed !== undefined) demand('seed', seed, 0, family === 'sphere');
  if (radius !== undefined) demand('radius', radius, 1, family === 'sphere');
}

function planFor({ family, size, dimension = 0, seed = 1, radius = DEFAULT_RADIUS }: Recipe): Plan {
  const name = FAMILY_FACTS[family].title;
  const solid = { title: `${name} of dimension ${size}`, representation: 'H', variables: size } as const;
  const cloud = { representation: 'V', rowCount: size, variables: dimension } as const;
  const cuts = {
    title: `${name} of the complete graph on ${size} nodes`,
    representation: 'V',
    rowCount: 2 ** (size - 1),
    variables: (size * (size - 1)) / 2,
  } as const;
  switch (family) {
    case 'cube':
      return { ...solid, rowCount: 2 * size, rows: () => build.cubeRows(size) };
    case 'simplex':
      return { ...solid, rowCount: size + 1, rows: () => build.simplexRows(size) };
    case 'cross':
      return { ...solid, rowCount: 2 ** size, rows: () => build.crossRows(size) };
    case 'cut-polytope':
      return { ...cuts, rows: () => build.cutVectors(size).map((cut) => [1n, ...cut]) };
    case 'cut-cone':
      return {
        ...cuts,
        rows: () =>
          build
            .cutVectors(size)
            .map((cut) => [0n, ...cut])
            .slice(1),
      };
    case 'permutahedron':
      return {
        ...solid,
        title: `${name} on ${counted(size, 'letter')}`,
        rowCount: 2 ** size - 1,
        linearity: [0],
        rows: () => build.permutahedronRows(size),
      };
    case 'cyclic':
      return {
        ...cloud,
        title: `${name} of ${counted(size, 'point')} in dimension ${dimension}`,
        digits: (dimension / 2) * Math.log10(size),
        rows: () => build.cyclicRows(size, dimension),
      };
    case 'sphere':
      return {
        ...cloud,
        title: `${counted(size, 'random point')} on a sphere of radius ${radius} in dimension ${dimension} (rounded; seed ${seed})`,
        rows: () => build.sphereRows(size, dimension, radius, seed),
      };
  }
}
