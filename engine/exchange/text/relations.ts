// Typed relations such as `2x + 3y <= 6`, and their table.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { unitVector, type Vector } from '../../linear/integers';
import { clearDenominators, ZERO, type Rational } from '../../linear/rational';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { CONSTANT, difference, readSum, SIGN, type Form } from './linear-form';
import type { Scanner } from './scanner';
import { INFINITY, refuseInfinity } from './variable-names';

/** form ≥ 0, form = 0 or form > 0. Beside an infinite bound the form only names variables, and is `free`. */
export interface LinearRelation extends Span {
  readonly form: Form;
  readonly kind: 'inequality' | 'equation' | 'strict' | 'free';
}

/** A number is infinite. */
export type Side = Form | number;

/** `2x + 3y <= 6`, or a longer one such as `0 <= x <= 1`. */
export interface Chain extends Span {
  readonly sides: readonly Side[];
  readonly signs: readonly string[];
}

const COMPARISON = /<=|=<|>=|=>|==?|[≤≥⩽⩾≦≧]/y;
const INFINITE_SIDE = new RegExp(`${SIGN.source}? *${INFINITY.source}`, INFINITY.flags);

/** How a format's relations differ from typed ones. */
export interface Dialect {
  readonly takesStrict?: boolean;
  readonly readSum?: (scanner: Scanner) => Form;
}

export function readChain(scanner: Scanner, dialect: Dialect = {}): Chain {
  const start = scanner.skipBlanks();
  const sides = [readSide(scanner, dialect)];
  const signs: string[] = [];
  for (let sign; (sign = readComparison(scanner)); signs.push(sign)) {
    const at = scanner.offset - sign.length;
    sides.push(readSide(scanner, dialect));
    // Infinity is never reached, so x < inf is no bound either.
    if (isStrict(sign) && !dialect.takesStrict && sides.slice(-2).every((side) => typeof side !== 'number'))
      scanner.fail(`A polyhedron is closed: the strict "${sign}" has no counterpart.`, at);
  }
  return signs.length > 0 ? { sides, signs, start, end: scanner.offset } : scanner.unexpected('<=, >= or =');
}

export function isAtMost(sign: string): boolean {
  return /[<≤⩽≦]/.test(sign);
}

function isStrict(sign: string): boolean {
  return sign === '<' || sign === '>';
}

export function relationsOf({ sides, signs, start, end }: Chain, scanner: Scanner): LinearRelation[] {
  return signs.map((sign, at) => {
    const [greater, lesser] = isAtMost(sign) ? [sides[at + 1], sides[at]] : [sides[at], sides[at + 1]];
    const kind = /^=+$/.test(sign) ? 'equation' : isStrict(sign) ? 'strict' : 'inequality';
    if (typeof greater !== 'number' && typeof lesser !== 'number')
      return { form: difference(greater, lesser), kind, start, end };
    if (kind === 'equation' || greater === -Infinity || lesser === Infinity)
      scanner.fail('No number meets this infinite bound. Check its sign.', start);
    const form = [greater, lesser].find((side) => typeof side !== 'number') ?? new Map<string, Rational>();
    return { form, kind: 'free', start, end };
  });
}

export interface Tabulated {
  readonly polyhedron: Polyhedron;
  readonly rowSpan: (row: number) => Span | undefined;
  readonly written: (row: number) => Rational[] | undefined;
}

/** The H-description in which the variables have these names, in this order. */
export function tabulate(
  relations: readonly LinearRelation[],
  names: readonly string[],
  scanner: Scanner,
): Tabulated {
  const binding = relations.filter(({ kind }) => kind !== 'free');
  scanner.checkSize(binding.length, names.length + 1);
  const entriesOf = entriesIn(names, scanner);
  const rows: Vector[] = binding.map((relation) => clearDenominators(entriesOf(relation)));
  const linearity = binding.flatMap(({ kind }, row) => (kind === 'equation' ? [row] : []));
  // cddlib and lrs need a row, and 1 ≥ 0 says nothing.
  if (rows.length === 0) rows.push(unitVector(names.length + 1, 0));
  return {
    polyhedron: { representation: 'H', variables: names.length, rows, linearity },
    rowSpan: (row) => binding.at(row),
    written: (row) => (row < binding.length ? entriesOf(binding[row]) : undefined),
  };
}

/** Lays out relations as rows: the constant, and then these variables. */
export function entriesIn(
  names: readonly string[],
  scanner: Scanner,
): (sum: Pick<LinearRelation, 'form' | 'start'>) => Rational[] {
  const columns = new Map([CONSTANT, ...names].map((name, column) => [name, column]));
  const known = `${names[0]}${names.length > 1 ? ` to ${names.at(-1)}` : ''}`;
  return ({ form, start }) => {
    const row = new Array<Rational>(columns.size).fill(ZERO);
    for (const [name, coefficient] of form)
      row[columns.get(name) ?? scanner.fail(`${quoted(name)} is not among ${known}.`, start)] = coefficient;
    return row;
  };
}

export function numberedNames(count: number, stem = 'x', first = 1): string[] {
  return Array.from({ length: count }, (_, index) => `${stem}${first + index}`);
}

function readSide(scanner: Scanner, dialect: Dialect): Side {
  const start = scanner.skipBlanks();
  const infinite = scanner.take(INFINITE_SIDE);
  if (!infinite) return (dialect.readSum ?? readSum)(scanner);
  if (scanner.peek(/[-+−–*/]/y)) refuseInfinity(scanner, start);
  return /^[-−–]/.test(infinite) ? -Infinity : Infinity;
}

function readComparison(scanner: Scanner): string | undefined {
  const sign = scanner.take(COMPARISON);
  if (sign) return sign;
  const other = scanner.peek(/!=|<>|[<>≠~^²³]/y);
  if (other === '<' || other === '>') return scanner.take(/./y);
  if (other === '~') scanner.fail('A congruence has no counterpart in a polyhedron.');
  if (other) scanner.fail(`A relation with "${other}" is not a linear equation or inequality.`);
  return undefined;
}
