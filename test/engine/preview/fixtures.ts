import type { Polyhedron, Representation } from '../../../engine/polyhedron/polyhedron';

const split = (rows: string) => rows.split(';').map((row) => row.trim().split(/\s+/));

/** From rows such as "0 1 0; 0 0 1". */
export function polyhedron(
  representation: Representation,
  rows: string,
  linearity: readonly number[] = [],
): Polyhedron {
  const vectors = split(rows).map((row) => row.map(BigInt));
  return { representation, variables: vectors[0].length - 1, rows: vectors, linearity };
}

/** The text of a file whose first row is on line 3, counted from 0. */
export function file(representation: Representation, rows: string) {
  const matrix = split(rows);
  const size = `${matrix.length} ${matrix[0].length} rational`;
  return [
    `${representation}-representation`,
    'begin',
    size,
    ...matrix.map((row) => row.join(' ')),
    'end',
    '',
  ].join('\n');
}

/** 0 ≤ xᵢ ≤ 1, with the lower bounds first. */
export function cube(dimension: number) {
  const row = (constant: number, index: number, entry: number) =>
    [constant, ...Array.from({ length: dimension }, (_, other) => (other === index ? entry : 0))].join(' ');
  const each = (make: (index: number) => string) =>
    Array.from({ length: dimension }, (_, index) => make(index));
  return file('H', [...each((index) => row(0, index, 1)), ...each((index) => row(1, index, -1))].join(';'));
}

export const TRIANGLE = file('H', '0 1 0; 0 0 1; 1 -2 -3; 5 -1 0');
