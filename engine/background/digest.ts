import { createHash } from 'node:crypto';

/** Tells a text from every other. An editor may change its line ends, which is no edit. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('base64');
}

/** The same digest of a text of ours, taken while it streams by. */
export class StreamDigest {
  private readonly hash = createHash('sha256');

  async *of(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    for await (const chunk of chunks) {
      this.hash.update(chunk);
      yield chunk;
    }
  }

  end(): string {
    return this.hash.digest('base64');
  }
}
