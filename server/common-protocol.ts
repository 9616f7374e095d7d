// The part of the protocol that belongs to no one feature.

/** Client to server, in `initialize`. Plain LSP clients need send none. */
export interface InitializationOptions {
  /** The client has its own commands (the palette's), and shows their results itself. */
  readonly richClient?: boolean;
  /** Results come with their columns aligned. */
  readonly alignsResults?: boolean;
  /** The section `polyhedra`, for the time before the first `workspace/configuration`. */
  readonly settings?: unknown;
}

export const LANGUAGE_ID = 'polyhedra';

/** The scheme of the read-only documents that a peek shows. They get no preview of their own. */
export const PEEK_SCHEME = 'polyhedra-preview';
