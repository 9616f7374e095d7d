// LattE: "m n", the rows b −A or homogeneous points, and then lists of equations and of variables that are ≥ 0.
import { ZERO } from '../../linear/rational';
import { RowList } from '../tables/row-list';
import { ReadError, type Reader, type ReaderInput, type Reading } from '../text/reader';
import { Words } from './words';

export const latte: Reader = {
  title: 'LattE',
  endings: ['latte', 'hrep', 'vrep'],
  takes: ['rows'],
  recognises: (text) => /^\s*\d+[ \t]+\d+\s[-+\d\s/]*(linearity|nonnegative)\s+\d[\sa-z\d]*$/.test(text),
  read: readLatte,
};

function readLatte({ text, name, rows }: ReaderInput): Reading {
  const words = new Words(text, /([#*].*)|[^\s#]+/g);
  const size = words.here;
  const matrix = words.matrix();
  const variables = matrix.columns - 1;
  if (variables < 1)
    throw new ReadError('There must be a column beside the leading one.', size, 'bad-size-line');
  if (rows === 'rays') throw new ReadError("LattE's rows are inequalities or points, not rays.", size);
  // Nothing in the text tells the two apart.
  const arePoints = rows ? rows === 'points' : /\.(vrep(\.latte)?|ext)$/i.test(name);

  const lists = { linearity: new Map<number, typeof size>(), nonnegative: new Map<number, typeof size>() };
  while (words.next && !/^[-+\d]/.test(words.next.text)) {
    const keyword = words.take('"linearity" or "nonnegative"', /^(linearity|nonnegative)$/i);
    if (arePoints) throw new ReadError(`"${keyword.text}" has no meaning for points.`, keyword);
    const isLinearity = /^l/i.test(keyword.text);
    const [unit, most] = isLinearity ? ['row', matrix.rowCount] : ['variable', variables];
    for (let left = words.count(`the number of ${unit}s`); left > 0; left--) {
      const span = words.here;
      const index = words.count(`a ${unit}`);
      if (index < 1 || index > most)
        throw new ReadError(
          `There is no ${unit} ${index}: they count from 1 to ${most}.`,
          span,
          'bad-linearity',
        );
      lists[isLinearity ? 'linearity' : 'nonnegative'].set(index - 1, span);
    }
  }
  words.end();

  const list = new RowList(arePoints ? 'V' : 'H', variables);
  for (let row = 0; row < matrix.rowCount; row++)
    list.add(matrix.row(row), matrix.rowSpan(row), lists.linearity.has(row));
  for (const [variable, span] of lists.nonnegative) list.addBound(variable, '>=', ZERO, span);
  return list.reading();
}
