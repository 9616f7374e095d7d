// A thread of the background process, which ends that process when its parent has gone.
import { parentPort, workerData } from 'node:worker_threads';
import { discardDrafts } from '../drafts';

const MILLISECONDS_BETWEEN_LOOKS = 500;
/** The main thread gets this long to stop by itself. */
const MILLISECONDS_TO_STOP = 1000;

const parent = workerData as number;
let drafts: readonly string[] = [];

function isOrphan(): boolean {
  try {
    // Windows keeps reporting the id of a parent that has gone, hence the second test.
    return process.ppid !== parent || !process.kill(parent, 0);
  } catch {
    return true;
  }
}

function end(): void {
  discardDrafts(drafts);
  process.kill(process.pid, 'SIGKILL');
}

parentPort?.on('message', (paths: readonly string[]) => (drafts = paths));
setInterval(() => isOrphan() && setTimeout(end, MILLISECONDS_TO_STOP), MILLISECONDS_BETWEEN_LOOKS);
