import type { EngineOptions } from '../options';
import { isZero, primitive, type Vector } from '../linear/integers';
import { convert } from '../polyhedron/convert';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { project } from '../geometry/projection/project';
import type { Run } from '../run';

/** An input row, cut down to the variables that are shown. */
export interface ShownRow {
  /** Counted from 0. */
  readonly row: number;
  readonly vector: Vector;
  readonly isLinearity: boolean;
}

/** A polyhedron as seen in some of its variables. */
export interface Projection {
  /** Inequalities of the exact projection. For H-input, they begin with `shownRows`. */
  readonly description: Polyhedron;
  /** The input rows that still mean something: for H, those that involve no other variable. */
  readonly shownRows: readonly ShownRow[];
}

/**
 * @param variables Different ones, counted from 0, in the order of the axes.
 * @param generators Of the same set, if they are known.
 */
export async function projectForPicture(
  polyhedron: Polyhedron,
  variables: readonly number[],
  options: EngineOptions,
  run: Run,
  generators?: Polyhedron,
): Promise<Projection> {
  const { representation, rows } = polyhedron;
  const linearity = new Set(polyhedron.linearity);
  const kept = new Set([0, ...variables.map((variable) => variable + 1)]);
  const shownRows = rows.flatMap((full, row): ShownRow[] => {
    if (representation === 'H' && full.some((entry, column) => entry !== 0n && !kept.has(column))) return [];
    const vector = primitive([...kept].map((column) => full[column]));
    return [{ row, vector, isLinearity: linearity.has(row) }];
  });
  const shown: Polyhedron = {
    representation,
    variables: variables.length,
    rows: shownRows.map(({ vector }) => vector),
    linearity: shownRows.flatMap(({ isLinearity }, index) => (isLinearity ? [index] : [])),
  };
  if (representation === 'V') {
    const description = (await convert(shown, options, run)).toPolyhedron();
    return { description, shownRows: shownRows.filter(({ vector }) => !isZero(vector)) };
  }
  if (shownRows.length === rows.length) return { description: shown, shownRows };

  const projected = generators
    ? (await projectForPicture(generators, variables, options, run)).description
    : (await project(polyhedron, { keep: variables }, options, run)).polyhedron;
  const description = {
    ...shown,
    rows: [...shown.rows, ...projected.rows],
    linearity: [...shown.linearity, ...projected.linearity.map((row) => row + shownRows.length)],
  };
  return { description, shownRows };
}
