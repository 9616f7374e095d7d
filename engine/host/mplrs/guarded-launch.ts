import type { ChildProcess } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { PolyhedraError } from '../../errors';
import { fileFailure } from '../system-errors';
import { source } from './guard.embedded';
import { removeFolder, signalLauncher, type Launch, type Report } from './launcher';

const KEPT_MESSAGE_CHARACTERS = 4000;
/** Open MPI would wait 8 minutes for a host that has fallen silent, and its ranks as long for us. This is 20 s. */
const QUICK_TO_MISS_A_HOST = {
  OMPI_MCA_oob_tcp_keepalive_time: '5',
  OMPI_MCA_oob_tcp_keepalive_intvl: '3',
  OMPI_MCA_oob_tcp_keepalive_probes: '5',
};

/** A folder and the launcher that works in it. The guard sees that neither outlives `close`, or this process. */
export class GuardedLaunch {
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
  static async open(parent: string): Promise<GuardedLaunch> {
    // Loaded here, since they would slow the start of every other command.
    const [{ spawn }, { randomUUID }] = await Promise.all([
      import('node:child_process'),
      import('node:crypto'),
    ]);
    const folder = resolve(parent, `polyhedra-mplrs-${randomUUID()}`);
    const guard = spawn(process.execPath, ['-e', source, folder], {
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
    return new GuardedLaunch(folder, guard);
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
      this.guard.send(
        { program, words, env: { ...QUICK_TO_MISS_A_HOST, ...permissions, ...process.env } } satisfies Launch,
        () => undefined,
      );
    });
  }

  async close(): Promise<void> {
    if (this.guard.connected) this.guard.disconnect();
    if ((await this.guardEnded) === 0) return;
    // The guard was killed before it could tidy up.
    signalLauncher(this.launcher, 'SIGTERM');
    removeFolder(this.folder);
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
