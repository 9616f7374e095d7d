// How a variable is spelled in a typed relation, and which words are no variables.
import { quoted } from '../../format/report';
import type { Scanner } from './scanner';

const STEM = /\p{L}(?:[\p{L}\d₀-₉]|_(?!\{))*/uy;
/** As in x(1), x[1][2], x_{1,2}, flow[a,b] and p(0,0|0,1). */
const INDEX =
  /\( *[\p{L}\d_]+(?: *[,|] *[\p{L}\d_]+)* *\)|\[ *-?[\p{L}\d_]+(?: *[,|] *-?[\p{L}\d_]+)* *\]|_\{[\p{L}\d_]+(?: *[,|] *[\p{L}\d_]+)*\}/uy;
const FUNCTION =
  /^(sqrt|cbrt|root|exp|log(2|10)?|ln|lg|(a|arc)?(sin|cos|tan|cot)h?|abs|norm|sign|min|max|floor|ceil|round|pow|mod|sum|prod|factorial|float)$/i;
const NO_NUMBER = /^(nan|none|null|undefined)$/i;

export const INFINITY = /(?:(?:np\.|numpy\.|math\.|\\)?inf(?:inity|ty)?|∞)(?![\p{L}\d_([])/iuy;

export function readVariable(scanner: Scanner): string {
  const start = scanner.skipBlanks();
  const stem = scanner.take(STEM) ?? refuseOtherFactor(scanner);
  const stemEnd = scanner.offset;
  // Most names are as plain as x or x1.
  if (/^[a-z]\d*$/i.test(stem) && !scanner.peek(/[([_]/y)) return stem;
  const opensBracket = scanner.peek(/\(/y) !== undefined;
  if (/^sqrt\d+$/i.test(stem) || (opensBracket && FUNCTION.test(stem))) refuseFunction(scanner, stem, start);
  if (NO_NUMBER.test(stem))
    scanner.fail(`${quoted(stem)} is not a number. For no bound, write inf or leave it out.`, start);
  if (/^inf(inity|ty)?$/i.test(stem)) refuseInfinity(scanner, start);

  const indices: string[] = [];
  for (let index; (index = scanner.take(INDEX));)
    indices.push(...(index.match(/-?[\p{L}\d][\p{L}\d_]*/gu) ?? []));
  const takesVariable = opensBracket && indices.some((index) => /^[xyzw]\d*$/.test(index));
  if (takesVariable || scanner.peek(/\(/y)) {
    const advice = 'Put * before the bracket to multiply, or write an index in square brackets.';
    scanner.fail(`${quoted(`${stem}(`)} starts a function, which is not linear. ${advice}`, start);
  }
  if (indices.length === 0) scanner.offset = stemEnd;
  return plainName(stem, indices);
}

/** x₁, x_1, x_{1}, x(1) and x[1] are all x1. Other indices go in square brackets, as in x[1,2]. */
function plainName(stem: string, indices: readonly string[]): string {
  const plain = stem.replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC'));
  const name = indices.length > 0 ? `${plain}[${indices.join(',')}]` : plain;
  return name.replace(/^(\p{L}+)[_[](\d+)\]?$/u, '$1$2');
}

function refuseFunction(scanner: Scanner, name: string, at: number): never {
  const reason = /^(abs|norm|sign|min|max|sum|prod|float)$/i.test(name)
    ? 'which a linear relation cannot hold. Write out the relations that it stands for'
    : 'whose value need not be rational or linear. Give a decimal or a fraction';
  scanner.fail(`${quoted(name)} is a function, ${reason}.`, at);
}

export function refuseInfinity(scanner: Scanner, at: number): never {
  scanner.fail('Infinity can only be a whole side of an inequality, as in x <= inf.', at);
}

function refuseOtherFactor(scanner: Scanner): never {
  if (scanner.peek(/√/y)) refuseFunction(scanner, '√', scanner.offset);
  if (scanner.peek(/\|/y)) scanner.fail('An absolute value is not linear. For |x| <= 1, write -1 <= x <= 1.');
  if (scanner.peek(INFINITY)) refuseInfinity(scanner, scanner.offset);
  scanner.unexpected('a number or a variable');
}
