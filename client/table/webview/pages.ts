import type { Page, TableRow, View } from '../../../engine/table/view';
import { ask } from './link';

/** Rows fetched beyond each end of those in sight. */
const MARGIN = 100;
const MOST_ROWS_KEPT = 5000;
const MILLISECONDS_BETWEEN_POLLS = 300;

/** The rows near those in sight. One request is out at a time, so a fast scroll never builds up a queue. */
export class Pages {
  latest?: Page;
  problem?: string;
  /** The rows on show are those of an earlier view or text. */
  isStale = true;
  private rows = new Map<number, TableRow>();
  private inSight = { from: 0, to: 0 };
  private view?: View;
  private isFetching = false;
  private poll?: number;

  constructor(private readonly onChange: () => void) {}

  at(position: number): TableRow | undefined {
    return this.rows.get(position);
  }

  turnTo(view: View): void {
    this.view = { ...view };
    this.isStale = true;
    void this.fetch();
  }

  /** Fetches ahead, so that a steady scroll never meets an empty row. */
  want(from: number, to: number): void {
    this.inSight = { from, to };
    const last = (this.latest?.shownCount ?? 0) - 1;
    const ends = [from - MARGIN / 2, to + MARGIN / 2].map((end) => Math.max(Math.min(end, last), 0));
    const isMissing = [from, ...ends].some((position) => position <= last && !this.rows.has(position));
    if (isMissing && this.problem === undefined) void this.fetch();
  }

  async fetch(): Promise<void> {
    const { view, inSight } = this;
    if (this.isFetching || !view) return;
    this.isFetching = true;
    clearTimeout(this.poll);
    const from = Math.max(inSight.from - MARGIN, 0);
    const page = await ask('page', { ...view, from, count: inSight.to + MARGIN - from }).catch(
      (error: Error) => error,
    );
    this.isFetching = false;
    if (view !== this.view) return this.fetch();
    this.problem = page instanceof Error ? page.message : undefined;
    if (!(page instanceof Error)) this.take(page, from);
    this.onChange();
  }

  private take(page: Page, from: number): void {
    const hasLearnt = JSON.stringify(page.searches) !== JSON.stringify(this.latest?.searches);
    if (this.isStale || hasLearnt || this.rows.size > MOST_ROWS_KEPT) this.rows = new Map();
    page.rows.forEach((row, offset) => this.rows.set(from + offset, row));
    [this.latest, this.isStale] = [page, false];
    if (Object.values(page.searches).includes('running'))
      this.poll = window.setTimeout(() => void this.fetch(), MILLISECONDS_BETWEEN_POLLS);
  }
}
