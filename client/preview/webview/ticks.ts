import { formatDecimal } from '../../../engine/linear/decimal';
import { rational } from '../../../engine/linear/rational';
import type { Axis } from '../../../engine/preview/scene';

export interface Ticks {
  /** The variable's name, less what was taken off every label to keep it short. */
  readonly title: string;
  readonly ticks: readonly { readonly at: number; readonly label: string }[];
}

const LONGEST_LABEL = 8;
const LONGEST_OFFSET = 40;

/** value × 10^exponent, in full or with a power of ten, whichever is shorter. */
function decimal(value: bigint, exponent: number): string {
  const power = 10n ** BigInt(Math.abs(exponent));
  const exact = exponent < 0 ? rational(value, power) : rational(value * power);
  const digits = String(value).replace(/^-|0+$/g, '').length;
  const [short, full] = [Math.max(digits, 1), Math.max(digits, 6)].map((each) => formatDecimal(exact, each));
  return (full.length <= 6 || full.length <= short.length ? full : short).replaceAll('-', '−');
}

/** Where the drawing has the value 0. */
export function zeroOf({ origin, unit }: Axis): number {
  return -Number(origin) / unit;
}

/** Round values between two of the drawing's coordinates, at least `gap` apart, with exact labels. */
export function ticksOf(axis: Axis, from: number, to: number, gap: number): Ticks {
  const wanted = gap * axis.unit;
  const power = Math.floor(Math.log10(wanted));
  const multiple = [1, 2, 5].find((each) => each * 10 ** power >= wanted) ?? 10;
  // Counting in this fraction of the axis's own units makes every tick a whole number.
  const finer = Math.max(-power, 0);
  const perUnit = axis.unit * 10 ** finer;
  const origin = BigInt(axis.origin) * 10n ** BigInt(finer);
  const step = BigInt(multiple) * 10n ** BigInt(power + finer);
  const first = origin + BigInt(Math.ceil(from * perUnit));
  const last = origin + BigInt(Math.floor(to * perUnit));
  const values: bigint[] = [];
  for (let value = first + ((step - (first % step)) % step); value <= last; value += step) values.push(value);

  const text = (value: bigint): string => decimal(value, axis.exponent - finer);
  const middle = values[values.length >> 1] ?? 0n;
  const coarse = 10n ** BigInt(String(step).length + 1);
  const rounded = ((middle + (middle < 0n ? -coarse : coarse) / 2n) / coarse) * coarse;
  const offset = values.some((value) => text(value).length > LONGEST_LABEL) ? rounded : 0n;
  const amount = text(offset < 0n ? -offset : offset);
  const shortened = amount.length > LONGEST_OFFSET ? `${amount.slice(0, 16)}…${amount.slice(-16)}` : amount;
  return {
    title: offset === 0n ? axis.name : `${axis.name} ${offset < 0n ? '+' : '−'} ${shortened}`,
    ticks: values.map((value) => ({ at: Number(value - origin) / perUnit, label: text(value - offset) })),
  };
}
