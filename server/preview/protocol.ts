// The previews' own messages. Blocks, rows and variables count from 0.
import type { Position, Range } from '../../engine/finding';
import type { Axis, DiagramKind, Part, Scene } from '../../engine/preview/scene';

export const PEEK_COMMAND = 'polyhedra.peekResult';
export const PICTURE_COMMAND = 'polyhedra.showPicture';

export interface BlockAddress {
  readonly uri: string;
  readonly block: number;
}

/** The first rows of a block's result, to be shown on the line of its `end`. */
export interface Ghost {
  readonly block: number;
  readonly line: number;
  readonly text: string;
}

/** Server to client, whenever a document's previews change. It replaces the one before. */
export const GHOSTS = 'polyhedra/ghosts';
export interface GhostsParameters {
  readonly uri: string;
  readonly version: number;
  readonly ghosts: readonly Ghost[];
}

/** Client to server. Each answer is null if the server does not have the document, or it has no such place. */
export interface PreviewRequests {
  /** The block nearest a position, and the row there with its formula. */
  'polyhedra/locate': {
    parameters: { uri: string; position: Position };
    answer: { block: number; row?: number; formula?: string };
  };
  'polyhedra/rowRange': { parameters: BlockAddress & { row: number }; answer: Range };
  /** The whole result of the current text, or why there is none. */
  'polyhedra/previewText': {
    parameters: BlockAddress;
    answer: { text: string; ending: string; end: Position } | { problem: string };
  };
  /** With a problem come the variables' names, if choosing others might help. */
  'polyhedra/picture': {
    parameters: BlockAddress & { variables?: readonly number[]; diagram?: DiagramKind };
    answer: { version: number } & ({ scene: Scene } | { problem: string; variables?: readonly string[] });
  };
  /** Where the face of an inequality falls in a projection with these axes. */
  'polyhedra/rowImage': { parameters: BlockAddress & { row: number; axes: readonly Axis[] }; answer: Part[] };
}

export type PreviewRequest = keyof PreviewRequests;
export type ParametersOf<Method extends PreviewRequest> = PreviewRequests[Method]['parameters'];
export type AnswerOf<Method extends PreviewRequest> = PreviewRequests[Method]['answer'] | null;
