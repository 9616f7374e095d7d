// What an operation finds, before it is written.
import type { Block } from '../format/block';
import type { Vector } from '../linear/integers';
import { coordinates, type Rational } from '../linear/rational';
import { asConversion } from '../polyhedron/as-conversion';
import type { Conversion } from '../polyhedron/conversion';
import { describe, describeBriefly, rowLegend } from '../polyhedron/describe';
import { nameAt, shownName } from '../polyhedron/names';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { counted } from '../words';
import type { Answer, Output } from './task';

/** The numbers in a line are kept apart from its words, so that the writing can round them. */
export type Line = string | readonly (string | Rational)[];

export type Content =
  | {
      readonly polyhedron: Polyhedron | Conversion;
      readonly comments: readonly string[];
      /** The lines after `end`. */
      readonly trailer?: readonly string[];
    }
  | { readonly lines: Iterable<Line>; readonly ending?: string }
  | { readonly json: object }
  /** An operation that writes its own text also rounds it. */
  | Output;

export type Result = Content & Omit<Answer, keyof Output>;

const COMMENT_WIDTH = 76;

function wrapped(comments: readonly string[]): string[] {
  const line = new RegExp(`\\S(.{0,${COMMENT_WIDTH}}(?= |$)|\\S*)`, 'g');
  return comments.flatMap((comment) => comment.match(line) ?? []);
}

/** A polyhedron that the user has not seen as a file yet, and so gets a legend. */
export function newFile(polyhedron: Polyhedron, title: string): Result {
  const legend = rowLegend(polyhedron, true);
  const summary = `${counted(polyhedron.rows.length, 'row')} · ${counted(polyhedron.variables, 'variable')}`;
  return { polyhedron, comments: wrapped([title, legend]), summary };
}

/** For a description without redundant rows, whose counts therefore say what the set is. */
export function minimalResult(
  polyhedron: Polyhedron,
  dimension: number,
  comments: readonly string[],
): Result {
  const minimal = asConversion(polyhedron, dimension);
  return {
    polyhedron,
    comments: wrapped([...describe(minimal), ...comments]),
    summary: describeBriefly(minimal),
    minimal,
  };
}

const MOST_ROWS_WITHOUT_RANGES = 1000;

/**
 * "1 4 5", counted from 1; in a long list, "4-9" for a run. The rows that `nonnegative` adds have no number, and are
 * spelled out.
 */
export function rowNumbers(rows: readonly number[], { rowCount, names }: Block): string {
  const words: string[] = [];
  for (let at = 0; at < rows.length; at++) {
    const first = rows[at];
    while (rows.length > MOST_ROWS_WITHOUT_RANGES && rows[at + 1] === rows[at] + 1 && rows[at + 1] < rowCount)
      at++;
    if (first >= rowCount) words.push(`${nameAt({ names }, first - rowCount)}>=0`);
    else words.push(rows[at] === first ? `${first + 1}` : `${first + 1}-${rows[at] + 1}`);
  }
  return words.join(' ') || 'none';
}

/** The label, and then "(1, -1/2)" or with names "(1, -1/2) = (wheat, rye)". */
export function tupleLine(label: string, row: Vector, { names }: Pick<Polyhedron, 'names'> = {}): Line {
  const values = coordinates(row).flatMap((value, index) => (index > 0 ? [', ', value] : [value]));
  return [`${label}(`, ...values, ')', names ? ` = (${names.map(shownName).join(', ')})` : ''];
}

/** A number for a summary. */
export function brief(exact: string, decimal: string): string {
  return exact.length <= 24 ? exact : `≈ ${decimal}`;
}
