import type { Progress } from '../progress';
import { counted, grouped } from '../words';
import { printRawMessage } from './streams';

const SILENT_SECONDS = 0.3;
const SECONDS_BETWEEN_FRAMES = 0.1;
const WIDEST_BAR = 24;
const NARROWEST_BAR = 6;
/** What the words of a long run need, so that the bar keeps its width while they grow. */
const ROOM_FOR_WORDS = 64;
const ERASE_REST = '\x1b[K';

/** The width of the terminal that takes our messages, if one does. */
export function terminalWidth(): number | undefined {
  return process.stderr.isTTY && process.env.TERM !== 'dumb' ? process.stderr.columns || 80 : undefined;
}

/** One line on standard error, redrawn in place. A quick job never shows it. */
export class ProgressBar {
  private readonly started = process.uptime();
  private nextFrame = SILENT_SECONDS;
  private shown = false;

  constructor(private readonly width: () => number | undefined) {}

  show(progress: Progress): void {
    const seconds = process.uptime() - this.started;
    if (seconds < this.nextFrame) return;
    const width = this.width();
    this.nextFrame = width === undefined ? Infinity : seconds + SECONDS_BETWEEN_FRAMES;
    if (width === undefined) return;
    this.shown = true;
    printRawMessage(`\r${progressLine({ ...progress, seconds }, width)}${ERASE_REST}`);
  }

  clear(): void {
    if (this.shown) eraseLine();
    this.shown = false;
  }
}

export function eraseLine(): void {
  printRawMessage(`\r${ERASE_REST}`);
}

/** Stays short of the last column, since a line that wraps cannot be redrawn. */
export function progressLine(progress: Progress, width: number): string {
  const { unit, done, total, rays, counts = [], method, seconds } = progress;
  const words = [
    `${grouped(Math.floor(done))}/${grouped(total)} ${unit}`,
    ...(rays === undefined ? [] : [counted(rays, 'ray')]),
    ...counts.map(({ noun, count }) => counted(count, noun)),
    clock(seconds),
    ...(method === undefined ? [] : [method]),
  ].join(' · ');
  const cells = Math.min(WIDEST_BAR, width - ROOM_FOR_WORDS);
  const filled = total > 0 ? Math.floor(cells * Math.min(done / total, 1)) : 0;
  const bar = cells < NARROWEST_BAR ? '' : `${'█'.repeat(filled)}${'░'.repeat(cells - filled)} `;
  return (bar + words).slice(0, width - 1);
}

function clock(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}
