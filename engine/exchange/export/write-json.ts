import type { Representation } from '../../polyhedron/polyhedron';

export interface JsonTable {
  readonly representation: Representation;
  readonly variables: number;
  readonly names?: readonly string[];
  readonly linearity: readonly number[];
  /** Each row as a file has it: numbers separated by single spaces. */
  readonly rows: Iterable<string>;
}

/**
 * Numbers are strings, since a JSON number holds neither a fraction nor a long integer.
 * Rows count from 1, as in the file. Each row has its own line, so that millions can stream.
 */
export function* jsonLines(
  { representation, variables, names, linearity, rows }: JsonTable,
  facts: Readonly<Record<string, number | undefined>> = {},
  rowSets: Readonly<Record<string, readonly (readonly number[])[]>> = {},
): Iterable<string> {
  const fromOne = (set: readonly number[]): string => `[${set.map((row) => row + 1).join(', ')}]`;
  const lists = Object.entries(rowSets);
  yield '{';
  for (const [name, value] of Object.entries({ representation, variables, names, ...facts })) {
    if (value !== undefined) yield `  "${name}": ${JSON.stringify(value)},`;
  }
  yield `  "linearity": ${fromOne(linearity)},`;
  yield* list('rows', rows, (row) => `["${row.replaceAll(' ', '", "')}"]`, lists.length === 0);
  for (const [index, [name, sets]] of lists.entries())
    yield* list(name, sets, fromOne, index === lists.length - 1);
  yield '}';
}

function* list<Item>(
  name: string,
  items: Iterable<Item>,
  format: (item: Item) => string,
  isLast: boolean,
): Iterable<string> {
  yield `  "${name}": [`;
  let held: string | undefined;
  for (const item of items) {
    if (held !== undefined) yield `    ${held},`;
    held = format(item);
  }
  if (held !== undefined) yield `    ${held}`;
  yield isLast ? '  ]' : '  ],';
}
