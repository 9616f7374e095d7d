import { compute } from './compute';
import { TaskContext } from './context';
import { optimizeTask, verifyTask, volumeTask } from './questions';
import { minimizeTask, projectTask } from './reshape';
import type { Answer, Note, Operation, Task } from './task';
import { exportTask, generateTask, importTask, inequalitiesTask } from './translate';
import type { Run } from '../run';

const OPERATIONS: {
  [Name in Operation]: (task: Task<Name>, context: TaskContext) => Answer | Promise<Answer>;
} = {
  compute,
  minimize: minimizeTask,
  project: projectTask,
  volume: volumeTask,
  optimize: optimizeTask,
  verify: verifyTask,
  export: exportTask,
  import: importTask,
  generate: generateTask,
  inequalities: inequalitiesTask,
};

/** The one path from a request to its answer, for the command line and the editor alike. */
export async function runTask<Name extends Operation>(
  task: Task<Name>,
  run: Run,
  onNote?: (note: Note) => void,
): Promise<Answer> {
  // Only a conversion's answer says that it is approximate, so everything else stays exact.
  const staysExact = task.operation !== 'compute' && task.options?.arithmetic === 'float';
  const options = staysExact ? { ...task.options, arithmetic: undefined } : task.options;
  const operation: Name = task.operation;
  return OPERATIONS[operation](task, new TaskContext(options, run, onNote));
}
