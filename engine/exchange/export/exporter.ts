// What every exporter is given and returns.
import { PolyhedraError } from '../../errors';
import type { Objective } from '../../geometry/optimize';
import { primitive, type Vector } from '../../linear/integers';
import { clearDenominators, opposite, rational, type Rational } from '../../linear/rational';
import { readNumber } from '../../format/numbers';
import type { EngineOptions, WriteOptions } from '../../options';
import type { Polyhedron, Representation } from '../../polyhedron/polyhedron';
import { formatRounded, roundedRow, roundingRemark } from '../../polyhedron/rounding';
import type { Run } from '../../run';

export interface ExportJob {
  readonly polyhedron: Polyhedron;
  readonly options: EngineOptions & WriteOptions;
  readonly run: Run;
  /** A row as its author scaled it. The formats that people read keep that scale. */
  readonly written?: (row: number) => Rational[] | undefined;
  readonly objective?: Objective;
  readonly warn?: (message: string) => void;
}

export interface Exported {
  readonly ending: string;
  readonly lines: Iterable<string>;
}

/** A point with a leading 1, and any other row in coprime integers; or either as `decimals` rounds it. */
export function entriesOf(
  row: Vector,
  representation: Representation,
  decimals: number | undefined,
): Rational[] {
  if (decimals !== undefined) {
    const quotients = roundedRow(row, representation, decimals).flatMap((word) => readNumber(word) ?? []);
    return quotients.map(({ numerator, denominator }) => rational(numerator, denominator));
  }
  if (representation === 'V' && row[0] !== 0n) return row.map((entry) => rational(entry, row[0]));
  return primitive(row).map((entry) => rational(entry));
}

/** Like `entriesOf`, but an exact inequality or ray keeps its author's scale. */
export function writtenEntries(
  { polyhedron, options: { decimals }, written }: ExportJob,
  index: number,
): Rational[] {
  const [row, { representation }] = [polyhedron.rows[index], polyhedron];
  if (decimals !== undefined || (representation === 'V' && row[0] !== 0n))
    return entriesOf(row, representation, decimals);
  return written?.(index) ?? row.map((entry) => rational(entry));
}

/** The rounded set, for a format that is written in integers and fractions. */
export function rounded({ polyhedron, options: { decimals } }: ExportJob): Polyhedron {
  if (decimals === undefined) return polyhedron;
  const rows = polyhedron.rows.map((row) =>
    clearDenominators(entriesOf(row, polyhedron.representation, decimals)),
  );
  return { ...polyhedron, rows };
}

/** What a rounded file must say, as comments that start with `mark`. */
export function remarks({ options: { decimals } }: ExportJob, mark: string): string[] {
  return decimals === undefined ? [] : [`${mark} ${roundingRemark(decimals)}`];
}

/** An H-row as people write it, with the first coefficient positive: x ≥ 0, and not −x ≤ 0. */
export function sidesOf(
  [constant, ...coefficients]: readonly Rational[],
  isEquation: boolean,
): { coefficients: Rational[]; sign: '<=' | '>=' | '='; bound: Rational } {
  const isTurned = (coefficients.find(({ numerator }) => numerator !== 0n)?.numerator ?? 0n) < 0n;
  return {
    coefficients: isTurned ? coefficients.map(opposite) : coefficients,
    sign: isEquation ? '=' : isTurned ? '<=' : '>=',
    bound: isTurned ? constant : opposite(constant),
  };
}

/** The decimal that equals the value, if one does. */
export function exactDecimal(value: Rational): string | undefined {
  if (value.denominator === 1n) return String(value.numerator);
  // A denominator of twos and fives divides the power of ten that has as many zeros as it has bits.
  const places = value.denominator.toString(2).length;
  return 10n ** BigInt(places) % value.denominator === 0n ? formatRounded(value, places) : undefined;
}

/** For a number that the other tool would take for another. */
export function refuseNumber(value: string, reason: string): never {
  const shown = value.length > 40 ? `${value.slice(0, 30)}…` : value;
  throw new PolyhedraError(
    'input',
    `${reason}, and would misread ${shown}. Rescale the variables, or round with --decimals.`,
  );
}
