import type { Statistics } from '../ddm/statistics';

export function statisticsLines(statistics: Statistics | undefined, seconds: number): string[] {
  const time = `time: ${seconds.toFixed(3)} s`;
  if (!statistics) return [time];
  if (statistics.engine) return [time, `engine: ${statistics.engine}`, `ranks: ${statistics.threads}`];
  return [
    `total rays: ${statistics.totalRays}`,
    `adjacent pairs: ${statistics.totalPairs}`,
    `adjacency checks: ${statistics.adjacencyChecks}`,
    `peak rays: ${statistics.peakRays}`,
    time,
    ...(statistics.method ? [`method: ${statistics.method}`] : []),
    `order: ${statistics.order}`,
    ...losersLine(statistics),
    `arithmetic: ${statistics.arithmetic}`,
    `threads: ${statistics.threads}`,
  ];
}

/** "losers: 14% on top of the winner's work (maxcutoff 9%, lexmax 5%)" */
function losersLine({ losers = [] }: Statistics): string[] {
  if (losers.length === 0) return [];
  const percent = (cost: number): string => `${Number((100 * cost).toPrecision(2))}%`;
  const total = losers.reduce((sum, { cost }) => sum + cost, 0);
  const each = losers.toSorted((a, b) => b.cost - a.cost).map(({ name, cost }) => `${name} ${percent(cost)}`);
  return [`losers: ${percent(total)} on top of the winner's work (${each.join('; ')})`];
}
