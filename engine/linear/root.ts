// Square roots, exactly and between bounds.
import { bitLength } from './integers';
import { formatRational, rational, type Rational } from './rational';

/** The number factor · √radicand. */
export interface Root {
  readonly factor: Rational;
  /** 1 when the number is rational. */
  readonly radicand: bigint;
}

/** Factoring can take for ever, and a square that stays under the root only makes it longer to read. */
const LARGEST_TRIAL_DIVISOR = 10_000n;

/** Rounded down, by Newton's steps from above. */
export function wholeRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = 1n << BigInt(Math.ceil(bitLength(square) / 2));
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return root;
}

/** factor · √square, with the square's own squares taken out. It must be positive. */
export function simplifiedRoot({ numerator, denominator }: Rational, square: bigint): Root {
  let [outside, radicand, rest] = [numerator, 1n, square];
  for (let divisor = 2n; divisor <= LARGEST_TRIAL_DIVISOR && divisor * divisor <= rest; divisor++) {
    for (; rest % (divisor * divisor) === 0n; rest /= divisor * divisor) outside *= divisor;
    if (rest % divisor === 0n) [radicand, rest] = [radicand * divisor, rest / divisor];
  }
  const root = wholeRoot(rest);
  if (root * root === rest) outside *= root;
  else radicand *= rest;
  return { factor: rational(outside, denominator), radicand };
}

/** "3/2", "sqrt(3)", "1/2*sqrt(3)" */
export function formatRoot({ factor, radicand }: Root): string {
  const written = formatRational(factor);
  if (radicand === 1n) return written;
  return `${written === '1' ? '' : `${written}*`}sqrt(${radicand})`;
}

/** Smaller in size than the root by less than one part in 2^bits. */
export function approximateRoot({ factor, radicand }: Root, bits = 128): Rational {
  const shift = BigInt(bits);
  return rational(factor.numerator * wholeRoot(radicand << (2n * shift)), factor.denominator << shift);
}
