import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatDecimal } from '../../../engine/linear/decimal';
import { factored, FractionSum, inLowestTerms } from '../../../engine/linear/fraction-sum';
import { rational } from '../../../engine/linear/rational';

describe('formatDecimal', () => {
  it('rounds to significant digits at any magnitude', () => {
    const cases: [bigint, bigint, string][] = [
      [0n, 1n, '0'],
      [4096n, 1n, '4096'],
      [1000n, 1n, '1000'],
      [-2n, 3n, '-0.666666666666667'],
      [1n, 800n, '0.00125'],
      [1n, 10n ** 7n, '1e-7'],
      [10n ** 20n - 1n, 10n ** 19n, '10'],
      [2n ** 60n, 1n, '1.15292150460685e+18'],
      [10n ** 400n, 3n, '3.33333333333333e+399'],
      [1n, 4n * 10n ** 400n, '2.5e-401'],
    ];
    for (const [numerator, denominator, text] of cases)
      assert.equal(formatDecimal(rational(numerator, denominator)), text);
    assert.equal(formatDecimal(rational(12345n), 3), '1.23e+4');
  });
});

describe('FractionSum', () => {
  it('adds as plain fractions do', () => {
    const terms = fc.array(fc.tuple(fc.bigInt(-999n, 999n), fc.array(fc.bigInt(1n, 12n), { maxLength: 4 })), {
      maxLength: 40,
      size: 'max',
    });
    const check = (parts: [bigint, bigint[]][]) => {
      const sum = new FractionSum();
      let expected = rational(0n);
      for (const [numerator, factors] of parts) {
        sum.add(factored(numerator, factors));
        const denominator = factors.reduce((product, factor) => product * factor, 1n);
        expected = rational(
          expected.numerator * denominator + numerator * expected.denominator,
          expected.denominator * denominator,
        );
      }
      assert.deepEqual(inLowestTerms(sum.total), expected);
    };
    fc.assert(fc.property(terms, check), { seed: 2012 });
  });
});
