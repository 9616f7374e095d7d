import { checkOptions } from '../ddm/options';
import type { Finding } from '../finding';
import type { Block } from '../format/block';
import { Run, type RunOptions } from '../run';
import { load, type Loaded } from './load';
import type { Note, Source, TaskOptions } from './task';

export interface TaskRunOptions extends RunOptions {
  /** Called before the work starts, so that nobody waits an hour to hear of a misread file. */
  readonly onNote?: (note: Note) => void;
}

/** What every operation needs: its sources, its options, and one clock for all its stages. */
export class TaskContext {
  private readonly chosen: TaskOptions & TaskRunOptions;
  private readonly run: Run;

  constructor(taskOptions: TaskOptions = {}, runOptions: TaskRunOptions = {}) {
    this.chosen = { ...withoutUnset(taskOptions), ...withoutUnset(runOptions) };
    checkOptions(this.chosen);
    this.run = new Run(this.chosen);
  }

  load(source: Source): Loaded {
    return load(source, this.chosen.onNote);
  }

  note({ name }: Source, finding: Finding): void {
    this.chosen.onNote?.({ sourceName: name, finding });
  }

  /** For the next stage: the user's choices over the file's own, with the time that is left. */
  options(block?: Block): TaskOptions & RunOptions {
    return this.run.remaining({ ...block?.engineOptions, ...this.chosen });
  }
}

function withoutUnset<Options extends object>(options: Options): Partial<Options> {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as Partial<Options>;
}
