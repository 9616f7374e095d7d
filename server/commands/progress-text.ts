import type { Progress } from '../../engine/progress';
import { counted, grouped } from '../../engine/words';

const BARS = '▁▂▃▄▅▆▇█';
const MOST_BARS = 12;
/** The growth factor is averaged over about this many rows. */
const RECENT_ROWS = 3;

/** Puts a run's progress in words, with the history of its ray count: steady growth marks a hopeless order. */
export class ProgressText {
  private latest?: Progress;
  /** The rays held at the first report from each row. */
  private history: { row: number; rays: number }[] = [];

  record(progress: Progress): void {
    const row = Math.floor(progress.done);
    const last = this.history.at(-1);
    // Some commands convert more than once, and a race may change its leader.
    const isNew = (last && row < last.row) || progress.method !== this.latest?.method;
    if (progress.rays === undefined || isNew) this.history = [];
    if (progress.rays !== undefined && row !== this.history.at(-1)?.row) {
      this.history.push({ row, rays: progress.rays });
    }
    this.latest = progress;
  }

  get percentage(): number {
    const { done = 0, total = 0 } = this.latest ?? {};
    return total > 0 ? Math.min(100, Math.floor((100 * done) / total)) : 0;
  }

  /** "20 of 80 rows · 1,048,576 rays ▁▁▂▃▅█ ×2.0 a row · lexmin · 12 s" */
  after(seconds: number): string {
    const parts: string[] = [];
    if (this.latest) {
      const { done, total, unit, rays, counts = [], method } = this.latest;
      parts.push(`${grouped(Math.floor(done))}${total > 0 ? ` of ${grouped(total)}` : ''} ${unit}`);
      if (rays !== undefined) parts.push([counted(rays, 'ray'), ...this.growth()].join(' '));
      parts.push(...counts.map(({ noun, count }) => counted(count, noun)), ...(method ? [method] : []));
    }
    return [...parts, duration(Math.floor(seconds))].join(' · ');
  }

  private growth(): string[] {
    const { history } = this;
    if (history.length < 2) return [];
    const count = Math.min(history.length, MOST_BARS);
    const shown = Array.from({ length: count }, (_, bar) => {
      return history[Math.round((bar * (history.length - 1)) / (count - 1))].rays;
    });
    const peak = Math.max(1, ...shown);
    const chart = shown.map((rays) => BARS[Math.round((rays / peak) * (BARS.length - 1))]).join('');

    const last = history[history.length - 1];
    const earlier = history.findLast(({ row }) => row <= last.row - RECENT_ROWS) ?? history[0];
    const factor = (last.rays / Math.max(1, earlier.rays)) ** (1 / (last.row - earlier.row));
    return [chart, `×${factor.toFixed(2)} a row`];
  }
}

function duration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60
    ? `${minutes} min ${seconds % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
