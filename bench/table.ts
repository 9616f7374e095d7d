import type { Measurement } from './measure';

/** Markdown, a row at a time, so that a long run shows what it has. */
export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '-'));
}

export function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

/** Two or three significant digits. */
export function figure(value: number): string {
  return value.toFixed(value < 1 ? 2 : value < 20 ? 1 : 0);
}

export function timeOf({ outcome, seconds }: Measurement): string {
  if (outcome === 'failed') return 'failed';
  return outcome === 'done' ? figure(seconds) : `> ${figure(seconds)}`;
}

export function memoryOf({ megabytes }: Measurement): string {
  return megabytes?.toFixed(0) ?? '';
}

/** Our time, the peer's, and how many times as fast we are. */
export function besidePeer(ours: Measurement, theirs: Measurement | undefined, differs: boolean): string[] {
  if (!theirs || differs) return [timeOf(ours), differs ? 'differs' : '', ''];
  const isRatio = ours.outcome === 'done' && theirs.outcome !== 'failed';
  const ratio = `${theirs.outcome === 'timeout' ? '> ' : ''}${figure(theirs.seconds / ours.seconds)}`;
  return [timeOf(ours), timeOf(theirs), isRatio ? ratio : ''];
}
