// A polyhedron from a program's own arrays.
import { PolyhedraError } from '../errors';
import type { Literal } from '../exchange/tables/literal';
import { readingOfArrays } from '../exchange/tables/named-arrays';
import { valueOf, type Value } from '../exchange/tables/value';
import { ReadError } from '../exchange/text/reader';
import { namesFault } from '../polyhedron/names';
import { withHead } from '../polyhedron/packed';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { isListOf, isString } from '../value-types';
import { checkKeys, demand, isObject } from './validate';

/** A `number` means the decimal that it prints as, so 0.1 is 1/10. A string may be a fraction such as "1/3". */
type Entry = number | bigint | string;
type Row = ArrayLike<Entry>;

/** Either points and rays, or Ax ≤ b with Aeq x = beq. */
export interface Arrays {
  readonly points?: readonly Row[];
  readonly rays?: readonly Row[];
  readonly A?: readonly Row[];
  /** `Infinity` is no bound. */
  readonly b?: Row;
  readonly Aeq?: readonly Row[];
  readonly beq?: Row;
  readonly names?: readonly string[];
}

const MATRICES = ['points', 'rays', 'A', 'Aeq'] as const;
const VECTORS = ['b', 'beq'] as const;

/** The convex hull of `points` and `rays`, or the solutions of Ax ≤ b and Aeq x = beq. */
export function fromArrays(arrays: Arrays): Polyhedron {
  checkKeys(arrays, [...MATRICES, ...VECTORS, 'names']);
  // The readers place a fault by its offset in a text. Here an offset is an index into these places.
  const places: string[] = [''];
  const spanOf = (place: string): Literal['span'] => ({ start: places.push(place) - 1, end: places.length });
  try {
    const literals = new Map<string, Literal>();
    for (const key of [...MATRICES, ...VECTORS]) {
      const given = arrays[key];
      if (given === undefined) continue;
      const isList = VECTORS.some((vector) => vector === key);
      demand(isList || Array.isArray(given), `${key} must be an array of rows.`);
      const rows: unknown[] = isList ? [given] : Array.from<unknown>(given);
      const spans = rows.map((_, row) => spanOf(isList ? `${key}: ` : `${key}[${row}]: `));
      literals.set(key, {
        rows: rows.map((row, index) => valuesOf(row, spans[index])),
        spans,
        span: spanOf(`${key}: `),
        isList,
      });
    }
    demand(!arrays.A === !arrays.b, 'A and b need each other.');
    const { polyhedron } = readingOfArrays(literals, { note() {} });
    return arrays.names === undefined ? polyhedron : named(polyhedron, arrays.names);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw new PolyhedraError(
      error.kind === 'limit' ? 'limit' : 'usage',
      places[error.span.start] + error.message,
    );
  }
}

function valuesOf(row: unknown, span: Literal['span']): Value[] {
  if (!isObject(row) || !('length' in row)) throw new ReadError('This must be an array of numbers.', span);
  return Array.from(row as unknown as ArrayLike<unknown>, (entry) => {
    if (typeof entry === 'bigint') return { numerator: entry, denominator: 1n };
    if (typeof entry === 'number' || isString(entry)) return valueOf(String(entry).trim(), span);
    throw new ReadError('An entry must be a number, a bigint or a string.', span);
  });
}

function named(polyhedron: Polyhedron, names: unknown): Polyhedron {
  demand(isListOf(names, isString), 'names must be an array of strings.');
  const fault = namesFault(names, polyhedron.variables);
  demand(!fault, `names does not fit: ${fault}.`);
  return withHead(polyhedron, { names: [...names] });
}
