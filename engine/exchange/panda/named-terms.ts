// Sums over the names that a PANDA file declares. Such a name may hold almost any character, and a number has no exponent.
import { quoted } from '../../format/report';
import { opposite, rational, sum, type Rational } from '../../linear/rational';
import { CONSTANT, type Form } from '../text/linear-form';
import type { Scanner } from '../text/scanner';

const NUMBER = /\d+(?:[./]\d+)?/y;
const SIGN = /[-+−]/y;
const NAME = /[^\s\d+−<>=*-][^\s+−<>=*-]*/y;

/** `-x +2y - 1`. In a map a blank ends the sum, since it separates the images of the variables. */
export function readNamedSum(scanner: Scanner, names: ReadonlySet<string>, endsAtBlank = false): Form {
  const form: Form = new Map();
  const goesOn = (): boolean => !endsAtBlank || /\S/.test(scanner.text.charAt(scanner.offset));
  do {
    const isNegative = (scanner.take(SIGN) ?? '+') !== '+';
    const size = scanner.peek(NUMBER) ? scanner.number(NUMBER) : undefined;
    const hasName = !size || (goesOn() && (scanner.take(/\*/y) ?? scanner.peek(NAME)));
    const start = scanner.offset;
    const name = hasName ? scanner.expect(NAME, 'a number or a variable') : CONSTANT;
    if (hasName && !names.has(name)) scanner.fail(`${quoted(name)} is not among the names.`, start);
    const value: Rational = size ?? rational(1n);
    form.set(name, sum(form.get(name) ?? rational(0n), isNegative ? opposite(value) : value));
  } while (goesOn() && scanner.peek(SIGN));
  return form;
}
