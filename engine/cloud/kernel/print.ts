// Normals as decimal text, one to a line, a piece at a time.
import { printCharacter, printLong } from '../../ddm/kernel/digits';
import { longGcd } from '../../ddm/kernel/gcd';
import { Long } from '../../ddm/kernel/long';
import { simplices } from './boundary';
import { Character } from './characters';
import { exactHeight, exactNormal, ExactVector, spare } from './exact';
import { exactRow } from './exact-rows';
import { facets } from './facets';
import { allocate, List, Numbers } from './heap';
import { columns } from './rows';
import { Simplex, size } from './simplex';

const PIECE_BYTES = 1 << 16;

/** The text, whose length counts bytes. */
const piece = List.make<i32>();
let capacity = 0;

export function printedPiece(): List<i32> {
  return piece;
}

/** Prints facets until the piece is full, and returns the first that is left. */
export function printFacets(from: i32, to: i32, dehomogenise: bool): i32 {
  piece.length = 0;
  for (; from < to && piece.length < PIECE_BYTES; from++) append(exactNormal(facets[from]), dehomogenise);
  return from;
}

export function printPlane(simplex: Simplex): void {
  piece.length = 0;
  append(exactNormal(simplex), false);
}

/**
 * The cones from one corner over the simplices, each as its determinant and the leading entries of its rows. Prints
 * them until the piece is full, and returns the first simplex that is left.
 */
export function printCones(from: i32): i32 {
  const apex = exactRow(facets[0].corners[0]);
  piece.length = 0;
  for (; from < simplices.length && piece.length < PIECE_BYTES; from++) {
    const simplex = simplices[from];
    if (!simplex.isAlive) continue;
    const determinant = exactHeight(exactNormal(simplex), apex);
    let at = printLong(endOfPiece(determinant), determinant.at(0), spare.at(0));
    for (let corner = 0; corner <= size; corner++) {
      const lead = spare.at(1).copyFrom((corner < size ? exactRow(simplex.corners[corner]) : apex).at(0));
      at = printLong(printCharacter(at, Character.Space), lead, spare.at(0));
    }
    piece.length = <i32>(printCharacter(at, Character.LineFeed) - changetype<usize>(piece.items));
  }
  return from;
}

/** Makes room there for a line of numbers of the vector's size. */
function endOfPiece(vector: ExactVector): usize {
  // A limb has at most 10 digits, and an entry may be a fraction.
  const needed = PIECE_BYTES + columns * (20 * vector.limbs + 4);
  if (needed > capacity) {
    const larger = allocate((capacity = needed));
    memory.copy(larger, changetype<usize>(piece.items), piece.length);
    piece.items = changetype<Numbers<i32>>(larger);
  }
  return changetype<usize>(piece.items) + piece.length;
}

function append(normal: ExactVector, dehomogenise: bool): void {
  let at = endOfPiece(normal);
  makePrimitive(normal);
  const weight = normal.at(0);
  const isWhole = !dehomogenise || weight.length == 0 || weight.isOne;
  for (let column = 0; column < columns; column++) {
    const entry = normal.at(column);
    if (entry.sign < 0) at = printCharacter(at, Character.Hyphen);
    at = isWhole ? printLong(at, entry, spare.at(0)) : printFraction(at, entry, weight);
    at = printCharacter(at, column < columns - 1 ? Character.Space : Character.LineFeed);
  }
  piece.length = <i32>(at - changetype<usize>(piece.items));
}

function makePrimitive(vector: ExactVector): void {
  const divisor = spare.at(0).setWord(0, false);
  for (let column = columns - 1; column >= 0 && !divisor.isOne; column--) {
    const entry = spare.at(1).copyFrom(vector.at(column));
    if (divisor.length > 0) entry.divide(divisor, spare.at(2));
    longGcd(divisor, entry, spare.at(2));
  }
  for (let column = 0; column < columns && !divisor.isOne; column++)
    spare.at(1).copyFrom(vector.at(column)).divide(divisor, vector.at(column));
}

function printFraction(at: usize, numerator: Long, denominator: Long): usize {
  const rest = spare.at(1);
  const quotient = spare.at(2);
  const divisor = longGcd(spare.at(0).copyFrom(denominator), rest.copyFrom(numerator), quotient);
  rest.copyFrom(numerator).divide(divisor, quotient);
  at = printLong(at, quotient, rest);
  rest.copyFrom(denominator).divide(divisor, quotient);
  return quotient.isOne ? at : printLong(printCharacter(at, Character.Slash), quotient, rest);
}
