import { PolyhedraError } from '../../errors';
import { LimitError } from '../../limit-error';
import { Run } from '../../run';
import { endProcess } from '../end-process';
import type { Handlers, Outcome, ToChild, ToParent } from './messages';
import { endWhenOrphaned } from './watchdog';

let running: AbortController | undefined;

function send(message: ToParent): void {
  // The callback takes the error of a channel that has just closed.
  process.send?.(message, () => {});
}

async function outcomeOf(
  handlers: Handlers,
  job: Extract<ToChild, { type: 'run' }>,
  signal: AbortSignal,
): Promise<Outcome> {
  try {
    const output = await handlers[job.kind](job.input as never, {
      run: new Run({ ...job.limits, signal, onProgress: (progress) => send({ type: 'progress', progress }) }),
      emit: (part) => send({ type: 'part', part }),
    });
    return { type: 'done', output };
  } catch (error) {
    const reached =
      error instanceof LimitError ? { limit: error.limit, position: error.position } : undefined;
    if (error instanceof PolyhedraError)
      return {
        type: 'failed',
        kind: error.kind,
        message: error.message,
        missingOption: error.missingOption,
        reached,
      };
    return { type: 'failed', kind: 'engine', message: `The engine failed: ${String(error)}` };
  }
}

async function serve(handlers: Handlers, message: ToChild): Promise<void> {
  if (message.type === 'cancel') return running?.abort();
  running = new AbortController();
  const outcome = await outcomeOf(handlers, message, running.signal);
  running = undefined;
  if (!process.connected) return endProcess();
  send({ ...outcome, residentBytes: process.memoryUsage.rss() });
}

/** Makes this process the far end of a `JobProcess`. */
export function serveJobs(handlers: Handlers): void {
  process.on('message', (message: ToChild) => void serve(handlers, message));
  process.on('disconnect', () => (running ? running.abort() : endProcess()));
  endWhenOrphaned(Number(process.argv[2]));
}
