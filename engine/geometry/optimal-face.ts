import { clearDenominators, rational } from '../linear/rational';
import { RowTable } from '../doubles/row-table';
import type { EngineOptions } from '../options';
import { convertExactly } from '../polyhedron/convert-exactly';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { minimize } from './minimize';
import { levelThrough, type Objective, type Optimum } from './optimize';
import { rowCone } from './row-cone';

/** All the optimal points, as a minimal V-description. */
export async function optimalFace(
  polyhedron: Polyhedron,
  { coefficients }: Objective,
  { point, unique, multipliers }: Extract<Optimum, { kind: 'optimal' }>,
  options: EngineOptions,
  run: Run,
): Promise<{ polyhedron: Polyhedron; dimension: number }> {
  const single = { ...polyhedron, representation: 'V', rows: [point], linearity: [] } as const;
  if (unique) return { polyhedron: single, dimension: 0 };
  if (polyhedron.representation === 'H') {
    const linearity = [...new Set([...polyhedron.linearity, ...multipliers.map(({ row }) => row)])];
    const face = await convertExactly(
      { ...polyhedron, linearity: linearity.sort((a, b) => a - b) },
      options,
      run,
    );
    return { polyhedron: face.toPolyhedron(), dimension: face.dimension };
  }
  const { generators, lines } = rowCone(polyhedron);
  const normal = clearDenominators(coefficients.with(0, rational(0n)));
  const level = new RowTable(generators).zeros(levelThrough(normal, point));
  const isLine = new Set(lines);
  const linearity = [...level.keys()].filter((row) => isLine.has(level[row]));
  return minimize({ ...polyhedron, rows: level.map((generator) => generators[generator]), linearity }, run);
}
