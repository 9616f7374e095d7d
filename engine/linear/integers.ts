export type Vector = readonly bigint[];

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

const word = new BigInt64Array(1);
const halves = new Int32Array(word.buffer);

/** The same as `BigInt(value)` for a safe integer, but several times as quick. The low half comes first. */
export function wide(value: number): bigint {
  halves[0] = value;
  halves[1] = Math.floor(value / 2 ** 32);
  return word[0];
}

export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  if (a > LEHMER_BOUND && b > LEHMER_BOUND) [a, b] = shortenByLehmer(a, b);
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

const LEHMER_BOUND = 1n << 128n;

/** Two shorter numbers with the same gcd. Euclid runs on the leading bits, and many steps are applied at once. */
function shortenByLehmer(first: bigint, second: bigint): [bigint, bigint] {
  let [a, b] = first > second ? [first, second] : [second, first];
  let shift = bitLength(a);
  while (b > LEHMER_BOUND) {
    // Measuring from the last length is cheaper than measuring the whole number.
    for (let top = 0; top < 2 ** 48;) {
      top = Number(a >> BigInt(shift));
      shift -= 50 - Math.ceil(Math.log2(top + 1));
    }
    let [x, y] = [Number(a >> BigInt(shift)), Number(b >> BigInt(shift))];
    let [xa, xb, ya, yb] = [1, 0, 0, 1];
    while (y > 2 ** 26) {
      const quotient = Math.floor(x / y);
      [x, y] = [y, x - quotient * y];
      [xa, xb, ya, yb] = [ya, yb, xa - quotient * ya, xb - quotient * yb];
    }
    // The steps are unimodular, so even one that the whole numbers would not have taken keeps the gcd.
    const c = xb === 0 ? b : absolute(wide(xa) * a + wide(xb) * b);
    const d = xb === 0 ? a % b : absolute(wide(ya) * a + wide(yb) * b);
    [a, b] = c > d ? [c, d] : [d, c];
  }
  return [a, b];
}

/** The least common multiple of two positive numbers. */
export function lcm(first: bigint, second: bigint): bigint {
  return first % second === 0n ? first : first * (second / gcd(first, second));
}

/** The nearest whole number, with halves away from zero. The denominator is positive. */
export function roundedQuotient(numerator: bigint, denominator: bigint): bigint {
  return (2n * numerator + (numerator < 0n ? -denominator : denominator)) / (2n * denominator);
}

/** Binary digits of the magnitude; 0 for zero. */
export function bitLength(value: bigint): number {
  const magnitude = absolute(value);
  if (magnitude <= 0xffffffffn) return 32 - Math.clz32(Number(magnitude));
  const digits = magnitude.toString(16);
  return digits.length * 4 + 28 - Math.clz32(parseInt(digits[0], 16));
}

export function dot(first: Vector, second: Vector): bigint {
  let sum = 0n;
  for (let index = 0; index < first.length; index++) sum += first[index] * second[index];
  return sum;
}

export function isZero(vector: Vector): boolean {
  return vector.every((entry) => entry === 0n);
}

export function negated(vector: Vector): bigint[] {
  return vector.map((entry) => -entry);
}

export function unitVector(length: number, position: number): bigint[] {
  const vector = new Array<bigint>(length).fill(0n);
  vector[position] = 1n;
  return vector;
}

/** The positive multiple with coprime entries. */
export function primitive(vector: Vector): Vector {
  let divisor = 0n;
  for (const entry of vector) {
    divisor = gcd(entry, divisor);
    if (divisor === 1n) return vector;
  }
  return divisor === 0n ? vector : vector.map((entry) => entry / divisor);
}

/** a·u + b·v, made primitive. */
export function combine(a: bigint, u: Vector, b: bigint, v: Vector): Vector {
  return primitive(u.map((entry, index) => a * entry + b * v[index]));
}

export function compareLexicographically(first: Vector, second: Vector): number {
  for (let index = 0; index < first.length; index++) {
    if (first[index] !== second[index]) return first[index] < second[index] ? -1 : 1;
  }
  return 0;
}
