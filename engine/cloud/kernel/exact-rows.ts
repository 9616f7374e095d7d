// Rows in big integers, made when they are first needed: from the doubles if those are exact, and else from text.
import { Long } from '../../ddm/kernel/long';
import { byteAt, Character, isDigit, isExponentMark } from './characters';
import { ExactVector, multiply, one, reserveFor, result, spare, sum } from './exact';
import { allocate, Numbers } from './heap';
import { columns, factors, isWhole, lengthOf, rowAt, unit } from './rows';
import { spend } from './simplex';

/** The driver writes the row's numbers, as a file has them, at `roomForText`, with a zero byte after them. */
declare function writeRow(row: i32): void;

let made = changetype<Numbers<ExactVector | null>>(0);
/** A common multiple of the columns' factors that doubles hold, or else 0. */
let commonFactor: f64 = 0;
let text: usize = 0;
let textBytes = 0;
/** Each entry of the text, as a numerator, a denominator and a power of ten. */
let parts = changetype<ExactVector>(0);
const powers = changetype<Numbers<i32>>(memory.data(64));
const word = changetype<Long>(memory.data(16, 8));
let at: usize = 0;

export function openExactRows(multipleOfFactors: f64): void {
  made = Numbers.make<ExactVector | null>(unit + 1);
  commonFactor = multipleOfFactors;
}

export function roomForText(bytes: i32): usize {
  if (bytes > textBytes) {
    text = allocate((textBytes = 2 * bytes));
    reserveFor(textBytes / 9 + 4);
    parts = ExactVector.make(2 * columns, textBytes / 9 + 6);
  }
  return text;
}

export function exactRow(row: i32): ExactVector {
  const known = made[row];
  if (known) return known;
  if (isWhole && commonFactor > 0 && !isNaN(lengthOf(row) + rowAt(row)[0])) fromDoubles(rowAt(row));
  else fromText(row);
  const vector = result.kept();
  made[row] = vector;
  return vector;
}

function fromDoubles(values: Numbers<f64>): void {
  reserveFor(4);
  for (let column = 0; column < columns; column++) {
    const entry = result.at(column).setWord(<u64>(<i64>abs(values[column])), values[column] < 0);
    if (factors[column] != commonFactor) multiplyByWord(entry, <u64>(commonFactor / factors[column]));
  }
}

function fromText(row: i32): void {
  writeRow(row);
  at = text;
  let least = i32.MAX_VALUE;
  let most = i32.MIN_VALUE;
  for (let column = 0; column < columns; column++) {
    const power = (powers[column] = readEntry(parts.at(2 * column), parts.at(2 * column + 1)));
    least = min(least, power);
    most = max(most, power);
  }
  reserveFor((<i32>(at - text) + most - least) / 9 + 4);
  for (let column = 0; column < columns; column++) {
    const entry = result.at(column).copyFrom(parts.at(2 * column));
    for (let left = powers[column] - least; left > 0; left -= 18)
      multiplyByWord(entry, powerOfTen(min(left, 18)));
    for (let other = 0; other < columns; other++) {
      const denominator = parts.at(2 * other + 1);
      if (other != column && !denominator.isOne) multiply(denominator, entry, entry);
    }
  }
  spend(300 + 100 * columns);
}

/** Returns the power of ten. */
function readEntry(numerator: Long, denominator: Long): i32 {
  while (!isDigit(byteAt(at)) && byteAt(at) != Character.Point) at++;
  let isNegative = at > text && byteAt(at - 1) == Character.Hyphen;
  appendDigits(numerator.setWord(0, false));
  denominator.copyFrom(one);
  let power = 0;
  if (byteAt(at) == Character.Slash) {
    if (skipMarkAndSign()) isNegative = !isNegative;
    appendDigits(denominator.setWord(0, false));
  } else if (byteAt(at) == Character.Point) {
    at++;
    power = -appendDigits(numerator);
  }
  if (isExponentMark(byteAt(at))) {
    const sign = skipMarkAndSign() ? -1 : 1;
    appendDigits(spare.at(0).setWord(0, false));
    power += sign * <i32>spare.at(0).word;
  }
  numerator.isNegative = <i32>isNegative;
  return power;
}

/** Returns whether the sign is a minus. */
function skipMarkAndSign(): bool {
  const sign = byteAt(++at);
  if (!isDigit(sign)) at++;
  return sign == Character.Hyphen;
}

/** Returns how many there were. */
function appendDigits(number: Long): i32 {
  const start = at;
  while (isDigit(byteAt(at))) {
    let value: u64 = 0;
    let scale: u64 = 1;
    for (let count = 0; count < 18 && isDigit(byteAt(at)); count++, scale *= 10)
      value = value * 10 + byteAt(at++) - Character.Zero;
    sum.add(number, word.setWord(scale, false));
    sum.add(one, word.setWord(value, false));
    sum.drain(number);
  }
  return <i32>(at - start);
}

function multiplyByWord(number: Long, factor: u64): void {
  multiply(word.setWord(factor, false), number, number);
}

function powerOfTen(exponent: i32): u64 {
  let power: u64 = 1;
  while (exponent-- > 0) power *= 10;
  return power;
}
