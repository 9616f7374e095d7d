import type { Objective } from '../../geometry/optimize';
import { formatDecimal } from '../../linear/decimal';
import { absolute, unitVector } from '../../linear/integers';
import { formatRational, opposite, rational, type Rational } from '../../linear/rational';
import { convert } from '../../polyhedron/convert';
import { quotedName } from '../../polyhedron/names';
import { HUGE, sectionOf } from '../models/lp-words';
import { numberedNames } from '../text/relations';
import { entriesOf, exactDecimal, refuseNumber, remarks, sidesOf, type ExportJob } from './exporter';

const LINE_WIDTH = 100;
/** CPLEX takes 255 characters in a name, and 510 in a line. */
const LONGEST_NAME = 200;
/** Enough for a solver to get the nearest double. */
const DIGITS = 17;

/** The inequalities, in numbers that a double holds exactly. Every variable is declared free. */
export async function lpLines(job: ExportJob): Promise<string[]> {
  const { polyhedron: given, options, objective } = job;
  const polyhedron =
    given.representation === 'H' ? given : (await convert(given, options, job.run)).toPolyhedron();
  const ownNames = given.names ?? numberedNames(given.variables);
  const names = lpNames(ownNames);
  const linear = new Set(polyhedron.linearity);
  // GLPK needs a constraint.
  const rows = polyhedron.rows.length > 0 ? polyhedron.rows : [unitVector(names.length + 1, 0)];
  const format = (value: Rational): string => constraintNumber(value, options.decimals !== undefined);
  const constraints = rows.flatMap((row, index) => {
    const { coefficients, sign, bound } = sidesOf(entriesOf(row, 'H', options.decimals), linear.has(index));
    const terms = coefficients.flatMap((value, at) =>
      value.numerator === 0n ? [] : [term(value, names[at], format)],
    );
    return wrapped([
      `c${index + 1}:`,
      ...(terms.length > 0 ? terms : [`0 ${names[0]}`]),
      `${sign} ${format(bound)}`,
    ]);
  });
  return [
    ...remarks(job, '\\'),
    ...names.flatMap((name, at) => (name === ownNames[at] ? [] : renaming(name, ownNames[at]))),
    ...objectiveLines(objective, names),
    'Subject To',
    ...constraints,
    'Bounds',
    ...names.map((name) => ` ${name} free`),
    'End',
  ];
}

/** It lists every variable, since their first mention sets the order of the columns. */
function objectiveLines(objective: Objective | undefined, names: readonly string[]): string[] {
  const [constant, ...coefficients] = objective?.coefficients ?? ['', ...names].map(() => rational(0n));
  const format = (value: Rational): string => {
    const exact = exactDecimal(value);
    const text = exact !== undefined && exact.length <= LINE_WIDTH ? exact : formatDecimal(value, DIGITS);
    return absolute(value.numerator) < HUGE * value.denominator ? text : refuseHuge(text);
  };
  const terms = coefficients.map((value, at) => term(value, names[at], format));
  if (constant.numerator !== 0n) terms.push(term(constant, '', format));
  return [
    ...(objective?.coefficients.every(exactDecimal) === false
      ? [`\\ The objective is rounded to ${DIGITS} digits.`]
      : []),
    objective?.sense === 'maximize' ? 'Maximize' : 'Minimize',
    ...wrapped(['obj:', ...terms]),
  ];
}

function constraintNumber(value: Rational, isRounded: boolean): string {
  const text = exactDecimal(value) ?? formatRational(value);
  if (absolute(value.numerator) >= HUGE * value.denominator) refuseHuge(text);
  if (isRounded) return text.length <= LINE_WIDTH ? text : formatDecimal(value, DIGITS);
  return BigInt(Number(text)) === value.numerator
    ? text
    : refuseNumber(text, 'A solver holds numbers as doubles');
}

function refuseHuge(text: string): never {
  refuseNumber(text, 'A solver takes 1e20 for infinite');
}

function term(value: Rational, name: string, format: (value: Rational) => string): string {
  const size = format(value.numerator < 0n ? opposite(value) : value);
  return [value.numerator < 0n ? '-' : '+', size === '1' && name ? '' : size, name].filter(Boolean).join(' ');
}

function wrapped([label, first, ...others]: readonly string[]): string[] {
  const lines = [` ${label} ${first.replace(/^\+ /, '')}`];
  for (const piece of others) {
    if (lines[lines.length - 1].length + piece.length >= LINE_WIDTH) lines.push('  ');
    lines[lines.length - 1] += ` ${piece}`;
  }
  return lines;
}

/** Names that every solver takes for names: not for a keyword, an exponent, infinity or two words. */
function lpNames(names: readonly string[]): string[] {
  const spelled = names.map((name) => {
    const bracketed = name.slice(0, LONGEST_NAME).replace(/\[/g, '(').replace(/\]/g, ')');
    const [, stem, index = ''] = /^([^]*?)((?:\([\w,]+\))*)$/.exec(bracketed) ?? [];
    const plain = stem.replace(/[^\w.]/gu, '_') + index;
    const isTaken =
      /^([\d.(]|e(\d|$)|inf|nan|(free|subject|such|lazy|user)$)/i.test(plain) || sectionOf(plain);
    return isTaken ? `_${plain}` : plain;
  });
  const taken = new Set(names.filter((name, at) => name === spelled[at]));
  return spelled.map((name, at) => {
    if (name === names[at]) return name;
    let free = name;
    for (let number = at + 1; taken.has(free); number += names.length) free = `${name}_${number}`;
    taken.add(free);
    return free;
  });
}

/** Our reader gives the variable its own name back. */
function renaming(name: string, own: string): string[] {
  const line = `\\ ${name} stands for ${quotedName(own)}`;
  return line.length <= 2 * LONGEST_NAME ? [line] : [];
}
