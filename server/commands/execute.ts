import { dirname } from 'node:path';
import { digestOf } from '../../engine/background/digest';
import { textOutput, type JobOutcome, type TaskJob } from '../../engine/background/task-outcome';
import { discardDrafts, discardStaleDrafts, nameDraft } from '../../engine/host/drafts';
import { MEGABYTE } from '../../engine/memory';
import type { RunOptions } from '../../engine/run';
import { MOST_SIDE_FILES, type Note, type Task } from '../../engine/operations/task';
import type { Context } from '../context';
import { saveOutputs } from './result-files';

/** More would not fit in one string, or in one message. */
const MOST_MEGABYTES_AS_TEXT = 200;

/** Runs a task in a child process. If any output is too large for an editor, all are saved near `base`. */
export async function execute(
  context: Context,
  task: Task,
  base: string,
  options: RunOptions & { onNote: (note: Note) => void },
): Promise<JobOutcome> {
  const job: TaskJob = {
    task,
    mostTextBytes: Math.min(context.settings.get('largestResultInEditor'), MOST_MEGABYTES_AS_TEXT) * MEGABYTE,
    drafts: Array.from({ length: 1 + MOST_SIDE_FILES }, () => nameDraft(base)),
    alignsColumns: context.alignsResults,
  };
  discardStaleDrafts(dirname(base));
  const previewed = previewedOutcome(context, job);
  if (previewed) return previewed;
  let saved: JobOutcome['outputs'] = [];
  try {
    const { timeout, maxMemory } = task.options ?? {};
    const outcome = await context.jobs.runCommanded('task', job, {
      ...options,
      timeout,
      maxMemory,
      onPart: options.onNote,
    });
    const isLarge = outcome.outputs.some((output) => output.path !== undefined);
    if (!isLarge) return outcome;
    saved = await saveOutputs(base, outcome.outputs);
    return { ...outcome, outputs: saved };
  } finally {
    // A process that was killed could not tidy up. A draft that could not be renamed is the result.
    discardDrafts(job.drafts.filter((draft) => !saved.some(({ path }) => path === draft)));
  }
}

function previewedOutcome(context: Context, job: TaskJob): JobOutcome | undefined {
  const preview = context.finishedPreview?.(job.task);
  if (!preview?.answer) return undefined;
  const { summary, statistics, ending, chunks } = preview.answer;
  const bytes = Buffer.concat(chunks);
  if (bytes.length > job.mostTextBytes) return undefined;
  const output = textOutput(ending, bytes, job);
  const minimal = preview.isExact ? { digest: digestOf(output.text), preview } : undefined;
  return { summary, statistics, outputs: [output], minimal };
}
