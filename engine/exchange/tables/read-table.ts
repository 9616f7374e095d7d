import { ReadError, START, type Reader, type ReaderInput } from '../text/reader';
import { withinFile } from '../text/within-file';
import { entriesOf } from './grid';
import { vectorOf } from './literal';
import { readingOfArrays } from './named-arrays';
import { looksLikeCells, readCells, tableOf } from './read-cells';
import { arraysOf, looksLikeArrays } from './statements';
import type { Value } from './value';

/** It recognises no text for sure, and is tried last: see `looksLikeTable`. */
export const table: Reader = {
  title: 'CSV, TSV, or arrays of numpy, MATLAB or Julia',
  endings: ['csv', 'tsv', 'tab', 'm', 'jl', 'py'],
  takes: ['rows', 'rhs'],
  read(input) {
    const bounds = rightHandSide(input);
    return holdsArrays(input) ? readingOfArrays(arraysOf(input), input, bounds) : readCells(input, bounds);
  },
};

export function looksLikeTable(text: string): boolean {
  return looksLikeArrays(text) || looksLikeCells(text);
}

function holdsArrays({ name, text }: ReaderInput): boolean {
  if (/\.(m|jl|py)$/i.test(name) && text.includes('=')) return true;
  // A spreadsheet's labels may hold brackets too, so there only the start of the text counts.
  return looksLikeArrays(/\.(csv|tsv)$/i.test(name) ? text.slice(0, 200).split(/[,;\t]/)[0] : text);
}

/** The numbers of `--rhs`: one row or one column, in any form that a table may have. */
export function rightHandSide(outer: ReaderInput): Value[] | undefined {
  return (
    outer.rhs &&
    withinFile(outer.rhs, outer, (input) => {
      if (holdsArrays(input)) {
        const arrays = arraysOf(input);
        const vector = arrays.size === 1 ? [...arrays.values()][0] : arrays.get('b');
        if (!vector) throw new ReadError('There must be one array, or one named b.', START);
        return vectorOf(vector);
      }
      const { numbers } = tableOf(input, () => true);
      if (numbers.rowCount === 1 || numbers.columns === 1) return entriesOf(numbers);
      throw new ReadError(
        'A right-hand side must be one row or one column.',
        numbers.rowSpan(0),
        'column-count',
      );
    })
  );
}
