import { createHash } from 'node:crypto';
import { Echelon } from '../engine/linear/echelon';
import { isZero, primitive, unitVector, type Vector } from '../engine/linear/integers';
import { clearDenominators, rational } from '../engine/linear/rational';
import { homogenise } from '../engine/polyhedron/cone';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';

/**
 * A digest of the rows of an answer that ignores what tools may differ in: order, scale, repeats,
 * linearity rows and multiples of them, and the row 1 0 … 0.
 */
export function fingerprint(input: Polyhedron, lines: readonly string[]): string {
  const { columns, equations, inequalities } = homogenise(input);
  const linear = new Echelon(columns, new Echelon(columns, [...equations, ...inequalities]).nullSpace());
  const rows = new Set<string>();
  for (const line of lines) {
    const row = linear.reduce(wholeNumbers(line));
    if (!isZero(row)) rows.add(row.join());
  }
  rows.delete(linear.reduce(unitVector(columns, 0)).join());
  const hash = createHash('sha256');
  for (const row of [...rows].sort()) hash.update(`${row}\n`);
  return hash.digest('hex');
}

function wholeNumbers(line: string): Vector {
  const words = line.trim().split(/\s+/);
  if (!line.includes('/')) return primitive(words.map(BigInt));
  const fractions = words.map((word) => word.split('/').map(BigInt));
  return clearDenominators(fractions.map(([numerator, denominator]) => rational(numerator, denominator)));
}
