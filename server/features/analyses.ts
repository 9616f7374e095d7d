import { setTimeout as sleep } from 'node:timers/promises';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { News } from '../../engine/analysis/analyse';
import { Analysis, cutShortBy, isLimit } from '../../engine/analysis/analysis';
import type { Encoding } from '../../engine/format/decode';
import { type Context, fileNameOf } from '../context';
import { PEEK_SCHEME } from '../common-protocol';
import { savedEncoding } from './saved-encoding';

/** A pause in typing that is worth a job. Longer texts cost more to hand over, and wait longer. */
const MILLISECONDS_OF_PAUSE = 25;
const CHARACTERS_PER_MILLISECOND = 20_000;
/** Opening a folder's files at once must not start a process for each. */
const MOST_JOBS = 3;
const MEGABYTES = 1024;

interface Entry {
  readonly version: number;
  readonly analysis: Analysis;
  readonly job: AbortController;
}

/** Keeps the analysis of each open document. Its geometry runs in a background job, which an edit cancels. */
export class Analyses {
  private readonly entries = new Map<string, Entry>();
  private readonly encodings = new WeakMap<TextDocument, Encoding>();
  private readonly waiting: (() => void)[] = [];
  private jobs = 0;

  constructor(
    private readonly context: Context,
    private readonly onNews: (document: TextDocument) => void,
  ) {}

  /** That of the current version. The first call for a version starts its job. */
  of(document: TextDocument): Analysis {
    const known = this.entries.get(document.uri);
    if (known?.version === document.version) return known.analysis;
    this.forget(document.uri);
    const analysis = new Analysis(this.context.parsed(document), this.encodings.get(document));
    const job = new AbortController();
    this.entries.set(document.uri, { version: document.version, analysis, job });
    const timeout = this.context.settings.get('analysis.timeBudget');
    if (
      this.takeKnown(analysis) ||
      timeout <= 0 ||
      analysis.file.blocks.every(({ errors }) => errors.length > 0)
    )
      analysis.end();
    else void this.run(document, analysis, timeout, job.signal);
    return analysis;
  }

  /** To be called when more is known of our results. */
  remember(): void {
    for (const [uri, { analysis, job }] of this.entries) {
      const document = this.context.documents.get(uri);
      if (!document || !this.takeKnown(analysis)) continue;
      job.abort();
      this.onNews(document);
    }
  }

  /** To be called when a document is opened or saved. */
  async readEncoding(document: TextDocument): Promise<void> {
    const encoding = await savedEncoding(document.uri);
    if (encoding === (this.encodings.get(document) ?? 'plain')) return;
    this.encodings.set(document, encoding);
    const entry = this.entries.get(document.uri);
    if (entry) entry.analysis.encoding = encoding;
    this.onNews(document);
  }

  forget(uri: string): void {
    this.entries.get(uri)?.job.abort();
    this.entries.delete(uri);
  }

  /** A result of ours needs no analysis. */
  private takeKnown(analysis: Analysis): boolean {
    const geometry = this.context.knownResults.geometryOf(analysis.file);
    if (geometry) analysis.take({ block: 0, geometry, isComplete: true });
    return geometry !== undefined;
  }

  private async run(
    document: TextDocument,
    analysis: Analysis,
    timeout: number,
    signal: AbortSignal,
  ): Promise<void> {
    const { text } = analysis.file;
    const input = { text, fileName: fileNameOf(document.uri) };
    const onPart = (news: News): void => {
      analysis.take(news);
      this.onNews(document);
    };
    try {
      await sleep(MILLISECONDS_OF_PAUSE + text.length / CHARACTERS_PER_MILLISECOND, undefined, { signal });
      await this.inTurn(() =>
        this.context.jobs.run('analyse', input, { signal, timeout, maxMemory: MEGABYTES, onPart }),
      );
      analysis.end();
    } catch (error) {
      if (signal.aborted) return;
      analysis.end(
        isLimit(error) ? cutShortBy(error) : 'The analysis failed, as its process stopped unexpectedly.',
      );
      if (!isLimit(error)) this.context.connection.console.error(String(error));
    }
    this.onNews(document);
  }

  /** The latest to wait goes first, since it is the one being edited. */
  private async inTurn(job: () => Promise<void>): Promise<void> {
    while (this.jobs >= MOST_JOBS) await new Promise<void>((resolve) => this.waiting.push(resolve));
    this.jobs++;
    try {
      await job();
    } finally {
      this.jobs--;
      this.waiting.pop()?.();
    }
  }
}

/** A peeked result is read-only and lingers unseen, so it gets no analysis. */
export function isPeeked({ uri }: TextDocument): boolean {
  return uri.startsWith(`${PEEK_SCHEME}:`);
}
