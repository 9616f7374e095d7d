// A background process whose jobs misbehave on request.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { serveJobs } from '../../../../engine/host/jobs/serve';
import { removeWhenOrphaned } from '../../../../engine/host/jobs/watchdog';

serveJobs({
  pid: async () => process.pid,
  echo: async (input) => input,
  async polite(_input, options) {
    options.emit(process.pid);
    for (;;) await options.run.pause({ unit: 'rows', done: 1, total: 2 });
  },
  async stuck(_input, { emit, run }) {
    const litter = path.join(__dirname, `draft-${process.pid}`);
    removeWhenOrphaned([litter]);
    writeFileSync(litter, '');
    await run.pause({ unit: 'rows', done: 3, total: 9, rays: 5 });
    emit({ pid: process.pid, litter });
    await new Promise((resolve) => setTimeout(resolve, 50));
    for (const end = Date.now() + 60_000; Date.now() < end;);
  },
  async grow() {
    Object.assign(globalThis, { ballast: Buffer.alloc(300 * 2 ** 20, 1) });
    return process.pid;
  },
  throws: async () => JSON.parse('{'),
  crashes: () =>
    new Promise(() =>
      setImmediate(() => {
        throw new RangeError('from nowhere');
      }),
    ),
});
