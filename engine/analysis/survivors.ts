import { primitive, type Vector } from '../linear/integers';
import { packedRowsOf, zeroRowsOf } from '../polyhedron/packed';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { rowsOtherThan, thinned, withRows } from '../polyhedron/thinned';
import type { Run } from '../run';
import { MOST_BUILT } from './geometry-rows';

/** The rows that the analysis has to look at: of a cloud those that thinning leaves, and else all. */
export interface Survivors {
  readonly polyhedron: Polyhedron;
  /** The number in the block of a row of that polyhedron. */
  readonly rowOf: (place: number) => number;
  readonly areMinimal: boolean;
  /** The first written rows that went, each with the earlier row that it repeats, if it does. No zero rows. */
  readonly twins: ReadonlyMap<number, number | undefined>;
  /** The further ones. */
  readonly dropped: readonly number[];
}

export async function survivorsOf(given: Polyhedron, writtenRows: number, run: Run): Promise<Survivors> {
  const thinning = await thinned(given, 'rows', run);
  if (!thinning)
    return { polyhedron: given, rowOf: (row) => row, areMinimal: false, twins: new Map(), dropped: [] };
  const kept = await thinning.kept();
  const rows = packedRowsOf(given);
  const implied = Array.from({ length: rows.count - writtenRows }, (_, index) => writtenRows + index);
  const unreported = [...new Set([...kept, ...zeroRowsOf(given), ...implied])].sort((a, b) => a - b);
  const dropped = rowsOtherThan(unreported, rows.count);
  const shown = dropped.splice(0, MOST_BUILT);

  const keyOf = (row: Vector): string => primitive(row).join();
  const firsts = new Map<string, number>();
  const twins = new Map<number, number | undefined>();
  for (let row = 0; twins.size < shown.length; row++) {
    const key = keyOf(rows.exact(row));
    if (row === shown[twins.size]) twins.set(row, firsts.get(key));
    if (!firsts.has(key)) firsts.set(key, row);
    if (run.due) await run.pause();
  }
  const rowOf = (place: number): number => kept[place] ?? rows.count;
  return {
    polyhedron: withRows(given, kept),
    rowOf,
    areMinimal: thinning.hull !== undefined,
    twins,
    dropped,
  };
}
