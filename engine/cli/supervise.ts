import { PolyhedraError } from '../errors';
import { MEGABYTE } from '../memory';
import { describePosition } from '../limit-error';
import type { Progress } from '../progress';
import { discardDrafts, isReplaceable } from '../host/atomic-file';
import { codeOf } from '../host/system-errors';
import { grouped } from '../words';
import type { Interruptions } from './interruptions';
import { perform, sidePath, type Job } from './job';
import { eraseLine, terminalWidth } from './progress-bar';
import { reportFailure } from './report';

type Message = { progress: Progress } | { isReplaced: boolean } | { status: number };

interface Assignment {
  readonly job: Job;
  readonly width: number | undefined;
}

/** Marks the second thread's arguments; no shell can pass it. Asking `worker_threads` would slow every start. */
export const SUPERVISED = '\0supervised';

/** Node with two threads takes nearly this much before any work, so a lower limit bounds the work alone. */
const RUNTIME_MEGABYTES = 96;
const WATCH_MILLISECONDS = 10;
/** The job itself notices the time first where it can, and knows better what to say. */
const GRACE_SECONDS = 0.5;

/** Reading more than this may itself fill a heap. */
const LARGE_INPUT_CHARACTERS = 4 << 20;

/** A second thread costs as much as a small job, so it is started only where it has something to guard. */
export function needsSupervision({ work, limits }: Job): boolean {
  const inputs = 'files' in work ? work.files : work.sources;
  return (
    limits.timeout !== undefined ||
    limits.maxMemory !== undefined ||
    /max[-_]old[-_]space[-_]size/.test([process.env.NODE_OPTIONS, ...process.execArgv].join()) ||
    inputs.some((input) => 'text' in input && input.text.length > LARGE_INPUT_CHARACTERS)
  );
}

/**
 * Runs the job on another thread and watches it from this one. The engine keeps its limits by
 * itself, but only between steps; this also ends a step that never pauses, and a full heap.
 */
export async function supervise(job: Job, interruptions: Interruptions): Promise<number> {
  const { Worker } = await import('node:worker_threads');
  const { timeout = Infinity, maxMemory = Infinity } = job.limits;
  const mostBytes = Math.max(maxMemory, RUNTIME_MEGABYTES + maxMemory / 4) * MEGABYTE;
  const width = job.quiet ? undefined : terminalWidth();
  if (job.output !== undefined && isReplaceable(job.output)) interruptions.defer();
  const worker = new Worker(__filename, {
    argv: [SUPERVISED],
    workerData: { job, width } satisfies Assignment,
  });
  const deadline = process.uptime() + timeout + GRACE_SECONDS;
  let position = 'before the first step ended';
  let otherOrder = '';

  return new Promise<number>((done, fail) => {
    const stop = (error: Error): void => {
      clearInterval(watch);
      // Tidying waits for the thread, which might otherwise still make a draft.
      void worker.terminate().then(() => {
        if (width !== undefined) eraseLine();
        discardAllDrafts(job.output);
        fail(error);
      });
    };
    const reached = (limit: string, advice: string): void =>
      stop(new PolyhedraError('limit', `${limit} was reached ${position}. ${advice}${otherOrder}.`));
    const watch = setInterval(() => {
      if (process.uptime() > deadline) {
        reached(`The time limit of ${timeout} s`, 'Allow more with --timeout');
      } else if (process.memoryUsage.rss() > mostBytes) {
        reached(`The memory limit of ${grouped(maxMemory)} MB`, 'Allow more with --max-memory');
      }
    }, WATCH_MILLISECONDS);

    interruptions.signal.addEventListener('abort', () => stop(new PolyhedraError('cancelled', 'Cancelled.')));
    worker.on('error', (error) => {
      if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') return stop(error);
      reached("The memory limit of Node.js's heap", 'Allow more with NODE_OPTIONS=--max-old-space-size=MB');
    });
    worker.on('message', (message: Message) => {
      if ('progress' in message) {
        position = describePosition(message.progress);
        otherOrder = message.progress.rays === undefined ? '' : ', or try another --order';
      } else if ('isReplaced' in message) {
        [position, otherOrder] = ['while writing the answer', ''];
        // A stream cannot take back half an answer, and its reader may be slow.
        if (!message.isReplaced) clearInterval(watch);
      } else {
        clearInterval(watch);
        done(message.status);
      }
    });
  });
}

function discardAllDrafts(output: string | undefined): void {
  if (output === undefined) return;
  const beside = ['.ecd', '.icd', '.ead', '.iad'].map((ending) => sidePath(output, ending));
  for (const path of [output, ...beside]) discardDrafts(path, process.pid);
}

/** The other side of `supervise`. */
export async function workUnderSupervision(): Promise<void> {
  const threads = await import('node:worker_threads');
  const { job, width } = threads.workerData as Assignment;
  const tell = (message: Message): void => threads.parentPort?.postMessage(message);
  const status = await perform(job, {
    terminalWidth: () => width,
    onProgress: (progress) => tell({ progress }),
    onAnswer: (isReplaced) => tell({ isReplaced }),
  }).catch(reportFailure);
  tell({ status });
}
