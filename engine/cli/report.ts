import { PolyhedraError, type FailureKind } from '../errors';
import { saysTooLarge } from '../host/foreign-messages';
import { LimitError } from '../limit-error';
import { InputErrors } from '../operations/load';
import type { Note } from '../operations/task';
import { isClosedPipe, printMessage } from './streams';

export const EXIT_STATUS: Record<FailureKind | 'done' | 'different', number> = {
  done: 0,
  input: 1,
  different: 1,
  usage: 2,
  limit: 3,
  engine: 4,
  cancelled: 130,
};

const REMEDIES = {
  timeout: 'allow more with --timeout',
  maxMemory: 'allow more with --max-memory',
  order: 'try --order auto, which races several orders',
  mplrs: 'try --engine mplrs, which needs little memory',
  orbits: 'try polyhedra orbits, which writes one row for each orbit',
};

/** The form that editors and build tools link to a place. */
export function noteLines({ sourceName, finding }: Note): string[] {
  const { range, severity, message, code, related = [] } = finding;
  const place = ({ start }: typeof range): string => `${sourceName}:${start.line + 1}:${start.character + 1}`;
  return [
    `${place(range)}: ${severity}: ${message} [${code}]`,
    ...related.map((other) => `  ${place(other.range)}: ${other.message}`),
  ];
}

/** Tells the user what went wrong, and returns the exit status. */
export function reportFailure(error: unknown): number {
  if (isClosedPipe(error)) return EXIT_STATUS.done;
  const failure = error instanceof PolyhedraError ? error : unexpected(error);
  if (failure instanceof InputErrors) printMessage(...failure.notes.flatMap(noteLines));
  else if (failure instanceof LimitError) printMessage(`polyhedra: ${failure.inWords(REMEDIES)}`);
  else if (failure.kind !== 'cancelled') printMessage(`polyhedra: ${failure.message}`);
  return EXIT_STATUS[failure.kind];
}

function unexpected(error: unknown): PolyhedraError {
  const message = error instanceof Error ? error.message : String(error);
  if (saysTooLarge(message))
    return new PolyhedraError('limit', `The job reached a memory limit of Node.js: ${message}.`);
  return new PolyhedraError('engine', `The engine failed: ${message}`);
}
