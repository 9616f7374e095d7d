import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { runTask } from '../operations/run-task';
import { fileFailure } from '../host/system-errors';
import type { Note, Output } from '../operations/task';
import { draftPaths, type TaskJob, type TaskOutcome, type TaskOutput } from './task-outcome';
import type { JobOptions } from '../host/jobs/messages';
import { removeWhenOrphaned } from '../host/jobs/watchdog';

/** Runs a task. An output that is too large for an editor streams to a draft file, and never becomes a string. */
export async function runTaskJob(job: TaskJob, options: JobOptions<Note>): Promise<TaskOutcome> {
  const answer = await runTask(job.task, options.run, options.emit);
  const drafts = draftPaths(job);
  removeWhenOrphaned(drafts);
  try {
    const outputs: TaskOutput[] = [];
    for (const [index, output] of [answer, ...(answer.sideFiles ?? [])].entries()) {
      outputs.push(await deliver(output, job.mostTextBytes, drafts[index], options.signal));
    }
    options.signal.throwIfAborted();
    return { summary: answer.summary, statistics: answer.statistics, outputs };
  } catch (error) {
    for (const draft of drafts) await rm(draft, { force: true });
    throw fileFailure('write the result in', path.dirname(job.draft), error);
  }
}

async function deliver(
  { ending, chunks }: Output,
  mostTextBytes: number,
  draft: string,
  signal?: AbortSignal,
): Promise<TaskOutput> {
  const rest = chunks[Symbol.iterator]();
  const head: Uint8Array[] = [];
  for (let bytes = 0; bytes <= mostTextBytes;) {
    const next = rest.next();
    if (next.done) return { ending, text: Buffer.concat(head).toString() };
    head.push(next.value);
    bytes += next.value.length;
  }
  function* whole(): Iterable<Uint8Array> {
    yield* head;
    yield* { [Symbol.iterator]: () => rest };
  }
  await writeFile(draft, whole(), { flag: 'wx', signal });
  return { ending, path: draft };
}
