import type { Vector } from '../linear/integers';
import { formatRational, opposite, rational, type Rational } from '../linear/rational';
import { shownName } from '../polyhedron/names';
import type { Representation } from '../polyhedron/polyhedron';
import type { Block } from './block';

/** A number, and perhaps how its size is to be written: "1.5" for −3/2. */
export interface Spelled extends Rational {
  readonly size?: string;
}

type Row = readonly Spelled[] | Vector;
type Names = readonly string[] | undefined;

/** Counted from 1: its name, or else "x₁". */
export function variableName(index: number, names?: Names): string {
  if (names) return shownName(names[index - 1]);
  return `x${String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`;
}

/** "(1, −1/2)", or with names "(wheat = 1, rye = −1/2)". */
export function tuple(values: Row, names?: Names): string {
  const label = (index: number): string => (names ? `${shownName(names[index])} = ` : '');
  return `(${rationals(values)
    .map((value, index) => label(index) + signed(value))
    .join(', ')})`;
}

/** What a row says: "2x₁ − x₃ ≤ 5", "point (1, 1/2)", "ray (0, 1)" or "line (1, 0)". */
export function formula(
  row: Row,
  representation: Representation,
  isLinearity: boolean,
  names?: Names,
): string {
  if (representation === 'H')
    return constraint(row, isLinearity, (variable) => variableName(variable + 1, names));
  const [lead, ...rest] = rationals(row);
  if (lead.numerator === 0n) return `${isLinearity ? 'line' : 'ray'} ${tuple(rest, names)}`;
  return `point ${tuple(pointOf(row), names)}${isLinearity ? ', with a weight of either sign' : ''}`;
}

/** The coordinates of a generator that is a point. */
export function pointOf(row: Row): Spelled[] {
  const [lead, ...rest] = rationals(row);
  return isOne(lead)
    ? rest
    : rest.map((it) => rational(it.numerator * lead.denominator, it.denominator * lead.numerator));
}

/** A row of a file, in the file's own names and numbers. Undefined if the row is faulty. */
export function writtenFormula(block: Block, row: number, isLinearity: boolean): string | undefined {
  const values = spelledRow(block, row);
  return values && formula(values, block.representation, isLinearity, block.names);
}

/** The entries of a row, of which the decimals keep their spelling. */
export function spelledRow(block: Block, row: number): Spelled[] | undefined {
  const { matrix } = block.syntax;
  const unwritten = block.variables + 1 - matrix.columns;
  return block
    .row(row)
    ?.map((value, column) =>
      column < unwritten ? value : spelled(value, matrix.entryText(row, column - unwritten)),
    );
}

/** A value with the spelling of its word, if that is a decimal. */
export function spelled(value: Rational, word: string): Spelled {
  const size = /[\d.,].*/.exec(word)?.[0].replace(',', '.') ?? '';
  return /[.e]/i.test(size) && value.numerator !== 0n ? { ...value, size } : value;
}

/** b + a·x ≥ 0, with the constant on the right and the first coefficient positive. */
export function constraint(row: Row, isEquation: boolean, nameOf: (variable: number) => string): string {
  const [constant, ...coefficients] = rationals(row);
  const first = coefficients.find(({ numerator }) => numerator !== 0n);
  if (!first) return `${signed(constant)} ${isEquation ? '=' : '≥'} 0`;
  const turned = first.numerator < 0n;
  const relation = isEquation ? '=' : turned ? '≤' : '≥';
  const left = linearForm(turned ? coefficients.map(negative) : coefficients, nameOf);
  return `${left} ${relation} ${signed(turned ? constant : negative(constant))}`;
}

function linearForm(coefficients: readonly Spelled[], nameOf: (variable: number) => string): string {
  const terms = coefficients.flatMap((value, index) =>
    value.numerator === 0n ? [] : [value.numerator < 0n ? '−' : '+', term(value, nameOf(index))],
  );
  return terms.slice(1).join(' ');
}

/** Without its sign: "2x₁", "(1/2)y", "1.5 wheat". */
function term(value: Spelled, name: string): string {
  if (isOne(value) || isOne(opposite(value))) return name;
  const size = sizeOf(value);
  const factor = size.includes('/') ? `(${size})` : size;
  // Set close, an e would pass for an exponent.
  const isClose = /^\p{L}\p{N}*$/u.test(name) && !/e/i.test(size + name);
  return isClose ? factor + name : `${factor} ${name}`;
}

function rationals(row: Row): Spelled[] {
  return row.map((value) => (typeof value === 'bigint' ? rational(value) : value));
}

const isOne = ({ numerator, denominator }: Rational): boolean => numerator === denominator;
const negative = (value: Spelled): Spelled => ({ ...value, ...opposite(value) });
const sizeOf = (value: Spelled): string => value.size ?? formatRational(value).replace('-', '');
const signed = (value: Spelled): string => (value.numerator < 0n ? '−' : '') + sizeOf(value);
