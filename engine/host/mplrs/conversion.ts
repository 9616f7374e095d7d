import type { Statistics } from '../../ddm/statistics';
import { unitVector, type Vector } from '../../linear/integers';
import type { Conversion } from '../../polyhedron/conversion';
import { namesFrom } from '../../polyhedron/names';
import { exactRow, inPieces } from '../../polyhedron/row-text';
import type { Run } from '../../run';
import { vectorOf, type MplrsAnswer } from './read-answer';

/** mplrs's rows under our conventions. They stay on the disk unless they are asked for one by one. */
export async function conversionOf(
  { linear, rows }: MplrsAnswer,
  shape: Pick<Conversion, 'representation' | 'variables' | 'names' | 'dimension'>,
  statistics: Statistics,
  run: Run,
): Promise<Conversion> {
  const { representation, variables, dimension } = shape;
  const basis = linear.basis;
  const trivial = representation === 'H' ? unitVector(variables + 1, 0).join(' ') : undefined;
  function* lines(): Generator<string, void> {
    yield* basis.map((row) => exactRow(row, representation));
    for (const line of rows) if (line !== trivial) yield line;
  }
  let [rowCount, pointCount] = [0, 0];
  for (const line of lines()) {
    rowCount++;
    if (representation === 'V' && line.startsWith('1')) pointCount++;
    if (run.due) await run.pause({ unit: 'rows', done: rowCount, total: basis.length + rows.added });
  }

  let loaded: Vector[] | undefined;
  const all = (): Vector[] => (loaded ??= Array.from(lines(), vectorOf));
  return {
    representation,
    variables,
    ...namesFrom(shape),
    rowCount,
    linearityCount: basis.length,
    pointCount,
    dimension,
    // Its minimal description has one row beside the linearity, and is never handed to mplrs.
    isWholeSpace: false,
    statistics,
    row: (index) => all()[index],
    toPolyhedron: () => ({
      representation,
      variables,
      ...namesFrom(shape),
      rows: all(),
      linearity: basis.map((_, row) => row),
    }),
    rowText: () => {
      const source = lines();
      return inPieces(0, rowCount, () => source.next().value ?? '');
    },
  };
}
