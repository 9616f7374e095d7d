import type { Rational } from '../linear/rational';
import { convertWithMplrs } from '../host/mplrs/convert';
import { adjacency as findAdjacency } from '../geometry/incidence/adjacency';
import { chosenVariables } from '../operations/chosen-variables';
import { readObjective } from '../operations/objective';
import type { Conversion } from '../polyhedron/conversion';
import { convert as convertBuiltin } from '../polyhedron/convert';
import { incidence as findIncidence, type Incidence } from '../geometry/incidence/incidence';
import { minimize as findMinimal, type Minimization } from '../geometry/minimize';
import { optimalFace } from '../geometry/optimal-face';
import { optimize as findOptimum, type Optimum } from '../geometry/optimize';
import { project as findProjection, type Projection } from '../geometry/projection/project';
import { verify as compareSets, type Verdict } from '../geometry/verify';
import { relativeVolume, type RelativeVolume } from '../geometry/volume/relative';
import { VOLUME_PARAMETERS } from '../operations/volume';
import { volume as findVolume, type Volume } from '../geometry/volume/volume';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { RunOptions } from '../run';
import { isListOf, isString, SWITCH } from '../value-types';
import { inputOf, polyhedronOf, remember, type PolyhedronLike } from './conversions';
import {
  checkedRational,
  conversionRun,
  demand,
  exactRun,
  isObject,
  isWhole,
  type ConvertOptions,
  type EngineOptions,
} from './validate';

/** A whole number, a string such as "1/3" or "0.1", or a fraction. */
export type Coefficient = bigint | number | string | Rational;

/** The other description: vertices, rays and lines from inequalities, or the reverse. */
export async function convert(source: PolyhedronLike, options: ConvertOptions = {}): Promise<Conversion> {
  const run = conversionRun(options);
  const polyhedron = polyhedronOf(source);
  const converter = options.engine === 'mplrs' ? convertWithMplrs : convertBuiltin;
  return remember(await converter(polyhedron, options, run), polyhedron);
}

/** The same description with no redundant row and all linearity explicit. */
export async function minimize(source: PolyhedronLike, options: RunOptions = {}): Promise<Minimization> {
  return findMinimal(polyhedronOf(source), exactRun(options));
}

/** The projection, minimal and in the same representation. Variables are given by name, or counted from 0. */
export async function project(
  source: PolyhedronLike,
  variables:
    { readonly keep: readonly (number | string)[] } | { readonly eliminate: readonly (number | string)[] },
  options: EngineOptions = {},
): Promise<Projection> {
  const [key, list] = soleEntry(variables, 'keep', 'eliminate');
  const polyhedron = polyhedronOf(source);
  // In a program, "1" could mean the first variable or the second.
  const isName = (item: unknown): item is string =>
    isString(item) && (!/^\d/.test(item) || polyhedron.names?.includes(item) === true);
  demand(
    isListOf(list, (item) => isWhole(item) || isName(item)),
    `${key} must be an array of variables, counted from 0, or of their names.`,
  );
  const chosen = chosenVariables(list, polyhedron, 0);
  return findProjection(
    polyhedron,
    key === 'keep' ? { keep: chosen } : { eliminate: chosen },
    options,
    exactRun(options),
  );
}

/** With `relative`, a flat set is also measured in its own affine hull. */
export function volume(
  source: PolyhedronLike,
  options: EngineOptions & { readonly relative: true },
): Promise<RelativeVolume>;
export function volume(
  source: PolyhedronLike,
  options?: EngineOptions & { readonly relative?: boolean },
): Promise<Volume>;
export async function volume(
  source: PolyhedronLike,
  options: EngineOptions & { readonly relative?: boolean } = {},
): Promise<Volume> {
  const run = exactRun(options, VOLUME_PARAMETERS);
  return (options.relative ? relativeVolume : findVolume)(polyhedronOf(source), options, run);
}

/** The objective is c0 + c1 x1 + …, given as [c0, c1, …] or as a formula: "3 wheat + 2 rye". `all` adds the optimal `face`. */
export async function optimize(
  source: PolyhedronLike,
  objective:
    | { readonly maximize: readonly Coefficient[] | string }
    | { readonly minimize: readonly Coefficient[] | string },
  options: EngineOptions & { readonly all?: boolean } = {},
): Promise<Optimum & { readonly face?: Polyhedron }> {
  const polyhedron = polyhedronOf(source);
  const [sense, given] = soleEntry(objective, 'maximize', 'minimize');
  const list = isString(given) ? readObjective(given, polyhedron) : given;
  const wanted = polyhedron.variables + 1;
  demand(
    Array.isArray(list) && list.length === wanted,
    `${sense} must be an array of ${wanted} coefficients, the constant first.`,
  );
  const goal = { sense, coefficients: Array.from(list, checkedRational) };
  const run = exactRun(options, { all: { type: SWITCH, help: 'also give the optimal face' } });
  const optimum = await findOptimum(polyhedron, goal, run);
  if (!options.all || optimum.kind !== 'optimal') return optimum;
  return { ...optimum, face: (await optimalFace(polyhedron, goal, optimum, options, run)).polyhedron };
}

/** Whether the two are the same set, with a witness if they are not. */
export async function verify(
  first: PolyhedronLike,
  second: PolyhedronLike,
  options: EngineOptions = {},
): Promise<Verdict> {
  return compareSets(polyhedronOf(first), polyhedronOf(second), options, exactRun(options));
}

/** Which rows of a conversion touch which rows of its input. */
export async function incidence(conversion: Conversion, options: RunOptions = {}): Promise<Incidence> {
  return findIncidence(inputOf(conversion), conversion, exactRun(options));
}

/** The neighbours of each row of a conversion, or of its input. */
export async function adjacency(
  conversion: Conversion,
  side: 'input' | 'output',
  options: RunOptions = {},
): Promise<number[][]> {
  demand(side === 'input' || side === 'output', 'The side must be "input" or "output".');
  return findAdjacency(inputOf(conversion), conversion, side, exactRun(options));
}

function soleEntry<Key extends string>(choice: unknown, ...keys: Key[]): [Key, unknown] {
  const entries = isObject(choice) ? Object.entries(choice).filter(([, value]) => value !== undefined) : [];
  const key = keys.find((each) => each === entries[0]?.[0]);
  demand(
    key && entries.length === 1,
    `Expected either ${keys.map((each) => `{ ${each}: […] }`).join(' or ')}.`,
  );
  return [key, entries[0][1]];
}
