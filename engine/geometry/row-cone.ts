import { Echelon } from '../linear/echelon';
import { isZero, negated, unitVector, type Vector } from '../linear/integers';
import { splitCone, type SplitCone } from '../lp/lineality';
import { LinearProgram } from '../lp/linear-program';
import type { Meter } from '../meter';
import { spanOf } from '../lp/span';
import { homogenise } from '../polyhedron/cone';
import type { Polyhedron } from '../polyhedron/polyhedron';

/**
 * The cone that the rows generate: for H, all inequalities that hold on the set; for V, the homogenised
 * set. A row is redundant, or part of the linearity, exactly when its generator is in this cone.
 */
export interface RowCone {
  readonly size: number;
  /** Row i is generator `first + i`. Before the rows may come 1 0 … 0, as 1 ≥ 0 or as the implied origin. */
  readonly generators: readonly Vector[];
  readonly first: number;
  /** The generators that count with either sign, in rising order. */
  readonly lines: readonly number[];
  /** The others, in the order of the inequalities that `homogenise` gives. */
  readonly signed: readonly number[];
}

export function rowCone(polyhedron: Polyhedron): RowCone {
  const { rows, representation } = polyhedron;
  const { columns, inequalities, equations } = homogenise(polyhedron);
  const linear = new Set(polyhedron.linearity);
  const linearPoint =
    representation === 'V' ? rows.findIndex((row, index) => linear.has(index) && row[0] !== 0n) : -1;
  let next = inequalities.length + equations.length - rows.length;
  const first = linearPoint < 0 ? next : 0;
  const generators = inequalities.slice(0, first);
  const lines: number[] = [];
  const signed = linearPoint < 0 ? [...generators.keys()] : [linearPoint];
  for (let row = 0, equation = 0; row < rows.length; row++) {
    const generator = linear.has(row) ? equations[equation++] : inequalities[next++];
    generators.push(row === linearPoint ? rows[row] : generator);
    if (row !== linearPoint) (linear.has(row) ? lines : signed).push(first + row);
  }
  return { size: columns, generators, first, lines, signed };
}

/** What a few linear programs tell about a polyhedron, without its other description. */
export interface SplitRowCone extends RowCone, SplitCone {
  readonly polyhedron: Polyhedron;
  /** -1 when the set is empty. */
  readonly dimension: number;
}

export async function splitRowCone(polyhedron: Polyhedron, meter: Meter): Promise<SplitRowCone> {
  const cone = rowCone(polyhedron);
  const split = await splitCone(cone.generators, cone.lines, cone.size, meter);
  let dimension: number;
  if (polyhedron.representation === 'V')
    dimension = (await spanOf(cone.generators, cone.size, meter)).rank - 1;
  else dimension = split.inLineality[0] === 0 ? -1 : polyhedron.variables - split.lineality.rank;
  return { ...cone, ...split, polyhedron, dimension };
}

/** For a set that is not empty. */
export async function isBounded(
  { polyhedron, generators, lines }: SplitRowCone,
  meter: Meter,
): Promise<boolean> {
  if (polyhedron.representation === 'V') return generators.every((row) => row[0] > 0n || isZero(row));
  const normals = generators.map((row) => row.slice(1));
  return (
    (await splitCone(normals, lines, polyhedron.variables, meter)).lineality.rank === polyhedron.variables
  );
}

/** The earliest of these generators that span what all of them do. */
export async function independent(
  { generators, size }: RowCone,
  candidates: readonly number[],
  meter: Meter,
): Promise<number[]> {
  const span = new Echelon(size);
  const isNew = await meter.map(candidates, (generator) => span.add(generators[generator]));
  return candidates.filter((_, position) => isNew[position]);
}

/** Linear programs over the cone. The opposites of its lines follow its generators. */
export function programOf({ generators, lines, size }: RowCone, meter: Meter): LinearProgram {
  return new LinearProgram([...generators, ...lines.map((line) => negated(generators[line]))], size, meter);
}

/**
 * For H: a point of the set, or rows that clash. Those add up to −1 ≥ 0 and are linearly independent,
 * so that no smaller set of them clashes.
 */
export async function pointOrClash(
  { generators, lines, size, first }: RowCone,
  program: LinearProgram,
): Promise<{ point: Vector } | { clash: number[] }> {
  const answer = await program.decompose(negated(unitVector(size, 0)));
  if (!answer.inside) return { point: answer.separator };
  const rows = answer.support.map((index) => (lines[index - generators.length] ?? index) - first);
  return { clash: rows.sort((a, b) => a - b) };
}

/** For an H-description known to be empty. */
export async function clashingRows(cone: RowCone, meter: Meter): Promise<number[]> {
  const answer = await pointOrClash(cone, programOf(cone, meter));
  if ('point' in answer) throw new Error('Clashing rows were sought in a set that has a point.');
  return answer.clash;
}
