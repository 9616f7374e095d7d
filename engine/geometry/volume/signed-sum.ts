import type { FactoredFraction } from '../../linear/fraction-sum';
import { lcm, unitVector, type Vector } from '../../linear/integers';
import type { Meter } from '../../meter';
import { placedVolume, type Visitor } from './placing';
import type { Tableau } from './tableau';

/** With a longer common denominator, a term costs more than descent spends on a vertex. */
const MOST_BITS = 1 << 18;

/**
 * The volume of a solid, times the factorial of its dimension, from its facets alone: Lawrence's sum over the
 * vertices, for a direction c in general position. The boundary simplices of the rows' cone stand for the vertices,
 * so degenerate ones need no care. It gives up where `placedVolume` does, and on long denominators.
 */
export async function signedVolume(
  facets: readonly Vector[],
  meter: Meter,
): Promise<FactoredFraction | undefined> {
  const size = facets[0].length;
  // 1 ≥ 0 lies inside the cone, so it never enters. Its column holds the denominators of the vertices.
  const rows = [...facets, unitVector(size, 0)];
  const denominators = new Set<number>();
  let terms = 0;
  const collect: Visitor = (simplex, boundary) => {
    for (const side of boundary) denominators.add(lastEntry(simplex, side));
    terms += boundary.length;
  };
  if (!(await placedVolume(rows, meter, collect))) return undefined;
  let common = 1n;
  const limit = 1n << BigInt(Math.ceil(MOST_BITS / size));
  for (const denominator of denominators) {
    common = lcm(common, BigInt(denominator));
    if (common > limit) return undefined;
    if (meter.due) await meter.pause();
  }

  // Simplices of `size` vertices fill the solid, so common^size is a denominator of the answer. Each term is cut
  // to a whole number by less than 1, and the guard keeps all those errors together below half a unit.
  const guard = 2n * BigInt(terms);
  const scale = common ** BigInt(size) * guard;
  const directions: Vector[] = [];
  let sum = 0n;
  let isGeneral = true;
  await placedVolume(rows, meter, (simplex, boundary, depth, row, column) => {
    const direction =
      depth === 0 ? anyDirection(simplex) : afterPivot(directions[depth - 1], simplex, row, column);
    directions[depth] = direction;
    for (const side of boundary) {
      const divisor = divisorOfTerm(simplex, direction, side);
      if (divisor === 0n) isGeneral = false;
      else sum += (scale * (-direction[side]) ** BigInt(size - 1)) / divisor;
    }
  });
  const factors = common > 1n ? new Array<bigint>(size).fill(common) : [];
  return isGeneral ? { numerator: (sum + guard / 2n) / guard, factors } : undefined;
}

function lastEntry({ entries, columns }: Tableau, row: number): number {
  return entries[(row + 1) * columns - 1];
}

/** The vertex's denominator, times the coordinates of c in the normals of its facets. */
function divisorOfTerm(simplex: Tableau, direction: Vector, side: number): bigint {
  const [denominator, determinant] = [BigInt(lastEntry(simplex, side)), BigInt(simplex.determinant)];
  let divisor = denominator;
  for (let row = 0; row < simplex.rows; row++) {
    if (row !== side)
      divisor *=
        (direction[row] * denominator - BigInt(lastEntry(simplex, row)) * direction[side]) / determinant;
  }
  return divisor;
}

/** As a column of the tableau, with scattered entries of 61 bits. */
function anyDirection({ rows, determinant }: Tableau): Vector {
  let state = 3n;
  return Array.from({ length: rows }, () => {
    state = (state * state + 0x1e3779b97f4a7c15n) % (2n ** 61n - 1n);
    return state * BigInt(determinant);
  });
}

/** The pivot's column still holds the entries that it had before, and the old determinant. */
function afterPivot(
  direction: Vector,
  { entries, columns, determinant }: Tableau,
  row: number,
  column: number,
): Vector {
  const [pivot, divisor] = [BigInt(determinant), BigInt(-entries[row * columns + column])];
  return direction.map((entry, at) =>
    at === row ? -entry : (entry * pivot + BigInt(entries[at * columns + column]) * direction[row]) / divisor,
  );
}
