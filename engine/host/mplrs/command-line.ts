import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parse, resolve } from 'node:path';
import { PolyhedraError } from '../../errors';
import type { MplrsOptions } from '../../options';

/** One rank hands out work and one collects rows; the rest compute. */
const BOOKKEEPING_RANKS = 2;

export interface CommandLine {
  readonly launcher: string;
  readonly words: readonly string[];
  /** Unknown when a host file or an allocation decides. */
  readonly ranks: number | undefined;
}

export function commandLine(options: MplrsOptions, threads: number | undefined): CommandLine {
  const { launcher = 'mpirun', launcherArguments, hostFile, program = 'mplrs' } = options;
  if (
    options.ranks !== undefined &&
    !(Number.isInteger(options.ranks) && options.ranks > BOOKKEEPING_RANKS)
  ) {
    throw new PolyhedraError('usage', `mplrs needs at least 3 ranks, not ${options.ranks}.`);
  }
  if (hostFile !== undefined && !existsSync(hostFile)) {
    throw new PolyhedraError('usage', `The host file ${hostFile} does not exist.`);
  }
  const isSlurm = parse(launcher).name === 'srun';
  const local = (threads ?? availableParallelism()) + BOOKKEEPING_RANKS;
  const ranks = options.ranks ?? (hostFile !== undefined || isSlurm ? undefined : local);
  const hosts = hostFile === undefined ? [] : [isSlurm ? '--nodelist' : '--hostfile', resolve(hostFile)];
  const own = launcherArguments?.map((word) => word.replaceAll('{ranks}', String(options.ranks ?? local)));
  const counts = ranks === undefined ? [] : [isSlurm ? '-n' : '-np', String(ranks)];
  return { launcher: anchored(launcher), words: [...(own ?? counts), ...hosts, anchored(program)], ranks };
}

/** The launcher runs in its own folder, where a relative path would mean something else. */
function anchored(program: string): string {
  return /[\\/]/.test(program) ? resolve(program) : program;
}
