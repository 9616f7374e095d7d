import { ONE, ZERO, type Rational } from '../../linear/rational';
import { LIMITS } from '../../format/limits';
import type { Scanner } from '../text/scanner';

export type Matrix = Rational[][];

/** In any of Normaliz's layouts. Only brackets can do without `columns`, which `amb_space auto` leaves open. */
export function readMatrix(scanner: Scanner, columns: number | undefined): Matrix {
  const isTransposed = scanner.take(/transpose\b/y) !== undefined;
  if (scanner.take(/\[/y)) {
    const rows: Matrix = [];
    for (; !scanner.take(/\]/y); scanner.take(/[,;]/y)) rows.push(readBracketed(scanner, rows[0]?.length));
    return isTransposed ? transposed(rows) : rows;
  }
  const width = known(scanner, columns);
  if (scanner.take(/unit_matrix\b/y)) return unitMatrix(scanner, width);
  const height = scanner.count('rows', LIMITS.rows);
  return isTransposed ? transposed(readRows(scanner, width, height)) : readRows(scanner, height, width);
}

export function readVector(scanner: Scanner, columns: number | undefined): Rational[] {
  if (scanner.peek(/\[/y)) return readBracketed(scanner, columns);
  const width = known(scanner, columns);
  if (!scanner.take(/unit_vector\b/y)) return readRows(scanner, 1, width)[0];
  const position = readColumn(scanner, width);
  return Array.from({ length: width }, (_, column) => (column === position ? ONE : ZERO));
}

export function readRows(scanner: Scanner, height: number, width: number): Matrix {
  scanner.checkSize(height, width);
  const isSparse = scanner.take(/sparse\b/y) !== undefined;
  const rows: Matrix = [];
  while (rows.length < height) {
    rows.push(isSparse ? readSparse(scanner, width) : Array.from({ length: width }, () => scanner.number()));
  }
  return rows;
}

function unitMatrix(scanner: Scanner, size: number): Matrix {
  scanner.checkSize(size, size);
  return Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => (row === column ? ONE : ZERO)),
  );
}

export function known(scanner: Scanner, size: number | undefined): number {
  return (
    size ??
    scanner.fail('The dimension is not known here: "amb_space auto" needs a matrix in brackets first.')
  );
}

function readBracketed(scanner: Scanner, width: number | undefined): Rational[] {
  const start = scanner.skipBlanks();
  scanner.expect(/\[/y, '"["');
  const row: Rational[] = [];
  for (; !scanner.take(/\]/y); scanner.take(/[,;]/y)) row.push(scanner.number());
  if (row.length !== (width ?? row.length))
    scanner.fail(`This row has length ${row.length}, not ${width}.`, start);
  return row;
}

/** `1:5 3..4:-1;` */
function readSparse(scanner: Scanner, width: number): Rational[] {
  const row = new Array<Rational>(width).fill(ZERO);
  while (!scanner.take(/;/y)) {
    const first = readColumn(scanner, width);
    const last = scanner.take(/\.\./y) ? readColumn(scanner, width) : first;
    scanner.expect(/:/y, '":"');
    row.fill(scanner.number(), first, last + 1);
  }
  return row;
}

function readColumn(scanner: Scanner, width: number): number {
  const start = scanner.skipBlanks();
  const column = Number(scanner.expect(/\d+/y, 'the number of a column'));
  return column >= 1 && column <= width
    ? column - 1
    : scanner.fail(`There is no column ${column} among ${width}.`, start);
}

function transposed(rows: Matrix): Matrix {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));
}
