import { Worker } from 'node:worker_threads';
import { discardDrafts } from '../drafts';
import { source } from './watchdog.embedded';

let watchdog: Worker | undefined;
let drafts: readonly string[] = [];

/**
 * Ends this process soon after its parent, even while the main thread is too busy to notice. The
 * parent gives its own id, since it may be gone before this process can ask for it.
 */
export function endWhenOrphaned(parent: number): void {
  watchdog = new Worker(source, { eval: true, workerData: parent });
  watchdog.unref();
  process.on('exit', () => discardDrafts(drafts));
}

/** Names the current job's drafts, which the parent would rename or remove if it lived. */
export function removeWhenOrphaned(paths: readonly string[]): void {
  drafts = paths;
  watchdog?.postMessage(paths);
}
