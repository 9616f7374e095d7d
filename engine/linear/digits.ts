// Whole numbers in the base of a prime, so that doubles can work on them.
import { wide } from './integers';
import { residue } from './modular-factors';

/** In base `prime`, lowest first, each between −prime/2 and prime/2. */
export function digitsOf(value: bigint, prime: number): number[] {
  const digits: number[] = [];
  let rest = Number(value);
  let carry = 0;
  for (let long = value; Math.abs(rest) > 2 ** 52; rest = Number(long)) {
    const low = Number(long % BigInt(prime)) + carry;
    digits.push(residue(low, prime));
    carry = (low - residue(low, prime)) / prime;
    long /= BigInt(prime);
  }
  for (rest += carry; rest !== 0; rest = (rest - residue(rest, prime)) / prime)
    digits.push(residue(rest, prime));
  return digits;
}

/** Several numbers that grow together, each by one digit at its high end. */
export class Digits {
  /** Digits in each number. */
  length = 0;
  /** Two digits fit one double. The lowest pairs of all the numbers come first. */
  private pairs: Float64Array;

  constructor(
    private readonly count: number,
    private readonly prime: number,
  ) {
    this.pairs = new Float64Array(32 * count);
  }

  push(digit: Float64Array): void {
    const offset = (this.length >> 1) * this.count;
    if (offset === this.pairs.length) {
      const longer = new Float64Array(2 * offset);
      longer.set(this.pairs);
      this.pairs = longer;
    }
    const { pairs, count } = this;
    const weight = this.length++ % 2 ? this.prime : 1;
    for (let index = 0; index < count; index++) pairs[offset + index] += weight * digit[index];
  }

  valueAt(index: number): bigint {
    const { pairs, count } = this;
    const base = BigInt(this.prime * this.prime);
    let place = (this.length - 1) >> 1;
    while (place >= 0 && pairs[place * count + index] === 0) place--;
    let value = 0n;
    for (; place >= 0; place--) value = value * base + wide(pairs[place * count + index]);
    return value;
  }
}
