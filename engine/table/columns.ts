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
import type { Run } from '../run';
import { grouped } from '../words';

/** A count for each row. It is `NONE` where the row has none, as an equation has no orbit. */
export interface Column {
  readonly values: Int32Array;
  /** For orbits, which count from 1: the size of each. */
  readonly sizeOf?: (orbit: number) => string;
}

export const NONE = -1;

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
  const keys: string[] = [];
  const rowsByKey = new Map<string, number>();
  await forZeros(rows, vectors, run, (row, zeros) => {
    const members = new Uint16Array(Math.ceil(vectors.length / 16));
    for (const vector of zeros) members[vector >> 4] |= 1 << (vector & 15);
    keys.push(keyOf(members));
    if (zeros.length < vectors.length) rowsByKey.set(keys[row], row);
  });

  const sizes: number[] = [];
  const meter = new Meter(run, 'rows', rows.count);
  for (const first of rowsByKey.values()) {
    if (values[first] !== NONE) continue;
    const orbit = [first];
    values[first] = sizes.length + 1;
    for (const row of orbit) {
      for (const generator of cone.group.generators) {
        const image = rowsByKey.get(moved(keys[row], generator));
        if (image === undefined || values[image] !== NONE) continue;
        values[image] = values[first];
        orbit.push(image);
      }
      if (++meter.done % 64 === 0 && meter.due) await meter.pause();
    }
    sizes.push(orbit.length);
  }
  return { values, sizeOf: (orbit) => grouped(sizes[orbit - 1]) };
}

/** A set as a string, with sixteen members to a character. */
function keyOf(members: Uint16Array): string {
  return members.reduce((key, bits) => key + String.fromCharCode(bits), '');
}

function moved(key: string, images: ArrayLike<number>): string {
  const members = new Uint16Array(key.length);
  for (let word = 0; word < key.length; word++) {
    for (let bits = key.charCodeAt(word); bits !== 0; bits &= bits - 1) {
      const image = images[16 * word + 31 - Math.clz32(bits & -bits)];
      members[image >> 4] |= 1 << (image & 15);
    }
  }
  return keyOf(members);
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
