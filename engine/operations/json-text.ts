import type { Rational } from '../linear/rational';

const isRational = (value: unknown): value is Rational => value instanceof Object && 'numerator' in value;

/**
 * An object with one key to a line, and one item to a line in a list of lists or objects. So a million cells are
 * a million lines, and never one string. Each `Rational` becomes a string.
 */
export function* jsonText(json: object, numberText: (value: Rational) => string): Iterable<string> {
  const written = (_: string, value: unknown): unknown => (isRational(value) ? numberText(value) : value);
  const inLine = (value: unknown): string =>
    Array.isArray(value) && value.every(Number.isSafeInteger)
      ? `[${value.join()}]`
      : JSON.stringify(value, written);
  const entries: [string, unknown][] = Object.entries(json).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [index, [key, value]] of entries.entries()) {
    const [start, end] = [`  ${JSON.stringify(key)}: `, index + 1 < entries.length ? ',' : ''];
    if (Array.isArray(value) && value[0] instanceof Object && !isRational(value[0])) {
      yield `${start}[`;
      for (let item = 0; item < value.length; item++)
        yield `    ${inLine(value[item])}${item + 1 < value.length ? ',' : ''}`;
      yield `  ]${end}`;
    } else yield start + inLine(value) + end;
  }
  yield '}';
}
