// Sound entries straight from text into doubles.
import {
  byteAt,
  Character,
  countDigits,
  countSomeDigits,
  isExponentMark,
  isPoint,
  isSign,
  valueOfDigits,
} from './characters';
import { Plain } from './codes';
import { List, Numbers } from './heap';
import { columns, rowAt, setEntry } from './rows';

/** As many as fit in 64 bits. */
const MOST_DIGITS = 19;
const LARGEST_EXPONENT = 270;

const leftOver = List.make<i32>();
let at: usize = 0;

/**
 * Sets the rows from `from` up to `to`, from the column `first` on. `origin` is where offset 0 of the text would be.
 * Returns the indices of the entries that it leaves to the parser: rare spellings and extreme sizes.
 */
export function roundEntries(
  origin: usize,
  plain: Plain,
  starts: Numbers<i32>,
  from: i32,
  to: i32,
  first: i32,
): List<i32> {
  leftOver.length = 0;
  for (let row = from, index = 0; row < to; row++) {
    for (let column = first; column < columns; column++, index++) {
      const start = origin + starts[index];
      const sign = byteAt(start);
      at = start + <usize>isSign(sign);
      const factor = <f64>(1 - 2 * <i32>(sign == Character.Hyphen));
      const count = countSomeDigits(at);
      if (count < 16 && byteAt(at + count) <= Character.Space) {
        rowAt(row)[column] = factor * <f64>(<i64>valueOfDigits(at + count, count));
        continue;
      }
      const value = factor * readMagnitude(plain);
      if (sign == Character.Foreign || denominator == 0) leftOver.push(index);
      else setEntry(row, column, value, denominator);
    }
  }
  return leftOver;
}

/** Of the last entry; 0 if that could not be read. */
let denominator: f64 = 1;
let mantissa: u64 = 0;
let significant = 0;

/** Within five roundings, and the digits that were cut off. */
function readMagnitude(plain: Plain): f64 {
  mantissa = significant = 0;
  denominator = 1;
  let exponent = appendDigits();
  if (byteAt(at) == Character.Slash) return readFraction(exponent);
  let isCut = exponent > 0;
  if (isPoint(at, plain)) {
    const places = ++at;
    const cut = appendDigits();
    isCut = isCut || cut > 0;
    exponent += cut - <i32>(at - places);
  }
  let digits = mantissa;
  if (isExponentMark(byteAt(at))) {
    const sign = byteAt(++at);
    at += <usize>isSign(sign);
    mantissa = significant = 0;
    appendDigits();
    if (sign == Character.Foreign) return (denominator = 0);
    exponent += sign == Character.Hyphen ? -(<i32>mantissa) : <i32>mantissa;
  }
  // Leading zeros have taken the room of digits that matter.
  if (isCut && digits < 100000000000000000) return (denominator = 0);
  const hasLostPlaces = isCut && exponent < 0;
  for (; exponent < 0 && digits % 10 == 0 && digits != 0; exponent++) digits /= 10;
  if (digits == 0) return 0;
  const power = powerOfTen(abs(exponent));
  denominator = abs(exponent) > LARGEST_EXPONENT ? 0 : hasLostPlaces ? Infinity : exponent < 0 ? power : 1;
  return exponent < 0 ? <f64>digits / power : <f64>digits * power;
}

function readFraction(cutAbove: i32): f64 {
  const numerator = <f64>mantissa;
  at++;
  mantissa = significant = 0;
  const cut = appendDigits() + cutAbove;
  denominator = cut > 0 ? 0 : <f64>mantissa;
  return numerator / <f64>mantissa;
}

/** Appends digits to the mantissa, sixteen at a time, and returns how many found no room. */
function appendDigits(): i32 {
  let count = countDigits(at);
  const end = at + count;
  if (significant + count > MOST_DIGITS) {
    for (; mantissa == 0 && count > 0 && byteAt(at) == Character.Zero; count--) at++;
    if (mantissa == 0) significant = 0;
  }
  const taken = min(count, MOST_DIGITS - significant);
  for (let left = taken; left > 0; left -= 16, at += 16) {
    const run = min(left, 16);
    mantissa = mantissa * <u64>(<i64>powerOfTen(run)) + valueOfDigits(at + run, run);
  }
  significant += taken;
  at = end;
  return count - taken;
}

/** The driver fills in the nearest doubles. */
const powers = changetype<Numbers<f64>>(memory.data(8 * (LARGEST_EXPONENT + 1)));

export function powersOfTen(): Numbers<f64> {
  return powers;
}

function powerOfTen(exponent: i32): f64 {
  return powers[min(exponent, LARGEST_EXPONENT)];
}
