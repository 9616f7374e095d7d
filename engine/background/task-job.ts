import path from 'node:path';
import { runTask } from '../operations/run-task';
import type { Run } from '../run';
import { discardDrafts, writeDraft } from '../host/drafts';
import { withinLimits } from '../host/write-fully';
import { fileFailure } from '../host/system-errors';
import type { Note, Output } from '../operations/task';
import { textOutput, type TaskJob, type TaskOutcome, type TaskOutput } from './task-outcome';
import type { JobOptions } from '../host/jobs/messages';
import { removeWhenOrphaned } from '../host/jobs/watchdog';

/** Runs a task. An output that is too large for an editor streams to a draft file, and never becomes a string. */
export async function runTaskJob(job: TaskJob, options: JobOptions<Note>): Promise<TaskOutcome> {
  const answer = await runTask(job.task, options.run, options.emit);
  const { drafts } = job;
  removeWhenOrphaned(drafts);
  try {
    const outputs: TaskOutput[] = [];
    for (const [index, output] of [answer, ...(answer.sideFiles ?? [])].entries()) {
      outputs.push(await deliver(output, job, drafts[index], options.run));
    }
    return { summary: answer.summary, statistics: answer.statistics, outputs };
  } catch (error) {
    discardDrafts(drafts);
    throw fileFailure('write the result in', path.dirname(drafts[0]), error);
  }
}

async function deliver(
  { ending, chunks }: Output,
  job: TaskJob,
  draft: string,
  run: Run,
): Promise<TaskOutput> {
  const rest = withinLimits(chunks, run);
  const head: Uint8Array[] = [];
  for (let bytes = 0; bytes <= job.mostTextBytes;) {
    const next = await rest.next();
    if (next.done) return textOutput(ending, Buffer.concat(head), job);
    head.push(next.value);
    bytes += next.value.length;
  }
  async function* whole(): AsyncIterable<Uint8Array> {
    yield* head;
    yield* rest;
  }
  await writeDraft(draft, whole());
  return { ending, path: draft };
}
