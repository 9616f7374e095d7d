import { check as checkText } from '../analysis/check';
import { exportLines, type ExportFormat } from '../exchange/export/export';
import { completed, readAny } from '../exchange/read-any';
import { READ_OPTIONS, type ImportFormat, type ReadOptions } from '../exchange/read-options';
import { fromInequalities as readTyped, type TypedPolyhedron } from '../exchange/typed/from-inequalities';
import type { Finding, Range } from '../finding';
import { decode, encodingOf } from '../format/decode';
import { parse as parseText } from '../format/parse';
import { writeChunks as chunksOf } from '../format/write';
import type { Recipe } from '../generate/families';
import { generate as generateMember } from '../generate/generate';
import { WRITE_OPTIONS, type WriteOptions } from '../options';
import { describe } from '../polyhedron/describe';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { RunOptions } from '../run';
import { isListOf, isString, TEXT, wholeNumber } from '../value-types';
import { generate as generating } from '../operations/generate';
import { load } from '../operations/load';
import { checkValues } from '../parameters';
import { isConversion, polyhedronOf, type PolyhedronLike } from './conversions';
import { checkKeys, demand, exactRun, type EngineOptions } from './validate';

/** A text, or the bytes of a file in any encoding that the command line reads. */
export type Content = string | Uint8Array;

export interface ParseOptions {
  /** Its ending tells the representation of a file that names none. */
  readonly fileName?: string;
}

const PARSE_OPTIONS = {
  fileName: { type: { ...TEXT, wanted: 'a string', holds: isString }, help: 'the name of the file' },
};

export interface ParseResult {
  /** A block with errors has no polyhedron. */
  readonly blocks: readonly { readonly range: Range; readonly polyhedron: Polyhedron | undefined }[];
  readonly findings: readonly Finding[];
}

/** Everything that a .ine or .ext text holds. Faults in the text are findings, and are not thrown. */
export function parse(content: Content, options: ParseOptions = {}): ParseResult {
  checkKeys(options, Object.keys(PARSE_OPTIONS));
  const { blocks, findings } = parseText(textOf(content), { fileName: nameOf(options) });
  return { blocks: blocks.map(({ range, polyhedron }) => ({ range, polyhedron })), findings };
}

/** The polyhedron of one block, by default the first, counted from 0. It throws the first error. */
export function read(content: Content, options: ParseOptions & ReadOptions = {}): Polyhedron {
  checkKeys(options, Object.keys({ ...PARSE_OPTIONS, ...READ_OPTIONS }));
  checkValues({ ...READ_OPTIONS, block: { ...READ_OPTIONS.block, type: wholeNumber(0) } }, options);
  return load({ ...options, name: nameOf(options), text: textOf(content) }, undefined, 0).polyhedron;
}

/** The findings of `parse`, and those about the geometry. */
export async function check(content: Content, options: ParseOptions & RunOptions = {}): Promise<Finding[]> {
  const text = textOf(content);
  const encoding = isString(content) ? 'plain' : encodingOf(content);
  return checkText(text, { fileName: nameOf(options), encoding }, exactRun(options, PARSE_OPTIONS));
}

/** One clean block that cddlib and lrs both read. A conversion is headed by what it is, in words. */
export function write(
  source: PolyhedronLike,
  comments: readonly string[] = [],
  options: WriteOptions = {},
): string {
  return Buffer.concat([...writeChunks(source, comments, options)]).toString();
}

/** The text of `write` in pieces, for results too large for one string. */
export function writeChunks(
  source: PolyhedronLike,
  comments: readonly string[] = [],
  options: WriteOptions = {},
): Iterable<Uint8Array> {
  checkKeys(options, Object.keys(WRITE_OPTIONS));
  checkValues(WRITE_OPTIONS, options);
  demand(isListOf(comments, isString), 'The comments must be an array of strings.');
  return isConversion(source)
    ? chunksOf(source, [...comments, ...describe(source)], options.decimals)
    : chunksOf(polyhedronOf(source), comments, options.decimals);
}

/** The polyhedron in another tool's format. */
export async function exportTo(
  source: PolyhedronLike,
  format: ExportFormat,
  options: EngineOptions & WriteOptions = {},
): Promise<string> {
  const polyhedron = polyhedronOf(source);
  const { lines } = await exportLines(format, { polyhedron, options, run: exactRun(options, WRITE_OPTIONS) });
  return `${[...lines].join('\n')}\n`;
}

/** The polyhedron of a PORTA or Normaliz file. Without a format, the text decides. */
export async function importFrom(
  content: Content,
  format?: ImportFormat,
  options: EngineOptions = {},
): Promise<Polyhedron> {
  const run = exactRun(options);
  const source = { name: nameOf({}), text: textOf(content), from: format };
  checkValues(READ_OPTIONS, source);
  return load(source, undefined, 1, await completed(readAny(source), options, run)).polyhedron;
}

/** Relations such as "2x + 3y <= 6; x, y >= 0". `variables` lists the columns after the first. */
export function fromInequalities(
  text: string,
  options: Pick<ReadOptions, 'variables'> = {},
): TypedPolyhedron {
  // `texts.map(fromInequalities)` passes an index here.
  const given = typeof options === 'number' ? {} : options;
  checkKeys(given, ['variables']);
  checkValues(READ_OPTIONS, given);
  return readTyped(textOf(text), given.variables);
}

/** A member of a well-known family, such as `{ family: 'cube', size: 3 }`. */
export function generate(recipe: Recipe): Polyhedron {
  checkKeys(recipe, Object.keys(generating.parameters ?? {}));
  return generateMember(recipe);
}

function textOf(content: Content): string {
  demand(
    isString(content) || content instanceof Uint8Array,
    'Expected the content of a file, as a string or as bytes.',
  );
  return isString(content) ? content : decode(content);
}

function nameOf(options: ParseOptions): string {
  checkValues(PARSE_OPTIONS, options);
  return options.fileName ?? 'input';
}
