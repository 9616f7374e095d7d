import { followedBy, type PackedRows } from '../cloud/packed-rows';
import type { EngineOptions } from '../options';
import { unitVector, type Vector } from '../linear/integers';
import { rational, type Rational } from '../linear/rational';
import type { Finding, Range } from '../finding';
import { namesFrom } from '../polyhedron/names';
import { packedPolyhedron } from '../polyhedron/packed';
import type { Polyhedron, Representation } from '../polyhedron/polyhedron';
import type { Lines, Span } from './lines';
import type { Matrix } from './matrix';
import type { FileOption } from './options';
import type { SizeLine } from './size-line';
import type { Statement } from './statements';

/** A size line with its rows. A block has one; a bare matrix may have one under each heading. */
export interface Section {
  readonly size: SizeLine;
  readonly rowCount: number;
}

/** Where the parts of a block stand, for those who edit or explain its text. */
export interface BlockSyntax {
  readonly lines: Lines;
  readonly span: Span;
  readonly begin: Span;
  readonly end: Span;
  readonly sections: readonly Section[];
  readonly matrix: Matrix;
  /** The keywords before `begin` and after `end`. */
  readonly statements: readonly Statement[];
  /** SymPol's section `permutation group`. */
  readonly group?: Span;
  /** SKELETON's matrix: no keywords, and no leading column. */
  readonly isBare: boolean;
}

type BlockMeaning = Pick<
  Block,
  | 'representation'
  | 'linearity'
  | 'nonnegative'
  | 'hasDecimals'
  | 'options'
  | 'engineOptions'
  | 'errors'
  | 'names'
  | 'isUpToSymmetry'
>;

/** One polyhedron in a file. Rows and columns count from 0, and column 0 is the leading one. */
export class Block {
  readonly representation: Representation;
  /** Sorted. */
  readonly linearity: readonly number[];
  readonly nonnegative: boolean;
  readonly hasDecimals: boolean;
  readonly options: readonly FileOption[];
  /** What the options after `end` ask of the engine. */
  readonly engineOptions: EngineOptions;
  readonly errors: readonly Finding[];
  readonly variables: number;
  readonly names?: readonly string[];
  /** Its rows only stand for their orbits. */
  readonly isUpToSymmetry?: boolean;
  readonly rowCount: number;
  private built?: Polyhedron;

  constructor(
    readonly syntax: BlockSyntax,
    meaning: BlockMeaning,
  ) {
    this.representation = meaning.representation;
    this.linearity = meaning.linearity;
    this.nonnegative = meaning.nonnegative;
    this.hasDecimals = meaning.hasDecimals;
    this.options = meaning.options;
    this.engineOptions = meaning.engineOptions;
    this.errors = meaning.errors;
    this.names = meaning.names;
    this.isUpToSymmetry = meaning.isUpToSymmetry;
    this.variables = Math.max(syntax.matrix.columns - (syntax.isBare ? 0 : 1), 0);
    this.rowCount = syntax.matrix.rowCount;
  }

  /** The same block with other names for its variables. */
  named(names: readonly string[]): Block {
    return new Block(this.syntax, { ...this, names });
  }

  /** From the first keyword to the last option. */
  get range(): Range {
    return this.syntax.lines.range(this.syntax.span);
  }

  get beginRange(): Range {
    return this.syntax.lines.range(this.syntax.begin);
  }

  get sizeRange(): Range {
    return this.syntax.lines.range(this.syntax.sections[0]?.size ?? this.syntax.begin);
  }

  get endRange(): Range {
    return this.syntax.lines.range(this.syntax.end);
  }

  rowRange(row: number): Range {
    return this.syntax.lines.range(this.syntax.matrix.rowSpan(row));
  }

  /** The leading column of a bare matrix is not written, and shares the place of the next. */
  entryRange(row: number, column: number): Range {
    const { lines, matrix, isBare } = this.syntax;
    return lines.range(matrix.entrySpan(row, isBare ? Math.max(column - 1, 0) : column));
  }

  /** The first row that has an entry on the line. */
  rowAt(line: number): number | undefined {
    const [from, to] = this.rowsBetween(line, line);
    return from < to ? from : undefined;
  }

  /** The rows that touch these lines, from the first to one past the last. */
  rowsBetween(firstLine: number, lastLine: number): [number, number] {
    const { lines, matrix } = this.syntax;
    const start = lines.start(Math.max(firstLine, 0));
    const before = matrix.rowsBefore(start);
    const wraps = before > 0 && matrix.rowSpan(before - 1).end > start;
    return [wraps ? before - 1 : before, matrix.rowsBefore(lines.start(lastLine + 1))];
  }

  /** The exact entries; undefined if the row is faulty. */
  row(row: number): Rational[] | undefined {
    const { matrix, isBare } = this.syntax;
    const values = matrix.values(row)?.map(({ numerator, denominator }) => rational(numerator, denominator));
    return values && isBare ? [rational(0n), ...values] : values;
  }

  /** Undefined if the block has errors or is up to symmetry. The file's rows come first, and then those that it implies. */
  get polyhedron(): Polyhedron | undefined {
    if (this.errors.length > 0 || this.isUpToSymmetry) return undefined;
    const { representation, variables, linearity } = this;
    const outline = { representation, variables, ...namesFrom(this), linearity };
    return (this.built ??= packedPolyhedron(outline, this.packedRows()));
  }

  private packedRows(): PackedRows {
    const { matrix, isBare } = this.syntax;
    const implied: Vector[] = [];
    const columns = this.variables + 1;
    if (this.nonnegative)
      for (let column = 1; column < columns; column++) implied.push(unitVector(columns, column));
    // A cone without generators still has its apex.
    if (isBare && this.representation === 'V' && this.rowCount === 0) implied.push(unitVector(columns, 0));
    return followedBy(matrix.packed(isBare ? 0 : undefined), implied);
  }
}
