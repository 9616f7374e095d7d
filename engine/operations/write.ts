import { writeChunks } from '../format/write';
import type { Content } from './result';
import type { Output } from './task';

const CHARACTERS_IN_A_CHUNK = 1 << 16;

export function outputOf(content: Content): Output {
  if ('polyhedron' in content) {
    const { polyhedron, comments } = content;
    const ending = polyhedron.representation === 'H' ? '.ine' : '.ext';
    return { ending, chunks: writeChunks(polyhedron, comments) };
  }
  if ('lines' in content) return { ending: content.ending ?? '.txt', chunks: encoded(content.lines, '\n') };
  return { ending: '.json', chunks: encoded([JSON.stringify(content.json, undefined, 2)], '\n') };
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
