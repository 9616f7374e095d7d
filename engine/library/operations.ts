import type { Rational } from '../linear/rational';
import { convertWithMplrs } from '../host/mplrs/convert';
import type { MplrsOptions } from '../host/mplrs/options';
import { adjacency as findAdjacency } from '../geometry/incidence/adjacency';
import type { Conversion } from '../polyhedron/conversion';
import { convert as convertBuiltin } from '../polyhedron/convert';
import { incidence as findIncidence, type Incidence } from '../geometry/incidence/incidence';
import { minimize as findMinimal, type Minimization } from '../geometry/minimize';
import { optimize as findOptimum, type Optimum } from '../geometry/optimize';
import { project as findProjection, type Projection } from '../geometry/projection/project';
import { verify as compareSets, type Verdict } from '../geometry/verify';
import { volume as findVolume, type Volume } from '../geometry/volume/volume';
import { Run, type RunOptions } from '../run';
import { inputOf, polyhedronOf, remember, type PolyhedronLike } from './conversions';
import {
  checkedOptions,
  checkedRational,
  checkKeys,
  demand,
  exactOptions,
  isListOf,
  isObject,
  isString,
  isWhole,
  type EngineOptions,
} from './validate';

export interface ConvertOptions extends EngineOptions {
  /** Default `builtin`. */
  readonly engine?: 'builtin' | 'mplrs';
  readonly mplrs?: MplrsOptions;
}

/** A whole number, a string such as "1/3" or "0.1", or a fraction. */
export type Coefficient = bigint | number | string | Rational;

/** The other description: vertices, rays and lines from inequalities, or the reverse. */
export async function convert(source: PolyhedronLike, options: ConvertOptions = {}): Promise<Conversion> {
  const { engine = 'builtin', mplrs = {} } = checkedOptions(options, 'engine', 'mplrs');
  demand(engine === 'builtin' || engine === 'mplrs', 'The option engine must be builtin or mplrs.');
  checkMplrsOptions(mplrs);
  const polyhedron = polyhedronOf(source);
  return remember(
    await (engine === 'mplrs' ? convertWithMplrs : convertBuiltin)(polyhedron, options, new Run(options)),
    polyhedron,
  );
}

/** The same description with no redundant row and all linearity explicit. */
export async function minimize(source: PolyhedronLike, options: RunOptions = {}): Promise<Minimization> {
  return findMinimal(polyhedronOf(source), new Run(exactOptions(options)));
}

/** The projection, minimal and in the same representation. Variables count from 0. */
export async function project(
  source: PolyhedronLike,
  variables: { readonly keep: readonly number[] } | { readonly eliminate: readonly number[] },
  options: EngineOptions = {},
): Promise<Projection> {
  const [key, list] = soleEntry(variables, 'keep', 'eliminate');
  demand(isListOf(list, isWhole), `${key} must be an array of variables, counted from 0.`);
  return findProjection(
    polyhedronOf(source),
    key === 'keep' ? { keep: list } : { eliminate: list },
    exactOptions(options),
    new Run(options),
  );
}

export async function volume(source: PolyhedronLike, options: EngineOptions = {}): Promise<Volume> {
  return findVolume(polyhedronOf(source), exactOptions(options), new Run(options));
}

/** The objective is c0 + c1 x1 + …, given as [c0, c1, …]. */
export async function optimize(
  source: PolyhedronLike,
  objective: { readonly maximize: readonly Coefficient[] } | { readonly minimize: readonly Coefficient[] },
  options: RunOptions = {},
): Promise<Optimum> {
  const polyhedron = polyhedronOf(source);
  const [sense, list] = soleEntry(objective, 'maximize', 'minimize');
  const wanted = polyhedron.variables + 1;
  demand(
    Array.isArray(list) && list.length === wanted,
    `${sense} must be an array of ${wanted} coefficients, the constant first.`,
  );
  return findOptimum(
    polyhedron,
    { sense, coefficients: Array.from(list, checkedRational) },
    new Run(exactOptions(options)),
  );
}

/** Whether the two are the same set, with a witness if they are not. */
export async function verify(
  first: PolyhedronLike,
  second: PolyhedronLike,
  options: EngineOptions = {},
): Promise<Verdict> {
  return compareSets(polyhedronOf(first), polyhedronOf(second), exactOptions(options), new Run(options));
}

/** Which rows of a conversion touch which rows of its input. */
export async function incidence(conversion: Conversion, options: RunOptions = {}): Promise<Incidence> {
  return findIncidence(inputOf(conversion), conversion, new Run(exactOptions(options)));
}

/** The neighbours of each row of a conversion, or of its input. */
export async function adjacency(
  conversion: Conversion,
  side: 'input' | 'output',
  options: RunOptions = {},
): Promise<number[][]> {
  demand(side === 'input' || side === 'output', 'The side must be "input" or "output".');
  return findAdjacency(inputOf(conversion), conversion, side, new Run(exactOptions(options)));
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

function checkMplrsOptions(options: MplrsOptions): void {
  const paths = ['launcher', 'hostFile', 'program', 'directory'] as const;
  checkKeys(options, [...paths, 'launcherArguments', 'ranks']);
  for (const name of paths) {
    demand(
      options[name] === undefined || (isString(options[name]) && options[name]),
      `mplrs.${name} must be a name or a path.`,
    );
  }
  demand(
    isListOf(options.launcherArguments ?? [], isString),
    'mplrs.launcherArguments must be an array of strings.',
  );
}
