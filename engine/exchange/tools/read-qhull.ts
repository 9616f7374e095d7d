// Qhull: the dimension, the number of rows, and then points, or halfspaces a·x + c ≤ 0 after an optional inner point.
import type { Span } from '../../format/lines';
import { indices, type Numbers } from '../tables/grid';
import { readingOf, RowList } from '../tables/row-list';
import { negative } from '../tables/value';
import { ReadError, type Reader, type ReaderInput, type Reading } from '../text/reader';
import { Words } from './words';

/** A comment starts with any word that starts no number. Infinity and nan must not pass for one. */
const WORD = /((?![-+−.\d]|(?:inf|nan)\b)\S.*)|\S+/gi;
/** Enough for three lines of the widest rows. */
const SAMPLE = 1 << 20;

export const qhull: Reader = {
  title: "Qhull's points",
  endings: [],
  takes: ['rows'],
  recognises(text) {
    const [[first, ...more] = [], [second, ...others] = [], row = []] = firstLines(text, 3);
    const sizes = [first, second];
    return (
      more.length + others.length === 0 &&
      sizes.every((size) => /^\d+$/.test(size)) &&
      row.length > 1 &&
      sizes.includes(`${row.length}`)
    );
  },
  read(input) {
    const numbers = rowsOf(new Words(input.text, WORD));
    if (numbers.rowCount > 0) warnOfNormals(numbers, input);
    return readingOf(numbers, { rows: input.rows ?? 'points' });
  },
};

export const qhalf: Reader = {
  title: "Qhull's halfspaces",
  endings: [],
  recognises: startsWithInnerPoint,
  read: readHalfspaces,
};

/** "d 1", a line of d coordinates, d + 1, the number of halfspaces, and then a line too long for a table of points. */
function startsWithInnerPoint(text: string): boolean {
  const lines = firstLines(text, 6);
  const [head, [point = [], ...below]] =
    lines[0]?.length === 1 ? [lines.slice(0, 2), lines.slice(2)] : [lines.slice(0, 1), lines.slice(1)];
  const columns = point.length + 1;
  return (
    head.flat().join() === `${point.length},1` &&
    below[0]?.[0] === `${columns}` &&
    below.some((line) => line.length === columns)
  );
}

function firstLines(text: string, count: number): string[][] {
  const words = new Words(text.slice(0, SAMPLE), WORD);
  const lines: string[][] = [];
  while (words.next && lines.length < count) {
    const first = words.take('');
    lines.push([first, ...words.restOfLine(first)].map((word) => word.text));
  }
  return lines;
}

/** The two sizes may come in either order. The first row's width tells, and else the smaller is the dimension. */
function rowsOf(words: Words): Numbers {
  const size: Span = words.here;
  const sizes = [words.count('the dimension'), words.count('the number of rows')];
  const width = firstLines(words.text.slice(words.here.start), 1).at(0)?.length ?? sizes[0];
  const columns = sizes.includes(width) ? width : Math.min(...sizes);
  const grid = words.grid(sizes[0] === columns ? sizes[1] : sizes[0], columns, size);
  words.end();
  return grid.numbers(indices(columns));
}

function readHalfspaces({ text }: ReaderInput): Reading {
  const words = new Words(text, WORD);
  const size = words.here;
  const [first] = firstLines(text, 2).flat();
  // The inner point only helps Qhull to start.
  const hasPoint = startsWithInnerPoint(text);
  if (hasPoint) words.grid(1, Number(first) + 2, size);
  const numbers = rowsOf(words);
  const variables = numbers.columns - 1;
  if (variables < 1 || (hasPoint && variables !== Number(first)))
    throw new ReadError(
      'A halfspace needs a coefficient for each variable, and then an offset.',
      size,
      'column-count',
    );
  const list = new RowList('H', variables);
  for (let row = 0; row < numbers.rowCount; row++) {
    const values = numbers.row(row);
    list.addRelation(values.slice(0, -1), '<=', negative(values[variables]), numbers.rowSpan(row));
  }
  return list.reading();
}

/** Halfspaces without an inner point look just like points. Those that Qhull prints have normals of length 1. */
function warnOfNormals(numbers: Numbers, { note, from, rows }: ReaderInput): void {
  if (from ?? rows) return;
  const isUnit = (row: number): boolean => {
    const normal = numbers
      .row(row)
      .slice(0, -1)
      .map(({ numerator, denominator }) => Number(numerator) / Number(denominator));
    return Math.abs(normal.reduce((sum, entry) => sum + entry * entry, 0) - 1) < 1e-6;
  };
  const areNormals = indices(Math.min(numbers.rowCount, 100)).every(isUnit);
  const message = "The rows are read as Qhull's points. If they are halfspaces, give --from qhalf.";
  note(areNormals ? 'warning' : 'information', 'open-meaning', numbers.rowSpan(0), message);
}
