import { PolyhedraError } from '../errors';
import { LimitError } from '../limit-error';
import type { Conversion } from '../polyhedron/conversion';
import { convert } from '../polyhedron/convert';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { ONE_THREAD, recall, type Origin } from '../preview/recall';
import { Run, type Limits } from '../run';
import { incidenceColumn, orbitColumn, orbitColumnFrom, writtenColumns, type Column } from './columns';
import type { Entries } from './entries';
import type { Search, SoughtColumn } from './view';

/** A longer block that is no result of ours is searched only on request: unpacking it would hold up the pages. */
const MOST_ROWS_UNASKED = 5000;

/** Finds the columns that take long. They pause often, so pages are served meanwhile. */
export class Searches {
  readonly states: Record<SoughtColumn, Search> = { incidence: 'unasked', orbit: 'unasked' };
  readonly columns: Partial<Record<SoughtColumn, Column>> = {};
  private readonly stop = new AbortController();
  private other?: Conversion;

  constructor(
    private readonly entries: Entries,
    private readonly origin: Origin | undefined,
    limits: Limits,
  ) {
    const { block } = entries;
    if (block.isUpToSymmetry) {
      this.columns = writtenColumns(block);
      this.states = { incidence: 'done', orbit: 'done' };
    } else if (origin || block.rowCount <= MOST_ROWS_UNASKED) {
      // A result's searches need no conversion, so they end however long it is.
      const allowed = origin ? {} : limits;
      this.states = { incidence: 'running', orbit: 'running' };
      void this.search('incidence', allowed).then(() => this.search('orbit', allowed));
    }
  }

  /** Without a time limit. */
  start(column: SoughtColumn): void {
    if (this.states[column] !== 'running' && this.states[column] !== 'done') void this.search(column, {});
  }

  end(): void {
    this.stop.abort();
  }

  private async search(column: SoughtColumn, limits: Limits): Promise<void> {
    this.states[column] = 'running';
    const run = new Run({ ...limits, signal: this.stop.signal });
    try {
      await run.pause();
      this.columns[column] = await (column === 'incidence' ? this.incidence(run) : this.orbits(run));
      this.states[column] = 'done';
    } catch (error) {
      const message = error instanceof PolyhedraError ? error.message : String(error);
      const isLate = error instanceof LimitError && error.limit.kind === 'time';
      this.states[column] = { problem: isLate ? `Not found within ${limits.timeout} s.` : message };
    }
  }

  /** A block has one unless it is faulty or up to symmetry, and neither is searched. */
  private get polyhedron(): Polyhedron {
    return this.entries.block.polyhedron as Polyhedron;
  }

  private async otherDescription(run: Run): Promise<Conversion> {
    return (this.other ??= await (this.origin
      ? recall(this.origin, () => this.polyhedron, run)
      : convert(this.polyhedron, ONE_THREAD, run)));
  }

  private async incidence(run: Run): Promise<Column> {
    return incidenceColumn(this.entries.packed, await this.otherDescription(run), run);
  }

  private async orbits(run: Run): Promise<Column> {
    const { packed } = this.entries;
    const other = this.origin && (await this.otherDescription(run));
    return other && other.rowCount < packed.count
      ? orbitColumnFrom(other, packed, run)
      : orbitColumn(this.polyhedron, packed.count, run);
  }
}
