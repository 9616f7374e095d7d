// From a text in any format to its blocks and findings.
import { looksBinary } from '../format/decode';
import { Lines } from '../format/lines';
import { parse, type ParsedFile } from '../format/parse';
import { capped, Report } from '../format/report';
import type { EngineOptions } from '../options';
import { convert } from '../polyhedron/convert';
import type { Run } from '../run';
import { ForeignBlock } from './foreign-block';
import { assemble } from './text/parts';
import type { ReadOptions } from './read-options';
import { ReadError, type NamedText, type Reader, type Reading } from './text/reader';
import { endingOf, readerFor, READERS, readersOfEnding } from './readers';

export interface Readable extends NamedText, ReadOptions {
  /** The files beside it that its format has, by their endings. */
  readonly sideFiles?: Readonly<Record<string, NamedText>>;
}

export interface ReadFile extends ParsedFile {
  /** None for our own format. */
  readonly reader?: Reader;
}

/** Like `parse`, it never throws for a fault in the text. A file that is not `isWhole` needs `completed`. */
export function readAny(source: Readable): ReadFile {
  const { name, text, from } = source;
  const parseOurs = (): ParsedFile => parse(text, { fileName: name });
  if (from === 'skeleton' || looksBinary(text)) return parseOurs();
  if (from) return readWith(READERS[from], source);

  // Whatever our own parser reads without an error is ours, unless it is a bare matrix under another tool's ending.
  const isClaimed = readersOfEnding(name).length > 0 && endingOf(name) !== 'in';
  const ours = isClaimed && !/begin/i.test(text) ? undefined : parseOurs();
  const first = ours?.blocks.at(0);
  if (ours && first?.errors.length === 0 && !(isClaimed && first.syntax.isBare)) return ours;
  if (ours && first && !first.syntax.isBare && first.rowCount > 0) return ours;
  const reader = readerFor(unmarked(text), name);
  return reader ? readWith(reader, source) : (ours ?? parseOurs());
}

/** A blank in place of the byte-order mark keeps every position true. */
function unmarked(text: string): string {
  return text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text;
}

function readWith(reader: Reader, source: Readable): ReadFile {
  const text = unmarked(source.text);
  const lines = new Lines(text);
  const report = new Report(lines);
  const blocks: ForeignBlock[] = [];
  try {
    blocks.push(new ForeignBlock(lines, reader.read({ ...source, text, note: report.add.bind(report) })));
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    report.error(error.code, error.span, error.message);
  }
  return { text, lines, blocks, findings: capped(report.findings), foreign: false, reader };
}

function readingOf({ blocks: [block] }: ReadFile): Reading | undefined {
  return block instanceof ForeignBlock ? block.reading : undefined;
}

export function isWhole(file: ReadFile): boolean {
  return readingOf(file)?.within === undefined;
}

/** Generators beside constraints mean the intersection, which one block can say only in H. */
export async function completed(file: ReadFile, options: EngineOptions, run: Run): Promise<ReadFile> {
  const reading = readingOf(file);
  if (!reading?.within) return file;
  const { variables, names } = reading.polyhedron;
  const both = [(await convert(reading.within, options, run)).toPolyhedron(), reading.polyhedron];
  const [equations, inequalities] = [true, false].map((isEquation) =>
    both.flatMap(({ rows, linearity }) => {
      const linear = new Set(linearity);
      return rows.filter((_, row) => linear.has(row) === isEquation);
    }),
  );
  const polyhedron = { ...assemble('H', variables, equations, inequalities), ...(names && { names }) };
  const whole = { polyhedron, options: reading.options, symmetries: reading.symmetries };
  return { ...file, blocks: [new ForeignBlock(file.lines, whole)] };
}
