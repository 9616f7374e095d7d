// CPLEX's LP format.
import { unquoted } from '../../format/names-comment';
import { namesFault } from '../../polyhedron/names';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { quoted } from '../../format/report';
import { ONE, opposite, sum, ZERO } from '../../linear/rational';
import type { Reader, ReaderInput, Reading } from '../text/reader';
import { Scanner } from '../text/scanner';
import { LpScanner, type Comparison } from './lp-scanner';
import { sectionOf, type Section } from './lp-words';
import { isNegative, type Bound, type Constraint, type Interval, type Variable } from './model';

export const cplexLp: Reader = {
  title: 'CPLEX LP',
  endings: ['lp'],
  recognises: (text) =>
    new Scanner(text, /\s*(?:\\.*\s*)*/y).peek(/(max|min)(imi[sz]e|imum)?[\s:]|subject to\b/iy) !==
      undefined && /^[ \t]*(subject[ \t]+to|such[ \t]+that|s\.t\.?|st\.?|bounds?)(?![\w,;])/im.test(text),
  read: readLp,
};

function readLp(input: ReaderInput): Reading {
  const scanner: LpScanner = new LpScanner(input);
  const { model } = scanner;
  const binaries: Variable[] = [];
  if (scanner.peek(/\/[*/]|(max|min)\w*:[^;]*;/iy))
    scanner.fail("This is lp_solve's own format, not CPLEX's. Convert it with lp_solve -wfmps.");
  for (let section: Section | undefined; section !== 'end';) {
    const start = scanner.skipBlanks();
    if (scanner.atEnd) {
      model.warn(
        scanner.since(start),
        'The model has no "End", so it may have been cut short. As in every LP file, a variable without bounds is at least 0.',
      );
      break;
    }
    const keyword =
      scanner.keyword ??
      scanner.unexpected(section ? 'a sign or a section, such as "Subject To"' : '"Maximize" or "Minimize"');
    scanner.offset += keyword.length;
    const span = scanner.since(start);
    scanner.take(/:/y);
    section = sectionOf(keyword);
    if (section === 'maximize' || section === 'minimize') readObjective(scanner, section);
    else if (section === 'end') {
      if (!scanner.atEnd) model.warn(scanner.since(scanner.offset), 'The text after "End" is passed over.');
    } else {
      while (!scanner.atSectionEnd) {
        if (section === 'constraints') model.constraints.push(readConstraint(scanner));
        else if (section === 'bounds') readBound(scanner);
        else if (section === 'cuts') {
          readConstraint(scanner);
          model.warn(
            span,
            'User cuts are passed over, since they are hints to a solver and no part of the model.',
          );
        } else if (section === 'integers' || section === 'binaries') {
          const variable = scanner.variable();
          variable.integerAt = span;
          if (section === 'binaries') binaries.push(variable);
        } else {
          const what =
            section === 'semicontinuous' ? 'A semi-continuous variable' : `The section ${quoted(keyword)}`;
          scanner.fail(`${what} has no counterpart in a polyhedron.`, start);
        }
      }
    }
  }
  binaries.forEach(keepBetweenZeroAndOne);
  model.warnOf(
    [...model.variables.values()].filter(({ hasLower, upper }) => !hasLower && isNegative(upper)),
    (names) =>
      `The set is empty: the lower bound stays 0 under the negative upper bound of ${names}. Write -inf <= before the variable to free it.`,
  );
  const reading = model.toReading();
  return { ...reading, polyhedron: withOwnNames(reading.polyhedron, input.text) };
}

/** Our export says in a comment which name it had to change. */
function withOwnNames(polyhedron: Polyhedron, text: string): Polyhedron {
  const renamings = [...text.matchAll(/^\\ (\S+) stands for (".*")$/gm)];
  const own = new Map(renamings.map(([, name, string]) => [name, unquoted(string)]));
  const names = polyhedron.names?.map((name) => own.get(name) ?? name) ?? [];
  return namesFault(names, polyhedron.variables) ? polyhedron : { ...polyhedron, names };
}

function readObjective(scanner: LpScanner, sense: 'maximize' | 'minimize'): void {
  const { model } = scanner;
  const start = scanner.skipBlanks();
  if (model.objective || scanner.peek(/multi-objectives?\b/iy))
    scanner.fail('Several objectives have no counterpart. Keep one of them.');
  scanner.skipLabel();
  const terms = scanner.terms();
  model.sense = sense;
  if (terms.columns.length > 0) model.objective = { ...terms, ...scanner.since(start) };
}

/** `c1: x + y <= 4`, or the range `1 <= x + y <= 4`. */
function readConstraint(scanner: LpScanner): Constraint {
  const start = scanner.skipBlanks();
  scanner.skipLabel();
  const afterLabel = scanner.offset;
  let leading = readLeadingBound(scanner);
  // In `0 >= -1` the first number is the sum.
  if (leading && scanner.atLastBound) [leading, scanner.offset] = [undefined, afterLabel];
  const { columns, values } = scanner.terms();
  const trailing = intervalOf(scanner.expectComparison(), scanner.bound());
  const { end } = scanner.since(start);
  if (scanner.peek(/<?->/y)) scanner.fail('An indicator constraint has no counterpart in a polyhedron.');
  scanner.endStatement('A constraint ends with one number, and its variables stand on the left.');
  const { lower = -Infinity, upper = Infinity } = joined(leading, trailing, scanner, start);
  return { columns, values, lower, upper, start, end };
}

/** `x <= 4`, `-1 <= x`, `-1 <= x <= 4`, `x = 2` or `x free`. */
function readBound(scanner: LpScanner): void {
  const start = scanner.skipBlanks();
  const leading = readLeadingBound(scanner);
  const variable = scanner.variable();
  let trailing: Partial<Interval> = {};
  if (!leading && scanner.take(/free\b/iy)) trailing = { lower: -Infinity, upper: Infinity };
  else {
    const comparison = scanner.comparison();
    if (comparison) trailing = intervalOf(comparison, scanner.bound());
    else if (!leading) scanner.unexpected('<=, >=, = or "free", as a bound holds one variable');
  }
  scanner.model.setBounds(variable, joined(leading, trailing, scanner, start), scanner.since(start));
  scanner.endStatement('A bound holds one variable, and has a line of its own.');
}

/** The `1 <=` of `1 <= x`. */
function readLeadingBound(scanner: LpScanner): Partial<Interval> | undefined {
  if (!scanner.atLeadingBound) return undefined;
  const bound = scanner.bound();
  const { lower, upper } = intervalOf(scanner.expectComparison(), bound);
  return { lower: upper, upper: lower };
}

function intervalOf(comparison: Comparison, bound: Bound): Partial<Interval> {
  return { lower: comparison === '<=' ? undefined : bound, upper: comparison === '>=' ? undefined : bound };
}

function joined(
  leading: Partial<Interval> = {},
  trailing: Partial<Interval>,
  scanner: Scanner,
  at: number,
): Partial<Interval> {
  if ((leading.lower && trailing.lower) || (leading.upper && trailing.upper))
    scanner.fail('The two comparisons must point the same way.', at);
  return { lower: leading.lower ?? trailing.lower, upper: leading.upper ?? trailing.upper };
}

/** Tighter bounds stay, so that a fixed variable stays fixed. */
function keepBetweenZeroAndOne(variable: Variable): void {
  const { lower, upper } = variable;
  if (isNegative(lower)) variable.lower = ZERO;
  if (upper === Infinity || (typeof upper !== 'number' && isNegative(sum(ONE, opposite(upper)))))
    variable.upper = ONE;
}
