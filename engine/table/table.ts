import { RowTable } from '../doubles/row-table';
import type { Block } from '../format/block';
import type { Loaded } from '../operations/load';
import { rowNumbers } from '../operations/result';
import { nameList } from '../polyhedron/names';
import { variableName } from '../format/formula';
import { loadSource, type Origin } from '../preview/recall';
import { shortened } from '../preview/wording';
import type { Limits, Run } from '../run';
import { counted, grouped } from '../words';
import { NONE } from './columns';
import { copied } from './copy';
import { Entries } from './entries';
import { Searches } from './searches';
import type {
  Arrangement,
  CountColumn,
  RowPlaces,
  TableAnswer,
  TableHead,
  TableQuestion,
  TableRow,
} from './view';

const LONGEST_FORMULA = 4000;
const LONGEST_NAME = 40;
const MOST_ROWS_NAMED = 40;
const MOST_ROWS_MARKED = 5000;

/** One block as a table. It keeps the last arrangement, since pages of that are asked for again and again. */
export class Table {
  private readonly entries: Entries;
  private readonly searches: Searches;
  private readonly head: TableHead;
  private termCounts?: Int32Array;
  private arranged?: { key: string; rows: Int32Array };
  private source?: Loaded & { table: RowTable };

  constructor(
    private readonly block: Block,
    private readonly origin: Origin | undefined,
    limits: Limits,
  ) {
    this.entries = new Entries(block);
    this.searches = new Searches(this.entries, origin, limits);
    this.head = headOf(block);
  }

  async answer(question: TableQuestion, run: Run): Promise<TableAnswer> {
    if (question.kind === 'places') return this.places(question.row, run);
    if (question.kind === 'search') {
      this.searches.start(question.column);
      return null;
    }
    const shown = this.rowsIn(question.arrangement);
    if (question.kind === 'position') return shown.indexOf(question.row);
    const { from, count, decimals } = question;
    const rows = [...shown.subarray(from, from + count)];
    if (question.kind === 'copy') return copied(this.entries, rows, question.format, decimals, run);
    return {
      head: this.head,
      searches: { ...this.searches.states },
      shownCount: shown.length,
      rows: rows.map((row) => this.rowAt(row, decimals)),
    };
  }

  end(): void {
    this.searches.end();
  }

  private rowAt(row: number, decimals: number | undefined): TableRow {
    const { columns } = this.searches;
    const [incidence, orbit] = [columns.incidence, columns.orbit].map((column) =>
      column?.values[row] === NONE ? undefined : column?.values[row],
    );
    return {
      row,
      formula: shortened(this.entries.formula(row, decimals), LONGEST_FORMULA),
      terms: this.entries.terms(row),
      incidence,
      orbit,
      orbitSize: orbit === undefined ? undefined : columns.orbit?.sizeOf?.(orbit),
    };
  }

  private rowsIn(arrangement: Arrangement): Int32Array {
    const { sortBy, isDescending, variable, bounds } = arrangement;
    const used = [sortBy, ...Object.keys(bounds)];
    const key = JSON.stringify([
      arrangement,
      Object.keys(this.searches.columns).filter((it) => used.includes(it)),
    ]);
    if (this.arranged?.key === key) return this.arranged.rows;

    let rows = new Int32Array(this.block.rowCount).map((_, row) => row);
    if (variable && variable.index < this.block.variables)
      rows = rows.filter((row) => this.entries.uses(row, variable.index) === variable.isUsed);
    for (const [column, [least, most]] of Object.entries(bounds)) {
      const counts = this.counts(column as CountColumn);
      if (counts) rows = rows.filter((row) => counts[row] >= least && counts[row] <= (most ?? Infinity));
    }
    const ranks = this.ranks(sortBy);
    const sign = isDescending ? -1 : 1;
    if (ranks) rows.sort((a, b) => sign * (ranks[a] - ranks[b]) || a - b);
    else if (isDescending) rows.reverse();
    this.arranged = { key, rows };
    return rows;
  }

  private ranks(sortBy: Arrangement['sortBy']): Int32Array | undefined {
    if (typeof sortBy === 'number')
      return sortBy < this.block.variables ? this.entries.ranksBy(sortBy) : undefined;
    return sortBy === 'row' ? undefined : this.counts(sortBy);
  }

  private counts(column: CountColumn): Int32Array | undefined {
    if (column !== 'terms') return this.searches.columns[column]?.values;
    return (this.termCounts ??= new Int32Array(this.block.rowCount).map((_, row) => this.entries.terms(row)));
  }

  private async places(wanted: number, run: Run): Promise<RowPlaces> {
    const row = Math.min(wanted, this.block.rowCount - 1);
    const range = this.block.rowRange(row);
    if (!this.origin) return { range };
    if (!this.source) {
      const loaded = await loadSource(this.origin, run);
      this.source = { ...loaded, table: new RowTable(loaded.polyhedron.rows) };
    }
    const { block, table } = this.source;
    const rows = table.rows.length > 0 ? table.zeros(this.entries.packed.exact(row)) : [];
    const rest = rows.length > MOST_ROWS_NAMED ? ` and ${grouped(rows.length - MOST_ROWS_NAMED)} more` : '';
    const list = rowNumbers(rows.slice(0, MOST_ROWS_NAMED), block) + rest;
    const sentence = `It touches ${counted(rows.length, 'row')} of ${this.origin.source.name}${rows.length > 0 ? `: ${list}` : ''}.`;
    const written = rows.filter((each) => each < block.rowCount).slice(0, MOST_ROWS_MARKED);
    return { range, touched: { sentence, ranges: written.map((each) => block.rowRange(each)) } };
  }
}

function headOf({ representation, rowCount, variables, names, isUpToSymmetry }: Block): TableHead {
  const rows = representation === 'H' ? counted(rowCount, 'constraint') : counted(rowCount, 'generator');
  return {
    caption: `${rows} in ${counted(variables, 'variable')}${isUpToSymmetry ? ', one for each orbit' : ''}`,
    heading: representation === 'H' ? 'Formula' : names ? `(${nameList(names, 60)})` : 'Coordinates',
    variables: Array.from({ length: variables }, (_, index) =>
      shortened(variableName(index + 1, names), LONGEST_NAME),
    ),
    rowCount,
  };
}
