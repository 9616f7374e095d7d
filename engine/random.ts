/** An integer hash of 32 bits. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

/** A counter through the hash: repeatable, and every seed is as good as any other. */
export class Random {
  constructor(private counter = 0) {}

  /** A whole number from 0, less than the bound. */
  below(bound: number): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return (scramble(this.counter) >>> 0) % bound;
  }
}
