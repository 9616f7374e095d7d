import type { Statistics } from '../ddm/statistics';
import { aligned } from '../format/align';
import type { Task } from '../operations/task';
import type { PreviewResult } from '../preview/preview-result';

export interface TaskJob {
  readonly task: Task;
  /** An output past this size goes to a file. */
  readonly mostTextBytes: number;
  /** The paths for such files: the answer's, then each side file's. The caller renames or discards them. */
  readonly drafts: readonly string[];
  /** For a reader's eyes. Other clients may be programs, which keep their single spaces. */
  readonly alignsColumns?: boolean;
}

/** At least one of `text` and `path` is there. */
export interface TaskOutput {
  /** With its dot: ".ext". */
  readonly ending: string;
  readonly text?: string;
  readonly path?: string;
}

export function textOutput(
  ending: string,
  bytes: Buffer,
  { alignsColumns, mostTextBytes }: TaskJob,
): TaskOutput & { readonly text: string } {
  const isAligned = alignsColumns && ['.ine', '.ext'].includes(ending);
  return { ending, text: (isAligned ? aligned(bytes, mostTextBytes) : bytes).toString() };
}

export interface TaskOutcome {
  /** "8 vertices · bounded · dimension 3" */
  readonly summary: string;
  readonly statistics?: Statistics;
  /** The answer, then its side files. */
  readonly outputs: readonly TaskOutput[];
}

/** What a job knows of an answer that is an exact, minimal description. */
export interface Minimal {
  readonly digest: string;
  readonly preview: PreviewResult;
}

export interface JobOutcome extends TaskOutcome {
  readonly minimal?: Minimal;
}

/** The first of "cube", "cube-2", "cube-3"… that is free with every ending, so that side files match. */
export function freeBase(
  base: string,
  outputs: readonly TaskOutput[],
  isTaken: (path: string, output: TaskOutput) => boolean,
): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? base : `${base}-${number}`;
    if (!outputs.some((output) => isTaken(candidate + output.ending, output))) return candidate;
  }
}
