import type { FailureKind } from '../../errors';
import type { Progress, RunOptions } from '../../run';

/** What a handler gets beside its input. */
export interface JobOptions<Part = never> extends RunOptions {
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
  | { readonly type: 'failed'; readonly kind: FailureKind; readonly message: string };

export type ToParent =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'part'; readonly part: unknown }
  | (Outcome & { readonly residentBytes: number });
