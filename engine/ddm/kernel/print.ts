import { answerVector } from './answer';
import { Character, printCharacter, printLong, printWord } from './digits';
import { longGcd, wordGcd } from './gcd';
import { allocate } from './heap';
import { Long } from './long';
import { state } from './state';
import { Vector } from './vector';
import { reserveLimbs, slot, Slot, sum } from './workspace';

// The answer as decimal text, one ray to a line, a piece at a time.

const PIECE_BYTES: usize = 1 << 18;

/** The length of the text in 4 bytes, and then the text. */
let piece: usize = 0;

/** Takes all the memory that printing needs, so that it cannot fail half way. Returns the piece's address. */
export function preparePrinting(): usize {
  let limbs = 2;
  for (let index = 0; index < state.rays; index++) limbs = max(limbs, answerVector(index).limbs);
  reserveLimbs(2 * limbs + 1);
  // A limb has at most 10 digits, and an entry may be a fraction.
  piece = allocate(4 + PIECE_BYTES + <u64>state.columns * (20 * limbs + 4));
  return piece;
}

/** Prints rays until the piece is full, and returns the first that is left. */
export function printRays(from: i32, to: i32, dehomogenise: bool): i32 {
  const start = piece + 4;
  let at = start;
  for (; from < to && at < start + PIECE_BYTES; from++) {
    const vector = answerVector(from);
    const asPoint = dehomogenise && !vector.isZeroAt(0);
    at = vector.limbs ? printLongRay(at, vector, asPoint) : printShortRay(at, vector, asPoint);
    store<u8>(at - 1, Character.Newline);
  }
  store<u32>(piece, at - start);
  return from;
}

// Each of these prints at an address, and returns the address after its text.

function printShortRay(at: usize, vector: Vector, asPoint: bool): usize {
  const denominator = asPoint ? <u64>(<i64>vector.double(0)) : 1;
  for (let column = 0, columns = state.columns; column < columns; column++) {
    const entry = <i64>vector.double(column);
    const size = <u64>abs(entry);
    store<u8>(at, Character.Minus);
    at += <usize>(entry < 0);
    if (denominator == 1 && size < 10) store<u8>(at++, Character.Zero + <i32>size);
    else if (denominator == 1) at = printWord(at, size);
    else {
      const divisor = wordGcd(size, denominator);
      at = printWord(at, size / divisor);
      if (divisor != denominator) at = printWord(printCharacter(at, Character.Slash), denominator / divisor);
    }
    at = printCharacter(at, Character.Space);
  }
  return at;
}

function printLongRay(at: usize, vector: Vector, asPoint: bool): usize {
  const isWhole = !asPoint || vector.long(0).isOne;
  const bound = isWhole ? vector.long(0) : boundDivisors(vector);
  for (let column = 0; column < state.columns; column++) {
    const entry = vector.long(column);
    if (entry.sign < 0) at = printCharacter(at, Character.Minus);
    if (isWhole || entry.length == 0) at = printLong(at, slot(Slot.Left).copyFrom(entry), slot(Slot.Right));
    else if (column == 0) at = printWord(at, 1);
    else at = printFraction(at, entry, vector.long(0), bound);
    at = printCharacter(at, Character.Space);
  }
  return at;
}

/**
 * The gcd of the denominator and the product of the entries. An entry has the same gcd with it as with
 * the denominator, and it is usually tiny, which makes each of those cheap.
 */
function boundDivisors(vector: Vector): Long {
  const product = slot(Slot.FirstFactor).setWord(1, false);
  for (let column = 1; column < state.columns; column++) {
    if (vector.isZeroAt(column)) continue;
    sum.add(product, vector.long(column));
    sum.drain(product).divide(vector.long(0), slot(Slot.Left));
  }
  return longGcd(product, slot(Slot.Right).copyFrom(vector.long(0)), slot(Slot.Left));
}

function printFraction(at: usize, numerator: Long, denominator: Long, bound: Long): usize {
  const quotient = slot(Slot.Left);
  const rest = slot(Slot.Remainder);
  const divisor = longGcd(slot(Slot.Divisor).copyFrom(bound), rest.copyFrom(numerator), quotient);
  rest.copyFrom(numerator).divide(divisor, quotient);
  at = printLong(at, quotient, slot(Slot.Right));
  rest.copyFrom(denominator).divide(divisor, quotient);
  return quotient.isOne ? at : printLong(printCharacter(at, Character.Slash), quotient, slot(Slot.Right));
}
