// The incidence and the orbit of each row.
import type { PackedRows } from '../cloud/packed-rows';
import { RowTable } from '../doubles/row-table';
import type { Block } from '../format/block';
import { symmetricCone, symmetryOf } from '../geometry/orbits/symmetry';
import { isZero, type Vector } from '../linear/integers';
import { Meter } from '../meter';
import { homogenise } from '../polyhedron/cone';
import type { Conversion } from '../polyhedron/conversion';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { Random } from '../random';
import type { Run } from '../run';
import type { Group } from '../symmetry/groups/group';
import { identity } from '../symmetry/groups/permutations';
import { flagsOf, SetOrbits } from '../symmetry/groups/set-orbits';
import { SetTable } from '../symmetry/groups/set-table';
import { grouped } from '../words';

/** A count for each row. It is `NONE` where the row has none, as an equation has no orbit. */
export interface Column {
  readonly values: Int32Array;
  /** For orbits, which count from 1: the size of each. */
  readonly sizeOf?: (orbit: number) => string;
}

export const NONE = -1;
const RANDOM_ELEMENTS = 3;

/** How many rows of the other description each row touches, without the lines, the equations and a cone's apex, which touch all. */
export async function incidenceColumn(rows: PackedRows, other: Conversion, run: Run): Promise<Column> {
  const values = new Int32Array(rows.count);
  const { linearityCount, pointCount, rowCount } = other;
  const hasApex =
    pointCount === 1 && rowCount > linearityCount + 1 && isZero(other.row(linearityCount).slice(1));
  const touchable = other.toPolyhedron().rows.slice(linearityCount + Number(hasApex));
  await forZeros(rows, touchable, run, (row, zeros) => (values[row] = zeros.length));
  return { values };
}

export async function orbitColumn(polyhedron: Polyhedron, rowCount: number, run: Run): Promise<Column> {
  const { rowOrbits } = await symmetryOf(polyhedron, run);
  const values = new Int32Array(rowCount).fill(NONE);
  rowOrbits.sort((a, b) => a[0] - b[0]);
  rowOrbits.forEach((rows, orbit) => rows.forEach((row) => (values[row] = orbit + 1)));
  return { values, sizeOf: (orbit) => grouped(rowOrbits[orbit - 1].length) };
}

/**
 * The orbits of a minimal description under the group of a smaller other one, which is far cheaper to find.
 * A row is told by the set of those that it touches, and a symmetry moves that set.
 */
export async function orbitColumnFrom(other: Conversion, rows: PackedRows, run: Run): Promise<Column> {
  const description = other.toPolyhedron();
  const cone = await symmetricCone(description, run, {});
  const values = new Int32Array(rows.count).fill(NONE);
  if (!cone) return { values };
  const { inequalities } = homogenise(description);
  const vectors = cone.places.map((place) => inequalities[place]);
  const { group } = cone;
  const sets = new SetTable(group.degree);
  const points = new Int32Array(group.degree);
  await forZeros(rows, vectors, run, (row, zeros) => {
    points.set(zeros);
    if (zeros.length < vectors.length) values[row] = sets.add(points, zeros.length);
  });
  const orbitOfSet = await orbitsOfSets(sets, group, run);
  const sizes: number[] = [];
  for (const orbit of orbitOfSet) sizes[orbit] = (sizes[orbit] ?? 0) + 1;
  return {
    values: values.map((set) => (set === NONE ? NONE : orbitOfSet[set] + 1)),
    sizeOf: (orbit) => grouped(sizes[orbit - 1]),
  };
}

/**
 * A canonical image tells a set's orbit for certain, but is slow to find. So each that is found is passed on to all
 * the sets that a few random elements of the group reach from there, which is mostly the whole orbit.
 */
async function orbitsOfSets(sets: SetTable, group: Group, run: Run): Promise<Int32Array> {
  const random = new Random(1);
  const moves = Array.from({ length: RANDOM_ELEMENTS }, () =>
    group.moveAtRandom(identity(group.degree), random),
  );
  const orbits = new SetOrbits(group);
  const orbitOfSet = new Int32Array(sets.count).fill(NONE);
  const moved = new Int32Array(group.degree);
  const meter = new Meter(run, 'rows', sets.count);
  for (let first = 0; first < sets.count; first++) {
    if (orbitOfSet[first] !== NONE) continue;
    orbitOfSet[first] = orbits.add(flagsOf(sets.pointsOf(first), group.degree));
    const reached = [first];
    for (const set of reached) {
      const points = sets.pointsOf(set);
      for (const move of moves) {
        for (let at = 0; at < points.length; at++) moved[at] = move[points[at]];
        const image = sets.find(moved, points.length);
        if (image < 0 || orbitOfSet[image] !== NONE) continue;
        orbitOfSet[image] = orbitOfSet[first];
        reached.push(image);
      }
      if (++meter.done % 64 === 0 && meter.due) await meter.pause();
    }
  }
  return orbitOfSet;
}

async function forZeros(
  rows: PackedRows,
  others: readonly Vector[],
  run: Run,
  take: (row: number, zeros: number[]) => void,
): Promise<void> {
  const table = new RowTable(others);
  const meter = new Meter(run, 'rows', rows.count);
  for (let row = 0; row < rows.count; meter.done = ++row) {
    take(row, others.length > 0 ? table.zeros(rows.exact(row)) : []);
    if (meter.due) await meter.pause();
  }
}

/** In a file of representatives each row is an orbit, and the remark beside it has the two counts. */
export function writtenColumns({ syntax, rowCount }: Block): Record<'incidence' | 'orbit', Column> {
  const [incidence, orbit] = [0, 1].map(() => new Int32Array(rowCount).fill(NONE));
  const sizes: string[] = [];
  const remark = /[ \t]*\* size (\d+), incidence (\d+)/y;
  for (let row = 0; row < rowCount; row++) {
    remark.lastIndex = syntax.matrix.rowSpan(row).end;
    const counts = remark.exec(syntax.lines.text);
    if (!counts) continue;
    orbit[row] = sizes.push(grouped(BigInt(counts[1])));
    incidence[row] = Number(counts[2]);
  }
  return { incidence: { values: incidence }, orbit: { values: orbit, sizeOf: (each) => sizes[each - 1] } };
}
