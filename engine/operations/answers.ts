import type { Block } from '../format/block';
import { writeChunks } from '../format/write';
import { describe, describeBriefly, type Shape } from '../polyhedron/describe';
import type { Polyhedron, Representation } from '../polyhedron/polyhedron';
import type { Answer } from './task';

const CHARACTERS_IN_A_CHUNK = 1 << 16;
const COMMENT_WIDTH = 76;

export function endingOf(representation: Representation): string {
  return representation === 'H' ? '.ine' : '.ext';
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

export function textAnswer(lines: Iterable<string>, summary: string, ending = '.txt'): Answer {
  return { chunks: encoded(lines, '\n'), ending, summary };
}

export function polyhedronAnswer(
  polyhedron: Polyhedron,
  comments: readonly string[],
  summary: string,
): Answer {
  const lines = comments.flatMap(
    (comment) => comment.match(new RegExp(`\\S(.{0,${COMMENT_WIDTH}}(?= |$)|\\S*)`, 'g')) ?? [],
  );
  return { chunks: writeChunks(polyhedron, lines), ending: endingOf(polyhedron.representation), summary };
}

/** For a description without redundant rows, whose counts therefore say what the set is. */
export function minimalAnswer(
  polyhedron: Polyhedron,
  dimension: number,
  comments: readonly string[],
): Answer {
  const { representation, variables, rows, linearity } = polyhedron;
  const shape: Shape = {
    representation,
    variables,
    dimension,
    rowCount: rows.length,
    linearityCount: linearity.length,
    pointCount: representation === 'V' ? rows.filter((row) => row[0] !== 0n).length : 0,
    isWholeSpace:
      representation === 'V'
        ? linearity.length === variables
        : dimension >= 0 && rows.every((row) => row.slice(1).every((entry) => entry === 0n)),
  };
  return polyhedronAnswer(polyhedron, [...describe(shape), ...comments], describeBriefly(shape));
}

/** "1 4 5", counted from 1. The rows that `nonnegative` adds have no number, and are spelled out. */
export function rowNumbers(rows: readonly number[], { rowCount }: Block): string {
  return rows.map((row) => (row < rowCount ? row + 1 : `x${row - rowCount + 1}>=0`)).join(' ') || 'none';
}
