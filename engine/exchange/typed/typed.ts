import { PolyhedraError } from '../../errors';
import { Lines } from '../../format/lines';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { ReadError } from '../text/reader';
import { numberedNames, readRelations, tabulate, variablesOf, type LinearRelation } from '../text/relations';
import { Scanner } from '../text/scanner';

export interface NamedPolyhedron {
  readonly polyhedron: Polyhedron;
  /** The variable of each column after the first. */
  readonly names: readonly string[];
}

const SEPARATORS = /[\s,;]+/y;
/** The "x," of "x, y >= 0". */
const LISTED_VARIABLE = /\p{L}[\p{L}\d₀-₉_]*(?=[ \t]*,)/uy;

/** Relations such as `2x + 3y <= 6`, separated by line ends, commas or semicolons. */
export function fromInequalities(text: string): NamedPolyhedron {
  try {
    return readTyped(text);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const { line, character } = new Lines(text).position(error.span.start);
    throw new PolyhedraError(error.kind, `inequalities:${line + 1}:${character + 1}: ${error.message}`);
  }
}

function readTyped(text: string): NamedPolyhedron {
  const scanner = new Scanner(text, /[^\S\r\n]*(#.*)?/y);
  const relations: LinearRelation[] = [];
  const skipSeparators = (): void => {
    while (scanner.take(SEPARATORS));
  };
  for (skipSeparators(); !scanner.atEnd; skipSeparators()) {
    for (const relation of readStatement(scanner)) relations.push(relation);
    if (!scanner.atEnd && !scanner.peek(SEPARATORS)) scanner.unexpected('a sign, a comma or a new line');
  }
  const used = [...new Set(relations.flatMap(variablesOf))];
  if (used.length === 0) scanner.fail('There is no variable. Write relations such as 2x + 3y <= 6.', 0);
  refuseAmbiguity(used, scanner);
  const names = inColumnOrder(used, scanner);
  return { polyhedron: tabulate(relations, names, scanner), names };
}

function readStatement(scanner: Scanner): LinearRelation[] {
  const listed: string[] = [];
  for (let name; (name = scanner.take(LISTED_VARIABLE)); scanner.take(/,/y)) listed.push(name);
  const start = scanner.skipBlanks();
  const relations = readRelations(scanner);
  if (listed.length === 0) return relations;
  const bound = /^\p{L}[\p{L}\d₀-₉_]*\s*([<>=≤≥⩽⩾].*)$/u.exec(scanner.text.slice(start, scanner.offset))?.[1];
  if (!bound) scanner.fail('A list can hold only single variables, as in "x, y >= 0".', start);
  return [...listed.flatMap((name) => readRelations(new Scanner(name + bound))), ...relations];
}

/** Text that has a second natural reading is refused, so that it is never misread in silence. */
function refuseAmbiguity(names: readonly string[], scanner: Scanner): void {
  const known = new Set(names);
  const isProduct = (name: string): boolean => {
    const parts = name.match(/\p{L}\d*/gu) ?? [];
    return parts.length > 1 && parts.join('') === name && parts.every((part) => known.has(part));
  };
  const product = names.find(isProduct);
  if (product) {
    scanner.fail(
      `"${product}" looks like a product of variables, which is not linear.`,
      Math.max(scanner.text.indexOf(product), 0),
    );
  }
  const exponent = /(?<![\p{L}\d])[\d.]+e[-+]?\d+/iu.exec(scanner.text);
  if (exponent && names.some((name) => /^([def]|e\d+)$/i.test(name))) {
    scanner.fail(
      `"${exponent[0]}" may be a number or hold a variable e. Write it out, or put * before e.`,
      exponent.index,
    );
  }
}

/** x1, x2, … by number and without gaps; x, y, z, w in that order; anything else alphabetically. */
function inColumnOrder(names: readonly string[], scanner: Scanner): string[] {
  if (names.every((name) => /^[xyzw]$/.test(name))) return [...'xyzw'].filter((name) => names.includes(name));
  const parts = names.map((name) => {
    const [, stem = name, number = NaN] = /^(\D+)(0|[1-9]\d*)$/.exec(name) ?? [];
    return { name, stem, number: Number(number) };
  });
  parts.sort((a, b) => (a.stem === b.stem ? a.number - b.number : a.stem < b.stem ? -1 : 1));
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (parts.some(({ stem, number }) => stem !== first.stem || Number.isNaN(number)))
    return parts.map(({ name }) => name);
  const start = Math.min(first.number, 1);
  scanner.checkSize(1, last.number - start + 2);
  return numberedNames(last.number - start + 1, first.stem, start);
}
