import type { Finding } from '../finding';
import type { Block } from '../format/block';
import { DASHES } from '../format/characters';
import { writeAsFractions } from '../format/check-numbers';
import type { Span } from '../format/lines';
import { quoted } from '../format/report';

const LONGEST_MATRIX_WITH_A_FIX = 200_000;
const MOST_FOREIGN_ROWS = 1000;
const LARGEST_DENOMINATOR = 1000;

interface Rounding {
  readonly places: number;
  /** The simple fraction that was most likely meant, if there is one. */
  readonly fraction?: string;
}

/** It carries the tolerance that suits the number of places. */
export interface RoundedDecimals extends Finding {
  readonly tolerance: number;
}

/** One note for a block with decimals such as 0.333 or 1.618034, which exact arithmetic takes at their word. */
export function findRoundedDecimals(block: Block): RoundedDecimals[] {
  const { lines, matrix, sections, span } = block.syntax;
  const isForeign = sections.length === 0;
  if (!block.hasDecimals && !isForeign) return [];
  // One search spares a million short decimals a look each.
  if (!/[.,](?:\d{3}|\d+e)/i.test(lines.text.slice(span.start, span.end))) return [];
  let first: (Rounding & { word: string; start: number; end: number }) | undefined;
  let areAllFractions = !isForeign && span.end - span.start <= LONGEST_MATRIX_WITH_A_FIX;
  for (const entry of isForeign ? decimalsOfRows(block) : matrix.entries()) {
    const word = lines.text.slice(entry.start, entry.end);
    const rounding = roundingOf(word);
    if (!rounding) continue;
    first ??= { ...rounding, ...entry, word };
    areAllFractions &&= rounding.fraction !== undefined;
    if (!areAllFractions) break;
  }
  if (!first) return [];

  const like = areAllFractions ? `like a rounded ${first.fraction}` : 'rounded';
  const tolerance = toleranceFor(first);
  const message =
    `${quoted(first.word)} looks ${like}. Decimals are taken exactly as written, ` +
    'so a face that was meant to be flat may split. ' +
    `Give exact fractions, or compute in floating point with a tolerance such as ${tolerance}.`;
  const finding: RoundedDecimals = {
    tolerance: Number(tolerance),
    code: 'rounded-decimals',
    severity: 'information',
    message,
    range: lines.range(first),
  };
  if (!areAllFractions) return [finding];
  const edits = writeAsFractions(sections[0].size, matrix, lines, (word) => roundingOf(word)?.fraction);
  return [
    { ...finding, fixes: [{ title: 'Replace the decimals by the fractions that they suggest', edits }] },
  ];
}

/** The first decimal that looks rounded among so many characters of a block, in whatever format it was written. */
export function firstRoundedDecimal(
  block: Block,
  characters: number,
): Pick<RoundedDecimals, 'range' | 'tolerance'> | undefined {
  const { lines, span, matrix, sections } = block.syntax;
  const head = { start: span.start, end: Math.min(span.end, span.start + characters) };
  const decimals =
    sections.length === 0 ? decimalsOfRows(block) : decimalsIn(lines.text, head, matrix.decimalComma);
  for (const decimal of decimals) {
    const rounding = roundingOf(lines.text.slice(decimal.start, decimal.end));
    if (rounding) return { range: lines.range(decimal), tolerance: Number(toleranceFor(rounding)) };
  }
  return undefined;
}

/** Another format's block knows only where its rows stand. Between semicolons or tabs, a comma marks decimals. */
function* decimalsOfRows(block: Block): Generator<Span> {
  const { lines } = block.syntax;
  for (let row = 0; row < Math.min(block.rowCount, MOST_FOREIGN_ROWS); row++) {
    const { start, end } = block.rowRange(row);
    const span = { start: lines.offset(start), end: lines.offset(end) };
    const text = lines.text.slice(span.start, span.end);
    yield* decimalsIn(lines.text, span, /\d[;\t]/.test(text) && !text.includes('.'));
  }
}

function* decimalsIn(text: string, { start, end }: Span, decimalComma: boolean): Generator<Span> {
  const decimals = decimalComma
    ? /(?<![\w.])\d*[.,]\d{2,}(?:e[-+]?\d+)?/gi
    : /(?<![\w.])\d*\.\d{2,}(?:e[-+]?\d+)?/gi;
  for (const { 0: word, index } of text.slice(start, end).matchAll(decimals))
    yield { start: start + index, end: start + index + word.length };
}

function toleranceFor({ places }: Rounding): string {
  return `1e-${Math.min(places - 1, 9)}`;
}

function roundingOf(word: string): Rounding | undefined {
  const plain = word.replace(DASHES, '-').replace(',', '.');
  const match = /^[-+]?(\d*)\.(\d+)(?:e([-+]?\d+))?$/i.exec(plain);
  if (!match) return undefined;
  const decimals = match[2].slice(0, 20).replace(/0+$/, '');
  const places = decimals.length - Number(match[3] ?? 0);
  const significant = (match[1] + decimals).replace(/^0+/, '').length;
  const value = Number(plain);
  if (places < 3 || significant < 3 || (places <= 10 && Number.isInteger(value * 1024))) return undefined;
  const fraction = simpleFraction(value, places);
  return fraction !== undefined || (places > 3 && significant > 3) ? { places, fraction } : undefined;
}

/** A repeating fraction within the last place, so simple that chance would seldom put it there. */
function simpleFraction(value: number, places: number): string | undefined {
  const error = Math.max(10 ** -places, Math.abs(value) * 2 ** -51);
  const largest = Math.min(Math.sqrt(1 / error / 50), LARGEST_DENOMINATOR);
  for (let denominator = 1; denominator <= largest; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(value - numerator / denominator) >= error) continue;
    return 1e9 % denominator === 0 ? undefined : `${numerator}/${denominator}`;
  }
  return undefined;
}
