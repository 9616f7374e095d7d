/**
 * Why there is no answer: the input cannot be used, the call was wrong, a limit was reached,
 * the caller cancelled, or the engine itself failed.
 */
export type FailureKind = 'input' | 'usage' | 'limit' | 'cancelled' | 'engine';

/** A failure whose message is meant for the user. */
export class PolyhedraError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    /** @internal The option for reading that would settle it, so that a front can ask for its value. */
    readonly missingOption?: string,
  ) {
    super(message);
    this.name = 'PolyhedraError';
  }
}
