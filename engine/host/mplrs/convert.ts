import { existsSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { EngineOptions, MplrsOptions } from '../../options';
import { PolyhedraError } from '../../errors';
import { writeChunks } from '../../format/write';
import { conversionInOrder } from '../../polyhedron/boundary-order';
import type { Conversion } from '../../polyhedron/conversion';
import { convert } from '../../polyhedron/convert';
import { minimize } from '../../geometry/minimize';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { RunPosition } from '../../progress';
import type { Run } from '../../run';
import { writeAtomically } from '../atomic-file';
import {
  lostHostIn,
  ranksIn,
  saysHostFailed,
  saysFileIsMissing,
  saysProgramIsMissing,
} from '../foreign-messages';
import { fileFailure } from '../system-errors';
import { commandLine } from './command-line';
import { conversionOf } from './conversion';
import { GuardedLaunch } from './guarded-launch';
import { readAnswer } from './read-answer';

const POLL_MILLISECONDS = 100;
const QUOTED_CHARACTERS = 400;
/** Short names, relative to the working folder: mplrs builds other file names out of them. */
const [INPUT, OUTPUT, HISTORY] = ['input.ine', 'output.txt', 'history.txt'];

/** Like `convert`, but mplrs does the work, by reverse search on as many machines as its launcher gives it. */
export async function convertWithMplrs(
  input: Polyhedron,
  options: EngineOptions & { readonly mplrs?: MplrsOptions },
  run: Run,
): Promise<Conversion> {
  const { mplrs = {}, arithmetic, threads } = options;
  if (arithmetic === 'float')
    throw new PolyhedraError('usage', 'mplrs is exact; floating point needs the built-in engine.');
  const { launcher, words, ranks } = commandLine(mplrs, threads);
  // mplrs never ends on equations that clash, and redundant rows multiply its bases. So it gets neither.
  const { polyhedron, dimension } = await minimize(input, run);
  // An empty set or a few rows leave no work to share out, and are where versions of lrs differ.
  if (dimension < 1 || polyhedron.rows.length - polyhedron.linearity.length < 2) {
    return convert(polyhedron, options, run);
  }

  const launch = await GuardedLaunch.open(mplrs.directory ?? tmpdir());
  const at = (name: string): string => join(launch.folder, name);
  // On a host that lacks the folder, Open MPI starts in the user's home, where a plain name could replace a file.
  const onlyHere = (name: string): string => `../${basename(launch.folder)}/${name}`;
  try {
    await writeAtomically(
      [{ path: at(INPUT), chunks: writeChunks({ ...polyhedron, names: undefined }) }],
      run,
    );
    const ended = launch.run(
      launcher,
      [...words, INPUT, onlyHere(OUTPUT), '-temp', './', '-hist', onlyHere(HISTORY)],
      mplrs.hostFile === undefined,
    );
    let ending: number | string | undefined;
    while ((ending = await within(POLL_MILLISECONDS, ended)) === undefined)
      await run.pause(position(at(HISTORY)));
    if (ending !== 0 || !existsSync(at(OUTPUT))) throw launchFailure(launcher, ending, launch.messages);

    const representation = polyhedron.representation === 'H' ? 'V' : 'H';
    const shape = { representation, variables: polyhedron.variables, names: input.names, dimension } as const;
    const answer = await readAnswer(at(OUTPUT), launch.folder, shape, run);
    const statistics = {
      totalRays: answer.rows.added,
      totalPairs: 0,
      adjacencyChecks: 0,
      peakRays: 0,
      seconds: run.seconds,
      engine: 'mplrs' as const,
      order: 'reverse search by mplrs',
      arithmetic: 'exact',
      threads: ranksIn(launch.messages) ?? ranks ?? 0,
    };
    const conversion = await conversionOf(answer, shape, statistics, run);
    return dimension === 2 ? conversionInOrder(conversion).ordered : conversion;
  } catch (error) {
    throw fileFailure('work in', launch.folder, error);
  } finally {
    await launch.close();
  }
}

async function within<Result>(milliseconds: number, promise: Promise<Result>): Promise<Result | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const expired = new Promise<undefined>((done) => (timer = setTimeout(done, milliseconds, undefined)));
  return Promise.race([promise, expired]).finally(() => clearTimeout(timer));
}

/** Each second, `-hist` adds a line: the time, busy workers, waiting subtrees, three more counts, all subtrees so far. */
function position(history: string): RunPosition {
  const lines = existsSync(history) ? readFileSync(history, 'latin1').split('\n') : [];
  const [, busy = 0, waiting = 0, , , , total = 1] = lines.at(-2)?.split(' ').map(Number) ?? [0, 1];
  return { unit: 'subtrees', done: Math.max(total - waiting - busy, 0), total: Math.max(total, 1) };
}

function launchFailure(launcher: string, ending: number | string, messages: string): PolyhedraError {
  const said = messages
    .replace(/^(\*.*|-{8,})$/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  const quote =
    said === ''
      ? ''
      : ` It said: ${said.slice(0, QUOTED_CHARACTERS)}${said.length > QUOTED_CHARACTERS ? '…' : ''}`;
  if (saysProgramIsMissing(said)) {
    return new PolyhedraError(
      'usage',
      `${launcher} could not start mplrs. Install it on every node, or give its path.${quote}`,
    );
  }
  if (saysHostFailed(said)) {
    const host = lostHostIn(said);
    const fault = host
      ? `lost contact with the host ${host}.`
      : `lost contact with a host, or never had it.${quote}`;
    return new PolyhedraError('engine', `mplrs gave no answer: ${launcher} ${fault}`);
  }
  const fault =
    ending === 0 || saysFileIsMissing(said)
      ? 'it wrote no output. On several machines, its folder must be one that all of them see'
      : `${launcher} ended with ${typeof ending === 'number' ? `status ${ending}` : ending}`;
  return new PolyhedraError('engine', `mplrs gave no answer: ${fault}.${quote}`);
}
