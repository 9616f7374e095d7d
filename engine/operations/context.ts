import { checkOptions } from '../ddm/options';
import type { Finding } from '../finding';
import type { Block } from '../format/block';
import type { Run } from '../run';
import { load, type Loaded } from './load';
import type { Note, Source, TaskOptions } from './task';

/** What every operation needs: its sources, its options, and one run for all its stages. */
export class TaskContext {
  private readonly chosen: TaskOptions;

  constructor(
    taskOptions: TaskOptions = {},
    readonly run: Run,
    /** Called before the work starts, so that nobody waits an hour to hear of a misread file. */
    private readonly onNote?: (note: Note) => void,
  ) {
    this.chosen = Object.fromEntries(Object.entries(taskOptions).filter(([, value]) => value !== undefined));
    checkOptions(this.chosen);
  }

  load(source: Source): Loaded {
    return load(source, this.onNote);
  }

  note({ name }: Source, finding: Finding): void {
    this.onNote?.({ sourceName: name, finding });
  }

  /** The user's choices over the file's own. */
  options(block?: Block): TaskOptions {
    return { ...block?.engineOptions, ...this.chosen };
  }
}
