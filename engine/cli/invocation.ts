import type { Progress } from '../progress';
import { Run, type Limits } from '../run';
import { checkWritable, isReplaceable, writeAtomically, type Waiting } from '../host/atomic-file';
import { runTask } from '../operations/run-task';
import { statisticsLines } from '../operations/statistics-lines';
import type { Answer, Note, Task } from '../operations/task';
import { checkFiles, type CheckRequest } from './check';
import { ProgressBar } from './progress-bar';
import { withText } from './read-source';
import { EXIT_STATUS, noteLines } from './report';
import { isClosedPipe, print, printMessage } from './streams';

/** A command line with its files read. It is plain data, and so can go to another thread. */
export interface Invocation {
  readonly work: Task | CheckRequest;
  readonly limits: Limits;
  /** Unset for standard output. */
  readonly output?: string;
  readonly stats: boolean;
  readonly quiet: boolean;
}

/** What an invocation needs from whoever runs it. */
export interface Overseer {
  readonly signal?: AbortSignal;
  terminalWidth(): number | undefined;
  onProgress?(progress: Progress): void;
  /** The answer is ready, and is about to go to a file that is replaced, or else to a stream. */
  onAnswer(isReplaced: boolean): void;
  /** The answer is on the disk, and waits for another program to let go of its file. No limit holds any more. */
  onWait?(): void;
}

export function usesMplrs({ work }: Invocation): boolean {
  return 'options' in work && work.options?.engine === 'mplrs';
}

/** Returns the exit status. */
export async function perform(invocation: Invocation, overseer: Overseer): Promise<number> {
  const { work: given, quiet, output } = invocation;
  const work =
    'files' in given
      ? { ...given, files: given.files.map(withText) }
      : { ...given, sources: given.sources.map(withText) };
  const bar = new ProgressBar(() => (quiet ? undefined : overseer.terminalWidth()));
  const onProgress = (progress: Progress): void => {
    bar.show(progress);
    overseer.onProgress?.(progress);
  };
  const onNote = quiet ? undefined : (note: Note) => printMessage(...noteLines(note));
  const checkSideFiles = (endings: readonly string[]): void => {
    if (output === undefined || !isReplaceable(output)) return;
    for (const ending of endings) checkWritable(sidePath(output, ending));
  };
  const run = new Run({ ...invocation.limits, signal: overseer.signal, onProgress });
  const { answer, status } = await (
    'files' in work
      ? checkFiles(work, run)
      : runTask(work, run, onNote, checkSideFiles).then((answer) => ({
          answer,
          status: EXIT_STATUS[answer.differs ? 'different' : 'done'],
        }))
  ).finally(() => bar.clear());

  if (invocation.stats) printMessage(...statisticsLines(answer.statistics, run.seconds));
  const isReplaced = output !== undefined && isReplaceable(output);
  overseer.onAnswer(isReplaced);
  const onWait = (path: string, spare: string): void => {
    overseer.onWait?.();
    if (!quiet) printMessage(`polyhedra: Waiting for ${path}, which is in use. Failing that, see ${spare}.`);
  };
  try {
    await deliver(answer, output, isReplaced, run, { onWait });
  } catch (error) {
    // A reader that has seen enough changes nothing about the verdict.
    if (!isClosedPipe(error)) throw error;
  }
  return status;
}

async function deliver(
  answer: Answer,
  output: string | undefined,
  isReplaced: boolean,
  run: Run,
  waiting: Waiting,
): Promise<void> {
  const { sideFiles = [] } = answer;
  function* inSequence(): Iterable<Uint8Array> {
    for (const { chunks } of [answer, ...sideFiles]) yield* chunks;
  }
  if (output === undefined) return print(inSequence());
  if (!isReplaced) return writeAtomically([{ path: output, chunks: inSequence() }], run);
  const beside = sideFiles.map(({ ending, chunks }) => ({ path: sidePath(output, ending), chunks }));
  return writeAtomically([...beside, { path: output, chunks: answer.chunks }], run, waiting);
}

/** cube.ext has cube.ecd beside it. Any other ending is kept, so that no two files get one name. */
export function sidePath(output: string, ending: string): string {
  return output.replace(/\.(ine|ext)$/i, '') + ending;
}
