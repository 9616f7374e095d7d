import { gcd } from './integers';
import type { Rational } from './rational';

/**
 * A fraction whose denominator is kept as a product of short factors. Sums of many such fractions have
 * denominators of millions of bits, and this way they never need a long greatest common divisor.
 */
export interface FactoredFraction {
  readonly numerator: bigint;
  /** In rising order, each above 1; they may repeat. */
  readonly factors: readonly bigint[];
}

export function factored(numerator: bigint, factors: readonly bigint[]): FactoredFraction {
  return {
    numerator,
    factors: factors.filter((factor) => factor !== 1n).sort((a, b) => (a < b ? -1 : a > b ? 1 : 0)),
  };
}

/** Adds terms in pairs of like size, so that long numbers meet only a few times. */
export class FractionSum {
  private whole = 0n;
  private readonly partial: FactoredFraction[] = [];
  private count = 0;

  add(term: FactoredFraction): void {
    if (term.factors.length === 0) {
      this.whole += term.numerator;
      return;
    }
    let sum = term;
    for (let carries = this.count++; carries % 2 === 1; carries >>= 1) sum = plus(this.partial.pop()!, sum);
    this.partial.push(sum);
  }

  get total(): FactoredFraction {
    return this.partial.reduceRight(plus, { numerator: this.whole, factors: [] });
  }
}

function plus(first: FactoredFraction, second: FactoredFraction): FactoredFraction {
  const factors: bigint[] = [];
  const onlyFirst: bigint[] = [];
  const onlySecond: bigint[] = [];
  for (let left = 0, right = 0; left < first.factors.length || right < second.factors.length;) {
    const inFirst = left < first.factors.length;
    const inSecond = right < second.factors.length;
    if (!inSecond || (inFirst && first.factors[left] < second.factors[right])) {
      onlyFirst.push(first.factors[left]);
      factors.push(first.factors[left++]);
    } else {
      if (inFirst && first.factors[left] === second.factors[right]) left++;
      else onlySecond.push(second.factors[right]);
      factors.push(second.factors[right++]);
    }
  }
  return {
    numerator: first.numerator * product(onlySecond) + second.numerator * product(onlyFirst),
    factors,
  };
}

function product(factors: readonly bigint[], from = 0, to = factors.length): bigint {
  if (to - from <= 1) return to > from ? factors[from] : 1n;
  const middle = (from + to) >> 1;
  return product(factors, from, middle) * product(factors, middle, to);
}

export function inLowestTerms({ numerator, factors }: FactoredFraction): Rational {
  const tree = productTree(factors);
  const divisor = commonDivisor(numerator, tree);
  return { numerator: numerator / divisor, denominator: tree.product / divisor };
}

interface ProductTree {
  readonly product: bigint;
  readonly halves?: readonly [ProductTree, ProductTree];
}

function productTree(factors: readonly bigint[]): ProductTree {
  if (factors.length <= 1) return { product: product(factors) };
  const left = productTree(factors.slice(0, factors.length >> 1));
  const right = productTree(factors.slice(factors.length >> 1));
  return { product: left.product * right.product, halves: [left, right] };
}

/** gcd(n, a·b) = g · gcd(n / g, b), where g = gcd(n, a). */
function commonDivisor(value: bigint, tree: ProductTree): bigint {
  const rest = value % tree.product;
  if (!tree.halves) return gcd(rest, tree.product);
  const divisor = commonDivisor(rest, tree.halves[0]);
  return divisor * commonDivisor(rest / divisor, tree.halves[1]);
}
