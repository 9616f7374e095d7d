import { dirname } from 'node:path';
import { followLinks, isReplaceable } from '../host/atomic-file';
import { discardOwnDrafts } from '../host/drafts';
import { Supervisor } from '../host/supervisor';
import { codeOf } from '../host/system-errors';
import type { Progress } from '../progress';
import { cancelled } from '../run';
import type { Interruptions } from './interruptions';
import { perform, sidePath, type Invocation } from './invocation';
import { eraseLine, terminalWidth } from './progress-bar';
import { isLarge } from './read-source';
import { reportFailure } from './report';

type Message = { progress: Progress } | { isReplaced: boolean } | { isWaiting: true } | { status: number };

/** What the second thread is sent. */
interface Job {
  readonly invocation: Invocation;
  readonly width: number | undefined;
}

/** Marks the second thread's arguments; no shell can pass it. Asking `worker_threads` would slow every start. */
export const SUPERVISED = '\0supervised';

const inputsOf = ({ work }: Invocation): readonly object[] => ('files' in work ? work.files : work.sources);

/** A second thread costs as much as a small problem, so it is started only where it has something to guard. */
export function needsSupervision(invocation: Invocation): boolean {
  const { limits } = invocation;
  return (
    limits.timeout !== undefined ||
    limits.maxMemory !== undefined ||
    /max[-_]old[-_]space[-_]size/.test([process.env.NODE_OPTIONS, ...process.execArgv].join()) ||
    inputsOf(invocation).some(isLarge)
  );
}

/** Performs the invocation on a second thread, so that this one can end an endless step and outlive a full heap. */
export async function supervise(invocation: Invocation, interruptions: Interruptions): Promise<number> {
  const { Worker } = await import('node:worker_threads');
  const { limits, output, quiet } = invocation;
  const width = quiet ? undefined : terminalWidth();
  if (output !== undefined && isReplaceable(output)) interruptions.defer();
  const worker = new Worker(__filename, {
    argv: [SUPERVISED],
    workerData: { invocation, width } satisfies Job,
    transferList: inputsOf(invocation).flatMap((input) => (isLarge(input) ? [input.bytes.buffer] : [])),
  });

  return new Promise<number>((done, fail) => {
    const stop = (error: Error): void => {
      supervisor.release();
      // Tidying waits for the thread, which might otherwise still make a draft.
      void worker.terminate().then(() => {
        if (width !== undefined) eraseLine();
        discardAllDrafts(output);
        fail(error);
      });
    };
    const supervisor = new Supervisor('thread', limits, stop);

    interruptions.signal.addEventListener('abort', () => stop(cancelled()));
    worker.on('error', (error) =>
      stop(codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? supervisor.fullHeap() : error),
    );
    worker.on('message', (message: Message) => {
      if ('progress' in message) {
        supervisor.position = message.progress;
      } else if ('isReplaced' in message) {
        supervisor.position = undefined;
        // A stream cannot take back half an answer, and its reader may be slow.
        if (!message.isReplaced) supervisor.release();
      } else {
        supervisor.release();
        if ('status' in message) done(message.status);
      }
    });
  });
}

function discardAllDrafts(output: string | undefined): void {
  if (output === undefined) return;
  const beside = ['.ecd', '.icd', '.ead', '.iad'].map((ending) => sidePath(output, ending));
  for (const path of [output, ...beside]) discardOwnDrafts(dirname(followLinks(path)));
}

/** The other side of `supervise`. */
export async function workUnderSupervision(): Promise<void> {
  const threads = await import('node:worker_threads');
  const { invocation, width } = threads.workerData as Job;
  const tell = (message: Message): void => threads.parentPort?.postMessage(message);
  const status = await perform(invocation, {
    terminalWidth: () => width,
    onProgress: (progress) => tell({ progress }),
    onAnswer: (isReplaced) => tell({ isReplaced }),
    onWait: () => tell({ isWaiting: true }),
  }).catch(reportFailure);
  tell({ status });
}
