import type { FailureKind } from '../../errors';
import type { LimitError } from '../../limit-error';
import type { Progress } from '../../progress';
import type { Run, RunOptions } from '../../run';

/** What a handler gets beside its input. */
export interface JobOptions<Part = never> {
  readonly run: Run;
  /** Aborted when the job is cancelled, for Node's own functions. */
  readonly signal: AbortSignal;
  /** Sends a piece of the answer ahead of the rest. */
  readonly emit: (part: Part) => void;
}

export type ToChild =
  | {
      readonly type: 'run';
      readonly kind: string;
      readonly input: unknown;
      readonly limits: Pick<RunOptions, 'timeout' | 'maxMemory'>;
    }
  | { readonly type: 'cancel' };

export type Outcome =
  | { readonly type: 'done'; readonly output: unknown }
  | {
      readonly type: 'failed';
      readonly kind: FailureKind;
      readonly message: string;
      readonly reached?: Pick<LimitError, 'limit' | 'position'>;
    };

export type ToParent =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'part'; readonly part: unknown }
  | (Outcome & { readonly residentBytes: number });
