import { PRINTING_ADDRESS } from './addresses';
import { answerVector } from './answer';
import { Character, printCharacter, printLong, printWord } from './digits';
import { longGcd, wordGcd } from './gcd';
import { allocate, copyBytes } from './heap';
import { List } from './list';
import { Long } from './long';
import { state } from './state';
import { Vector } from './vector';
import { reserveLimbs, slot, Slot, sum } from './workspace';

// The answer as decimal text, one ray to a line. Threads share a batch of pieces, each of which is a task.

const PIECE_BYTES: usize = 1 << 17;
const PIECES_IN_A_BATCH = 32;

@unmanaged
class Printing {
  /** The longest entry's. */
  limbs: i32;
  raysInPiece: i32;
  /** Each piece has the length of its text in 8 bytes, and then the text. So aligned, it is quick to copy. */
  pieces: usize;
  pieceBytes: usize;
  /** The rays of this batch. */
  from: i32;
  to: i32;
  dehomogenise: bool;
}

const printing = changetype<Printing>(PRINTING_ADDRESS);

/** For this thread's current ray: each divisor that an entry had, and where that denominator's text is. */
let denominators = changetype<List>(0);

export function enterPrinting(): void {
  denominators = List.create();
}

/** Takes all the memory that one thread needs for printing, so that it cannot fail half way. */
export function preparePrinting(): void {
  let limbs = 2;
  for (let index = 0; index < state.rays; index++) limbs = max(limbs, answerVector(index).limbs);
  // A limb has at most 10 digits, and an entry may be a fraction.
  const rayBytes = <usize>state.columns * (20 * limbs + 4);
  printing.limbs = limbs;
  printing.raysInPiece = <i32>max(PIECE_BYTES / rayBytes, 1);
  // A copy may run 8 bytes over.
  printing.pieceBytes = (printing.raysInPiece * rayBytes + 24) & ~7;
  printing.pieces = allocate(<u64>min(PIECES_IN_A_BATCH, state.rays) * printing.pieceBytes);
  reserveRoom();
}

function reserveRoom(): void {
  reserveLimbs(2 * printing.limbs + 1);
  denominators.reserve(3 * state.columns);
}

/** Opens a batch with the first of these rays, and returns its number of pieces. */
export function beginPrinting(from: i32, to: i32, dehomogenise: bool): i32 {
  const rays = printing.raysInPiece;
  printing.from = from;
  printing.to = min(to, from + PIECES_IN_A_BATCH * rays);
  printing.dehomogenise = dehomogenise;
  return (printing.to - from + rays - 1) / rays;
}

/** The first ray after the batch. */
export function endOfPrinting(): i32 {
  return printing.to;
}

export function pieceAt(task: i32): usize {
  return printing.pieces + <usize>task * printing.pieceBytes;
}

export function printPiece(task: i32): void {
  reserveRoom();
  const start = pieceAt(task) + 8;
  const from = printing.from + task * printing.raysInPiece;
  let at = start;
  for (let index = from, to = min(from + printing.raysInPiece, printing.to); index < to; index++) {
    const vector = answerVector(index);
    const asPoint = printing.dehomogenise && !vector.isZeroAt(0);
    at = vector.limbs ? printLongRay(at, vector, asPoint) : printShortRay(at, vector, asPoint);
    store<u8>(at - 1, Character.Newline);
  }
  store<u32>(pieceAt(task), at - start);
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
  denominators.length = 0;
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
  const divisor = slot(Slot.Divisor).copyFrom(bound);
  if (!bound.isOne) longGcd(divisor, slot(Slot.Remainder).copyFrom(numerator), slot(Slot.Left));
  at = printLong(at, quotientOf(numerator, divisor), slot(Slot.Right));
  // Most entries of a ray have one of a few small divisors, and so a denominator that has been printed.
  const key = divisor.length == 1 ? <u32>divisor.limb(0) : 0;
  for (let known = 0; key && known < denominators.length; known += 3) {
    if (denominators.at<u32>(known) != key) continue;
    const length = denominators.at<usize>(known + 2);
    copyBytes(at, denominators.at<usize>(known + 1), length);
    return at + length;
  }
  const reduced = quotientOf(denominator, divisor);
  const end = reduced.isOne ? at : printLong(printCharacter(at, Character.Slash), reduced, slot(Slot.Right));
  denominators.push(key);
  denominators.pushPair(at, end - at);
  return end;
}

function quotientOf(number: Long, divisor: Long): Long {
  const quotient = slot(Slot.Left);
  if (divisor.isOne) return quotient.copyFrom(number);
  slot(Slot.Remainder).copyFrom(number).divide(divisor, quotient);
  return quotient;
}
