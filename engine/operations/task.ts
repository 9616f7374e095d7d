// A request and its answer, as they travel between a front and the engine.
import type { Statistics } from '../ddm/statistics';
import type { Readable } from '../exchange/read-any';
import type { Finding } from '../finding';
import type { Encoding } from '../format/decode';
import type { TaskOptions } from '../options';
import type { Conversion } from '../polyhedron/conversion';

/** Its name is a file's name or path, for messages and for what its ending says. */
export interface Source extends Readable {
  /** Of the file that the text came from. */
  readonly encoding?: Encoding;
  /** The cursor's line, counted from 0: the block there, or the nearest one. */
  readonly line?: number;
}

/** A whole job as plain data, which survives JSON and so can go to another process. */
export interface Task {
  /** Its name in the table of operations. */
  readonly operation: string;
  readonly sources: readonly Source[];
  /** The values of the operation's own parameters. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** They override the options after `end` in the file, so leave out what the user did not choose. */
  readonly options?: TaskOptions;
}

export interface Output {
  /** The ending that a file of this content should have, with its dot. */
  readonly ending: string;
  /** UTF-8 text, made on demand. It can be read once. */
  readonly chunks: Iterable<Uint8Array>;
}

export const MOST_SIDE_FILES = 4;

export interface Answer extends Output {
  /** One line for the user: "8 vertices · bounded · dimension 3". */
  readonly summary: string;
  readonly sideFiles?: readonly Output[];
  readonly statistics?: Statistics;
  /** Set if the text is one whole description without a redundant row. The editor then takes that on trust. */
  readonly minimal?: Conversion;
  /** `verify` found that the sets differ. */
  readonly differs?: boolean;
}

/** Something that the user should hear about the input, though the job can go on. */
export interface Note {
  readonly sourceName: string;
  readonly finding: Finding;
}
