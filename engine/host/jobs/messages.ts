import type { FailureKind } from '../../errors';
import type { LimitError } from '../../limit-error';
import type { Progress } from '../../progress';
import type { Limits, Run } from '../../run';

/** What a handler gets beside its input. */
export interface JobOptions<Part = never> {
  readonly run: Run;
  /** Sends a piece of the answer ahead of the rest. */
  readonly emit: (part: Part) => void;
}

/** The kinds of job that a background process does. Input, parts and output are cloned, so they are plain data. */
export type Handlers = Record<string, (input: never, options: JobOptions<unknown>) => Promise<unknown>>;

export type ToChild =
  | {
      readonly type: 'run';
      readonly kind: string;
      readonly input: unknown;
      readonly limits: Limits;
    }
  | { readonly type: 'cancel' };

export type Outcome =
  | { readonly type: 'done'; readonly output: unknown }
  | {
      readonly type: 'failed';
      readonly missingOption?: string;
      readonly kind: FailureKind;
      readonly message: string;
      readonly reached?: Pick<LimitError, 'limit' | 'position'>;
    };

export type ToParent =
  | { readonly type: 'progress'; readonly progress: Progress }
  | { readonly type: 'part'; readonly part: unknown }
  | (Outcome & { readonly residentBytes: number });
