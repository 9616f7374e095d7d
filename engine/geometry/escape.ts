import { RowTable } from '../doubles/row-table';
import { absolute, combine, dot, negated, primitive, type Vector } from '../linear/integers';
import type { LinearProgram } from '../lp/linear-program';
import { Meter } from '../meter';
import type { EngineOptions } from '../options';
import { convertExactly } from '../polyhedron/convert-exactly';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { pointOrClash, programOf, rowCone, splitRowCone, type RowCone } from './row-cone';

/** A point of one set, and an inequality of another that it breaks. */
export interface Witness {
  readonly point: Vector;
  readonly inequality: Vector;
  readonly row?: number;
}

/** Shows that `inner` is not contained in `outer`, unless it is. */
export async function escape(
  inner: Polyhedron,
  outer: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<Witness | undefined> {
  if (inner.representation === 'V') {
    const cone = rowCone(inner);
    const breach = await (outer.representation === 'H' ? breachOfRows : beyondCone)(cone, outer, run);
    if (!breach) return undefined;
    const { vector, separator, row } = breach;
    const start = cone.generators.find((generator) => generator[0] > 0n) ?? vector;
    return {
      point: pointBeyond(separator, vector, start),
      inequality: separator,
      ...(row !== undefined && { row }),
    };
  }
  if (outer.representation === 'V') {
    // The description with fewer rows is the likelier one to have been the input of a conversion.
    const converted = async (source: Polyhedron): Promise<Polyhedron> =>
      (await convertExactly(source, options, run)).toPolyhedron();
    if (inner.rows.length <= outer.rows.length) return escape(await converted(inner), outer, options, run);
    const witness = await escape(inner, await converted(outer), options, run);
    return witness && { point: witness.point, inequality: witness.inequality };
  }
  const claims = rowCone(outer);
  const breach = await beyondCone(claims, inner, run);
  if (!breach) return undefined;
  const { vector, separator, index } = breach;
  // A ray needs a point to start from, and the set may have none.
  const cone = rowCone(inner);
  const start =
    separator[0] > 0n
      ? { point: separator }
      : await pointOrClash(cone, programOf(cone, new Meter(run, 'linear programs', 1)));
  if ('clash' in start) return undefined;
  return {
    point: pointBeyond(vector, separator, start.point),
    inequality: vector,
    row: index - claims.first,
  };
}

/** A vector of one cone, from its generator `index`, and a separator that is negative on it. */
interface Breach {
  readonly index: number;
  readonly vector: Vector;
  readonly separator: Vector;
  readonly row?: number;
}

/** A generator that breaks a row of an H-description. */
async function breachOfRows(
  cone: RowCone,
  { rows, linearity }: Polyhedron,
  run: Run,
): Promise<Breach | undefined> {
  const meter = new Meter(run, 'rows', cone.generators.length);
  const table = new RowTable(rows);
  const equations = new Set(linearity);
  const lines = new Set(cone.lines);
  const breaks = (sign: number, row: number): boolean => sign < 0 || (sign > 0 && equations.has(row));
  for (const [index, generator] of cone.generators.entries()) {
    for (const vector of lines.has(index) ? [generator, negated(generator)] : [generator]) {
      const row = table.find(vector, breaks);
      if (row >= 0)
        return {
          index,
          vector,
          row,
          separator: dot(rows[row], vector) < 0n ? rows[row] : negated(rows[row]),
        };
    }
    meter.done++;
    if (meter.due) await meter.pause();
  }
  return undefined;
}

/** A generator outside the row cone of `container`. Rows that both have need no linear program. */
async function beyondCone(cone: RowCone, container: Polyhedron, run: Run): Promise<Breach | undefined> {
  const meter = new Meter(run, 'rows', cone.generators.length);
  const shape = await splitRowCone(container, meter);
  const key = (vector: Vector): string => shape.lineality.reduce(vector).join();
  const known = new Set([key(new Array<bigint>(cone.size).fill(0n))]);
  for (const generator of shape.generators) {
    known.add(key(generator));
    if (meter.due) await meter.pause();
  }
  const lines = new Set(cone.lines);
  let program: LinearProgram | undefined;
  for (const [index, generator] of cone.generators.entries()) {
    for (const vector of lines.has(index) ? [generator, negated(generator)] : [generator]) {
      if (known.has(key(vector))) continue;
      program ??= programOf(shape, meter);
      const answer = await program.decompose(vector);
      if (!answer.inside) return { index, vector, separator: answer.separator };
    }
    meter.done++;
    if (meter.due) await meter.pause();
  }
  return undefined;
}

/** The generator breaks the inequality. If it is a ray, follows it from `start` until a point does. */
function pointBeyond(inequality: Vector, generator: Vector, start: Vector): Vector {
  if (generator[0] > 0n) return primitive(generator);
  const steps = absolute(dot(inequality, start) / (dot(inequality, generator) * start[0])) + 1n;
  return combine(1n, start, steps * start[0], generator);
}
