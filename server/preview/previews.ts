import { createHash } from 'node:crypto';
import { Emitter } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { PolyhedraError } from '../../engine/errors';
import type { Block } from '../../engine/format/block';
import type { PreviewResult } from '../../engine/preview/preview-result';
import type { RowRole } from '../../engine/preview/roles';
import type { RunOptions } from '../../engine/run';
import type { Task } from '../../engine/operations/task';
import { optionsWhere, type TaskOptions } from '../../engine/options';
import { computeTask } from '../commands/tasks';
import { fileNameOf, type Context } from '../context';
import { PEEK_SCHEME } from '../common-protocol';
import { isReadPlainly, type KnownResult } from '../known-results';

/** What is known about one block. With neither a result nor a failure, it is still to come. */
export interface Preview {
  /** Everything that the result depends on. */
  readonly key: string;
  /** Set if the block is a result of ours. */
  known?: KnownResult;
  result?: PreviewResult;
  /** The result has the very bytes of Compute skeleton. One that is remembered may be in another order. */
  isReusable?: boolean;
  roles?: readonly RowRole[];
  failure?: PolyhedraError;
  isFinished?: boolean;
}

const MILLISECONDS_OF_PAUSE = 100;
const MOST_BLOCKS = 100;
const TIMES_A_PREVIEW = 5;

/** The limits of a preview. A value that makes no sense gives way to the least that does. */
export function budgetOf({ settings }: Context): Required<Pick<RunOptions, 'timeout' | 'maxMemory'>> {
  return {
    timeout: Math.max(settings.get('preview.timeBudget'), 0.001),
    maxMemory: Math.max(settings.get('preview.maxMemory'), 1),
  };
}

/** The limits of a picture or a table's search. These were asked for, and take several conversions. */
export function askedBudgetOf(context: Context): ReturnType<typeof budgetOf> {
  const { timeout, maxMemory } = budgetOf(context);
  return { timeout: Number((timeout * TIMES_A_PREVIEW).toPrecision(6)), maxMemory };
}

/** The options that decide the bytes of a result, or its counts. A preview never starts another program. */
function variantOf(options: TaskOptions = {}): TaskOptions {
  return optionsWhere(options, ({ changesAnswer, isOfMachine }) => changesAnswer && !isOfMachine);
}

/** Keeps each open document's previews current, with one background job at a time. */
export class Previews {
  private readonly changed = new Emitter<TextDocument>();
  readonly onDidChange = this.changed.event;
  /** In the order of the last edit. A block with errors has no preview. */
  private readonly known = new Map<string, { version?: number; blocks: (Preview | undefined)[] }>();
  private readonly unannounced = new Set<TextDocument>();
  private pause?: NodeJS.Timeout;
  private running?: AbortController;

  constructor(private readonly context: Context) {
    context.documents.onDidChangeContent(({ document }) => this.schedule(document));
    context.documents.onDidClose(({ document }) => {
      this.unannounced.delete(document);
      if (this.known.delete(document.uri)) this.restart();
    });
    context.settings.onDidChange(() => this.reconfigure());
    context.knownResults.onDidChange(() => this.remember());
  }

  /** The previews of the document's text as it is now, block by block: never those of an earlier text. */
  of(document: TextDocument): readonly (Preview | undefined)[] {
    const state = this.known.get(document.uri);
    if (!state) return [];
    if (state.version !== document.version) {
      const earlier = new Map(state.blocks.map((preview) => [preview?.key, preview]));
      const { options } = computeTask(this.context, document, 0);
      state.version = document.version;
      state.blocks = this.context
        .parsed(document)
        .blocks.slice(0, MOST_BLOCKS)
        .map((block) => {
          if (block.errors.length > 0 || block.isUpToSymmetry) return undefined;
          const key = keyOf(document, block, options);
          return earlier.get(key) ?? { key };
        });
    }
    const { knownResults } = this.context;
    const file = this.context.parsed(document);
    state.blocks.forEach((preview, block) => {
      if (!preview) return;
      preview.known = knownResults.of(file);
      preview.result ??= knownResults.answerTo(file.text, block);
    });
    return state.blocks;
  }

  /** The answer to a task, if a preview has computed that very thing. */
  finished(task: Task): PreviewResult | undefined {
    const { operation, sources, parameters = {}, options } = task;
    if (operation !== 'compute' || Object.keys(parameters).length > 0 || options?.engine) return undefined;
    const [source] = sources;
    if (!isReadPlainly(source) || source.block === undefined) return undefined;
    const document = this.context.documents
      .all()
      .find((each) => fileNameOf(each.uri) === source.name && each.getText() === source.text);
    const preview = document && this.of(document)[source.block - 1];
    if (!document || !preview?.isReusable) return undefined;
    const block = this.context.parsed(document).blocks[source.block - 1];
    return preview.key === keyOf(document, block, options) ? preview.result : undefined;
  }

  /** A job has ended, and an open document may be its source or its result. */
  private remember(): void {
    for (const document of this.context.documents.all()) {
      if (this.known.has(document.uri)) this.changed.fire(document);
    }
  }

  private schedule(document: TextDocument): void {
    const { uri } = document;
    if (!this.context.settings.get('preview.enabled') || uri.startsWith(`${PEEK_SCHEME}:`)) return;
    const state = this.known.get(uri);
    if (!state) this.context.jobs.warm();
    this.known.delete(uri);
    this.known.set(uri, state ?? { blocks: [] });
    this.unannounced.add(document);
    this.restart();
  }

  private reconfigure(): void {
    if (!this.context.settings.get('preview.enabled')) this.known.clear();
    for (const state of this.known.values()) {
      // What failed, or has no roles, may get further now.
      state.blocks = state.blocks.filter((preview) => preview?.roles);
      state.version = undefined;
    }
    this.restart();
    for (const document of this.context.documents.all()) {
      this.schedule(document);
      this.changed.fire(document);
    }
  }

  private restart(): void {
    this.running?.abort();
    clearTimeout(this.pause);
    this.pause = setTimeout(() => void this.work(), MILLISECONDS_OF_PAUSE);
  }

  private async work(): Promise<void> {
    const { signal } = (this.running = new AbortController());
    for (const document of this.unannounced) this.changed.fire(document);
    this.unannounced.clear();
    for (const uri of [...this.known.keys()].reverse()) {
      const document = this.context.documents.get(uri);
      if (!document) continue;
      for (const [block, preview] of this.of(document).entries()) {
        if (preview && !preview.isFinished) await this.compute(document, block, preview, signal);
        if (signal.aborted) return;
      }
    }
  }

  private async compute(
    document: TextDocument,
    block: number,
    preview: Preview,
    signal: AbortSignal,
  ): Promise<void> {
    const { context } = this;
    const { sources, options } = computeTask(context, document, block);
    const withRoles = context.settings.get('preview.rowHints').includes('role');
    const { known } = preview;
    const origin = known?.origin;
    const onPart = (result: PreviewResult): void => {
      preview.result = result;
      preview.isReusable = !origin;
      if (known && result.isExact) context.knownResults.learnOther(known, result);
      this.changed.fire(document);
    };
    try {
      const input = { source: sources[0], origin, options: variantOf(options), withRoles };
      preview.roles = await context.jobs.runWhenFree('preview', input, {
        ...budgetOf(context),
        signal,
        onPart,
      });
    } catch (error) {
      if (signal.aborted) return;
      preview.failure = error instanceof PolyhedraError ? error : new PolyhedraError('engine', String(error));
    }
    preview.isFinished = true;
    this.changed.fire(document);
  }
}

/** Edits to comments and to other blocks leave it alone. */
function keyOf(document: TextDocument, block: Block, options: TaskOptions | undefined): string {
  const { representation, linearity, nonnegative, names, engineOptions, beginRange, endRange } = block;
  return createHash('sha256')
    .update(
      JSON.stringify([representation, linearity, nonnegative, names, engineOptions, variantOf(options)]),
    )
    .update(
      document.getText(block.syntax.isBare ? undefined : { start: beginRange.start, end: endRange.end }),
    )
    .digest('base64');
}
