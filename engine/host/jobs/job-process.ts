import { fork, type ChildProcess } from 'node:child_process';
import { PolyhedraError } from '../../errors';
import { MEGABYTE } from '../../memory';
import { LimitError } from '../../limit-error';
import { cancelled, type RunOptions } from '../../run';
import { saysHeapIsFull, uncaughtErrorIn } from '../foreign-messages';
import { Supervisor } from '../supervisor';
import type { ToChild, ToParent } from './messages';

export interface WatchOptions<Part> extends RunOptions {
  readonly onPart?: (part: Part) => void;
}

/** A cancelled job has this long to stop by itself, which keeps its process warm. */
const MILLISECONDS_TO_STOP = 200;
/** WebAssembly memory never shrinks, so a process that has grown is replaced. */
const MOST_IDLE_BYTES = 256 * MEGABYTE;

/** One child process, which does one job at a time and can be killed at any moment. */
export class JobProcess {
  private readonly child: ChildProcess;
  private errorText = '';
  private job?: {
    supervisor: Supervisor;
    receive(message: ToParent): void;
    fail(error: PolyhedraError): void;
  };
  private ended = false;

  /** @param mostIdleBytes More is allowed to a process whose purpose is to hold data between its jobs. */
  constructor(
    script: string,
    private readonly mostIdleBytes = MOST_IDLE_BYTES,
  ) {
    this.child = fork(script, [String(process.pid)], {
      // Under desktop VS Code, the running program is Electron. Loading certificates only slows the start.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_EXTRA_CA_CERTS: undefined },
      // A debugger's flags would make the child fight for its parent's port.
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.stderr?.on(
      'data',
      (data) => (this.errorText = (this.errorText + String(data)).slice(0, 8000)),
    );
    this.child.on('message', (message: ToParent) => this.job?.receive(message));
    this.child.on('error', (error) => this.end(crashed(error.message)));
    this.child.on('exit', () => (this.ended = true));
    this.child.on('close', (code, signal) => {
      this.end(this.explainExit(code, signal));
    });
  }

  get alive(): boolean {
    return !this.ended;
  }

  run(kind: string, input: unknown, options: WatchOptions<never>): Promise<unknown> {
    const { signal, timeout, maxMemory } = options;
    return new Promise((resolve, reject) => {
      const limits = { timeout, maxMemory };
      const supervisor = new Supervisor('process', limits, (error) => this.end(error));
      let killTimer: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        this.send({ type: 'cancel' });
        killTimer = setTimeout(() => this.end(), MILLISECONDS_TO_STOP);
      };
      const release = (): void => {
        this.job = undefined;
        supervisor.release();
        clearTimeout(killTimer);
        signal?.removeEventListener('abort', cancel);
      };
      const fail = (error: PolyhedraError): void => {
        release();
        reject(signal?.aborted ? cancelled() : error);
      };
      const receive = (message: ToParent): void => {
        if (message.type === 'part')
          return signal?.aborted ? undefined : options.onPart?.(message.part as never);
        if (message.type === 'progress') {
          supervisor.position = message.progress;
          return options.onProgress?.(message.progress);
        }
        if (message.type === 'failed')
          fail(
            message.reached
              ? new LimitError(message.reached.limit, message.reached.position)
              : new PolyhedraError(message.kind, message.message, message.missingOption),
          );
        else if (signal?.aborted) fail(cancelled());
        else {
          release();
          resolve(message.output);
        }
        const broken = message.type === 'failed' && message.kind === 'engine';
        if (broken || message.residentBytes > this.mostIdleBytes) this.end();
      };

      this.job = { supervisor, receive, fail };
      signal?.addEventListener('abort', cancel);
      this.send({ type: 'run', kind, input, limits });
    });
  }

  /** Kills the process. A job under way fails for the given reason. */
  end(reason = cancelled()): void {
    this.ended = true;
    this.child.kill('SIGKILL');
    this.job?.fail(reason);
  }

  private send(message: ToChild): void {
    // A closed channel is reported by the 'close' event, which knows more.
    this.child.send(message, () => {});
  }

  private explainExit(code: number | null, signal: NodeJS.Signals | null): PolyhedraError {
    if (this.job && saysHeapIsFull(this.errorText)) return this.job.supervisor.fullHeap();
    if (signal === 'SIGKILL') return crashed('it was killed, perhaps because the system ran short of memory');
    const cause = uncaughtErrorIn(this.errorText);
    return crashed(cause ?? (signal ? `signal ${signal}` : `exit status ${code}`));
  }
}

function crashed(cause: string): PolyhedraError {
  const message = `The engine stopped unexpectedly (${cause}). There is no result; you can run it again.`;
  return new PolyhedraError('engine', message);
}
