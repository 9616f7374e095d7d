import type { Finding, Position } from '../finding';
import { readBareMatrix } from './bare-matrix';
import type { Block } from './block';
import { looksBinary } from './decode';
import { withInfinityFix } from './infinite-bounds';
import { isRepresentation } from './keywords';
import { firstWhere, Lines } from './lines';
import { Lookahead } from './lookahead';
import { type Body, readBlock, readBody } from './read-block';
import { capped, Report } from './report';
import { representationByName } from './representation';
import { lineEnd, nextWord } from './scanner';
import { readSizeLine } from './size-line';
import { dividePassage, type Passage, readPassage } from './statements';

export interface ParseOptions {
  /** Its ending tells the representation of a file that names none. */
  readonly fileName?: string;
}

export interface ParsedFile {
  readonly text: string;
  readonly lines: Lines;
  readonly blocks: readonly Block[];
  /** In order of place. Where there is no block, one error says why. */
  readonly findings: readonly Finding[];
  /** The file only shares the ending .ext with ours. */
  readonly foreign: boolean;
}

/** Reads a .ine or .ext file. It never throws: what it cannot read becomes a finding. */
export function parse(text: string, { fileName }: ParseOptions = {}): ParsedFile {
  const lines = new Lines(text);
  if (looksBinary(text)) return withoutBlocks(lines, fileName, 'it is binary, not text', true);

  const ahead = new Lookahead(text);
  const bareReport = new Report(lines);
  const bare = readBareMatrix(ahead, fileName, bareReport);
  if (bare) return { text, lines, blocks: [bare], findings: capped(bareReport.findings), foreign: false };

  let passage = readPassage(ahead, 0);
  const isDeclared = passage.statements.some(({ keyword, inProse }) => isRepresentation(keyword) && !inProse);
  const { opening } = passage;
  const isOurs =
    isDeclared || (opening && (representationByName(fileName) !== 'V' || hasSize(text, opening.sizeOffset)));
  if (!opening || !isOurs) {
    if (/^"begin"/im.test(text))
      return withoutBlocks(lines, fileName, 'its words stand in quotation marks', false);
    const isBlank = nextWord(text, 0) === undefined;
    const why = isBlank ? 'it is empty' : 'there is no "begin" with a size line and rows';
    return withoutBlocks(lines, fileName, why, !isDeclared && !isBlank);
  }

  const blocks: Block[] = [];
  const findings: Finding[][] = [];
  let header: Passage = passage;
  let headerStart = 0;
  while (passage.opening) {
    const report = new Report(lines);
    const body = readBody(passage.opening, ahead, report);
    const { stop } = body.entries;
    passage = readPassage(ahead, stop, body.matrix);
    const next = passage.opening && (passage.opening.begin?.start ?? passage.opening.sizeOffset);
    if (next !== undefined && wasRestarted(body, text, next)) {
      [header, headerStart] = [passage, stop];
      continue;
    }
    const [trailer, nextHeader] =
      next === undefined ? [passage, passage] : dividePassage(text, passage, { start: stop, end: next });
    blocks.push(
      readBlock(body, { header, headerStart, trailer, isLast: next === undefined, fileName }, report),
    );
    findings.push(report.findings.map((finding) => withInfinityFix(finding, blocks[blocks.length - 1])));
    [header, headerStart] = [nextHeader, nextHeader.statements[0]?.start ?? next ?? stop];
  }
  return { text, lines, blocks, findings: capped(findings.flat()), foreign: false };
}

/** Other languages have `begin` too, but no numbers after it. */
function hasSize(text: string, offset: number): boolean {
  return readSizeLine(text, offset) !== undefined || /^-?\d+$/.test(nextWord(text, offset)?.text ?? '');
}

/** When its numbers overflow, lrs drops its matrix without an `end`, and starts again. */
function wasRestarted({ entries, size, begin }: Body, text: string, next: number): boolean {
  if (entries.closing) return false;
  return size?.rowsWord.text.startsWith('*') || text.slice(begin.end, next).includes('*lrs');
}

function withoutBlocks(
  lines: Lines,
  fileName: string | undefined,
  why: string,
  isUnlikeOurs: boolean,
): ParsedFile {
  const { text } = lines;
  const foreign = isUnlikeOurs && representationByName(fileName) === 'V';
  const report = new Report(lines);
  const span = nextWord(text, 0) ?? { start: 0, end: lineEnd(text, 0) };
  if (foreign) report.error('foreign-file', span, `This does not look like a file of cddlib or lrs: ${why}.`);
  else report.error('no-polyhedron', span, `The file holds no polyhedron: ${why}.`);
  return { text, lines, blocks: [], findings: report.findings, foreign };
}

/** The block at the position, or else the nearest. */
export function blockAt({ blocks }: ParsedFile, { line }: Position): Block | undefined {
  const index = firstWhere(blocks.length, (other) => blocks[other].range.end.line >= line);
  const [above, below] = [blocks[index - 1], blocks[index]];
  if (!above || !below) return above ?? below;
  return line - above.range.end.line < below.range.start.line - line ? above : below;
}
