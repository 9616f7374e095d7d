import type { Range } from '../finding';
import { Block } from '../format/block';
import type { Lines } from '../format/lines';
import { Matrix } from '../format/matrix';
import { rational, type Rational } from '../linear/rational';
import { rowCountOf, withHead } from '../polyhedron/packed';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { START, type Reading } from './text/reader';

/** What another format says, as a block. It knows where its rows stand, but has no syntax to edit. */
export class ForeignBlock extends Block {
  override readonly variables: number;
  override readonly rowCount: number;

  constructor(
    lines: Lines,
    readonly reading: Reading,
  ) {
    const { representation, variables, names, linearity } = reading.polyhedron;
    super(
      {
        lines,
        span: { start: 0, end: lines.text.length },
        begin: START,
        end: START,
        sections: [],
        matrix: new Matrix(lines.text, new Int32Array(0), new Int32Array(1), 0, false),
        statements: [],
        isBare: true,
      },
      {
        representation,
        names,
        linearity,
        nonnegative: false,
        hasDecimals: false,
        options: (reading.options ?? []).map(({ span, ...option }) => ({
          ...option,
          range: lines.range(span),
        })),
        engineOptions: {},
        errors: [],
      },
    );
    this.variables = variables;
    this.rowCount = rowCountOf(reading.polyhedron);
  }

  override named(names: readonly string[]): Block {
    const { reading, syntax } = this;
    return new ForeignBlock(syntax.lines, {
      ...reading,
      polyhedron: withHead(reading.polyhedron, { names }),
    });
  }

  override rowRange(row: number): Range {
    return this.syntax.lines.range(this.reading.rowSpan?.(row) ?? START);
  }

  override entryRange(row: number): Range {
    return this.rowRange(row);
  }

  override row(row: number): Rational[] {
    return this.reading.written?.(row) ?? this.polyhedron.rows[row].map((entry) => rational(entry));
  }

  override get polyhedron(): Polyhedron {
    return this.reading.polyhedron;
  }
}
