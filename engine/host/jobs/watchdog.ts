import { rmSync } from 'node:fs';
import { Worker } from 'node:worker_threads';

// Windows keeps reporting the id of a parent that has gone, hence the second test.
const WATCH = `
  const { parentPort, workerData: parent } = require('node:worker_threads');
  let drafts = [];
  parentPort.on('message', (paths) => (drafts = paths));
  const isOrphan = () => {
    try { return process.ppid !== parent || !process.kill(parent, 0); } catch { return true; }
  };
  const end = () => {
    try { for (const draft of drafts) require('node:fs').rmSync(draft, { force: true }); }
    finally { process.kill(process.pid, 'SIGKILL'); }
  };
  setInterval(() => isOrphan() && setTimeout(end, 1000), 500);
`;

let watchdog: Worker | undefined;
let drafts: readonly string[] = [];

/**
 * Ends this process soon after its parent, even while the main thread is too busy to notice. The
 * parent gives its own id, since it may be gone before this process can ask for it.
 */
export function endWhenOrphaned(parent: number): void {
  watchdog = new Worker(WATCH, { eval: true, workerData: parent });
  watchdog.unref();
  process.on('exit', () => drafts.forEach((draft) => rmSync(draft, { force: true })));
}

/** Names the current job's files, which the parent would rename or remove if it lived. */
export function removeWhenOrphaned(paths: readonly string[]): void {
  drafts = paths;
  watchdog?.postMessage(paths);
}
