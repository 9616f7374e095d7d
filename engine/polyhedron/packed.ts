// A polyhedron whose `rows` are made only if somebody reads them.
import { isCloud, packVectors, type PackedRows } from '../cloud/packed-rows';
import type { Vector } from '../linear/integers';
import type { Polyhedron } from './polyhedron';

type Head = Omit<Polyhedron, 'rows'>;

/** An entry goes when the rows are made, since whoever holds them may change them. */
const stillPacked = new WeakMap<Polyhedron, PackedRows>();

/** Reading `rows` of a cloud, or spreading the polyhedron, takes seconds for a million: use the functions below. */
export function packedPolyhedron(head: Head, packed: PackedRows): Polyhedron {
  const unpack = (): Vector[] => Array.from({ length: packed.count }, (_, row) => packed.exact(row));
  if (!isCloud(packed)) return { ...head, rows: unpack() };
  let made: readonly Vector[] | undefined;
  const polyhedron = {
    ...head,
    get rows() {
      stillPacked.delete(polyhedron);
      return (made ??= unpack());
    },
    set rows(rows) {
      stillPacked.delete(polyhedron);
      made = rows;
    },
  };
  stillPacked.set(polyhedron, packed);
  return polyhedron;
}

export function isStillPacked(polyhedron: Polyhedron): boolean {
  return stillPacked.has(polyhedron);
}

export function packedRowsOf(polyhedron: Polyhedron): PackedRows {
  const { variables, representation } = polyhedron;
  return stillPacked.get(polyhedron) ?? packVectors(polyhedron.rows, variables + 1, representation === 'V');
}

export function rowCountOf(polyhedron: Polyhedron): number {
  return packedRowsOf(polyhedron).count;
}

export function zeroRowsOf(polyhedron: Polyhedron): number[] {
  const rows = packedRowsOf(polyhedron);
  const zero: number[] = [];
  for (let row = 0; row < rows.count; row++) if (rows.isZero(row)) zero.push(row);
  return zero;
}

/** All but the rows. */
export function headOf(polyhedron: Polyhedron): Head {
  const keys = Object.keys(polyhedron).filter((key) => key !== 'rows') as (keyof Head)[];
  return Object.fromEntries(keys.map((key) => [key, polyhedron[key]])) as Head;
}

/** Like `{ ...polyhedron, ...changes }`, but packed rows stay packed. */
export function withHead(polyhedron: Polyhedron, changes: Partial<Head>): Polyhedron {
  const packed = stillPacked.get(polyhedron);
  return packed
    ? packedPolyhedron({ ...headOf(polyhedron), ...changes }, packed)
    : { ...polyhedron, ...changes };
}
