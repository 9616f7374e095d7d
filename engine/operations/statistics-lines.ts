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
    `order: ${statistics.order}`,
    `arithmetic: ${statistics.arithmetic}`,
    `threads: ${statistics.threads}`,
  ];
}
