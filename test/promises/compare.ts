// What the promises let change: new keys, comments, and the order of rows under `auto`.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Stands for a value that may change, such as a message or a time, but must keep its type. */
export const some = (type: string) => (value) => typeof value === type;

/** `actual`, without the keys that `released` lacks, and with each value that passes its test replaced by the test. */
function trimmed(actual, released) {
  if (typeof released === 'function') return released(actual) ? released : actual;
  if (Array.isArray(actual) && Array.isArray(released))
    return actual.map((item, at) => trimmed(item, released[at]));
  if (!isRecord(actual) || !isRecord(released)) return actual;
  return Object.fromEntries(
    Object.entries(released).map(([key, value]) => [key, trimmed(actual[key], value)]),
  );
}

/** Deep equality, except that objects may have gained keys. */
export function assertKept(actual, released) {
  assert.deepEqual(trimmed(actual, released), released);
}

export function assertStillListed(actual: readonly unknown[], released: readonly unknown[]) {
  const lost = released.filter((item) => !actual.some((other) => isDeepStrictEqual(item, other)));
  assert.deepEqual(lost, [], `No longer there: ${JSON.stringify(lost)}`);
}

export const linesWithoutComments = (text: string) =>
  text.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith('*'));

/** A block's representation, size line and sorted rows, with "=" before linearity rows. It does not use our parser. */
export function meaningOf(text: string) {
  const lines = linesWithoutComments(text);
  const linearity =
    lines
      .find((line) => line.startsWith('linearity'))
      ?.split(' ')
      .slice(2) ?? [];
  const [size, ...rows] = lines.slice(lines.indexOf('begin') + 1, lines.indexOf('end'));
  return {
    representation: lines.find((line) => line.endsWith('-representation')),
    size,
    rows: rows.map((row, index) => (linearity.includes(`${index + 1}`) ? `=${row}` : row)).sort(),
  };
}

/** The rows of examples/triangle.ine's result, sorted. */
export const TRIANGLE_VERTICES = ['1 0 0', '1 0 2', '1 3 0'];

export const STATISTICS = {
  totalRays: some('number'),
  totalPairs: some('number'),
  adjacencyChecks: some('number'),
  peakRays: some('number'),
  seconds: some('number'),
  order: some('string'),
  arithmetic: some('string'),
  threads: some('number'),
};
