import { PolyhedraError } from '../errors';
import { isZero, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import { spanOf } from '../lp/span';
import type { Finding } from '../finding';
import type { Block } from '../format/block';
import {
  clashingRows,
  independent,
  isBounded,
  splitRowCone,
  rowCone,
  type SplitRowCone,
} from '../geometry/row-cone';
import { conditioned } from '../polyhedron/conditioned';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { generalName } from '../polyhedron/set-names';
import { findRedundantRows } from '../geometry/redundant-rows';
import type { Run } from '../run';
import { implicitFindings, redundantFindings } from './geometry-rows';
import { emptyFinding, flatFinding, linesFinding, rankFinding } from './geometry-set';
import { survivorsOf } from './survivors';

/** What is known so far about a block's set. Everything in it is proved. */
export interface Geometry {
  readonly findings: Finding[];
  /** H: of the coefficients of the variables. V: of the directions between and along the generators. */
  readonly rank?: number;
  /** The number of variables. */
  readonly rankOf?: number;
  /** -1 for the empty set. */
  readonly dimension?: number;
  /** "polytope", "acute cone", "empty set"… */
  readonly kind?: string;
  /** What has not been checked yet, in words. Absent in the last report. */
  readonly pending?: string;
}

/**
 * Reports after each stage, cheapest first; each report replaces the one before. At a limit it reports
 * what it has proved, and throws.
 */
export async function analyseGeometry(
  block: Block,
  run: Run,
  report: (geometry: Geometry) => void,
): Promise<void> {
  if (!block.polyhedron) return;
  const survivors = await survivorsOf(block.polyhedron, block.rowCount, run);
  const { polyhedron, rowOf } = survivors;
  const { representation, variables, rows } = polyhedron;
  const meter = new Meter(run, 'rows', rows.length);
  const isH = representation === 'H';

  const span = isH
    ? await spanOf(
        rows.map((row) => row.slice(1)),
        variables,
        meter,
      )
    : await spanOf(rowCone(polyhedron).generators, variables + 1, meter);
  const rank = isH ? span.rank : Math.max(span.rank - 1, 0);
  let known: Geometry = {
    findings: rank < variables ? [rankFinding(block, rank)] : [],
    rank,
    rankOf: variables,
  };
  const learn = (facts: Partial<Geometry>, ...findings: Finding[]): void => {
    known = { ...known, ...facts, findings: [...known.findings, ...findings] };
  };
  report({ ...known, pending: `${isH ? 'emptiness, dimension' : 'lines'} and redundant rows` });

  const { polyhedron: inner, frame } = await conditioned(polyhedron, run);
  const shape = await splitRowCone(inner, meter);
  const { dimension } = shape;
  if (dimension < 0) {
    learn({ dimension, kind: 'empty set' });
    report({ ...known, findings: [...known.findings, emptyFinding(block, [])], pending: 'which rows clash' });
    learn({}, emptyFinding(block, isH ? (await clashingRows(shape, meter)).map(rowOf) : []));
    report(known);
    return;
  }
  const lines = isH
    ? span.nullSpace
    : shape.lineality.basis.map((line) => (frame?.outOf(line, 'V') ?? line).slice(1));
  const isCone = hasApexAtOrigin(polyhedron);
  if (lines.length > 0) learn({}, linesFinding(block, lines, isCone));
  if (dimension < variables)
    learn(
      {},
      flatFinding(block, dimension, isH ? await equationsOf(polyhedron, shape, meter) : span.nullSpace),
    );
  const bounded = lines.length === 0 && (await isBounded(shape, meter));
  learn({
    dimension,
    kind: generalName({ dimension, lines: lines.length, isBounded: bounded, isCone }, variables),
  });

  const redundant = new Map(survivors.twins);
  const withRows = (isComplete: boolean): Geometry => ({
    ...known,
    findings: [
      ...known.findings,
      ...implicitFindings(block, shape, redundant, rowOf),
      ...redundantFindings(block, redundant, survivors.dropped, isComplete),
    ],
    ...(!isComplete && { pending: redundant.size > 0 ? 'further redundant rows' : 'redundant rows' }),
  });
  if (survivors.areMinimal) return report(withRows(true));
  report(withRows(false));
  try {
    await findRedundantRows(shape, meter, (row, twin) => {
      if (rowOf(row) < block.rowCount && !isZero(rows[row]))
        redundant.set(rowOf(row), twin === undefined ? undefined : rowOf(twin));
    });
  } catch (error) {
    if (error instanceof PolyhedraError && error.kind === 'limit') report(withRows(false));
    throw error;
  }
  report(withRows(true));
}

/** In the file's own words where it has them. */
async function equationsOf(polyhedron: Polyhedron, shape: SplitRowCone, meter: Meter): Promise<Vector[]> {
  const rows = await independent(shape, [...shape.lines, ...shape.inLineality], meter);
  const { generators } = rowCone(polyhedron);
  return rows.map((row) => generators[row]);
}

function hasApexAtOrigin({ rows }: Polyhedron): boolean {
  return rows.every((row) => row[0] === 0n || isZero(row.slice(1)));
}
