import path from 'node:path';
import { runTask } from '../operations/run-task';
import type { Run } from '../run';
import { discardDrafts, writeDraft } from '../host/drafts';
import { withinLimits } from '../host/write-fully';
import { fileFailure } from '../host/system-errors';
import type { Note, Output } from '../operations/task';
import { MOST_BYTES_KEPT, previewOf, withAnswer } from '../preview/preview-result';
import { digestOf, StreamDigest } from './digest';
import { textOutput, type JobOutcome, type TaskJob, type TaskOutput } from './task-outcome';
import type { JobOptions } from '../host/jobs/messages';
import { removeWhenOrphaned } from '../host/jobs/watchdog';

interface Delivery {
  readonly output: TaskOutput;
  readonly digest: string;
  /** The text as the operation wrote it, if it is small enough to keep. */
  readonly chunks?: readonly Uint8Array[];
}

/** Runs a task. An output that is too large for an editor streams to a draft file, and never becomes a string. */
export async function runTaskJob(job: TaskJob, options: JobOptions<Note>): Promise<JobOutcome> {
  const answer = await runTask(job.task, options.run, options.emit);
  const { drafts } = job;
  removeWhenOrphaned(drafts);
  try {
    const deliveries: Delivery[] = [];
    for (const [index, output] of [answer, ...(answer.sideFiles ?? [])].entries()) {
      deliveries.push(await deliver(output, job, drafts[index], options.run));
    }
    const [{ digest, chunks }] = deliveries;
    const preview = answer.minimal && previewOf(answer.minimal, job.task.options?.decimals);
    return {
      summary: answer.summary,
      statistics: answer.statistics,
      outputs: deliveries.map(({ output }) => output),
      minimal: preview?.isExact ? { digest, preview: withAnswer(preview, answer, chunks) } : undefined,
    };
  } catch (error) {
    discardDrafts(drafts);
    throw fileFailure('write the result in', path.dirname(drafts[0]), error);
  }
}

async function deliver({ ending, chunks }: Output, job: TaskJob, draft: string, run: Run): Promise<Delivery> {
  const rest = withinLimits(chunks, run);
  const head: Uint8Array[] = [];
  for (let bytes = 0; bytes <= job.mostTextBytes;) {
    const next = await rest.next();
    if (next.done) {
      const output = textOutput(ending, Buffer.concat(head), job);
      return { output, digest: digestOf(output.text), chunks: bytes <= MOST_BYTES_KEPT ? head : undefined };
    }
    head.push(next.value);
    bytes += next.value.length;
  }
  async function* whole(): AsyncIterable<Uint8Array> {
    yield* head;
    yield* rest;
  }
  const digest = new StreamDigest();
  await writeDraft(draft, digest.of(whole()));
  return { output: { ending, path: draft }, digest: digest.end() };
}
