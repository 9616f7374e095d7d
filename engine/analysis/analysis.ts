import { PolyhedraError } from '../errors';
import type { Finding } from '../finding';
import type { Block } from '../format/block';
import type { Encoding } from '../format/decode';
import type { ParsedFile } from '../format/parse';
import { capped } from '../format/report';
import { LimitError } from '../limit-error';
import type { News } from './analyse';
import { encodingFindings } from './encoding';
import type { Geometry } from './geometry';

export type BlockState = 'faulty' | 'running' | 'complete' | 'cut-short' | 'off' | 'orbits';

/** What is known about one version of a file. The editor and the command line both take their findings from it. */
export class Analysis {
  private readonly news = new Map<number, News>();
  private ending?: { readonly reason?: string };

  constructor(
    readonly file: ParsedFile,
    public encoding: Encoding = 'plain',
  ) {}

  take(news: News): void {
    this.news.set(news.block, news);
  }

  /** No more news will come. The reason explains the blocks left incomplete; without one, none was begun. */
  end(reason?: string): void {
    this.ending = { reason };
  }

  geometry(block: number): Geometry | undefined {
    return this.news.get(block)?.geometry;
  }

  state(block: number): BlockState {
    if (this.file.blocks[block].errors.length > 0) return 'faulty';
    if (this.file.blocks[block].isUpToSymmetry) return 'orbits';
    if (this.news.get(block)?.isComplete) return 'complete';
    if (!this.ending) return 'running';
    return (this.news.get(block)?.reason ?? this.ending.reason) === undefined ? 'off' : 'cut-short';
  }

  /** Why a block was cut short, and what is left unchecked. */
  shortfall(block: number): string {
    const reason = this.news.get(block)?.reason ?? this.ending?.reason;
    return `${reason} Not fully checked: ${this.geometry(block)?.pending ?? 'the geometry'}.`;
  }

  /** In order of place, and capped. */
  get findings(): Finding[] {
    const { foreign, findings, blocks } = this.file;
    if (foreign) return findings.map((finding) => ({ ...finding, severity: 'hint' }));
    return capped([
      ...findings,
      ...encodingFindings(this.file, this.encoding),
      ...blocks.flatMap((block, index) => this.findingsOf(block, index)),
    ]);
  }

  private findingsOf(block: Block, index: number): readonly Finding[] {
    const findings = this.geometry(index)?.findings ?? [];
    if (this.state(index) !== 'cut-short') return findings;
    const message = this.shortfall(index);
    return [
      ...findings,
      { code: 'analysis-incomplete', severity: 'information', message, range: block.sizeRange },
    ];
  }
}

/** Why blocks are left incomplete. */
export function cutShortBy(error: PolyhedraError): string {
  const limit = error instanceof LimitError ? error.limit : undefined;
  const name =
    limit?.kind === 'time' ? `time budget of ${Number(limit.amount.toPrecision(3))} s` : 'memory limit';
  return `The analysis was cut short by its ${name}.`;
}

export function isLimit(error: unknown): error is PolyhedraError {
  return error instanceof PolyhedraError && error.kind === 'limit';
}
