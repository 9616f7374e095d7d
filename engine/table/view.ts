// What a table shows, as plain data. A row counts from 0 in its block, and a position from 0 in the table.
import type { Range } from '../finding';

/** The columns that take a search, which goes on while the table is in use. */
export type SoughtColumn = 'incidence' | 'orbit';
export type CountColumn = 'terms' | SoughtColumn;
export type CopyFormat = 'text' | 'csv' | 'latex';

/** Which rows a table shows, and in what order. Variables count from 0. */
export interface Arrangement {
  /** A column, or a variable by its coefficient or coordinate. */
  readonly sortBy: 'row' | CountColumn | number;
  readonly isDescending: boolean;
  readonly variable?: { readonly index: number; readonly isUsed: boolean };
  /** Null is no bound, since JSON has no infinity. */
  readonly bounds: Partial<Record<CountColumn, readonly [least: number, most: number | null]>>;
}

export interface View {
  readonly arrangement: Arrangement;
  /** Places to round to. */
  readonly decimals?: number;
}

export type Search = 'unasked' | 'running' | 'done' | { readonly problem: string };

export interface TableHead {
  /** "116,764 inequalities in 21 variables" */
  readonly caption: string;
  /** Above the formulas. */
  readonly heading: string;
  readonly variables: readonly string[];
  readonly rowCount: number;
}

export interface TableRow {
  readonly row: number;
  readonly formula: string;
  readonly terms: number;
  readonly incidence?: number;
  /** Counted from 1. */
  readonly orbit?: number;
  readonly orbitSize?: string;
}

export interface Page {
  readonly head: TableHead;
  readonly searches: Readonly<Record<SoughtColumn, Search>>;
  /** How many rows pass the filters. */
  readonly shownCount: number;
  readonly rows: readonly TableRow[];
}

export interface RowPlaces {
  readonly range: Range;
  /** For a result: the rows of its source that it touches. */
  readonly touched?: { readonly sentence: string; readonly ranges: readonly Range[] };
}

/** What can be asked of an open table. */
export interface TableQuestions {
  page: { input: View & { from: number; count: number }; output: Page };
  /** Starts a search again, without a time limit. */
  search: { input: { column: SoughtColumn }; output: null };
  /** −1 if the row is not shown. */
  position: { input: View & { row: number }; output: number };
  places: { input: { row: number }; output: RowPlaces };
  copy: { input: View & { from: number; count: number; format: CopyFormat }; output: string };
}

export type QuestionKind = keyof TableQuestions;
export type TableQuestion = {
  [Kind in QuestionKind]: { readonly kind: Kind } & TableQuestions[Kind]['input'];
}[QuestionKind];
export type TableAnswer = TableQuestions[QuestionKind]['output'];
