import {
  checkOptions,
  ENGINE_OPTIONS,
  forConversionAlone,
  LIMIT_OPTIONS,
  MPLRS_OPTIONS,
  PROGRAM_OPTIONS,
  type EngineOptions as Choices,
  type TaskOptions,
} from '../options';
import { checkValues, type ParameterTable } from '../parameters';
import { namesFault, namesFrom } from '../polyhedron/names';
import { isListOf, isString } from '../value-types';
import { PolyhedraError } from '../errors';
import { rational, type Rational } from '../linear/rational';
import { exactNumber } from '../exchange/text/exact-number';
import { LIMITS } from '../format/limits';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { Run, type RunOptions } from '../run';

export interface EngineOptions extends Choices, RunOptions {}

export interface ConvertOptions extends EngineOptions, Pick<TaskOptions, 'engine' | 'mplrs'> {}

export function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw new PolyhedraError('usage', message);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export const isWhole = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
const isBigint = (value: unknown): value is bigint => typeof value === 'bigint';

export function checkedPolyhedron(value: unknown): Polyhedron {
  demand(
    isObject(value) && !('then' in value),
    'Expected a polyhedron, such as read() returns. Is an "await" missing?',
  );
  demand(
    !('blocks' in value),
    'Expected a polyhedron, not a parsed file: take blocks[0].polyhedron, or use read().',
  );
  const { representation, variables, rows, linearity, names } = value;
  demand(representation === 'H' || representation === 'V', 'The representation must be "H" or "V".');
  demand(
    isWhole(variables) && variables < LIMITS.columns,
    `variables must be a whole number below ${LIMITS.columns}.`,
  );
  demand(Array.isArray(rows), 'rows must be an array of rows.');
  for (const [index, row] of rows.entries()) {
    demand(isListOf(row, isBigint), `rows[${index}] must be an array of bigint, such as [1n, -2n].`);
    demand(
      row.length === variables + 1,
      `rows[${index}] has ${row.length} entries, and needs ${variables + 1}.`,
    );
    demand(
      representation === 'H' || row[0] >= 0n,
      `rows[${index}] leads with a negative number, so it is neither a point nor a ray.`,
    );
  }
  demand(
    isListOf(linearity, isWhole) && linearity.every((row) => row < rows.length),
    'linearity must be an array of row indices, counted from 0.',
  );
  demand(names === undefined || isListOf(names, isString), 'names must be an array of strings.');
  const fault = names && namesFault(names, variables);
  demand(!fault, `names must name each variable once, but ${fault}.`);
  return {
    representation,
    variables,
    ...namesFrom({ names }),
    rows,
    linearity: [...new Set(linearity)].sort((a, b) => a - b),
  };
}

export function checkIsOptions(options: unknown): asserts options is object {
  demand(isObject(options), 'The options must be an object.');
}

/** A misspelt option would otherwise be ignored in silence. */
export function checkKeys(options: unknown, known: readonly string[]): void {
  checkIsOptions(options);
  const stray = Object.keys(options).find((name) => !known.includes(name));
  demand(stray === undefined, `Unknown option "${stray}". The options are ${known.join(', ')}.`);
}

function checkedRun(options: ConvertOptions, more: readonly string[]): Run {
  checkKeys(options, [
    ...Object.keys({ ...ENGINE_OPTIONS, ...LIMIT_OPTIONS }),
    'signal',
    'onProgress',
    ...more,
  ]);
  checkOptions(options);
  const { signal, onProgress } = options;
  demand(signal === undefined || signal instanceof AbortSignal, 'The option signal must be an AbortSignal.');
  demand(
    onProgress === undefined || typeof onProgress === 'function',
    'The option onProgress must be a function.',
  );
  if (signal?.aborted) throw new PolyhedraError('cancelled', 'Cancelled.');
  return new Run(options);
}

/** Checks the options of `convert`, and starts its run. */
export function conversionRun(options: ConvertOptions): Run {
  const run = checkedRun(options, [...Object.keys(PROGRAM_OPTIONS), 'mplrs']);
  if (options.mplrs !== undefined) checkKeys(options.mplrs, Object.keys(MPLRS_OPTIONS));
  return run;
}

/** The same for any other function. Pass the `parameters` of its operation that it takes among its options. */
export function exactRun(options: EngineOptions, parameters: ParameterTable = {}): Run {
  const run = checkedRun(options, Object.keys(parameters));
  checkValues(parameters, options);
  const refused = forConversionAlone({ ...options });
  demand(!refused, `Only convert() takes ${refused?.join(': ')}.`);
  return run;
}

/** A `number` must be whole, because 0.1 is not the 1/10 that its author meant. */
export function checkedRational(value: unknown): Rational {
  if (isBigint(value) || Number.isSafeInteger(value)) return rational(BigInt(value as bigint | number));
  if (isString(value)) {
    return exactNumber(value, (message) => {
      throw new PolyhedraError('usage', message);
    });
  }
  demand(
    isObject(value) && isBigint(value.numerator) && isBigint(value.denominator) && value.denominator !== 0n,
    'A coefficient must be a whole number, a string such as "1/3" or "0.1", or { numerator, denominator }.',
  );
  return rational(value.numerator, value.denominator);
}
