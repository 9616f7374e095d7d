import { writeChunks } from '../format/write';
import { formatRational, type Rational } from '../linear/rational';
import type { WriteOptions } from '../options';
import type { Representation } from '../polyhedron/polyhedron';
import { formatRounded, roundingRemark } from '../polyhedron/rounding';
import { isString } from '../value-types';
import { jsonText } from './json-text';
import type { Content, Line } from './result';
import type { Output } from './task';

const CHARACTERS_IN_A_CHUNK = 1 << 16;

export const endingOf = (representation: Representation): string =>
  representation === 'H' ? '.ine' : '.ext';

export function outputOf(content: Content, { decimals }: WriteOptions = {}): Output {
  if ('chunks' in content) return { ending: content.ending, chunks: content.chunks };
  if ('polyhedron' in content) {
    const { polyhedron, comments, trailer = [] } = content;
    const ending = endingOf(polyhedron.representation);
    return { ending, chunks: chained(writeChunks(polyhedron, comments, decimals), encoded(trailer, '\n')) };
  }
  if ('lines' in content)
    return { ending: content.ending ?? '.txt', chunks: encoded(textLines(content.lines, decimals), '\n') };
  const lines = jsonText({ decimals, ...content.json }, (value) => numberText(value, decimals));
  return { ending: '.json', chunks: encoded(lines, '\n') };
}

function* chained(...parts: Iterable<Uint8Array>[]): Iterable<Uint8Array> {
  for (const part of parts) yield* part;
}

function numberText(value: Rational, decimals: number | undefined): string {
  return decimals === undefined ? formatRational(value) : formatRounded(value, decimals);
}

function* textLines(lines: Iterable<Line>, decimals: number | undefined): Iterable<string> {
  let hasNumbers = false;
  for (const line of lines) {
    hasNumbers ||= !isString(line);
    yield isString(line)
      ? line
      : line.map((part) => (isString(part) ? part : numberText(part, decimals))).join('');
  }
  if (hasNumbers && decimals !== undefined) yield roundingRemark(decimals);
}

export function* encoded(pieces: Iterable<string>, after = ''): Iterable<Uint8Array> {
  let held = '';
  for (const piece of pieces) {
    held += piece + after;
    if (held.length < CHARACTERS_IN_A_CHUNK) continue;
    yield Buffer.from(held);
    held = '';
  }
  if (held !== '') yield Buffer.from(held);
}
