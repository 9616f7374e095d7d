import { Long } from './long';

export function wordGcd(a: u64, b: u64): u64 {
  if (a == 0 || b == 0) return a | b;
  if (a == 1 || b == 1) return 1;
  const twos = ctz(a | b);
  a >>= ctz(a);
  b >>= ctz(b);
  while (a != b) {
    const difference = select<u64>(a - b, b - a, a > b);
    b = min(a, b);
    a = difference >> ctz(difference);
  }
  return a << twos;
}

/** Lehmer's method. Leaves the positive divisor in `first`, and spoils `second` and `spare`. */
export function longGcd(first: Long, second: Long, spare: Long): Long {
  let a = first;
  let b = second;
  while (true) {
    if (isLess(a, b)) {
      const smaller = a;
      a = b;
      b = smaller;
    }
    if (a.length <= 2) return first.setWord(wordGcd(a.word, b.word), false);
    if (b.length == 0) break;
    if (!reduceByLeadingBits(a, b)) a.divide(b, spare);
  }
  first.copyFrom(a).isNegative = 0;
  return first;
}

function isLess(a: Long, b: Long): bool {
  if (a.length != b.length) return a.length < b.length;
  let index = a.length - 1;
  while (index >= 0 && a.limb(index) == b.limb(index)) index--;
  return index >= 0 && a.limb(index) < b.limb(index);
}

/**
 * Runs Euclid on the leading 62 bits and applies all its steps at once. A step that the whole numbers
 * would not have taken does no harm: the steps form a matrix of determinant ±1, which keeps the gcd.
 */
function reduceByLeadingBits(a: Long, b: Long): bool {
  const length = a.length;
  const shift = clz(a.limb(length - 1)) - 32;
  let x = leadingBits(a, length, shift);
  let y = leadingBits(b, length, shift);
  if (y >> 32 == 0) return false;
  let xa: i64 = 1;
  let xb: i64 = 0;
  let ya: i64 = 0;
  let yb: i64 = 1;
  // Stopping at 32 bits keeps the factors within 30.
  while (y >> 32 != 0) {
    const quotient = x / y;
    const z = x - quotient * y;
    const za = xa - <i64>quotient * ya;
    const zb = xb - <i64>quotient * yb;
    x = y;
    xa = ya;
    xb = yb;
    y = z;
    ya = za;
    yb = zb;
  }
  let carryA: i64 = 0;
  let carryB: i64 = 0;
  for (let index = 0; index < length; index++) {
    const limbA = <i64>a.limb(index);
    const limbB = <i64>b.limbOrZero(index);
    carryA += xa * limbA + xb * limbB;
    carryB += ya * limbA + yb * limbB;
    a.setLimb(index, carryA);
    b.setLimb(index, carryB);
    carryA >>= 32;
    carryB >>= 32;
  }
  if (carryA < 0) a.negateLimbs(length);
  if (carryB < 0) b.negateLimbs(length);
  a.trim(length);
  b.trim(length);
  return true;
}

function leadingBits(number: Long, length: i32, shift: u64): u64 {
  const upper = (number.limbOrZero(length - 1) << 32) | number.limbOrZero(length - 2);
  return ((upper << shift) | (number.limbOrZero(length - 3) >> (32 - shift))) >> 2;
}
