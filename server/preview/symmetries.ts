import { Emitter, type CodeLens } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Group, Kinds } from '../../engine/preview/symmetry';
import { counted, grouped } from '../../engine/words';
import { computeTask } from '../commands/tasks';
import type { Context } from '../context';
import { budgetOf, type Preview, type Previews } from './previews';

/** As much as was found within a preview's budget. */
interface Symmetry {
  group?: Group;
  kinds?: Kinds;
  isFinished?: boolean;
}

/** Past this, even reading the rows again is not cheap. */
const MOST_ROWS = 20_000;
const MOST_SIZES_IN_A_LENS = 5;
const MOST_ROWS_IN_A_HOVER = 12;
/** A short answer is better seen whole than by its kinds. */
const FEWEST_ROWS_FOR_KINDS = 20n;
const LONGEST_LIST = 90;

/** Looks for each block's symmetry once its document's previews are done, with one background job at a time. */
export class Symmetries {
  private readonly changed = new Emitter<TextDocument>();
  readonly onDidChange = this.changed.event;
  /** A preview lasts as long as its block's rows stay the same, and so does this. */
  private readonly known = new WeakMap<Preview, Symmetry>();
  private readonly waiting = new Set<TextDocument>();
  private running?: AbortController;

  constructor(
    private readonly context: Context,
    private readonly previews: Previews,
  ) {
    previews.onDidChange((document) => {
      this.waiting.add(document);
      if (!this.running) void this.work();
    });
    context.documents.onDidChangeContent(() => this.running?.abort());
  }

  /** "group of order 48 · 2 kinds of facet: 6 + 8" */
  lenses(document: TextDocument): CodeLens[] {
    return this.context.parsed(document).blocks.flatMap(({ range: { start } }, block) => {
      const { group, kinds } = this.of(document, block);
      if (!group) return [];
      const isFew = kinds && kinds.count > 1 && kinds.count <= MOST_SIZES_IN_A_LENS;
      const sizes = isFew ? `: ${kinds.first.map(({ size }) => size).join(' + ')}` : '';
      const title = kinds ? `${group.summary} · ${kinds.summary}${sizes}` : group.summary;
      const command = { title, command: 'polyhedra.computeOrbits', arguments: [document.uri, { block }] };
      return [{ range: { start, end: start }, command }];
    });
  }

  /** "⇒ 36 like x₁ ≥ 0;  72 like x₁ + x₂ ≤ 1 … and 1 more kind", in place of the first few of many rows. */
  ghostText(document: TextDocument, block: number, mostKinds: number): string | undefined {
    const { kinds } = this.of(document, block);
    if (!kinds || kinds.total < FEWEST_ROWS_FOR_KINDS) return undefined;
    const shown = kinds.first.slice(0, mostKinds).map(({ size, formula }) => `${size} like ${formula}`);
    while (shown.length > 1 && shown.join(';  ').length > LONGEST_LIST) shown.pop();
    const rest = kinds.count - shown.length;
    return `⇒ ${shown.join(';  ')}${rest > 0 ? ` … and ${counted(rest, 'more kind')}` : ''}`;
  }

  /** A sentence for the hover of a row. */
  rowsAlike(document: TextDocument, block: number, row: number): string | undefined {
    const orbit = this.of(document, block).group?.rowOrbits.find((rows) => rows.includes(row));
    if (!orbit) return undefined;
    const others = orbit.filter((other) => other !== row).map((other) => other + 1);
    if (others.length === 0) return 'No symmetry takes it to another row.';
    const rest = others.length - MOST_ROWS_IN_A_HOVER;
    const list =
      others.slice(0, MOST_ROWS_IN_A_HOVER).join(', ') + (rest > 0 ? ` and ${grouped(rest)} more` : '');
    return `By symmetry it is like row${others.length > 1 ? 's' : ''} ${list}.`;
  }

  private of(document: TextDocument, block: number): Symmetry {
    const preview = this.previews.of(document).at(block);
    return (preview && this.known.get(preview)) ?? {};
  }

  private async work(): Promise<void> {
    for (const document of this.waiting) {
      this.waiting.delete(document);
      const { signal } = (this.running = new AbortController());
      const previews = this.previews.of(document);
      // The previews say when they are done, which puts the document here again.
      if (previews.some((preview) => preview && !preview.isFinished)) continue;
      for (const [block, preview] of previews.entries()) {
        if (preview && !signal.aborted) await this.search(document, block, preview, signal);
      }
      if (signal.aborted) this.waiting.add(document);
    }
    this.running = undefined;
  }

  private async search(
    document: TextDocument,
    block: number,
    preview: Preview,
    signal: AbortSignal,
  ): Promise<void> {
    const { context } = this;
    const symmetry = this.known.get(preview) ?? {};
    this.known.set(preview, symmetry);
    if (symmetry.isFinished || context.parsed(document).blocks[block].rowCount > MOST_ROWS) return;
    const onPart = (group: Group): void => {
      symmetry.group = group;
      this.changed.fire(document);
    };
    const [source] = computeTask(context, document, block).sources;
    // Nobody asked for this, so a limit or a failure only leaves it unsaid.
    symmetry.kinds = await context.jobs
      .runWhenFree('symmetry', { source }, { ...budgetOf(context), signal, onPart })
      .catch(() => undefined);
    symmetry.isFinished = !signal.aborted;
    if (symmetry.kinds) this.changed.fire(document);
  }
}
