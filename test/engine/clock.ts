/**
 * Runs `work` by a clock that moves on by `tick` seconds at every look, so that a time limit falls at the
 * same place on every machine. `jump` moves it on further.
 */
export async function byTickingClock<T>(tick: number, work: (jump: (seconds: number) => void) => Promise<T>) {
  const { uptime } = process;
  let time = 0;
  process.uptime = () => (time += tick);
  try {
    return await work((seconds) => (time += seconds));
  } finally {
    process.uptime = uptime;
  }
}
