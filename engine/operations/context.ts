import { completed, readAny, type ReadFile } from '../exchange/read-any';
import type { Finding } from '../finding';
import { checkOptions, exactOptions, type TaskOptions } from '../options';
import type { Run } from '../run';
import { load, type Loaded } from './load';
import type { Result } from './result';
import { operationFor, OPERATIONS } from './table';
import type { Answer, Note, Source, Task } from './task';
import { outputOf } from './write';

export interface Input extends Loaded {
  readonly source: Source;
  /** The user's choices over the file's own. */
  readonly options: TaskOptions;
}

/** What every operation needs: its sources, its options, and one run for all its stages. */
export class TaskContext {
  readonly sources: readonly Source[];
  readonly options: TaskOptions;
  private readonly files = new Map<Source, ReadFile>();

  constructor(
    { sources, options = {} }: Pick<Task, 'sources' | 'options'>,
    readonly run: Run,
    /** Called before the work starts, so that nobody waits an hour to hear of a misread file. */
    private readonly onNote?: (note: Note) => void,
    /** Called before the work too, with their endings. It throws if they could not be written. */
    readonly checkSideFiles?: (endings: readonly string[]) => void,
  ) {
    checkOptions(options);
    this.sources = sources;
    this.options = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  }

  /** Reads the sources ahead of `load`, which cannot wait for the conversion that a few of them need. */
  async readSources(): Promise<void> {
    for (const source of this.sources)
      this.files.set(source, await completed(readAny(source), exactOptions(this.options), this.run));
    const [first] = this.sources;
    if (first?.rows && ![...this.files.values()].some(({ reader }) => reader?.takes?.includes('rows'))) {
      const message = '--rows is passed over, since this file says by itself what its rows are.';
      const start = { line: 0, character: 0 };
      this.note(first, { code: 'passed-over', severity: 'warning', message, range: { start, end: start } });
    }
  }

  /** The one path from a source to its polyhedron. */
  load(source = this.sources[0]): Input {
    const loaded = load(source, this.onNote, 1, this.files.get(source));
    return { ...loaded, source, options: { ...loaded.block.engineOptions, ...this.options } };
  }

  /** The one path from a result to its text. */
  write(result: Result): Answer {
    const { summary, sideFiles, statistics, differs, minimal } = result;
    return { ...outputOf(result, this.options), summary, sideFiles, statistics, differs, minimal };
  }

  note({ name }: Source, finding: Finding): void {
    this.onNote?.({ sourceName: name, finding });
  }

  /** The command line that answers a keyword after `end`: "compute --incidence". */
  commandFor(keyword: string): string | undefined {
    const name = operationFor(keyword);
    const flag = name && OPERATIONS[name].keywords?.[keyword].flag;
    return flag ? `${name} --${flag}` : name;
  }
}
