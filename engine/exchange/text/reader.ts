// What a reader of another format declares, is given, and returns. The table is in readers.ts.
import { PolyhedraError } from '../../errors';
import type { Severity } from '../../finding';
import type { Span } from '../../format/lines';
import type { SyntaxCode } from '../../format/report';
import type { Rational } from '../../linear/rational';
import type { Polyhedron } from '../../polyhedron/polyhedron';

export interface Reader {
  /** "CPLEX LP", for the help, for messages and for the editor's file dialog. */
  readonly title: string;
  /** In lower case, without the dot. They choose the reader when no reader recognises the text. */
  readonly endings: readonly string[];
  /** The endings of the files beside the source that belong to it. The fronts read those that exist. */
  readonly sideEndings?: readonly string[];
  /** The options for reading that it acts on, beside `variables`. */
  readonly takes?: readonly ('rows' | 'rhs')[];
  /** Whether the text is surely in this format, whatever its name. It must take linear time at most. */
  recognises?(text: string): boolean;
  /** Throws a `ReadError` at the first fault. */
  read(input: ReaderInput): Reading;
}

export interface NamedText {
  readonly name: string;
  readonly text: string;
}

export type RowMeaning = 'points' | 'rays' | 'inequalities';

export interface ReaderInput extends NamedText {
  /** The format, if the user named it. */
  readonly from?: string;
  readonly rows?: RowMeaning;
  readonly rhs?: NamedText;
  /** The user's names for the columns. They replace the reader's own afterwards, so few readers need them. */
  readonly variables?: readonly string[];
  /** By their endings. */
  readonly sideFiles?: Readonly<Record<string, NamedText>>;
  /** For whatever is passed over or changed, and could change the user's question. */
  readonly note: (
    severity: Exclude<Severity, 'error'>,
    code: SyntaxCode,
    span: Span,
    message: string,
  ) => void;
}

export interface Reading {
  /** With the names of its variables, if the text has any. */
  readonly polyhedron: Polyhedron;
  /** Generators whose hull must still be intersected with the inequalities of `polyhedron`. That takes a conversion. */
  readonly within?: Polyhedron;
  /** As they would stand after `end`. An objective is `maximize` or `minimize`, with the constant first. */
  readonly options?: readonly { name: string; span: Span; arguments: readonly Rational[] }[];
  /** The maps that the text declares, checked, as permutations of the rows from 0. Each leaves the equations in place. */
  readonly symmetries?: readonly (readonly number[])[];
  /** Where a row of the polyhedron was written. Findings about other rows point to the start of the text. */
  readonly rowSpan?: (row: number) => Span | undefined;
  /** A row as its author scaled it, with the leading column. */
  readonly written?: (row: number) => Rational[] | undefined;
}

/** The place of what concerns the whole text. */
export const START: Span = { start: 0, end: 0 };

/** A fault at a place in the text. Reading turns it into a finding. */
export class ReadError extends PolyhedraError {
  constructor(
    message: string,
    readonly span: Span,
    readonly code: SyntaxCode = 'bad-input',
  ) {
    super(code === 'limit' ? 'limit' : 'input', message);
  }
}

/** The numbers are sound, but only the option `rows` can say what they mean. */
export class OpenMeaning extends ReadError {
  override readonly missingOption = 'rows';

  constructor(span: Span) {
    const message =
      'The table does not say what its rows are. Give --rows points, --rows rays, ' +
      'or --rows inequalities for rows a₁ … aₙ b that mean a·x ≤ b. For a separate b, give --rhs FILE.';
    super(message, span, 'open-meaning');
  }
}
