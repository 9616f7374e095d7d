import { Emitter } from 'vscode-languageserver/node';
import type { Geometry } from '../engine/analysis/geometry';
import { digestOf } from '../engine/background/digest';
import type { Minimal } from '../engine/background/task-outcome';
import { READ_OPTIONS } from '../engine/exchange/read-options';
import type { ParsedFile } from '../engine/format/parse';
import { MEGABYTE } from '../engine/memory';
import type { Source } from '../engine/operations/task';
import { geometryOf, type PreviewResult } from '../engine/preview/preview-result';
import type { Origin } from '../engine/preview/recall';

/** A text that one of our jobs wrote, and so is minimal. */
export interface KnownResult {
  readonly own: PreviewResult;
  /** For a conversion, whose other description is its source. */
  readonly origin?: Origin & { readonly uri: string };
  /** The other description, once a preview has it. */
  other?: PreviewResult;
}

const MOST_BYTES = 128 * MEGABYTE;
const MOST_RESULTS = 200;

/** The results of the latest jobs, by the digests of their texts. Nothing in a text can claim to be one. */
export class KnownResults {
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.event;
  /** The oldest first. */
  private readonly results = new Map<string, KnownResult>();
  private readonly digests = new WeakMap<ParsedFile, string>();

  /** @param from The source that was converted, if the result is a conversion. */
  learn({ digest, preview: own }: Minimal, from?: { uri: string; source: Source }): void {
    const isKept = from && from.source.text.length <= MOST_BYTES / 2;
    const origin = isKept
      ? {
          ...from,
          isMinimal: isReadPlainly(from.source) && this.results.has(digestOf(from.source.text)),
          dimension: own.dimension,
          resultRows: own.rowCount,
        }
      : undefined;
    this.results.delete(digest);
    this.results.set(digest, { own, origin });
    let bytes = [...this.results.values()].reduce((sum, each) => sum + bytesOf(each), 0);
    for (const [oldest, each] of this.results) {
      if (bytes <= MOST_BYTES && this.results.size <= MOST_RESULTS) break;
      this.results.delete(oldest);
      bytes -= bytesOf(each);
    }
    this.changed.fire();
  }

  learnOther(known: KnownResult, other: PreviewResult): void {
    known.other = { ...other, answer: undefined };
    this.changed.fire();
  }

  withDigest(digest: string): KnownResult | undefined {
    return this.results.get(digest);
  }

  of(file: ParsedFile): KnownResult | undefined {
    const [block] = file.blocks;
    if (file.blocks.length !== 1 || block.errors.length > 0) return undefined;
    // Most texts are told apart without a digest.
    if (![...this.results.values()].some(({ own }) => own.rowCount === block.rowCount)) return undefined;
    const digest = this.digests.get(file) ?? digestOf(file.text);
    this.digests.set(file, digest);
    return this.results.get(digest);
  }

  geometryOf(file: ParsedFile): Geometry | undefined {
    const known = this.of(file);
    return known && geometryOf(known.own, known.other, file.blocks[0].variables);
  }

  /** What a job made of this very text. The block counts from 0. */
  answerTo(text: string, block: number): PreviewResult | undefined {
    return [...this.results.values()].findLast(({ origin }) => {
      const source = origin?.source;
      return source?.text === text && isReadPlainly(source) && blockOf(source) === block + 1;
    })?.own;
  }
}

/** As the editor reads a document. */
export function isReadPlainly(source: Source): boolean {
  return Object.keys(READ_OPTIONS).every((name) => name === 'block' || !(name in source));
}

function blockOf({ block, line }: Source): number | undefined {
  return line === undefined ? (block ?? 1) : undefined;
}

function bytesOf({ own, origin }: KnownResult): number {
  const chunks = own.answer?.chunks ?? [];
  return chunks.reduce((sum, { length }) => sum + length, origin?.source.text.length ?? 0);
}
