import type { Frame } from '../conditioning/frame';
import { gcd } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';

/** Structured problems have few distinct values in a column. Others would only fill the memory. */
const MOST_REMEMBERED = 4096;
/** So many zeros at the end of a number are worth setting aside. Fewer are expected of the next, as factors cancel. */
const MANY_ZEROS = 64;
const SPARE_ZEROS = 24;

/** Prints the whole numbers of one column. Where a power of ten made them long, its zeros are not worked out again. */
export function columnPrinter(): (value: bigint) => string {
  let zeros = '';
  let power = 1n;
  return (value) => {
    if (zeros && value !== 0n && value % power === 0n) return `${value / power}${zeros}`;
    const text = String(value);
    let count = 0;
    while (text[text.length - 1 - count] === '0') count++;
    if (count >= MANY_ZEROS) {
      zeros = '0'.repeat(count - SPARE_ZEROS);
      power = BigInt(`1${zeros}`);
    }
    return text;
  };
}

/**
 * Takes printed points out of a frame. The kernel has reduced their fractions, which is most of the work of
 * printing, and the columns that the frame leaves alone need no arithmetic at all.
 */
export function* pointsOutOfFrame(pieces: Iterable<Uint8Array>, frame: Frame): Iterable<Uint8Array> {
  const { columns } = frame;
  const changes = Array.from({ length: columns }, (_, column) =>
    column > 0 ? changeOf(frame, column) : undefined,
  );
  const decoder = new TextDecoder();
  for (const piece of pieces) {
    let text = '';
    for (const line of decoder.decode(piece).split('\n').slice(0, -1)) {
      const entries = line.split(' ');
      for (let column = 1; column < columns; column++)
        entries[column] = changes[column]?.(entries[column]) ?? entries[column];
      text += `${entries.join(' ')}\n`;
    }
    yield Buffer.from(text, 'latin1');
  }
}

function changeOf(frame: Frame, column: number): ((entry: string) => string) | undefined {
  const [unit, origin] = [frame.unitOf(column), frame.originOf(column)];
  if (unit.numerator === unit.denominator && origin.numerator === 0n) return undefined;
  const known = new Map<string, string>();
  const [top, bottom] = [columnPrinter(), columnPrinter()];
  const format = ({ numerator, denominator }: Rational): string =>
    denominator === 1n ? top(numerator) : `${top(numerator)}/${bottom(denominator)}`;
  const change = (entry: string): string => {
    const slash = entry.indexOf('/');
    let numerator = BigInt(slash < 0 ? entry : entry.slice(0, slash));
    let denominator = slash < 0 ? 1n : BigInt(entry.slice(slash + 1));
    // Each fraction is in lowest terms, so only parts of different ones can cancel.
    if (unit.numerator !== unit.denominator) {
      const [above, below] = [gcd(numerator, unit.denominator), gcd(unit.numerator, denominator)];
      numerator = (numerator / above) * (unit.numerator / below);
      denominator = (denominator / below) * (unit.denominator / above);
    }
    if (origin.denominator === 1n)
      return format({ numerator: numerator + origin.numerator * denominator, denominator });
    const sum = numerator * origin.denominator + origin.numerator * denominator;
    return format(rational(sum, denominator * origin.denominator));
  };
  return (entry) => {
    const text = known.get(entry) ?? change(entry);
    if (known.size < MOST_REMEMBERED) known.set(entry, text);
    return text;
  };
}
