import { logarithm, sampleOf } from '../doubles/floats';
import type { Vector } from '../linear/integers';
import { rational } from '../linear/rational';
import type { Meter } from '../meter';
import { commonFactors } from './common-factors';
import { farOrigin } from './far-origin';
import { Frame, type RowKind } from './frame';

/** Rows with no longer entry have nothing to gain. */
const SHORT = 1n << 16n;
/** New units must leave at most this share of the digits, or else shorten the rows' longest entries by so many bits. */
const DIGITS_LEFT = 0.6;
const BITS_SAVED = 64;

/**
 * A frame in which the numbers are much shorter: it divides the columns by their common factors, and moves the
 * origin to the set. Nothing if the rows are well as they are. It is chosen from a sample, so asking costs little.
 */
export async function shorteningFrame(
  rows: readonly Vector[],
  kind: RowKind,
  meter: Meter,
): Promise<Frame | undefined> {
  const size = rows[0]?.length ?? 0;
  let sample = sampleOf(rows, 32 + 4 * size);
  let frame: Frame | undefined;
  const isLong = (): boolean => sample.some((row) => row.some((entry) => entry > SHORT || entry < -SHORT));
  const inFrame = (step: Frame): Promise<Vector[]> => meter.map(sample, (row) => step.into(row, kind));
  const take = (step: Frame, changed: Vector[]): void => {
    frame = frame?.followedBy(step) ?? step;
    sample = changed;
  };
  const rescale = async (start: number, isWorthIt: typeof isShorter): Promise<boolean> => {
    const step = await withoutFactors(sample, kind, start, meter);
    const changed = step && (await inFrame(step));
    if (!changed || !isWorthIt(lengthsOf(changed), lengthsOf(sample))) return false;
    take(step, changed);
    return true;
  };
  const divideColumns = async (): Promise<void> => {
    // A second pass, from the other end, takes what the first columns kept.
    if (isLong() && (await rescale(0, isMuchShorter))) await rescale(size - 1, isShorter);
  };

  await divideColumns();
  const origin = isLong() ? await farOrigin(sample, kind, meter) : undefined;
  if (!origin) return frame;
  const move = Frame.moved(origin);
  take(move, await inFrame(move));
  await divideColumns();
  return frame;
}

async function withoutFactors(
  rows: readonly Vector[],
  kind: RowKind,
  start: number,
  meter: Meter,
): Promise<Frame | undefined> {
  const [first, ...factors] = await commonFactors(rows, start, meter);
  const units = factors.map(({ numerator, denominator }) => {
    const [top, bottom] = [numerator * first.denominator, denominator * first.numerator];
    return kind === 'V' ? rational(top, bottom) : rational(bottom, top);
  });
  return units.every((unit) => unit.numerator === unit.denominator) ? undefined : Frame.scaled(units);
}

/** In bits, for a row on average: of all its entries together, and of its longest. */
interface Lengths {
  readonly all: number;
  readonly longest: number;
}

function lengthsOf(rows: readonly Vector[]): Lengths {
  let [all, longest] = [0, 0];
  for (const row of rows) {
    let most = 0;
    for (const entry of row) {
      const bits = entry === 0n ? 0 : 1 + logarithm(entry);
      all += bits;
      most = Math.max(most, bits);
    }
    longest += most;
  }
  return { all: all / rows.length, longest: longest / rows.length };
}

function isShorter(after: Lengths, before: Lengths): boolean {
  return after.all < before.all;
}

function isMuchShorter(after: Lengths, before: Lengths): boolean {
  return after.all <= DIGITS_LEFT * before.all || after.longest <= before.longest - BITS_SAVED;
}
