import { primitive } from '../linear/integers';
import { Meter } from '../meter';
import { findRedundant } from '../lp/redundancy';
import type { Run } from '../run';
import { clashingRows, independent, rowCone, splitRowCone, type SplitRowCone } from './row-cone';
import { conditioned } from '../polyhedron/conditioned';
import { rowCountOf } from '../polyhedron/packed';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { rowsOtherThan, thinned, withRows, type Thinned } from '../polyhedron/thinned';

export interface Minimization {
  /** Linearity rows first; otherwise in the input's order. */
  readonly polyhedron: Polyhedron;
  /** The input rows that went, counted from 0. */
  readonly removed: number[];
  /** The input rows that stay, and have become equations or lines. */
  readonly implicit: number[];
  /** -1 when the set is empty. An empty H-description keeps an irreducible set of rows that clash. */
  readonly dimension: number;
}

/** The same representation with no redundant row and all linearity explicit. */
export async function minimize(polyhedron: Polyhedron, run: Run): Promise<Minimization> {
  const thinning = await thinned(polyhedron, 'rows', run);
  if (thinning) return minimizeCloud(polyhedron, thinning, run);
  const meter = new Meter(run, 'rows', polyhedron.rows.length);
  const shape = await splitRowCone((await conditioned(polyhedron, run)).polyhedron, meter);
  const { first, dimension } = shape;
  const declared = new Set(shape.lines);
  let linear: number[];
  let others: number[];
  if (dimension < 0 && polyhedron.representation === 'H') {
    const clash = (await clashingRows(shape, meter)).map((row) => first + row);
    linear = clash.filter((generator) => declared.has(generator));
    others = clash.filter((generator) => !declared.has(generator));
  } else {
    const undeclared = shape.inLineality.filter((row) => !declared.has(row));
    linear = await independent(shape, [...shape.lines, ...undeclared], meter);
    linear.sort((a, b) => a - b);
    others = await extremeGenerators(shape, meter, polyhedron.representation === 'H' ? first : 0);
    if (polyhedron.representation === 'H') {
      others = others.filter((generator) => generator >= first);
      if (linear.length + others.length === 0) others = [wholeSpaceGenerator(shape)];
    }
  }
  const { generators } = shape.polyhedron === polyhedron ? shape : rowCone(polyhedron);
  const kept = new Set([...linear, ...others]);
  const rows = await meter.map([...kept], (generator) => primitive(generators[generator]));
  return {
    polyhedron: { ...polyhedron, rows, linearity: [...linear.keys()] },
    removed: [...polyhedron.rows.keys()].filter((row) => !kept.has(first + row)),
    implicit: linear.filter((generator) => !declared.has(generator)).map((generator) => generator - first),
    dimension,
  };
}

async function minimizeCloud(given: Polyhedron, thinning: Thinned, run: Run): Promise<Minimization> {
  const { dimension } = thinning;
  const kept = await thinning.kept();
  const polyhedron = withRows(given, kept);
  const minimal =
    dimension === undefined
      ? await minimize(polyhedron, run)
      : {
          polyhedron: { ...polyhedron, rows: polyhedron.rows.map(primitive) },
          removed: [],
          implicit: [],
          dimension,
        };
  const staying = rowsOtherThan(minimal.removed, kept.length).map((place) => kept[place]);
  return {
    ...minimal,
    removed: rowsOtherThan(staying, rowCountOf(given)),
    implicit: minimal.implicit.map((place) => kept[place]),
  };
}

/** The generators outside the lineality space that are not redundant. */
export async function extremeGenerators(
  shape: SplitRowCone,
  meter: Meter,
  firstWanted = 0,
): Promise<number[]> {
  const redundant = new Set<number>();
  await findRedundant(shape, meter, (generator) => redundant.add(generator), firstWanted);
  return shape.others.filter((generator) => !redundant.has(generator));
}

/** The whole space keeps 1 ≥ 0 as its only row: the input's own, if it has one. */
export function wholeSpaceGenerator({ others }: SplitRowCone): number {
  return others[1] ?? others[0];
}
