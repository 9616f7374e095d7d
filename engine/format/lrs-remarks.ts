// What the comments in an output of lrs say about its rows.
import type { Span } from './lines';
import { quoted, type Report } from './report';

/** lrs repeats these options above its rows, and says below them where it stopped. */
const STOPPED = new RegExp(
  '^\\* ?(?:Maximum number of output lines|Tree truncated|maxcobases =|Estimates:|Pruning|' +
    'Complete enumeration may not|(?:Lower|Upper) bound on objective|mindepth +[1-9]|restart +V#|countonly\\s*$|' +
    'lrs_lib: (?:checkpointing|State))',
);
const TOTALS = /^\*Totals: +(?:vertices=(\d+) +rays=(\d+)|facets=(\d+))/;

/** Warns if lrs says that it stopped early, or counts more rows than are left. */
export function checkCutShort(comments: readonly Span[], rowCount: number, report: Report): void {
  const textOf = ({ start, end }: Span): string => report.lines.text.slice(start, end);
  const stop = comments.findLast((comment) => STOPPED.test(textOf(comment)));
  const effect = 'These rows may be only a part of its answer, and so describe another set.';
  if (stop) {
    report.warning(
      'cut-short',
      stop,
      `lrs stopped early: it says ${quoted(textOf(stop).slice(1).trim())}. ${effect}`,
    );
    return;
  }
  const totals = comments.findLast((comment) => TOTALS.test(textOf(comment)));
  const counts = totals && TOTALS.exec(textOf(totals));
  const found = counts?.slice(1).reduce((sum, count) => sum + Number(count ?? 0), 0) ?? 0;
  if (totals && found > rowCount) {
    report.warning(
      'cut-short',
      totals,
      `lrs counted ${found} rows, but the matrix has ${rowCount}. ${effect}`,
    );
  }
}
