import type { FailureKind } from '../../errors';
import { rational, type Rational } from '../../linear/rational';
import { LIMITS } from '../../format/limits';
import { classify, isNumberKind, quotientOf, type NumberFault } from '../../format/numbers';
import { quoted } from '../../format/report';
import { grouped } from '../../words';

const FAULTS: Record<NumberFault, [string, FailureKind]> = {
  malformed: ['is not a number', 'input'],
  'zero-denominator': ['divides by zero', 'input'],
  'too-long': [`passes the limit of ${grouped(LIMITS.digits)} digits`, 'limit'],
  'exponent-too-large': [`passes the limit of ${grouped(LIMITS.exponent)} on an exponent`, 'limit'],
};

const SHORT_INTEGER = /^-?\d{1,15}$/;

export function exactNumber(word: string, fail: (message: string, kind: FailureKind) => never): Rational {
  if (SHORT_INTEGER.test(word)) return rational(BigInt(word));
  const kind = classify(word, 0, word.length);
  if (!isNumberKind(kind)) return fail(`${quoted(word)} ${FAULTS[kind][0]}.`, FAULTS[kind][1]);
  const { numerator, denominator } = quotientOf(word);
  return rational(numerator, denominator);
}
