// From a text in any format to its blocks and findings.
import { PolyhedraError } from '../errors';
import type { Block } from '../format/block';
import { Lines } from '../format/lines';
import { type ParsedFile } from '../format/parse';
import { capped, Report } from '../format/report';
import type { EngineOptions } from '../options';
import { convert } from '../polyhedron/convert';
import { namesFault, shownName } from '../polyhedron/names';
import type { Run } from '../run';
import { chooseReader } from './choose-reader';
import { ForeignBlock } from './foreign-block';
import { assemble } from './text/parts';
import type { ReadOptions } from './read-options';
import { ReadError, type NamedText, type Reader, type Reading } from './text/reader';

export interface Readable extends NamedText, ReadOptions {
  /** The files beside it that its format has, by their endings. */
  readonly sideFiles?: Readonly<Record<string, NamedText>>;
}

export interface ReadFile extends ParsedFile {
  /** None for our own format. */
  readonly reader?: Reader;
  /** The option that the reader needs before it can give a block. */
  readonly missingOption?: string;
}

/** Like `parse`, it never throws for a fault in the text. A file that is not `isWhole` needs `completed`. */
export function readAny(source: Readable): ReadFile {
  const text = withoutWrapping(source.text);
  const choice = chooseReader(source, text);
  const file: ReadFile = 'read' in choice ? readWith(choice, { ...source, text }) : choice;
  if (source.rhs && !file.reader?.takes?.includes('rhs'))
    throw new PolyhedraError('usage', `--rhs is for a table that holds A alone, and ${source.name} is none.`);
  const { variables } = source;
  return variables
    ? { ...file, blocks: file.blocks.map((block) => renamed(block, variables, source.name)) }
    : file;
}

/** Blanks in place of a byte-order mark and of Markdown's fences keep every position true. */
function withoutWrapping(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? ` ${text.slice(1)}` : text;
  return unmarked.includes('```')
    ? unmarked.replace(/^ ?```\w*/gm, (fence) => ' '.repeat(fence.length))
    : unmarked;
}

function renamed(block: Block, names: readonly string[], sourceName: string): Block {
  if (block.errors.length > 0) return block;
  const own = new Set(block.names);
  const moved = names.find((name, variable) => own.has(name) && block.names?.[variable] !== name);
  const fault =
    namesFault(names, block.variables) ??
    (moved && `${shownName(moved)} is another column there. To reorder columns, use project --keep`);
  if (fault) throw new PolyhedraError('usage', `--variables does not fit ${sourceName}: ${fault}.`);
  return block.named(names);
}

function readWith(reader: Reader, source: Readable): ReadFile {
  const { text } = source;
  const lines = new Lines(text);
  const report = new Report(lines);
  const blocks: ForeignBlock[] = [];
  let missingOption: string | undefined;
  try {
    blocks.push(new ForeignBlock(lines, reader.read({ ...source, note: report.add.bind(report) })));
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    report.error(error.code, error.span, error.message);
    missingOption = error.missingOption;
  }
  return { text, lines, blocks, findings: capped(report.findings), foreign: false, reader, missingOption };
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
