// Relations such as `2x + 3y <= 6`, separated by line ends, commas or semicolons.
import { quoted } from '../../format/report';
import { rational } from '../../linear/rational';
import { inColumnOrder, variablesIn } from '../text/column-order';
import { CONSTANT } from '../text/linear-form';
import { ReadError, type Reader, type ReaderInput, type Reading } from '../text/reader';
import {
  isAtMost,
  readChain,
  relationsOf,
  tabulate,
  type Chain,
  type LinearRelation,
  type Side,
} from '../text/relations';
import { Scanner } from '../text/scanner';
import { readVariable } from '../text/variable-names';

const BLANK = /[^\S\r\n]*(?:#.*)?/y;
const SEPARATORS = /[\s,;]+/y;
/** The "x," of "x, y >= 0", with any indices. */
const LISTED_VARIABLE = /\p{L}[\p{L}\d₀-₉_]*(?:[([{][^)\]}\r\n]{1,100}[)\]}])*[ \t]*,/uy;

export const typedRelations: Reader = {
  title: 'typed inequalities',
  endings: [],
  recognises: startsWithRelations,
  read: readTyped,
};

/** One line may be a table's title, so the first two must be relations, and no assignments or cells. */
function startsWithRelations(text: string): boolean {
  const [first, second = first] = text.matchAll(/^[^\S\r\n]*[^\s#][^#\r\n]*/gm);
  const isRelation = (line = ''): boolean =>
    /[=≤≥⩽⩾]/.test(line) &&
    /\p{L}/u.test(line) &&
    !/=\s*(\[|[\w.]*array)|[,;\t"][<>]?=[,;"]|\d\t+[-\d.]+\t/.test(line);
  return isRelation(first?.[0]) && isRelation(second?.[0]) && /[<>]=|=[<>]|[≤≥⩽⩾]/.test(text);
}

function readTyped({ text, variables, note }: ReaderInput): Reading {
  const scanner = new Scanner(text, BLANK);
  const relations: LinearRelation[] = [];
  const skipSeparators = (): void => {
    while (scanner.take(SEPARATORS));
  };
  let previous: Chain | undefined;
  for (skipSeparators(); !scanner.atEnd; skipSeparators()) {
    const chains = readStatement(scanner);
    if (previous && mayShareBounds(previous, chains[0], text)) {
      const message =
        'Each variable here gets only the bound beside it. To give each both, write 0 <= x <= 1, 0 <= y <= 1.';
      note('warning', 'open-meaning', scanner.since(previous.start), message);
    }
    previous = chains.at(-1);
    for (const chain of chains) for (const relation of relationsOf(chain, scanner)) relations.push(relation);
    if (!scanner.atEnd && !scanner.peek(SEPARATORS)) scanner.unexpected('a sign, a comma or a new line');
  }
  const used = variablesIn(relations);
  if (used.length === 0) scanner.fail('There is no variable. Write relations such as 2x + 3y <= 6.', 0);
  refuseAmbiguity(used, scanner);
  if (!variables) warnOfConstants(used, relations, note);
  const columns = variables ? spelledAsTyped(variables, scanner) : inColumnOrder(used, scanner, note);
  const table = tabulate(relations, columns, scanner);
  return { ...table, polyhedron: { ...table.polyhedron, names: variables ?? columns } };
}

/** A list such as "x, y >= 0" gives a chain for each variable. */
function readStatement(scanner: Scanner): Chain[] {
  const start = scanner.skipBlanks();
  const listed: string[] = [];
  for (; scanner.peek(LISTED_VARIABLE); scanner.expect(/,/y, '","')) listed.push(readVariable(scanner));
  const chain = readChain(scanner);
  if (listed.length === 0) return [chain];
  const [last, ...bounds] = chain.sides;
  if (!isVariable(last))
    scanner.fail('A list can hold only single variables, as in "x, y >= 0".', chain.start);
  const sides = [...listed.map((name) => new Map([[name, rational(1n)]])), last];
  return sides.map((side) => ({ ...chain, start, sides: [side, ...bounds] }));
}

function isVariable(side: Side): boolean {
  if (typeof side === 'number' || side.size > 1) return false;
  const [[name, { numerator, denominator }]] = side;
  return name !== CONSTANT && numerator === denominator;
}

/** "0 <= x, y <= 1" is two bounds, but is also how people put two variables between the same bounds. */
function mayShareBounds(first: Chain, second: Chain, text: string): boolean {
  return (
    text.slice(first.end, second.start).trim() === ',' &&
    first.signs.length + second.signs.length === 2 &&
    !isVariable(first.sides[0]) &&
    isVariable(first.sides[1]) &&
    isVariable(second.sides[0]) &&
    isAtMost(first.signs[0]) === isAtMost(second.signs[0])
  );
}

/** The user's list may spell x1 as x(1), as the relations may. A name that no relation could hold stays as it is. */
function spelledAsTyped(variables: readonly string[], relations: Scanner): string[] {
  const columns = variables.map((name) => {
    const scanner = new Scanner(name);
    try {
      const plain = readVariable(scanner);
      return scanner.atEnd ? plain : name;
    } catch (error) {
      if (error instanceof ReadError) return name;
      throw error;
    }
  });
  if (new Set(columns).size < columns.length)
    relations.fail('The list of variables names one of them twice.', 0);
  return columns;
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
      `${quoted(product)} looks like a product of variables, which is not linear.`,
      Math.max(scanner.text.indexOf(product), 0),
    );
  }
  for (const name of names) {
    const [stem, ...indices] = name.split(/[[,\]]/).slice(0, -1);
    const at = indices.some((index) => known.has(index)) ? scanner.text.indexOf(`${stem}(${indices[0]}`) : -1;
    if (at >= 0)
      scanner.fail(`${quoted(`${stem}(${indices.join()})`)} looks like a function, which is not linear.`, at);
  }
  if (!names.some((name) => /^([def]|e\d+)$/i.test(name))) return;
  const exponent = /(?<![\p{L}\d.])[\d.]+e[-+]?\d+/iu.exec(scanner.text);
  if (exponent) {
    scanner.fail(
      `${quoted(exponent[0])} may be a number or hold a variable e. Write it out, or put * before e.`,
      exponent.index,
    );
  }
}

function warnOfConstants(
  names: readonly string[],
  relations: readonly LinearRelation[],
  note: ReaderInput['note'],
): void {
  const isAmongLetters = names.includes('d') || names.includes('f');
  for (const name of names.filter((name) => /^(pi|π)$/i.test(name) || (name === 'e' && !isAmongLetters))) {
    const message = `"${name}" is read as a variable. The constant is not rational, so give a decimal for it.`;
    note('warning', 'open-meaning', relations.find(({ form }) => form.has(name)) ?? relations[0], message);
  }
}
