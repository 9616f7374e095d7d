// From the rows of a table to those of a polyhedron.
import type { Span } from '../../format/lines';
import { Offsets } from '../../format/offsets';
import { primitive, type Vector } from '../../linear/integers';
import { clearDenominators, ONE, rational, ZERO, type Rational } from '../../linear/rational';
import { namesFrom } from '../../polyhedron/names';
import { packedPolyhedron } from '../../polyhedron/packed';
import type { Representation } from '../../polyhedron/polyhedron';
import { counted } from '../../words';
import { OpenMeaning, ReadError, type Reading, type RowMeaning } from '../text/reader';
import { checkSize } from '../text/size';
import { indices, type Numbers } from './grid';
import { finite, isInfinite, negative, type Value } from './value';

export type Relation = '<=' | '>=' | '=';

/** The relation of a·x to b, as people and tools write it. */
export function relationOf(word: string): Relation | undefined {
  if (/^(<=|=<|≤|⩽)$/.test(word)) return '<=';
  if (/^(>=|=>|≥|⩾)$/.test(word)) return '>=';
  return /^==?$/.test(word) ? '=' : undefined;
}

/** Collects a polyhedron's rows, with their places and their authors' scales. */
export class RowList {
  private readonly rows: Vector[] = [];
  private readonly linearity: number[] = [];
  private readonly bounds = new Offsets();
  /** For the inequalities and rays that were written with fractions: the entry as written, divided by ours. */
  private readonly scales = new Map<number, Rational>();

  constructor(
    private readonly representation: Representation,
    private readonly variables: number,
  ) {}

  /** A row in our own layout, with its leading column. */
  add(values: readonly Value[], span: Span, isLinear = false): void {
    const { rows, representation } = this;
    checkSize(rows.length + 1, values.length, span);
    if (representation === 'H' && isInfinite(values[0])) {
      if (isLinear || values[0].numerator < 0n)
        throw new ReadError('No point can meet this infinite bound.', values[0].span ?? span, 'bad-number');
      // It stays as 1 ≥ 0, so that the rows below keep their numbers.
      return this.add([ONE, ...values.slice(1).map((value) => finite(value) && ZERO)], span);
    }
    let row = clearDenominators(values.map(finite));
    if (representation === 'V' && row[0] < 0n)
      throw new ReadError(
        'A point leads with a positive number, and a ray with 0.',
        span,
        'negative-leading-entry',
      );
    if (values.some(({ denominator }) => denominator !== 1n)) {
      row = primitive(row);
      const at = row.findIndex((entry) => entry !== 0n);
      if (at >= 0 && !(representation === 'V' && at === 0))
        this.scales.set(rows.length, { ...values[at], denominator: values[at].denominator * row[at] });
    }
    if (isLinear) this.linearity.push(rows.length);
    rows.push(row);
    this.bounds.push(span.start);
    this.bounds.push(span.end);
  }

  addRelation(coefficients: readonly Value[], relation: Relation, bound: Value, span: Span): void {
    const values =
      relation === '>=' ? [negative(bound), ...coefficients] : [bound, ...coefficients.map(negative)];
    this.add(values, span, relation === '=');
  }

  /** An infinite bound is no bound. */
  addBound(variable: number, relation: Relation, bound: Value, span: Span): void {
    if (isInfinite(bound) && relation === (bound.numerator > 0n ? '<=' : '>=')) return;
    const unit = indices(this.variables).map((other) => (other === variable ? ONE : ZERO));
    this.addRelation(unit, relation, bound, span);
  }

  addGenerators(numbers: Numbers, kind: 'points' | 'rays' | 'lines'): void {
    const lead = kind === 'points' ? ONE : ZERO;
    for (let row = 0; row < numbers.rowCount; row++)
      this.add([lead, ...numbers.row(row)], numbers.rowSpan(row), kind === 'lines');
  }

  /** Ax ≤ b, or another relation for each row. */
  addSystem(matrix: Numbers, bounds: readonly Value[], relation: (row: number) => Relation): void {
    if (bounds.length !== matrix.rowCount) {
      const counts = `${counted(matrix.rowCount, 'row')}, but its right-hand side has ${counted(bounds.length, 'number')}`;
      throw new ReadError(`The matrix has ${counts}.`, matrix.rowSpan(0), 'row-count');
    }
    bounds.forEach((bound, row) =>
      this.addRelation(matrix.row(row), relation(row), bound, matrix.rowSpan(row)),
    );
  }

  reading(names?: readonly string[]): Reading {
    const { representation, variables, rows, linearity, scales } = this;
    const bounds = this.bounds.array;
    return {
      polyhedron: { representation, variables, ...namesFrom({ names }), rows, linearity },
      rowSpan: (row) => ({ start: bounds[2 * row], end: bounds[2 * row + 1] }),
      written(row) {
        const scale =
          representation === 'V' && rows[row][0] > 0n ? rational(1n, rows[row][0]) : scales.get(row);
        return scale && rows[row].map((entry) => rational(entry * scale.numerator, scale.denominator));
      },
    };
  }
}

export interface Meaning {
  readonly rows?: RowMeaning;
  /** The b of a table that holds A alone. */
  readonly bounds?: readonly Value[];
  readonly relation?: (row: number) => Relation;
  /** One for each variable, and perhaps one for b. */
  readonly names?: readonly string[];
}

/** What a plain table of numbers describes. */
export function readingOf(
  numbers: Numbers,
  { rows, bounds, relation = () => '<=', names }: Meaning,
): Reading {
  const place = numbers.rowSpan(0);
  if (!rows && !bounds) throw new OpenMeaning(place);
  if (rows === 'points' || rows === 'rays') {
    if (bounds) throw new ReadError(`A right-hand side belongs to inequalities, not to ${rows}.`, place);
    const packed = rows === 'points' ? numbers.asMatrix?.()?.packed(1) : undefined;
    if (packed) {
      checkSize(packed.count, packed.columns, place);
      const head = {
        representation: 'V',
        variables: numbers.columns,
        ...namesFrom({ names }),
        linearity: [],
      } as const;
      return {
        polyhedron: packedPolyhedron(head, packed),
        rowSpan: (row) => numbers.rowSpan(row),
        written: (row) =>
          [ONE, ...numbers.row(row)].map((value) => rational(value.numerator, value.denominator)),
      };
    }
    const list = new RowList('V', numbers.columns);
    list.addGenerators(numbers, rows);
    return list.reading(names);
  }
  const variables = numbers.columns - (bounds ? 0 : 1);
  if (variables < 1)
    throw new ReadError('An inequality needs a coefficient before its bound.', place, 'column-count');
  const list = new RowList('H', variables);
  if (bounds) list.addSystem(numbers, bounds, relation);
  for (let row = 0; !bounds && row < numbers.rowCount; row++) {
    const values = numbers.row(row);
    list.addRelation(values.slice(0, -1), relation(row), values[variables], numbers.rowSpan(row));
  }
  return list.reading(names?.slice(0, variables));
}
