import { bitLength, combine, type Vector } from '../../linear/integers';
import { sparseRow } from '../../linear/sparse';
import type { SplitCone } from '../../lp/lineality';
import { Meter } from '../../meter';
import { findRedundant } from '../../lp/redundancy';
import type { Run } from '../../run';

/** Most sums of two rows are redundant, so they are thinned as they come, and never all held. */
const BATCH_ROWS = 20_000;

/**
 * The facets of a full-dimensional polyhedron's image in its first `size` columns, by eliminating one
 * variable after another and dropping the redundant rows each time. It suits few or sparse eliminations.
 */
export async function fourierMotzkin(
  { images, positive }: Pick<SplitCone, 'images' | 'positive'>,
  size: number,
  run: Run,
  onRows?: (count: number) => void,
): Promise<Vector[]> {
  const pruned = async (rows: Vector[], interior: Vector): Promise<Vector[]> => {
    // The work is counted beforehand, so a rival that needs less of it wins before any is done.
    run.spend(workToPrune(rows));
    if (run.due) await run.pause();
    const redundant = new Set<number>();
    const cone = { others: [...rows.keys()], images: rows, positive: interior };
    await findRedundant(cone, new Meter(run, 'rows', rows.length), (row) => redundant.add(row));
    return rows.filter((_, row) => !redundant.has(row));
  };
  let interior = positive;
  let rows = await pruned(images, interior);
  while (interior.length > size) {
    const { column, above, below } = cheapestColumn(rows, size);
    const meter = new Meter(run, 'pairs of rows', above.length * below.length);
    onRows?.(rows.length + meter.total);
    meter.spend(meter.total * workToHandle(rows[rows.length - 1]));
    if (meter.due) await meter.pause();
    interior = interior.toSpliced(column, 1);
    rows = rows.filter((row) => row[column] === 0n).map((row) => row.toSpliced(column, 1));
    let settled = rows.length;
    for (const upper of above) {
      for (const lower of below)
        rows.push(combine(-lower[column], upper, upper[column], lower).toSpliced(column, 1));
      meter.done += below.length;
      if (rows.length > 2 * settled + BATCH_ROWS) {
        rows = await pruned(rows, interior);
        settled = rows.length;
      }
      if (meter.due) await meter.pause();
    }
    if (rows.length > settled) rows = await pruned(rows, interior);
  }
  return rows;
}

/** To make a row like this one, or to read it. */
function workToHandle(row: Vector): number {
  return row.reduce((work, entry) => work + 200 + 10 * bitLength(entry), 0);
}

/** A bound on one variable seldom needs a linear program. */
function workToPrune(rows: readonly Vector[]): number {
  const last = rows[rows.length - 1];
  const programs = rows.filter((row) => sparseRow(row, 1).columns.length > 1).length;
  return rows.length * workToHandle(last) + programs * last.length ** 2 * (10 * last.length + 200);
}

/** The column, from `from` on, whose elimination leaves the fewest rows. */
function cheapestColumn(
  rows: readonly Vector[],
  from: number,
): { column: number; above: Vector[]; below: Vector[] } {
  const choices = [...rows[0].keys()].slice(from).map((column) => {
    const above = rows.filter((row) => row[column] > 0n);
    const below = rows.filter((row) => row[column] < 0n);
    return { column, above, below, growth: above.length * below.length - above.length - below.length };
  });
  return choices.reduce((best, choice) => (choice.growth < best.growth ? choice : best));
}
