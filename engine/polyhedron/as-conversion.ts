import type { Statistics } from '../ddm/statistics';
import type { Conversion } from './conversion';
import type { Polyhedron } from './polyhedron';
import { exactRow, inPieces } from './row-text';

const NO_WORK: Statistics = {
  totalRays: 0,
  totalPairs: 0,
  adjacencyChecks: 0,
  peakRays: 0,
  seconds: 0,
  order: 'none',
  arithmetic: 'exact',
  threads: 1,
};

/** A description that is known to be minimal, as if a conversion had given it. */
export function asConversion(minimal: Polyhedron, dimension: number): Conversion {
  const { representation, variables, names, linearity } = minimal;
  const linear = new Set(linearity);
  const isV = representation === 'V';
  const place = (row: number): number => (linear.has(row) ? 0 : isV && minimal.rows[row][0] !== 0n ? 1 : 2);
  const [lines, points, others] = [0, 1, 2].map((each) =>
    minimal.rows.filter((_, row) => place(row) === each),
  );
  const rows = [...lines, ...points, ...others];
  return {
    representation,
    variables,
    names,
    dimension,
    rowCount: rows.length,
    linearityCount: lines.length,
    pointCount: points.length,
    isWholeSpace: isV
      ? lines.length === variables
      : dimension >= 0 && rows.every((row) => row.slice(1).every((entry) => entry === 0n)),
    statistics: NO_WORK,
    row: (index) => rows[index],
    toPolyhedron: () => ({ ...minimal, rows, linearity: [...lines.keys()] }),
    rowText: () => inPieces(0, rows.length, (index) => exactRow(rows[index], representation)),
  };
}
