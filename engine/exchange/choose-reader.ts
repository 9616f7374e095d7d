// Which reader takes a text: by `from`, then by the text, then by the ending.
import { findSizeLine } from '../format/bare-matrix';
import type { Block } from '../format/block';
import { looksBinary } from '../format/decode';
import { Lookahead } from '../format/lookahead';
import { parse, type ParsedFile } from '../format/parse';
import { representationByName } from '../format/representation';
import type { ReadOptions } from './read-options';
import { READERS, readersOfEnding } from './readers';
import { looksLikeTable } from './tables/read-table';
import type { NamedText, Reader } from './text/reader';

/** What a text needs to be ours, if it is no bare matrix. */
const KEYWORD = /begin|-representation/i;

/** A reader, or the text as our own parser reads it. `text` is that of the source without its wrapping. */
export function chooseReader(source: NamedText & ReadOptions, text: string): Reader | ParsedFile {
  const { name, from, rows, rhs } = source;
  let parsed: ParsedFile | undefined;
  const ours = (): ParsedFile => (parsed ??= parse(source.text, { fileName: name }));
  if (looksBinary(text) || !/\S/.test(text)) return ours();
  // A block with its keywords says what it is, even where `from` was meant for another file of the command.
  const block = KEYWORD.test(text) ? ours().blocks.at(0) : undefined;
  if (block && !block.syntax.isBare && (block.errors.length === 0 || (block.rowCount > 0 && !from)))
    return ours();

  const isTable = rows !== undefined || rhs !== undefined;
  if (from === 'skeleton') return isTable ? READERS.table : asSkeleton(ours());
  if (from) return READERS[from];

  const named = readersOfEnding(name).at(0);
  // Only these endings say that what fits as a bare matrix is something else.
  const isClaimed =
    [READERS.latte, READERS['4ti2'], READERS.panda].some((reader) => reader === named) ||
    /\.[ct]sv$/i.test(name);
  const bare =
    !isClaimed && findSizeLine(new Lookahead(text)) !== undefined ? ours().blocks.at(0) : undefined;
  if (bare?.errors.length === 0 && (!isTable || bare.linearity.length > 0))
    return READERS.panda.recognises?.(text) ? withPandaReading(ours()) : ours();

  // The text counts for more than the ending, since tools share endings.
  const recognised = Object.values<Reader>(READERS).find((reader) => reader.recognises?.(text));
  if (recognised) return recognised;
  if (named && (rows === undefined || named.takes?.includes('rows') || !looksLikeTable(text))) return named;
  if (isTable) return READERS.table;
  // Above rows of another width, or under our own endings, two numbers are a size line, right or wrong.
  const isFaultyBare =
    bare && bare.rowCount > 0 && (!startsWithPair(bare, source.text) || representationByName(name));
  return !block && !isFaultyBare && looksLikeTable(text) ? READERS.table : ours();
}

/** Our parser may take a decimal comma for a separator, so `2,5;0` is also counted as a table's cells are. */
function startsWithPair({ syntax: { matrix } }: Block, text: string): boolean {
  const { start, end } = matrix.rowSpan(0);
  return matrix.width(0) === 2 || text.slice(start, end).split(/[\s;]+/, 3).length === 2;
}

/** A keyword of PANDA passes for a bare matrix's title, and its first row may fit as the size. */
function withPandaReading(file: ParsedFile): ParsedFile {
  const hint = 'The title is a keyword of PANDA: if this line is its first row, give --from panda.';
  const findings = file.findings.map((finding) =>
    finding.code === 'open-meaning' ? { ...finding, message: `${hint} ${finding.message}` } : finding,
  );
  return { ...file, findings };
}

/** The user has chosen among the readings of a bare matrix. */
function asSkeleton(file: ParsedFile): ParsedFile {
  return { ...file, findings: file.findings.filter(({ code }) => code !== 'open-meaning') };
}
