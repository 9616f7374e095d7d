// 4ti2: the matrix in NAME.mat, and what it means in the files beside it.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { ZERO } from '../../linear/rational';
import { counted } from '../../words';
import { indices } from '../tables/grid';
import { rightHandSide } from '../tables/read-table';
import { relationOf, RowList, type Relation } from '../tables/row-list';
import { valueOf, type Value } from '../tables/value';
import { ReadError, START, type Reader, type ReaderInput, type Reading } from '../text/reader';
import { withinFile } from '../text/within-file';
import { Words } from './words';

export const fourTiTwo: Reader = {
  title: '4ti2',
  endings: ['mat'],
  sideEndings: ['rel', 'sign', 'rhs', 'lb', 'ub'],
  takes: ['rhs'],
  read,
};

function read(input: ReaderInput): Reading {
  const words = new Words(input.text);
  const size = words.here;
  const matrix = words.matrix();
  words.end();
  const { rowCount, columns } = matrix;
  const relations = sideVector(input, 'rel', rowCount, relationIn);
  const signs = sideVector(input, 'sign', columns, signIn);
  const bounds = rightHandSide(input) ?? sideVector(input, 'rhs', rowCount, valueOf);
  const lower = sideVector(input, 'lb', columns, (word, span) => valueOf(word === '*' ? '-inf' : word, span));
  const upper = sideVector(input, 'ub', columns, (word, span) => valueOf(word === '*' ? 'inf' : word, span));

  // Without signs its programs differ. Only zsolve takes a right-hand side or lower bounds.
  const isFree = (bounds ?? lower) !== undefined;
  if (!signs) {
    const reading = isFree
      ? 'the variables are free, as in 4ti2-zsolve. For x ≥ 0, add one of 1s.'
      : 'x ≥ 0 is taken, as in 4ti2-rays. For free variables, as in 4ti2-qsolve, add one of 0s.';
    const more =
      (relations ?? bounds)
        ? ''
        : ' Without a .rel file the rows mean Ax = 0; for Ax ≥ 0, give --from skeleton.';
    input.note(
      'warning',
      'open-meaning',
      size,
      `There is no .sign file beside this matrix, so ${reading}${more}`,
    );
  }
  const list = new RowList('H', columns);
  list.addSystem(
    matrix,
    bounds ?? indices(rowCount).map((): Value => ZERO),
    (row) => relations?.[row] ?? '=',
  );
  for (const variable of indices(columns)) {
    const sign = signs ? signs[variable] : isFree ? undefined : '>=';
    if (sign) list.addBound(variable, sign, ZERO, size);
    if (lower) list.addBound(variable, '>=', lower[variable], size);
    if (upper) list.addBound(variable, '<=', upper[variable], size);
  }
  return list.reading();
}

/** "1 n", and then n words. */
function sideVector<Entry>(
  input: ReaderInput,
  ending: string,
  length: number,
  entryOf: (word: string, span: Span) => Entry,
): Entry[] | undefined {
  const file = input.sideFiles?.[ending];
  return (
    file &&
    withinFile(file, input, ({ text }) => {
      const words = new Words(text);
      const count = words.count('the number of rows') * words.count('the number of columns');
      if (count !== length)
        throw new ReadError(
          `It gives ${counted(count, 'value')}, but the matrix needs ${length}.`,
          START,
          'column-count',
        );
      const entries = indices(length)
        .map(() => words.take('a value'))
        .map((word) => entryOf(word.text, word));
      words.end();
      return entries;
    })
  );
}

function relationIn(word: string, span: Span): Relation {
  const relation = relationOf(word === '<' || word === '>' ? `${word}=` : word);
  if (relation) return relation;
  throw new ReadError(`A relation must be <, > or =, not ${quoted(word)}.`, span);
}

/** 2 asks for both signs of a variable, so the set is as for a free one. */
function signIn(word: string, span: Span): Relation | undefined {
  if (word === '1' || word === '-1') return word === '1' ? '>=' : '<=';
  if (word === '0' || word === '2') return undefined;
  throw new ReadError(`A sign must be 1, -1, 0 or 2, not ${quoted(word)}.`, span);
}
