import { check as checkText } from '../analysis/check';
import { exportLines, type ExportFormat } from '../exchange/export/export';
import { completed, isWhole, readAny, type Readable } from '../exchange/read-any';
import { READ_OPTIONS, type ImportFormat, type ReadOptions } from '../exchange/read-options';
import { fromInequalities as readTyped, type TypedPolyhedron } from '../exchange/typed/from-inequalities';
import type { Finding, Range } from '../finding';
import { decode, encodingOf } from '../format/decode';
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
import { checkKeys, demand, exactRun, isObject, type EngineOptions } from './validate';

/** A text, or the bytes of a file in any encoding that the command line reads. */
export type Content = string | Uint8Array;

/** How to read, as the flags of the same names say it. */
export interface ParseOptions extends Pick<ReadOptions, 'from' | 'rows' | 'variables'> {
  /** Its ending may tell the format, and the representation of a file that names none. */
  readonly fileName?: string;
  /** The content of a file with the b of Ax ≤ b. */
  readonly rhs?: Content;
  /** The contents of 4ti2's other files, by their endings, such as `rel` and `sign`. */
  readonly sideFiles?: Readonly<Record<string, Content>>;
}

const isContent = (value: unknown): value is Content => isString(value) || value instanceof Uint8Array;
const areContents = (value: unknown): value is Record<string, Content> =>
  isObject(value) && Object.values(value).every(isContent);

const PARSE_OPTIONS = {
  fileName: { type: { ...TEXT, wanted: 'a string', holds: isString }, help: 'the name of the file' },
  from: READ_OPTIONS.from,
  rows: READ_OPTIONS.rows,
  variables: READ_OPTIONS.variables,
  rhs: { ...READ_OPTIONS.rhs, type: { ...TEXT, wanted: 'a string or bytes', holds: isContent } },
  sideFiles: {
    type: { ...TEXT, wanted: 'an object of strings or bytes', holds: areContents },
    help: 'the files beside it',
  },
};
const BLOCK = { block: { ...READ_OPTIONS.block, type: wholeNumber(0) } };

export interface ParseResult {
  /** A block with errors has no polyhedron. */
  readonly blocks: readonly { readonly range: Range; readonly polyhedron: Polyhedron | undefined }[];
  readonly findings: readonly Finding[];
}

/** Everything that a text in any format holds. Faults in the text are findings, and are not thrown. */
export function parse(content: Content, options: ParseOptions = {}): ParseResult {
  checkKeys(options, Object.keys(PARSE_OPTIONS));
  const file = readAny(sourceOf(content, options));
  const blocks = file.blocks.map(({ range, polyhedron }) => ({
    range,
    polyhedron: isWhole(file) ? polyhedron : undefined,
  }));
  return { blocks, findings: file.findings };
}

/** The polyhedron of one block, by default the first, counted from 0. It throws the first error. */
export function read(content: Content, options: ParseOptions & Pick<ReadOptions, 'block'> = {}): Polyhedron {
  checkKeys(options, Object.keys({ ...PARSE_OPTIONS, ...BLOCK }));
  checkValues(BLOCK, options);
  return load({ ...sourceOf(content, options), block: options.block }, undefined, 0).polyhedron;
}

/** The findings of `parse`, and those about the geometry. */
export async function check(content: Content, options: ParseOptions & RunOptions = {}): Promise<Finding[]> {
  const run = exactRun(options, PARSE_OPTIONS);
  const source = sourceOf(content, options);
  const encoding = isString(content) ? 'plain' : encodingOf(content);
  return checkText(source.text, { ...source, fileName: source.name, encoding }, run);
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

/** Like `read`, but it can also wait for the conversion that Normaliz's generators beside constraints need. */
export async function importFrom(
  content: Content,
  format?: ImportFormat,
  options: EngineOptions & ParseOptions = {},
): Promise<Polyhedron> {
  const run = exactRun(options, PARSE_OPTIONS);
  const source = sourceOf(content, { ...options, from: format ?? options.from });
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
  demand(isContent(content), 'Expected the content of a file, as a string or as bytes.');
  return isString(content) ? content : decode(content);
}

function sourceOf(content: Content, options: ParseOptions): Readable {
  checkValues(PARSE_OPTIONS, options);
  const { fileName = 'input', from, rows, variables, rhs, sideFiles = {} } = options;
  const sides = Object.entries(sideFiles).map(
    ([name, side]) => [name, { name, text: textOf(side) }] as const,
  );
  return {
    name: fileName,
    text: textOf(content),
    from,
    rows,
    variables,
    rhs: rhs === undefined ? undefined : { name: 'rhs', text: textOf(rhs) },
    sideFiles: Object.fromEntries(sides),
  };
}
