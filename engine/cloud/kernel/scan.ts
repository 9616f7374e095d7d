// The plain lines of a large matrix, a piece of text at a time. Whatever is not plain is left to the parser.
import {
  byteAt,
  Character,
  countDigits,
  countSomeDigits,
  isDigit,
  isExponentMark,
  isPoint,
  isSign,
} from './characters';
import { Plain } from './codes';
import { Numbers } from './heap';

/** A word of at most this many digits, and an exponent of at most three, are within the parser's limits. */
const LONGEST_WORD = 400;

export let entryCount = 0;
export let lineCount = 0;

/**
 * Notes the offset of each entry, and for each line with entries the index of its first. Stops before the first line
 * that is not plain or not whole, and returns the bytes before that. A zero byte ends the text.
 */
export function scanLines(
  text: usize,
  plain: Plain,
  offset: i32,
  firstEntry: i32,
  starts: Numbers<i32>,
  lineStarts: Numbers<i32>,
): i32 {
  const semicolon = plain & Plain.Semicolons ? Character.Semicolon : Character.Space;
  const comma = plain & Plain.Commas ? Character.Comma : Character.Space;
  let line = text;
  let count = (entryCount = lineCount = 0);
  for (let next = text; ; next++) {
    let code = byteAt(next);
    if (code > Character.Space && code != semicolon && code != comma) {
      starts[count++] = offset + <i32>(next - text);
      const digits = next + <usize>(code == Character.Hyphen);
      const end = digits + countSomeDigits(digits);
      next = end > digits && byteAt(end) <= Character.Space ? end : endOfPlainEntry(next, plain);
      if (next == 0) break;
      code = byteAt(next);
    }
    if (code == Character.LineFeed || code == Character.CarriageReturn) {
      if (count > entryCount) lineStarts[lineCount++] = firstEntry + entryCount;
      entryCount = count;
      line = next + 1;
    } else if (code != Character.Space && code != Character.Tab && code != semicolon && code != comma) {
      break;
    }
  }
  return <i32>(line - text);
}

/** 0 if no plain entry starts here. */
function endOfPlainEntry(start: usize, plain: Plain): usize {
  const digits = start + <usize>(byteAt(start) == Character.Hyphen);
  let end = digits + countDigits(digits);
  if (end == digits) return 0;
  const mark = byteAt(end);
  if (mark == Character.Slash) {
    const below = byteAt(end + 1);
    if (!(plain & Plain.Fractions) || !isDigit(below) || below == Character.Zero) return 0;
    end += 1 + countDigits(end + 1);
  } else if (mark > Character.Space && plain & Plain.Decimals) {
    if (isPoint(end, plain)) end += 1 + countDigits(end + 1);
    if (isExponentMark(byteAt(end))) {
      const power = end + 1 + <usize>isSign(byteAt(end + 1));
      end = power + countDigits(power);
      if (end == power || end > power + 3) return 0;
    }
  }
  return end - start > <usize>LONGEST_WORD ? 0 : end;
}
