// A parameter is a named value that a user gives: an option, or an argument of one operation.
import { PolyhedraError } from './errors';

export interface ValueType<Value> {
  /** Ends the sentence "It must be…". */
  readonly wanted: string;
  /** The JSON schema of a setting. */
  readonly schema: { readonly type: string; readonly [keyword: string]: unknown };
  /** Each possible value, with its meaning. */
  readonly choices?: Readonly<Record<string, string>>;
  holds(value: unknown): value is Value;
  /** What the words of a flag, one for each time that it is given, stand for. Without it, the flag is a switch. */
  read?(words: readonly string[]): unknown;
}

export interface Parameter<Value = unknown> {
  readonly type: ValueType<Value>;
  /** Its line in `--help`. */
  readonly help: string;
  /** Default: the name with hyphens. A switch that starts with "no-" gives false. */
  readonly flag?: string;
  /** How the help shows the value: "N", "FILE". */
  readonly placeholder?: string;
  /** The command line takes it by its position, without a flag. */
  readonly isOperand?: true;
  /** The editor asks for it. */
  readonly isRequired?: true;
}

export type ParameterTable = Readonly<Record<string, Parameter>>;

export type ValueOf<Type> = Type extends ValueType<infer Value> ? Value : never;
type RequiredIn<Table> = { [Name in keyof Table]: Table[Name] extends { isRequired: true } ? Name : never };

export type Values<Table extends ParameterTable> = {
  readonly [Name in keyof Table]?: ValueOf<Table[Name]['type']>;
} & {
  readonly [Name in RequiredIn<Table>[keyof Table]]: ValueOf<Table[Name]['type']>;
};

/** Throws a usage error that names the first parameter that is missing or has an impossible value. */
export function checkValues(table: ParameterTable, values: object, prefix = ''): void {
  for (const [name, { type, isRequired }] of Object.entries(table)) {
    const value = (values as Record<string, unknown>)[name];
    if (value === undefined ? !isRequired : type.holds(value)) continue;
    if (value === undefined)
      throw new PolyhedraError('usage', `This command needs \`${name}\`: ${type.wanted}.`);
    const shown = JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part));
    throw wrongValue(`The option ${prefix}${name}`, type, typeof value === 'number' ? String(value) : shown);
  }
}

/** The value that a user typed. `what` starts the message if it is impossible. */
export function readValue<Value>(what: string, type: ValueType<Value>, words: readonly string[]): Value {
  const value = type.read?.(words);
  if (type.holds(value)) return value;
  throw wrongValue(what, type, `"${words.join(' ')}"`);
}

function wrongValue(what: string, { wanted }: ValueType<unknown>, shown: string): PolyhedraError {
  return new PolyhedraError('usage', `${what} must be ${wanted}, not ${shown}.`);
}

/** The values that `find` has for the table's parameters, unchecked. Null counts as none, as in JSON. */
export function valuesOf<Table extends ParameterTable>(
  table: Table,
  find: (name: string, parameter: Table[string]) => unknown,
): Values<Table> {
  const values: Record<string, unknown> = {};
  for (const name of Object.keys(table)) {
    const value = find(name, table[name] as Table[string]);
    if (value !== undefined && value !== null) values[name] = value;
  }
  return values as Values<Table>;
}
