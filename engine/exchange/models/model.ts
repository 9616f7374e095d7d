// A linear program, as the LP and MPS formats both hold it, and its polyhedron.
import type { Span } from '../../format/lines';
import { absolute, unitVector } from '../../linear/integers';
import { clearDenominators, ONE, opposite, sum, ZERO, type Rational } from '../../linear/rational';
import { nameList } from '../../polyhedron/names';
import type { ReaderInput, Reading } from '../text/reader';
import type { Scanner } from '../text/scanner';
import { HUGE } from './lp-words';

/** A number is infinite. */
export type Bound = Rational | number;

/** The values that a variable or a sum may take, and where the text says so. */
export interface Interval {
  lower: Bound;
  upper: Bound;
  start: number;
  end: number;
}

/** Column 0 is the constant. A column may come twice. */
export interface Terms {
  readonly columns: number[];
  readonly values: Rational[];
}

export type Constraint = Terms & Interval;

export interface Variable extends Interval {
  readonly name: string;
  readonly column: number;
  hasLower?: boolean;
  hasUpper?: boolean;
  integerAt?: Span;
}

/** `sign` · (terms − bound) ≥ 0, or = 0. */
interface Row {
  readonly terms: Terms & Span;
  readonly bound: Rational;
  readonly sign: 1 | -1;
}

export function isNegative(bound: Bound): boolean {
  return (typeof bound === 'number' ? bound : bound.numerator) < 0;
}

export class Model {
  readonly variables = new Map<string, Variable>();
  readonly constraints: Constraint[] = [];
  objective?: Terms & Span;
  sense: 'maximize' | 'minimize' = 'minimize';
  private readonly said = new Set<string>();

  constructor(
    private readonly scanner: Scanner,
    private readonly note: ReaderInput['note'],
  ) {}

  /** A new variable takes the next column, and is at least 0. */
  variable(name: string, start: number): Variable {
    let variable = this.variables.get(name);
    if (variable) return variable;
    const column = this.variables.size + 1;
    this.scanner.checkSize(1, column + 1);
    variable = { name, column, lower: ZERO, upper: Infinity, start, end: start + name.length };
    this.variables.set(name, variable);
    return variable;
  }

  setBounds(variable: Variable, { lower, upper }: Partial<Interval>, { start, end }: Span): void {
    if (lower !== undefined) Object.assign(variable, { lower, hasLower: true });
    if (upper !== undefined) Object.assign(variable, { upper, hasUpper: true });
    Object.assign(variable, { start, end });
  }

  /** A value where a bound stands. */
  asBound(value: Rational, span: Span): Bound {
    if (absolute(value.numerator) < HUGE * value.denominator) return value;
    this.warn(span, 'A bound of 1e20 or more is read as no bound, as solvers read it.');
    return isNegative(value) ? -Infinity : Infinity;
  }

  /** Once for each message, since a model repeats its habits in every row. */
  warn(span: Span, message: string): void {
    if (!this.said.has(message)) this.note('warning', 'passed-over', span, message);
    this.said.add(message);
  }

  /** One warning that names all the variables that something holds for. */
  warnOf(
    variables: readonly Variable[],
    message: (names: string) => string,
    span: Span = variables[0],
  ): void {
    if (variables.length > 0) this.warn(span, message(nameList(variables.map(({ name }) => name))));
  }

  toReading(): Reading {
    const variables = [...this.variables.values()];
    if (variables.length === 0) this.scanner.fail('The model has no variable.', 0);
    const integers = variables.filter(({ integerAt }) => integerAt);
    this.warnOf(
      integers,
      (names) => `Integer variables are relaxed, and may take any value between their bounds: ${names}.`,
      integers[0]?.integerAt,
    );
    const bounds = variables.map((variable) => ({ ...variable, columns: [variable.column], values: [ONE] }));
    const { rows, linearity } = this.rowsOf([...this.constraints, ...bounds]);
    const width = variables.length + 1;
    this.scanner.checkSize(rows.length, width);
    const table = rows.map((row) => clearDenominators(entriesOf(row, width)));
    const { objective, sense } = this;
    return {
      polyhedron: {
        representation: 'H',
        variables: variables.length,
        names: variables.map(({ name }) => name),
        rows: table.length > 0 ? table : [unitVector(width, 0)],
        linearity,
      },
      options: objective && [
        {
          name: sense,
          span: objective,
          arguments: entriesOf({ terms: objective, bound: ZERO, sign: 1 }, width),
        },
      ],
      rowSpan: (row) => rows.at(row)?.terms,
      written: (row) => (row < rows.length ? entriesOf(rows[row], width) : undefined),
    };
  }

  private rowsOf(constraints: readonly Constraint[]): { rows: Row[]; linearity: number[] } {
    const rows: Row[] = [];
    const linearity: number[] = [];
    for (const terms of constraints) {
      const { lower, upper } = terms;
      if (lower === Infinity || upper === -Infinity)
        this.scanner.fail(
          'No number meets this infinite bound. Check its sign; from 1e20 on, a bound counts as infinite.',
          terms.start,
        );
      if (typeof lower !== 'number') rows.push({ terms, bound: lower, sign: 1 });
      if (typeof upper === 'number') continue;
      if (typeof lower !== 'number' && sum(upper, opposite(lower)).numerator === 0n)
        linearity.push(rows.length - 1);
      else rows.push({ terms, bound: upper, sign: -1 });
    }
    return { rows, linearity };
  }
}

function entriesOf({ terms: { columns, values }, bound, sign }: Row, width: number): Rational[] {
  const entries = new Array<Rational>(width).fill(ZERO);
  entries[0] = sign > 0 ? opposite(bound) : bound;
  columns.forEach((column, at) => {
    const value = sign > 0 ? values[at] : opposite(values[at]);
    entries[column] = entries[column] === ZERO ? value : sum(entries[column], value);
  });
  return entries;
}
