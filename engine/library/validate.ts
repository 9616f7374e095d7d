import { checkOptions, type EngineOptions as Choices } from '../ddm/options';
import { PolyhedraError } from '../errors';
import { rational, type Rational } from '../linear/rational';
import { exactNumber } from '../exchange/exact-number';
import { LIMITS } from '../format/limits';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { RunOptions } from '../run';

export interface EngineOptions extends Choices, RunOptions {}

const OPTION_NAMES: Record<keyof EngineOptions, true> = {
  order: true,
  adjacency: true,
  algorithm: true,
  plusPlus: true,
  arithmetic: true,
  tolerance: true,
  seed: true,
  threads: true,
  timeout: true,
  maxMemory: true,
  signal: true,
  onProgress: true,
};

export function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw new PolyhedraError('usage', message);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Holes count as undefined, which `every` alone would skip. */
export function isListOf<Item>(value: unknown, holds: (item: unknown) => item is Item): value is Item[] {
  return Array.isArray(value) && value.findIndex((item) => !holds(item)) < 0;
}

export const isString = (value: unknown): value is string => typeof value === 'string';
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
  const { representation, variables, rows, linearity } = value;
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
  return { representation, variables, rows, linearity: [...new Set(linearity)].sort((a, b) => a - b) };
}

/** A misspelt option would otherwise be ignored in silence. */
export function checkKeys(options: unknown, known: readonly string[]): void {
  demand(isObject(options), 'The options must be an object.');
  const stray = Object.keys(options).find((name) => !known.includes(name));
  demand(stray === undefined, `Unknown option "${stray}". The options are ${known.join(', ')}.`);
}

export function checkedOptions<Options extends EngineOptions>(
  options: Options,
  ...others: (keyof Options & string)[]
): Options {
  checkKeys(options, [...Object.keys(OPTION_NAMES), ...others]);
  checkOptions(options);
  const { signal, onProgress } = options;
  demand(signal === undefined || signal instanceof AbortSignal, 'The option signal must be an AbortSignal.');
  demand(
    onProgress === undefined || typeof onProgress === 'function',
    'The option onProgress must be a function.',
  );
  if (signal?.aborted) throw new PolyhedraError('cancelled', 'Cancelled.');
  return options;
}

export function exactOptions<Options extends EngineOptions>(
  options: Options,
  ...others: (keyof Options & string)[]
): Options {
  demand(checkedOptions(options, ...others).arithmetic !== 'float', 'Only convert() can use floating point.');
  return options;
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
