import { analyseText } from '../analysis/analyse';
import { previewHandlers } from '../preview/handlers';
import type { JobOptions } from '../host/jobs/messages';
import { runTaskJob } from './task-job';

/**
 * The work that a background process can do: `(input, options: JobOptions<Part>) => Promise<Output>`.
 * All three types cross a process boundary by structured cloning, so they are plain data.
 */
export const handlers = {
  analyse: analyseText,
  ...previewHandlers,
  task: runTaskJob,
};

type Handlers = typeof handlers;
export type JobKind = keyof Handlers;
export type JobInput<Kind extends JobKind> = Parameters<Handlers[Kind]>[0];
export type JobOutput<Kind extends JobKind> = Awaited<ReturnType<Handlers[Kind]>>;
export type JobPart<Kind extends JobKind> = Handlers[Kind] extends (
  input: never,
  options: infer Options,
) => unknown
  ? Options extends JobOptions<infer Part>
    ? Part
    : never
  : never;
