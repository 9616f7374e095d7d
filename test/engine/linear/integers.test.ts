import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gcd } from '../../../engine/linear/integers';

const euclid = (a, b) => {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

describe('gcd', () => {
  it("agrees with Euclid's on numbers of any length", () => {
    const number = fc
      .constantFrom(3n, 120n, 140n, 900n)
      .chain((bits) => fc.bigInt({ min: -(1n << bits), max: 1n << bits }));
    fc.assert(
      fc.property(number, number, number, (a, b, factor) =>
        assert.equal(gcd(a * factor, b * factor), euclid(a * factor, b * factor)),
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});
