import type { ChildProcess } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { PolyhedraError } from '../../errors';
import { fileFailure } from '../system-errors';

const KEPT_MESSAGE_CHARACTERS = 4000;

/**
 * Runs as a process of its own, until its channel closes, which also happens when we are killed.
 * It then stops the launcher, gently first so that the launcher can stop its ranks on other
 * machines, and removes the job's folder. It starts the launcher itself: were we to start it and
 * then pass on its id, a kill between the two would leave the ranks running.
 */
const GUARD = `
  const [folder] = process.argv.slice(1);
  const hasGroups = process.platform !== 'win32';
  const report = (message) => process.send(message, () => {});
  const refuse = ({ code, message }) => report({ type: 'refused', code, message });
  let launcher, isEnding;
  function start({ program, words, env }) {
    const options = { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'], detached: hasGroups, windowsHide: true };
    const child = require('node:child_process').spawn(program, words, options).on('error', refuse);
    launcher = child.pid;
    report({ type: 'started', launcher });
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => report({ type: 'printed', text }));
    child.on('close', (status, signal) => {
      launcher = undefined; // Its id may now go to a stranger.
      report({ type: 'ended', ending: status ?? signal });
    });
  }
  async function end() {
    if (isEnding) return;
    isEnding = true;
    const target = hasGroups ? -launcher : launcher;
    const signal = (name) => { try { return target && process.kill(target, name); } catch { return false; } };
    signal('SIGTERM');
    for (let waits = 0; waits < 500 && signal(0); waits++) await new Promise((done) => setTimeout(done, 20));
    signal('SIGKILL');
    require('node:fs').rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    process.exit();
  }
  process.on('message', (order) => { try { isEnding || start(order); } catch (error) { refuse(error); } });
  for (const event of ['disconnect', 'SIGTERM', 'SIGINT', 'SIGHUP']) process.on(event, end);
`;

type Report =
  | { readonly type: 'started'; readonly launcher?: number }
  | { readonly type: 'printed'; readonly text: string }
  | { readonly type: 'refused'; readonly code?: string; readonly message: string }
  | { readonly type: 'ended'; readonly ending: number | string };

/** A folder and the launcher that works in it. Neither outlives `close`, or this process. */
export class GuardedJob {
  /** The end of what the launcher and the ranks have printed. */
  messages = '';
  private launcher: number | undefined;
  private readonly guardEnded: Promise<unknown>;

  private constructor(
    readonly folder: string,
    private readonly guard: ChildProcess,
  ) {
    this.guardEnded = new Promise((done) => guard.on('exit', done).on('error', done));
  }

  /** The guard comes before the folder, so that the folder is never without one. */
  static async open(parent: string): Promise<GuardedJob> {
    // Loaded here, since they would slow the start of every other command.
    const [{ spawn }, { randomUUID }] = await Promise.all([
      import('node:child_process'),
      import('node:crypto'),
    ]);
    const folder = resolve(parent, `polyhedra-mplrs-${randomUUID()}`);
    const guard = spawn(process.execPath, ['-e', GUARD, folder], {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: undefined },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      detached: true,
      windowsHide: true,
    });
    try {
      mkdirSync(folder, { mode: 0o700 });
    } catch (error) {
      guard.on('error', () => undefined).kill('SIGKILL');
      throw fileFailure('make a folder in', parent, error);
    }
    return new GuardedJob(folder, guard);
  }

  /**
   * Resolves with the launcher's exit status, or the signal that ended it. Launchers look for a
   * program in the current folder too, so they run in ours and not in a user's workspace.
   */
  run(program: string, words: readonly string[], mayOversubscribe: boolean): Promise<number | string> {
    // Open MPI 4 and 5 refuse more ranks than cores, though two of ours hardly compute.
    const permissions = mayOversubscribe && {
      OMPI_MCA_rmaps_base_oversubscribe: '1',
      PRTE_MCA_rmaps_default_mapping_policy: ':oversubscribe',
    };
    return new Promise((done, fail) => {
      this.guard.on('message', (report: Report) => {
        if (report.type === 'started') this.launcher = report.launcher;
        else if (report.type === 'refused') fail(startFailure(program, report));
        else if (report.type === 'printed')
          this.messages = (this.messages + report.text).slice(-KEPT_MESSAGE_CHARACTERS);
        else {
          this.launcher = undefined;
          done(report.ending);
        }
      });
      void this.guardEnded.then(() =>
        fail(new PolyhedraError('engine', 'mplrs gave no answer: the process that watches it was stopped.')),
      );
      // A closed channel is reported by the guard's end.
      this.guard.send({ program, words, env: { ...permissions, ...process.env } }, () => undefined);
    });
  }

  async close(): Promise<void> {
    if (this.guard.connected) this.guard.disconnect();
    if ((await this.guardEnded) !== 0) this.standInForGuard();
  }

  private standInForGuard(): void {
    try {
      if (this.launcher) process.kill(process.platform === 'win32' ? this.launcher : -this.launcher);
    } catch {
      // It has ended by itself.
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

function startFailure(
  launcher: string,
  { code, message }: { code?: string; message: string },
): PolyhedraError {
  return new PolyhedraError(
    'usage',
    code === 'ENOENT'
      ? `The launcher ${launcher} was not found. Install MPI and mplrs, or name another launcher.`
      : `The launcher ${launcher} could not be started: ${message}.`,
  );
}
