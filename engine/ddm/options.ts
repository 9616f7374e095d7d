import { PolyhedraError } from '../errors';
import type { RunOptions } from '../run';

export const FIXED_ORDERS = ['minindex', 'maxindex', 'lexmin', 'lexmax', 'random'] as const;
export const DYNAMIC_ORDERS = ['mincutoff', 'maxcutoff', 'minpairs', 'maxpairs'] as const;
export const ORDERS = ['auto', ...FIXED_ORDERS, ...DYNAMIC_ORDERS] as const;
export const ADJACENCY_TESTS = ['graph', 'combinatorial', 'algebraic'] as const;
export const ALGORITHMS = ['m1', 'ddm'] as const;
export const ARITHMETICS = ['exact', 'bigint', 'float'] as const;

export type Order = (typeof ORDERS)[number];
export type AdjacencyTest = (typeof ADJACENCY_TESTS)[number];
export type Algorithm = (typeof ALGORITHMS)[number];
export type Arithmetic = (typeof ARITHMETICS)[number];

/** The paper's variants. Every exact choice gives the same set. */
export interface EngineOptions {
  /** The order in which rows are added. Default `auto`. */
  readonly order?: Order;
  /** Default `graph`. */
  readonly adjacency?: AdjacencyTest;
  /** Default `m1`. */
  readonly algorithm?: Algorithm;
  /** Default true. */
  readonly plusPlus?: boolean;
  /** Default `exact`. */
  readonly arithmetic?: Arithmetic;
  /** For `float`: how far from a hyperplane still counts as on it. Default 1e-9. */
  readonly tolerance?: number;
  /** For the order `random`. Default 1. */
  readonly seed?: number;
  /** Default: the machine's cores. */
  readonly threads?: number;
}

export const MOST_THREADS = 64;
export const DEFAULT_TOLERANCE = 1e-9;

/** Throws a usage error that names the first option with an impossible value. */
export function checkOptions(options: EngineOptions & RunOptions): void {
  const demand = (name: keyof typeof options, wanted: string, holds: (value: unknown) => boolean): void => {
    const value: unknown = options[name];
    if (value === undefined || holds(value)) return;
    const given = typeof value === 'number' ? value : JSON.stringify(value);
    throw new PolyhedraError('usage', `The option ${name} must be ${wanted}, not ${given}.`);
  };
  const oneOf = (name: keyof typeof options, choices: readonly unknown[]): void =>
    demand(name, `one of ${choices.join(', ')}`, (value) => choices.includes(value));
  const whole = (name: keyof typeof options, least: number, most: number): void =>
    demand(
      name,
      `a whole number from ${least} to ${most}`,
      (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
    );
  const isPositive = (value: unknown): value is number => typeof value === 'number' && value > 0;

  oneOf('order', ORDERS);
  oneOf('adjacency', ADJACENCY_TESTS);
  oneOf('algorithm', ALGORITHMS);
  oneOf('arithmetic', ARITHMETICS);
  oneOf('plusPlus', [true, false]);
  whole('seed', 0, 2 ** 32 - 1);
  whole('threads', 1, MOST_THREADS);
  demand('tolerance', 'a number between 0 and 1', (value) => isPositive(value) && value < 1);
  demand('timeout', 'a positive number of seconds', isPositive);
  demand('maxMemory', 'a positive number of megabytes', isPositive);
}
