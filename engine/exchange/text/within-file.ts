import { Lines, type Span } from '../../format/lines';
import { ReadError, START, type NamedText, type ReaderInput } from './reader';

/** Reads a further file of a source. Findings belong to the source, so their messages name the true place. */
export function withinFile<Result>(
  file: NamedText,
  outer: ReaderInput,
  read: (input: ReaderInput) => Result,
): Result {
  const text = file.text.replace(/^\ufeff/, ' ');
  let lines: Lines | undefined;
  const placed = (message: string, { start }: Span): string => {
    const { line, character } = (lines ??= new Lines(text)).position(start);
    return `In ${file.name}:${line + 1}:${character + 1}: ${message}`;
  };
  try {
    return read({
      name: file.name,
      text,
      note: (severity, code, span, message) => outer.note(severity, code, START, placed(message, span)),
    });
  } catch (error) {
    throw error instanceof ReadError
      ? new ReadError(placed(error.message, error.span), START, error.code)
      : error;
  }
}
