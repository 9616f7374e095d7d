// Typed sums such as `2(x - 1/3) + y`.
import { ONE, rational, sum, type Rational } from '../../linear/rational';
import type { Scanner } from './scanner';
import { readVariable } from './variable-names';

/** Coefficients by variable; the constant has the empty name. */
export type Form = Map<string, Rational>;

export const CONSTANT = '';
export const SIGN = /[-+−–]/y;
const MINUS_ONE = rational(-1n);
const DEEPEST_NESTING = 100;
const UNSIGNED_NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy;

export function readSum(scanner: Scanner, depth = 0): Form {
  const total = readProduct(scanner, depth);
  while (scanner.peek(SIGN)) addTo(total, readProduct(scanner, depth));
  return total;
}

export function difference(first: Form, second: Form): Form {
  return addTo(scaled(new Map(second), MINUS_ONE), first);
}

function readProduct(scanner: Scanner, depth: number): Form {
  let product = readFactor(scanner, depth);
  for (;;) {
    const start = scanner.skipBlanks();
    const operator = scanner.take(/[*·×/]/y);
    if (!operator && !scanner.peek(/[\p{L}(√]/uy)) return product;
    if (operator === '*' && scanner.peek(/\*/y)) scanner.fail('A power is not linear.', start);
    const factor = readFactor(scanner, depth);
    const [left, right] = [valueOf(product), valueOf(factor)];
    if (operator === '/') {
      if (!right) scanner.fail('Dividing by a variable is not linear.', start);
      if (right.numerator === 0n) scanner.fail('This divides by zero.', start);
      product = scaled(product, rational(right.denominator, right.numerator));
    } else if (left) product = scaled(factor, left);
    else if (right) product = scaled(product, right);
    else scanner.fail('A product of variables is not linear.', start);
  }
}

function readFactor(scanner: Scanner, depth: number): Form {
  if (depth > DEEPEST_NESTING) scanner.fail('This is nested too deeply.');
  const sign = scanner.take(SIGN);
  if (sign) {
    const factor = readFactor(scanner, depth + 1);
    return sign === '+' ? factor : scaled(factor, MINUS_ONE);
  }
  if (scanner.take(/\(/y)) {
    const inner = readSum(scanner, depth + 1);
    scanner.expect(/\)/y, '")"');
    return inner;
  }
  const form: Form = new Map();
  return scanner.peek(/\.?\d/y)
    ? form.set(CONSTANT, scanner.number(UNSIGNED_NUMBER))
    : form.set(readVariable(scanner), ONE);
}

function valueOf(form: Form): Rational | undefined {
  return form.size === 1 ? form.get(CONSTANT) : undefined;
}

/** Like `addTo`, it changes its first argument. */
function scaled(form: Form, factor: Rational): Form {
  for (const [name, value] of form) {
    const { numerator, denominator } = value;
    form.set(
      name,
      value === ONE ? factor : rational(numerator * factor.numerator, denominator * factor.denominator),
    );
  }
  return form;
}

function addTo(total: Form, form: Form): Form {
  for (const [name, value] of form) {
    const held = total.get(name);
    total.set(name, held ? sum(held, value) : value);
  }
  return total;
}
