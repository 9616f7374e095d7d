// The other description of a result of ours is the source that it came from, less the rows that are not needed.
import { contactsOf } from '../geometry/incidence/contacts';
import { minimize } from '../geometry/minimize';
import { independent } from '../geometry/row-cone';
import { primitive } from '../linear/integers';
import { Meter } from '../meter';
import { TaskContext } from '../operations/context';
import type { Loaded } from '../operations/load';
import type { Source } from '../operations/task';
import { asConversion } from '../polyhedron/as-conversion';
import type { Conversion } from '../polyhedron/conversion';
import { convert } from '../polyhedron/convert';
import { rowCountOf } from '../polyhedron/packed';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';

/** Where a result came from, and what its job found. */
export interface Origin {
  readonly source: Source;
  /** The source is itself a result of ours. */
  readonly isMinimal: boolean;
  readonly dimension: number;
  readonly resultRows: number;
}

/** The other cores are the editor's. */
export const ONE_THREAD = { threads: 1 };
/** Multiplications, to try every row of the source on every row of the result. */
const MOST_WORK_FOR_CONTACTS = 1e9;

export async function loadSource({ source }: Origin, run: Run): Promise<Loaded> {
  const context = new TaskContext({ sources: [source] }, run);
  await context.readSources();
  return context.load();
}

/** @param result Is asked for only if it is the smaller, since reading a large one takes long. */
export async function recall(origin: Origin, result: () => Polyhedron, run: Run): Promise<Conversion> {
  const { dimension, resultRows } = origin;
  const { polyhedron: source } = await loadSource(origin, run);
  const sourceRows = rowCountOf(source);
  // The empty set and the whole space have their own spelling, and at most one row to convert.
  if (dimension < 0 || resultRows <= 1) return convert(result(), ONE_THREAD, run);
  if (origin.isMinimal) return asConversion(source, dimension);
  if (sourceRows <= resultRows) return asConversion((await minimize(source, run)).polyhedron, dimension);
  if (sourceRows * resultRows * source.variables > MOST_WORK_FOR_CONTACTS)
    return convert(result(), ONE_THREAD, run);

  const { cone, linear, essential } = await contactsOf(source, asConversion(result(), dimension), run);
  const lines = await independent(cone, linear, new Meter(run, 'rows', linear.length));
  // Among inequalities, the generator before the rows is 1 ≥ 0.
  const others = essential.filter((generator) => source.representation === 'V' || generator >= cone.first);
  const rows = [...lines, ...others].map((generator) => primitive(cone.generators[generator]));
  return asConversion({ ...source, rows, linearity: [...lines.keys()] }, dimension);
}
