import type { Vector } from '../../linear/integers';
import { clearDenominators, rational, type Rational } from '../../linear/rational';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Scanner } from './scanner';

/** Coefficients by variable; the constant has the empty name. */
type Form = Map<string, Rational>;

/** form ≥ 0, or form = 0. */
export interface LinearRelation {
  readonly form: Form;
  readonly isEquation: boolean;
  readonly offset: number;
}

const CONSTANT = '';
const [ZERO, ONE, MINUS_ONE] = [rational(0n), rational(1n), rational(-1n)];
const DEEPEST_NESTING = 100;
const SIGN = /[-+−]/y;
const COMPARISON = /<=|=<|>=|=>|==?|[≤≥⩽⩾]/y;
const UNSIGNED_NUMBER = /(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/iy;
const VARIABLE = /\p{L}(?:[\p{L}\d₀-₉]|_\{\d+\}|_)*(?:\[\d+\])?/uy;

/** `2x + 3y <= 6`, or a chain such as `0 <= x <= 1`, which is two relations. */
export function readRelations(scanner: Scanner): LinearRelation[] {
  const offset = scanner.skipBlanks();
  const relations: LinearRelation[] = [];
  let left = readSum(scanner, 0);
  for (let sign = readComparison(scanner); sign !== undefined; sign = readComparison(scanner)) {
    const right = readSum(scanner, 0);
    const [greater, lesser] = /[<≤⩽]/.test(sign) ? [right, left] : [left, right];
    relations.push({
      form: addTo(new Map(greater), lesser, MINUS_ONE),
      isEquation: /^=+$/.test(sign),
      offset,
    });
    left = right;
  }
  return relations.length > 0 ? relations : scanner.unexpected('<=, >= or =');
}

export function variablesOf({ form }: LinearRelation): string[] {
  return [...form.keys()].filter((name) => name !== CONSTANT);
}

/** The H-description in which the variables have these names, in this order. */
export function tabulate(
  relations: readonly LinearRelation[],
  names: readonly string[],
  scanner: Scanner,
): Polyhedron {
  scanner.checkSize(relations.length, names.length + 1);
  const columns = new Map([CONSTANT, ...names].map((name, column) => [name, column]));
  const rowOf = ({ form, offset }: LinearRelation): Vector => {
    const row = new Array<Rational>(columns.size).fill(ZERO);
    for (const [name, coefficient] of form) {
      const column =
        columns.get(name) ?? scanner.fail(`${name} is not among ${names[0]} to ${names.at(-1)}.`, offset);
      row[column] = coefficient;
    }
    return clearDenominators(row);
  };
  return {
    representation: 'H',
    variables: names.length,
    rows: relations.map(rowOf),
    linearity: relations.flatMap(({ isEquation }, row) => (isEquation ? [row] : [])),
  };
}

export function numberedNames(count: number, stem = 'x', first = 1): string[] {
  return Array.from({ length: count }, (_, index) => `${stem}${first + index}`);
}

function readComparison(scanner: Scanner): string | undefined {
  const sign = scanner.take(COMPARISON);
  if (sign) return sign;
  const other = scanner.peek(/!=|<>|[<>≠~^²³]/y);
  if (other === '<' || other === '>')
    scanner.fail(`A polyhedron is closed: the strict "${other}" has no counterpart.`);
  if (other === '~') scanner.fail('A congruence has no counterpart in a polyhedron.');
  if (other) scanner.fail(`A relation with "${other}" is not a linear equation or inequality.`);
  return undefined;
}

function readSum(scanner: Scanner, depth: number): Form {
  const sum: Form = new Map();
  do addTo(sum, readProduct(scanner, depth), ONE);
  while (scanner.peek(SIGN));
  return sum;
}

function readProduct(scanner: Scanner, depth: number): Form {
  let product = readFactor(scanner, depth);
  for (;;) {
    const start = scanner.skipBlanks();
    const operator = scanner.take(/[*·×/]/y);
    if (!operator && !scanner.peek(/[\p{L}(]/uy)) return product;
    const factor = readFactor(scanner, depth);
    const [left, right] = [valueOf(product), valueOf(factor)];
    if (operator === '/') {
      if (!right) scanner.fail('Dividing by a variable is not linear.', start);
      if (right.numerator === 0n) scanner.fail('This divides by zero.', start);
      product = addTo(new Map(), product, rational(right.denominator, right.numerator));
    } else if (left) product = addTo(new Map(), factor, left);
    else if (right) product = addTo(new Map(), product, right);
    else scanner.fail('A product of variables is not linear.', start);
  }
}

function readFactor(scanner: Scanner, depth: number): Form {
  if (depth > DEEPEST_NESTING) scanner.fail('This is nested too deeply.');
  const sign = scanner.take(SIGN);
  if (sign) return addTo(new Map(), readFactor(scanner, depth + 1), sign === '+' ? ONE : MINUS_ONE);
  if (scanner.take(/\(/y)) {
    const inner = readSum(scanner, depth + 1);
    scanner.expect(/\)/y, '")"');
    return inner;
  }
  if (scanner.peek(UNSIGNED_NUMBER)) return new Map([[CONSTANT, scanner.number(UNSIGNED_NUMBER)]]);
  return new Map([[plainName(scanner.expect(VARIABLE, 'a number or a variable')), ONE]]);
}

/** x₁, x_1, x_{1} and x[1] are all x1. */
function plainName(name: string): string {
  return name
    .replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'))
    .replace(/^(\p{L}+)(?:_\{?|\[)(\d+)[\]}]?$/u, '$1$2');
}

function valueOf(form: Form): Rational | undefined {
  return form.size === 1 ? form.get(CONSTANT) : undefined;
}

/** sum += factor · form. */
function addTo(sum: Form, form: Form, factor: Rational): Form {
  for (const [name, { numerator, denominator }] of form) {
    const held = sum.get(name) ?? ZERO;
    const below = denominator * factor.denominator;
    const above = held.numerator * below + numerator * factor.numerator * held.denominator;
    sum.set(name, rational(above, held.denominator * below));
  }
  return sum;
}
