import { READ_OPTIONS } from '../exchange/read-options';
import { exactOptions } from '../options';
import { checkValues } from '../parameters';
import type { Run } from '../run';
import { TaskContext } from './context';
import { OPERATIONS } from './table';
import type { Answer, Note, Task } from './task';

/** The one path from a request to its answer, for the command line and the editor alike. */
export async function runTask(
  task: Task,
  run: Run,
  onNote?: (note: Note) => void,
  checkSideFiles?: TaskContext['checkSideFiles'],
): Promise<Answer> {
  const { sources, parameters = {}, options = {} } = task;
  const operation = OPERATIONS[task.operation];
  checkValues(operation.parameters ?? {}, parameters);
  for (const source of sources) checkValues(READ_OPTIONS, source);
  const allowed = operation.engine === 'conversion' ? options : exactOptions(options);
  const context = new TaskContext({ sources, options: allowed }, run, onNote, checkSideFiles);
  await context.readSources();
  return context.write(await operation.run(context, parameters));
}
